use crate::rules::answer::Answer;
use crate::rules::ask::{Ask, CHOSEN, Output, Use, named};
use crate::rules::error::DivisionError;
use crate::rules::hint::ALIGNMENT;
use crate::rules::policy::{Panic, Try};
use crate::rules::request::{Request, output};
use crate::rules::rounding::Rounding;
use crate::rules::wanted::{
    JustMultiple, JustQuotient, JustRemainder, JustSignedRemainder, QuotRem, QuotSignedRem,
};
use core::marker::PhantomData;

/// One result, in a mode chosen at run time: the `try_` method and its panicking twin.
macro_rules! by_rounding {
    ($(#[$doc:meta])* $name:ident, $try_name:ident: $wanted:ident -> $output:ty, -7 by 2 is $example:literal) => {
        $(#[$doc])*
        ///
        /// # Panics
        #[doc = concat!("Where [`", stringify!($try_name), "`](Self::", stringify!($try_name), ") fails.")]
        ///
        /// ```
        /// # use idiv::{IntegerDivision, Rounding};
        #[doc = concat!("assert_eq!((-7).", stringify!($name), "(2, Rounding::Floor), ", $example, ");")]
        /// ```
        #[must_use]
        #[track_caller]
        #[cfg_attr(debug_assertions, inline)]
        #[cfg_attr(not(debug_assertions), inline(always))]
        fn $name(self, divisor: D, rounding: Rounding) -> $output {
            // This calls the `try_` method, as an impl may have overridden that.
            match self.$try_name(divisor, rounding) {
                Ok(result) => result,
                Err(error) => error.panic(),
            }
        }

        #[doc = concat!("[`", stringify!($name), "`](Self::", stringify!($name), "), with failure as a value.")]
        ///
        /// # Errors
        /// A [`DivisionError`], if there is no such result or it does not fit its type.
        ///
        /// ```
        /// # use idiv::{DivisionError, IntegerDivision, Rounding};
        #[doc = concat!("assert_eq!(7.", stringify!($try_name), "(2, Rounding::Exact), Err(DivisionError::Inexact));")]
        /// ```
        #[cfg_attr(debug_assertions, inline)]
        #[cfg_attr(not(debug_assertions), inline(always))]
        fn $try_name(self, divisor: D, rounding: Rounding) -> Result<$output, DivisionError> {
            by_trait::<Use<CHOSEN, ALIGNMENT, $wanted, Try>, _, _>(self, divisor, rounding)
        }
    };
}

/// One result in a fixed mode.
macro_rules! procedure {
    ($mode:ident, $what:literal, $name:ident: $wanted:ident -> $output:ty, $example:expr) => {
        #[doc = concat!("The ", $what, " in the mode [`Rounding::", stringify!($mode), "`], as in SRFI 141.")]
        ///
        /// # Panics
        /// If there is no such result, or it does not fit its type.
        ///
        /// ```
        /// # use idiv::IntegerDivision;
        #[doc = concat!("assert_eq!((-7).", stringify!($name), "(2), ", stringify!($example), ");")]
        /// ```
        #[must_use]
        #[track_caller]
        #[cfg_attr(debug_assertions, inline)]
        #[cfg_attr(not(debug_assertions), inline(always))]
        fn $name(self, divisor: D) -> $output {
            by_trait::<Use<{ named(Rounding::$mode) }, ALIGNMENT, $wanted, Panic>, _, _>(
                self,
                divisor,
                Rounding::$mode,
            )
        }
    };
}

/// The three procedures of an SRFI 141 family, with −7 ÷ 2 as their example. The remainder is `signed` in the
/// modes that can make it negative for positive operands.
macro_rules! procedures {
    ($mode:ident($q:literal, $r:literal): $quotient:ident, $remainder:ident, $quot_rem:ident) => {
        procedure!($mode, "quotient", $quotient: JustQuotient -> Self::Quotient, $q);
        procedure!($mode, "remainder", $remainder: JustRemainder -> Self::Remainder, $r);
        procedure!($mode, "quotient and remainder", $quot_rem: QuotRem -> (Self::Quotient, Self::Remainder), ($q, $r));
    };
    ($mode:ident($q:literal, $r:literal), signed: $quotient:ident, $remainder:ident, $quot_rem:ident) => {
        procedure!($mode, "quotient", $quotient: JustQuotient -> Self::Quotient, $q);
        procedure!($mode, "remainder", $remainder: JustSignedRemainder -> Self::SignedRemainder, $r);
        procedure!($mode, "quotient and remainder", $quot_rem: QuotSignedRem -> (Self::Quotient, Self::SignedRemainder), ($q, $r));
    };
}

/// Division by a `D` in every [`Rounding`], as methods and as a bound for generic code.
///
/// The methods are not `const`: in a constant, use the macros. To give a type of your own the methods and the
/// macros, derive this trait, or write its one required function, [`divide`](Self::divide).
///
/// ```
/// use idiv::{IntegerDivision, Rounding, idiv};
///
/// assert_eq!((-7).floor_quot_rem(2), (-4, 1));
/// assert_eq!(1234.multiple(100, Rounding::Ceiling), 1300);
///
/// fn pages<N: IntegerDivision>(items: N, per_page: N) -> N::Quotient {
///     idiv!(ceiling, items, per_page)
/// }
/// assert_eq!(pages(10u8, 4), 3);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be divided by `{D}`",
    label = "no division of `{Self}` by `{D}`",
    note = "if each is a primitive integer, a derived newtype over one or a `Duration`, mix them by naming the result's type, as in `idiv!(floor, n, d => i64)`",
    note = "if `{Self}` is a type parameter, add the bound `idiv::Primitive`; if it is a struct of yours, write `#[derive(IntegerDivision)]`; if it is another crate's number, turn on its feature of `idiv`"
)]
pub trait IntegerDivision<D = Self>: Sized {
    /// The type of q.
    type Quotient;
    /// The type of r, and of the multiple d·q.
    type Remainder;
    /// The type of r in a named mode that can round up, and so leave a negative remainder. For `u32` it is
    /// `i32`. For a signed type it is the same as `Remainder`.
    type SignedRemainder;

    /// Does the division that `request` describes. Every other method and macro comes down to it.
    ///
    /// A type that holds a number passes the request on, and converts the answer. A number type in
    /// its own right uses [`Request::by_magnitudes`].
    ///
    /// ```
    /// use idiv::{Answer, IntegerDivision, Request, idivrem};
    ///
    /// struct Minutes(i64);
    /// struct Hours(i32);
    ///
    /// impl IntegerDivision<Hours> for Minutes {
    ///     type Quotient = i64;
    ///     type Remainder = Minutes;
    ///     type SignedRemainder = Minutes;
    ///
    ///     fn divide(n: Minutes, d: Hours, request: Request) -> Answer<i64, Minutes, Minutes> {
    ///         i64::divide(n.0, 60 * i64::from(d.0), request).map(|count| count, Minutes, Minutes)
    ///     }
    /// }
    ///
    /// assert!(matches!(idivrem!(floor, Minutes(-10), Hours(2)), (-1, Minutes(110))));
    /// ```
    fn divide(
        dividend: Self,
        divisor: D,
        request: Request,
    ) -> Answer<Self::Quotient, Self::Remainder, Self::SignedRemainder>;

    /// What the macros name, so that a mismatch is reported against this trait. Not for use by hand.
    #[doc(hidden)]
    const __TYPES: Types<(Self, D), Self::Quotient, Self::Remainder, Self::SignedRemainder> = PhantomData;

    /// [`divide`](Self::divide), with the request also given as the type `K`, so that our impls compile only the code
    /// for that use. Not for use by hand.
    #[doc(hidden)]
    #[inline(always)]
    fn __divide<K: Ask>(
        dividend: Self,
        divisor: D,
        request: Request,
    ) -> Answer<Self::Quotient, Self::Remainder, Self::SignedRemainder> {
        Self::divide(dividend, divisor, request)
    }

    by_rounding! {
        /// The quotient q.
        quotient, try_quotient: JustQuotient -> Self::Quotient, -7 by 2 is "-4"
    }
    by_rounding! {
        /// The remainder n − d·q. For an unsigned type, a negative one is an overflow.
        remainder, try_remainder: JustRemainder -> Self::Remainder, -7 by 2 is "1"
    }
    by_rounding! {
        /// The quotient and the remainder, from one division.
        quot_rem, try_quot_rem: QuotRem -> (Self::Quotient, Self::Remainder), -7 by 2 is "(-4, 1)"
    }
    by_rounding! {
        /// The dividend rounded to a multiple of the divisor: d·q.
        multiple, try_multiple: JustMultiple -> Self::Remainder, -7 by 2 is "-8"
    }

    procedures!(Floor(-4, 1): floor_quotient, floor_remainder, floor_quot_rem);
    procedures!(Ceiling(-3, -1), signed: ceiling_quotient, ceiling_remainder, ceiling_quot_rem);
    procedures!(Truncate(-3, -1): truncate_quotient, truncate_remainder, truncate_quot_rem);
    procedures!(Round(-4, 1), signed: round_quotient, round_remainder, round_quot_rem);
    procedures!(Euclidean(-4, 1): euclidean_quotient, euclidean_remainder, euclidean_quot_rem);
    procedures!(Balanced(-3, -1), signed: balanced_quotient, balanced_remainder, balanced_quot_rem);
}

/// Some operands, and the types of their quotient, remainder and signed remainder.
pub type Types<Operands, Q, R, S> = PhantomData<(Operands, Q, R, S)>;

/// What the use `K` gives for an `N` by a `D`.
pub type Divided<K, N, D> = Output<
    K,
    <N as IntegerDivision<D>>::Quotient,
    <N as IntegerDivision<D>>::Remainder,
    <N as IntegerDivision<D>>::SignedRemainder,
>;

/// Divides through the trait, as its methods and the derived operators do.
#[track_caller]
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn by_trait<K: Ask, N: IntegerDivision<D>, D>(n: N, d: D, rounding: Rounding) -> Divided<K, N, D> {
    output::<K, _, _, _>(N::__divide::<K>(n, d, Request::of::<K>(rounding)))
}
