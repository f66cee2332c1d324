//! What a derived newtype `N` needs to know about its field `F`.
//!
//! The field's type is passed as `PhantomData<F>`. No other crate can implement a trait for that,
//! which is how the compiler knows that a generic `N` is not also one of its own field's divisors.

use crate::layout::Plain;
use crate::primitive::{Scalar, for_each_primitive};
use crate::request::{Answer, QuotientForm, Request, Results};
use crate::{Divisor, IntegerDivision, Primitive};
use core::marker::PhantomData;
use core::num::NonZero;

/// Marks a struct that has the derive.
pub trait Newtype {}

/// Marks a scalar, as proof that it is no newtype.
pub trait Bare {}

impl<T: Scalar> Bare for T {}

/// What a newtype divides by, apart from itself.
pub trait FieldDivisor<Field> {}

/// What `muldiv!` multiplies a newtype by, apart from itself.
pub trait FieldFactor<Field> {}

impl<F> FieldDivisor<PhantomData<F>> for F {}
impl<F> FieldDivisor<PhantomData<F>> for &F {}
impl<T: Primitive, F: Plain<Scalar = T>> FieldDivisor<PhantomData<F>> for Divisor<T> {}
impl<F> FieldFactor<PhantomData<F>> for F {}
impl<F: Scalar> FieldFactor<PhantomData<F>> for &F {}

/// Turns the signed remainder `S` of a field into that of the newtype `N`: wrapped if it has the
/// field's own type, and bare if not.
pub trait Rewrap<S, N>: Sized {
    /// `N` or `S`.
    type Output;
    /// Converts it.
    fn rewrap(remainder: S, wrap: impl FnOnce(Self) -> N) -> Self::Output;
}

impl<F, N> Rewrap<F, N> for F {
    type Output = N;

    #[inline(always)]
    fn rewrap(remainder: F, wrap: impl FnOnce(F) -> N) -> N {
        wrap(remainder)
    }
}

/// Keeps `$signed` bare for the field `$unsigned`, and for any newtype that gives it bare.
macro_rules! bare_remainder {
    ($signed:ty, $unsigned:ty) => {
        $crate::support::newtype::bare_remainder!($signed, $unsigned, N);
        $crate::support::newtype::bare_remainder!($signed, F, N, F: $crate::support::Newtype);
    };
    ($signed:ty, $field:ty, $($parameters:tt)*) => {
        impl<$($parameters)*> $crate::support::Rewrap<$signed, N> for $field {
            type Output = $signed;

            #[inline(always)]
            fn rewrap(remainder: $signed, _: impl FnOnce(Self) -> N) -> $signed {
                remainder
            }
        }
    };
}
pub(crate) use bare_remainder;

bare_remainder!(i8, u8);
bare_remainder!(i16, u16);
bare_remainder!(i32, u32);
bare_remainder!(i64, u64);
bare_remainder!(i128, u128);
bare_remainder!(isize, usize);

/// Lets a newtype around a newtype use the scalar at the bottom.
macro_rules! innermost {
    ($scalar:ty) => {
        impl<F: Newtype + Plain<Scalar = $scalar>> FieldDivisor<PhantomData<F>> for $scalar {}
        impl<F: Newtype + Plain<Scalar = $scalar>> FieldFactor<PhantomData<F>> for $scalar {}
    };
    ($integer:ty, $signed:ty, $unsigned:ty) => {
        innermost!($integer);
        impl<F: Plain<Scalar = $integer>> FieldDivisor<PhantomData<F>> for NonZero<$integer> {}
    };
}
for_each_primitive!(innermost);
innermost!(f32);
innermost!(f64);

/// Divides a newtype's field, and wraps every result that has the field's type.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn divide_field<N, F, D, S>(
    field: F,
    d: D,
    request: Request,
    wrap: impl Fn(F) -> N,
) -> Answer<N, N, F::Output>
where
    F: IntegerDivision<D, Remainder = F, SignedRemainder = S> + Rewrap<S, N>,
{
    let quotient = if request.wants_quotient() { QuotientForm::LikeDividend } else { QuotientForm::Unwanted };
    Answer(F::divide(field, d, Request { quotient, ..request }).0.map(|results| {
        let signed = results.signed_remainder.map(|remainder| F::rewrap(remainder, &wrap));
        Results::new(request, results.quotient_like_dividend.map(&wrap), results.rest.map(&wrap), signed)
    }))
}

/// Divides the fields of two `unit` newtypes, and leaves the quotient bare.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn count_fields<N, F, S>(
    field: F,
    d: F,
    request: Request,
    wrap: impl Fn(F) -> N,
) -> Answer<F::Quotient, N, F::Output>
where
    F: IntegerDivision<Remainder = F, SignedRemainder = S> + Rewrap<S, N>,
{
    F::divide(field, d, request).map(|count| count, &wrap, |remainder| F::rewrap(remainder, &wrap))
}
