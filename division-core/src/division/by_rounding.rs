//! Division as `const` methods of the mode, for crates that do without the macros.

use crate::arithmetic::ResultBits;
use crate::arithmetic::prepared::Preparation;
use crate::operand::bits::from_bits;
use crate::operand::dispatch;
use crate::operand::primitive::Primitive;
use crate::rules::error::{DivisionError, propagate};
use crate::rules::overflow::OnOverflow;
use crate::rules::request::{Request, Wanted};
use crate::rules::rounding::Rounding;
use crate::rules::rounding::set::ANY_MODE;

#[inline(always)]
const fn divide<T: Primitive>(request: Request, n: T, d: T) -> ResultBits {
    dispatch::divide::<ANY_MODE, T, T>((&n, &d), &Preparation::Nothing, request)
}

#[inline(always)]
const fn divide_product<T: Primitive>(request: Request, a: T, b: T, d: T) -> ResultBits {
    dispatch::divide_product::<ANY_MODE, T, T, T>((&a, &b, &d), &Preparation::Nothing, request)
}

/// A `try_` method and its panicking twin.
macro_rules! methods {
    ($(
        $(#[$doc:meta])*
        $name:ident, $try_name:ident($($operand:ident),*) -> $output:ty = $divide:ident($wanted:ident) $(=> $part:tt)?,
        $arguments:literal is $example:literal;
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
            match $divide(Request::new(self, Wanted::$wanted, OnOverflow::Fail), $($operand),*) {
                Ok((q, second)) => (from_bits::<T>(q), from_bits::<T>(second)) $(.$part)?,
                Err(error) => error.panic(),
            }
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
            let (q, second) = propagate!($divide(Request::new(self, Wanted::$wanted, OnOverflow::Fail), $($operand),*));
            Ok((from_bits::<T>(q), from_bits::<T>(second)) $(.$part)?)
        }
    )*};
}

/// Division of primitives in this mode. Unlike the trait's methods these are `const`, and unlike the macros
/// they need no other crate.
impl Rounding {
    methods! {
        /// The quotient q.
        quotient, try_quotient(n, d) -> T = divide(QUOTIENT) => 0, "(-7, 2)" is "-4";
        /// The remainder n − d·q. For an unsigned type, a negative one is an overflow.
        remainder, try_remainder(n, d) -> T = divide(REMAINDER) => 1, "(-7, 2)" is "1";
        /// The quotient and the remainder, from one division.
        quot_rem, try_quot_rem(n, d) -> (T, T) = divide(PAIR), "(-7, 2)" is "(-4, 1)";
        /// n rounded to a multiple of d: d·q.
        multiple, try_multiple(n, d) -> T = divide(MULTIPLE) => 1, "(-7, 2)" is "-8";
        /// The quotient of (a·b) ÷ d, with the product held at double width.
        mul_div, try_mul_div(a, b, d) -> T = divide_product(QUOTIENT) => 0, "(200u8, 2, 3)" is "133";
    }
}
