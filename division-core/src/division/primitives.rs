//! [`IntegerDivision`] for primitives, floats, references to them and [`Wide`].

use crate::division::integer_division::IntegerDivision;
use crate::operand::dispatch;
use crate::operand::divisor::Divisor;
use crate::operand::layout::{Operand, cast};
use crate::operand::primitive::{Primitive, Scalar, for_each_primitive};
use crate::operand::wide::Wide;
use crate::rules::answer::{Answer, Results};
use crate::rules::request::{Request, Rest};
use core::num::NonZero;

/// Marks operands whose `IntegerDivision<D>`, if they have one, only divides the scalars within.
pub trait ConstDivision<D> {}

/// What the scalar `T` divides by.
///
/// Two bare literals match only the first impl, here and below. That is what lets them take their
/// type from the quotient's.
#[diagnostic::on_unimplemented(message = "`{T}` cannot be divided by `{Self}`")]
pub trait DivisorOf<T>: Operand<Scalar = T> + Copy {}

impl<T: Scalar> DivisorOf<T> for T {}
impl<T: Scalar> DivisorOf<T> for &T {}
impl<T: Primitive> DivisorOf<T> for Divisor<T> {}

macro_rules! division {
    ($dividend:ty, $scalar:ty $(, $parameter:ident: $bound:ident)?) => {
        #[diagnostic::do_not_recommend]
        impl<$($parameter: $bound,)? D: DivisorOf<$scalar>> IntegerDivision<D> for $dividend {
            type Quotient = $scalar;
            type Remainder = $scalar;
            type SignedRemainder = <$scalar as Scalar>::Signed;

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn divide(n: Self, d: D, request: Request) -> Answer<$scalar, $scalar, Self::SignedRemainder> {
                answer(&n, &d, request)
            }
        }
        // By a divisor of any width, so that only the impl above reports a mismatch.
        impl<$($parameter: $bound,)? Any, D: DivisorOf<Any> + Operand<Scalar = Any>> ConstDivision<D> for $dividend {}
    };
}
division!(T, T, T: Scalar);
division!(Wide<T>, T, T: Primitive);
division!(&f32, f32);
division!(&f64, f64);

macro_rules! integer {
    ($integer:ty, $signed:ty, $unsigned:ty) => {
        impl DivisorOf<$integer> for NonZero<$integer> {}
        division!(&$integer, $integer);
    };
}
for_each_primitive!(integer);

#[cfg_attr(not(debug_assertions), inline(always))]
fn answer<T: Scalar, N: Operand<Scalar = T>, D: Operand>(
    n: &N,
    d: &D,
    request: Request,
) -> Answer<T, T, T::Signed> {
    Answer(dispatch::divide(n, d, None, request).map(|(quotient, other)| {
        let (rest, signed_remainder) = match request.rest {
            Rest::Unwanted => (None, None),
            Rest::Remainder | Rest::Multiple => (Some(other), None),
            Rest::SignedRemainder => (None, Some(cast(other))),
        };
        Results::new(request, request.wants_quotient().then_some(quotient), rest, signed_remainder)
    }))
}
