//! Division as `const` methods of the mode.

use crate::entry::own_type::{division, product};
use crate::operand::output::Operands;
use crate::operand::primitive::Primitive;
use crate::rules::ask::{CHOSEN, Use, start};
use crate::rules::error::DivisionError;
use crate::rules::hint::{ALIGNMENT, VARIABLE};
use crate::rules::policy::{Panic, Try};
use crate::rules::rounding::Rounding;
use crate::rules::wanted::{JustMultiple, JustQuotient, JustRemainder, QuotRem};

/// Divides two operands, or a product by the third.
macro_rules! of_primitives {
    ($wanted:ident, $policy:ident, $mode:ident, $n:ident, $d:ident) => {
        division::<Use<CHOSEN, ALIGNMENT, $wanted, $policy>, Operands<T, T, T, T, T, T>>(
            &$n,
            &$d,
            start!($mode),
        )
    };
    ($wanted:ident, $policy:ident, $mode:ident, $a:ident, $b:ident, $d:ident) => {
        product::<Use<CHOSEN, VARIABLE, $wanted, $policy>, Operands<T, T, T, T, T, T>, u8>(
            &$a,
            &$b,
            &$d,
            1,
            &0,
            start!($mode),
        )
    };
}

/// A `try_` method and its panicking twin.
macro_rules! methods {
    ($(
        $(#[$doc:meta])*
        $name:ident, $try_name:ident($($operand:ident),*) -> $output:ty = $wanted:ident, $arguments:literal is $example:literal;
    )*) => {$(
        $(#[$doc])*
        ///
        /// # Panics
        #[doc = concat!("Where [`", stringify!($try_name), "`](Self::", stringify!($try_name), ") fails.")]
        /// In a constant, that fails the build.
        ///
        /// ```
        #[doc = concat!("assert_eq!((const { idiv::Rounding::Floor.", stringify!($name), $arguments, " }), ", $example, ");")]
        /// ```
        #[must_use]
        #[track_caller]
        #[cfg_attr(debug_assertions, inline)]
        #[cfg_attr(not(debug_assertions), inline(always))]
        pub const fn $name<T: Primitive>(self, $($operand: T),*) -> $output {
            of_primitives!($wanted, Panic, self, $($operand),*)
        }

        #[doc = concat!("[`", stringify!($name), "`](Self::", stringify!($name), "), with failure as a value.")]
        ///
        /// # Errors
        /// A [`DivisionError`], if there is no such result or it does not fit `T`.
        ///
        /// ```
        /// # use idiv::{DivisionError, Rounding};
        #[doc = concat!("assert_eq!(Rounding::Exact.", stringify!($try_name), $arguments, ", Err(DivisionError::Inexact));")]
        /// ```
        #[cfg_attr(debug_assertions, inline)]
        #[cfg_attr(not(debug_assertions), inline(always))]
        pub const fn $try_name<T: Primitive>(self, $($operand: T),*) -> Result<$output, DivisionError> {
            of_primitives!($wanted, Try, self, $($operand),*)
        }
    )*};
}

/// Division of primitives in this mode. Unlike the trait's methods, these are `const`.
impl Rounding {
    methods! {
        /// The quotient q.
        quotient, try_quotient(n, d) -> T = JustQuotient, "(-7, 2)" is "-4";
        /// The remainder n − d·q. For an unsigned type, a negative one is an overflow.
        remainder, try_remainder(n, d) -> T = JustRemainder, "(-7, 2)" is "1";
        /// The quotient and the remainder, from one division.
        quot_rem, try_quot_rem(n, d) -> (T, T) = QuotRem, "(-7, 2)" is "(-4, 1)";
        /// n rounded to a multiple of d: d·q.
        multiple, try_multiple(n, d) -> T = JustMultiple, "(-7, 2)" is "-8";
        /// The quotient of (a·b) ÷ d, with the product held at double width.
        mul_div, try_mul_div(a, b, d) -> T = JustQuotient, "(200u8, 2, 3)" is "133";
    }
}
