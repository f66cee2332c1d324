//! Dividing the field `F` of a derived newtype `N`, and wrapping the results.

use crate::division::integer_division::IntegerDivision;
use crate::division::product_division::ProductDivision;
use crate::rules::answer::{Answer, Results};
use crate::rules::request::{QuotientForm, Request};
use crate::rules::rounding::set::Modes;
use core::marker::PhantomData;

/// A field, and what the derive found out about it: whether it is a `NUMBER` at all, whether its signed
/// remainder stays `BARE`, and whether it is its `OWN` quotient.
///
/// For a concrete field, lookup finds each: it takes the inherent constant wherever its bound holds,
/// and [`AnyField`]'s if not.
pub struct Field<F, const NUMBER: bool = true, const BARE: bool = false, const OWN: bool = false>(
    PhantomData<F>,
);

impl<F: IntegerDivision<Remainder = F>> Field<F> {
    /// It can be a field.
    pub const NUMBER: bool = true;
}

impl<F: IntegerDivision<SignedRemainder = F>> Field<F> {
    /// The signed remainder is an `F`.
    pub const BARE: bool = false;
}

impl<F: IntegerDivision<Quotient = F>> Field<F> {
    /// The quotient is an `F`.
    pub const OWN: bool = true;
}

/// The other cases of [`Field`].
pub trait AnyField {
    /// It cannot be a field.
    const NUMBER: bool = false;
    /// The signed remainder is not an `F`.
    const BARE: bool = true;
    /// The quotient is not an `F`.
    const OWN: bool = false;
}

impl<F> AnyField for Field<F> {}

/// Fails the constant that calls it, unless [`Field::NUMBER`] holds. The compiler reports that once,
/// and then lets the stand-ins for `NUMBER = false` match, and skips its `const` checks on their uses.
#[track_caller]
pub const fn require_number(is_number: bool) -> bool {
    assert!(
        is_number,
        "this type cannot hold every quotient and remainder: use an integer, a float, or another type that implements `IntegerDivision` and is its own `Remainder`"
    );
    is_number
}

/// Divides an `F` by a `D`, for the newtype `N`.
pub trait FieldDivision<F, D, N> {
    /// The field's own quotient.
    type Count;
    /// The signed remainder: an `N`, or bare.
    type Signed;

    /// Wraps every result that has the field's type, but leaves the quotient bare.
    fn count<const MODES: Modes>(
        field: F,
        d: D,
        request: Request,
        wrap: impl Fn(F) -> N,
    ) -> Answer<Self::Count, N, Self::Signed>;

    /// Wraps the quotient too.
    #[inline(always)]
    fn divide<const MODES: Modes>(
        field: F,
        d: D,
        request: Request,
        wrap: impl Fn(F) -> N,
    ) -> Answer<N, N, Self::Signed> {
        let quotient =
            if request.wants_quotient() { QuotientForm::LikeDividend } else { QuotientForm::Unwanted };
        let Answer { results: all, error } =
            Self::count::<MODES>(field, d, Request { quotient, ..request }, wrap);
        Answer {
            results: Results::new(request, all.quotient_like_dividend, all.rest, all.signed_remainder),
            error,
        }
    }
}

impl<F, D, N, S, Q, const BARE: bool, const OWN: bool> FieldDivision<F, D, N> for Field<F, true, BARE, OWN>
where
    F: IntegerDivision<D, Quotient = Q, Remainder = F, SignedRemainder = S> + Rewrap<S, N, BARE>,
    Q: OwnQuotient<F, OWN>,
{
    type Count = Q;
    type Signed = F::Output;

    #[inline(always)]
    fn count<const MODES: Modes>(
        field: F,
        d: D,
        request: Request,
        wrap: impl Fn(F) -> N,
    ) -> Answer<Q, N, F::Output> {
        Q::ask(request, |request| F::__divide::<MODES>(field, d, request)).map(
            |count| count,
            &wrap,
            |remainder| F::rewrap(remainder, &wrap),
        )
    }
}

/// A stand-in, so that the derive's error is not repeated at every division.
impl<F, D, N, const BARE: bool, const OWN: bool> FieldDivision<F, D, N> for Field<F, false, BARE, OWN> {
    type Count = F;
    type Signed = N;

    fn count<const MODES: Modes>(_: F, _: D, _: Request, _: impl Fn(F) -> N) -> Answer<F, N, N> {
        unreachable!("a field that is no number fails the build")
    }
}

/// Divides the product of an `F` and a `B` by a `D`, for the newtype `N`.
pub trait FieldProduct<F, B, D, N> {
    /// The signed remainder: an `N`, or bare.
    type Signed;

    /// Wraps every result that has the field's type.
    fn divide(field: &F, b: &B, d: &D, request: Request, wrap: impl Fn(F) -> N)
    -> Answer<N, N, Self::Signed>;
}

impl<F, B, D, N, S, const BARE: bool, const OWN: bool> FieldProduct<F, B, D, N> for Field<F, true, BARE, OWN>
where
    F: ProductDivision<B, D, Output = F, SignedOutput = S> + Rewrap<S, N, BARE>,
{
    type Signed = <F as Rewrap<S, N, BARE>>::Output;

    #[inline(always)]
    fn divide(
        field: &F,
        b: &B,
        d: &D,
        request: Request,
        wrap: impl Fn(F) -> N,
    ) -> Answer<N, N, Self::Signed> {
        F::divide_product(field, b, d, request).map(&wrap, &wrap, |remainder| F::rewrap(remainder, &wrap))
    }
}

/// A stand-in, as above.
impl<F, B, D, N, const BARE: bool, const OWN: bool> FieldProduct<F, B, D, N> for Field<F, false, BARE, OWN> {
    type Signed = N;

    fn divide(_: &F, _: &B, _: &D, _: Request, _: impl Fn(F) -> N) -> Answer<N, N, N> {
        unreachable!("a field that is no number fails the build")
    }
}

/// The quotient of a field `F`. If it is `KNOWN` to be an `F`, then it is what a newtype wraps.
pub trait OwnQuotient<F, const KNOWN: bool>: Sized {
    /// Passes on the request, in the form that suits the field.
    fn ask<S>(request: Request, divide: impl FnOnce(Request) -> Answer<Self, F, S>) -> Answer<Self, F, S>;
}

impl<F> OwnQuotient<F, true> for F {
    #[inline(always)]
    fn ask<S>(request: Request, divide: impl FnOnce(Request) -> Answer<F, F, S>) -> Answer<F, F, S> {
        let usual = request.as_usual();
        let answer = divide(usual.unwrap_or(request));
        if usual.is_some() { answer.like_dividend(|quotient| quotient) } else { answer }
    }
}

impl<F, Q> OwnQuotient<F, false> for Q {
    #[inline(always)]
    fn ask<S>(request: Request, divide: impl FnOnce(Request) -> Answer<Q, F, S>) -> Answer<Q, F, S> {
        divide(request)
    }
}

/// Turns the signed remainder `S` of a field into that of `N`: wrapped if it has the field's own type,
/// and bare if not. `BARE` if that is known beforehand.
pub trait Rewrap<S, N, const BARE: bool>: Sized {
    /// `N` or `S`.
    type Output;
    /// Converts it.
    fn rewrap(remainder: S, wrap: impl FnOnce(Self) -> N) -> Self::Output;
}

impl<F, N> Rewrap<F, N, false> for F {
    type Output = N;

    #[inline(always)]
    fn rewrap(remainder: F, wrap: impl FnOnce(F) -> N) -> N {
        wrap(remainder)
    }
}

/// Keeps `$signed` bare for the field `$unsigned`, and for any newtype that gives it bare. A generic
/// field needs these, as no bound can say that two types differ.
macro_rules! bare_remainder {
    ($signed:ty, $unsigned:ty) => {
        $crate::division::field::bare_remainder!($signed, $unsigned, false, N);
        $crate::division::field::bare_remainder!($signed, F, false, N, F: $crate::division::newtype::Newtype);
    };
    ($signed:ty, $field:ty, $known:literal, $($parameters:tt)*) => {
        impl<$($parameters)*> $crate::division::field::Rewrap<$signed, N, $known> for $field {
            type Output = $signed;

            #[inline(always)]
            fn rewrap(remainder: $signed, _: impl FnOnce(Self) -> N) -> $signed {
                remainder
            }
        }
    };
}
pub(crate) use bare_remainder;

bare_remainder!(S, F, true, N, F, S);
bare_remainder!(i8, u8);
bare_remainder!(i16, u16);
bare_remainder!(i32, u32);
bare_remainder!(i64, u64);
bare_remainder!(i128, u128);
bare_remainder!(isize, usize);
