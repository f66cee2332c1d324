use crate::operand::layout::SameType;
use crate::rules::answer::Answer;
use crate::rules::error::{DivisionError, or_panic};
use crate::rules::request::{OnOverflow, Request};
use crate::rules::rounding::Rounding;
use crate::rules::rounding::set::{ANY_MODE, Modes, modes};
use crate::rules::want::{self, Want};
use core::convert::identity;
use core::marker::PhantomData;

/// One result, in a mode chosen at run time: the `try_` method and its panicking twin.
macro_rules! by_rounding {
    ($(#[$doc:meta])* $name:ident, $try_name:ident: $want:ident -> $output:ty, -7 by 2 is $example:literal) => {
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
            or_panic(self.$try_name(divisor, rounding))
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
            ask::<ANY_MODE, want::$want, _, _>(self, divisor, rounding)
        }
    };
}

/// One result in a fixed mode.
macro_rules! procedure {
    ($mode:ident, $what:literal, $name:ident: $want:ident -> $output:ty, $example:expr) => {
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
            or_panic(ask::<{ modes(&[Rounding::$mode]) }, want::$want, _, _>(self, divisor, Rounding::$mode))
        }
    };
}

/// The three procedures of an SRFI 141 family, with −7 ÷ 2 as their example.
macro_rules! family {
    ($mode:ident($q:literal, $r:literal), $rest:ident, $both:ident: $quotient:ident, $remainder:ident, $quot_rem:ident) => {
        procedure!($mode, "quotient", $quotient: Quotient -> Self::Quotient, $q);
        procedure!($mode, "remainder", $remainder: $rest -> Self::$rest, $r);
        procedure!($mode, "quotient and remainder", $quot_rem: $both -> (Self::Quotient, Self::$rest), ($q, $r));
    };
}

/// Division by a `D` in every [`Rounding`], as methods and as a bound for generic code.
///
/// The methods cannot be `const`; the macros can. To give a type of your own both, derive this
/// trait, or write its one required function, [`divide`](Self::divide).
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
    note = "to mix integer types, name the result's type, as in `idiv!(floor, n, d => i64)`",
    note = "another crate's number needs its feature of `idiv` (`ruint`, `num-bigint` for 0.5, `num-bigint-04` for 0.4), or else a wrapper that implements `SignMagnitude`",
    note = "a struct with `#[derive(IntegerDivision)]` must hold a number, and divides by itself and by its field's type"
)]
pub trait IntegerDivision<D = Self>: Sized {
    /// The type of q.
    type Quotient;
    /// The type of r, and of the multiple d·q.
    type Remainder;
    /// The type of r in a named mode that can make it negative for positive operands. Only for
    /// unsigned types does it differ from `Remainder`.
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

    /// [`divide`](Self::divide), given that the mode is one of `MODES`. Not for use by hand.
    ///
    /// A newtype asks for a quotient of its field's type. A hand-written impl would make that by its
    /// remainder's conversion, so where its quotient has that type already, it is asked for as usual.
    #[doc(hidden)]
    #[inline(always)]
    fn __divide<const MODES: Modes>(
        dividend: Self,
        divisor: D,
        request: Request,
    ) -> Answer<Self::Quotient, Self::Remainder, Self::SignedRemainder> {
        match request.as_usual().and_then(|usual| Some((usual, SameType::prove()?))) {
            Some((usual, same)) => Self::divide(dividend, divisor, usual).like_dividend(|q| same.convert(q)),
            None => Self::divide(dividend, divisor, request),
        }
    }

    by_rounding! {
        /// The quotient q.
        quotient, try_quotient: Quotient -> Self::Quotient, -7 by 2 is "-4"
    }
    by_rounding! {
        /// The remainder n − d·q. For an unsigned type, a negative one is an overflow.
        remainder, try_remainder: Remainder -> Self::Remainder, -7 by 2 is "1"
    }
    by_rounding! {
        /// The quotient and the remainder, from one division.
        quot_rem, try_quot_rem: QuotRem -> (Self::Quotient, Self::Remainder), -7 by 2 is "(-4, 1)"
    }
    by_rounding! {
        /// The dividend rounded to a multiple of the divisor: d·q.
        multiple, try_multiple: Multiple -> Self::Remainder, -7 by 2 is "-8"
    }

    family!(Floor(-4, 1), Remainder, QuotRem: floor_quotient, floor_remainder, floor_quot_rem);
    family!(Ceiling(-3, -1), SignedRemainder, QuotSignedRem: ceiling_quotient, ceiling_remainder, ceiling_quot_rem);
    family!(Truncate(-3, -1), Remainder, QuotRem: truncate_quotient, truncate_remainder, truncate_quot_rem);
    family!(Round(-4, 1), SignedRemainder, QuotSignedRem: round_quotient, round_remainder, round_quot_rem);
    family!(Euclidean(-4, 1), Remainder, QuotRem: euclidean_quotient, euclidean_remainder, euclidean_quot_rem);
    family!(Balanced(-3, -1), SignedRemainder, QuotSignedRem: balanced_quotient, balanced_remainder, balanced_quot_rem);
}

/// Some operands, and the types of their quotient, remainder and signed remainder.
pub type Types<Operands, Q, R, S> = PhantomData<(Operands, Q, R, S)>;

/// What `W` asks for, of an `N` by a `D`.
pub type Wanted<W, N, D> = <W as Want>::Output<
    <N as IntegerDivision<D>>::Quotient,
    <N as IntegerDivision<D>>::Remainder,
    <N as IntegerDivision<D>>::SignedRemainder,
>;

#[inline(always)]
fn ask<const MODES: Modes, W: Want, N: IntegerDivision<D>, D>(
    n: N,
    d: D,
    rounding: Rounding,
) -> Result<Wanted<W, N, D>, DivisionError> {
    N::__divide::<MODES>(n, d, want::request::<W>(rounding, OnOverflow::Fail)).take::<W, _>(identity)
}

/// What a derived operator does, in the one mode that `MODES` holds.
#[track_caller]
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn operate<const MODES: Modes, W: Want, N: IntegerDivision<D>, D>(n: N, d: D) -> Wanted<W, N, D> {
    or_panic(ask::<MODES, W, N, D>(n, d, const { Rounding::first_of(MODES) }))
}
