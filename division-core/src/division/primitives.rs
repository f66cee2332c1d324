//! [`IntegerDivision`] for primitives, floats, references to them and [`Wide`].

use crate::division::integer_division::IntegerDivision;
use crate::operand::dispatch;
use crate::operand::divisor::Divisor;
use crate::operand::layout::{Operand, cast};
use crate::operand::primitive::{Number, Primitive, Scalar, for_each_primitive};
use crate::operand::wide::Wide;
use crate::rules::answer::{Answer, Results};
use crate::rules::request::{Request, Rest};
use core::num::NonZero;

/// Marks operands whose `IntegerDivision<D>`, if they have one, only divides the scalars within.
pub trait ConstDivision<D> {}

/// A `T`, or a reference to one.
///
/// A bare literal matches only the first impl, here and below. That is what lets it take its type from
/// the quotient's.
pub trait NumberOf<T>: Operand<Scalar = T> {}

impl<T: Scalar> NumberOf<T> for T {}
impl<T: Scalar> NumberOf<T> for &T {}

/// What the scalar `T` divides by.
///
/// It must have just one impl for references, or `&text.parse()?` would no longer be taken for a `&T`.
#[diagnostic::on_unimplemented(message = "`{T}` cannot be divided by `{Self}`")]
pub trait DivisorOf<T>: Operand<Scalar = T> + Copy {}

impl<T: Scalar> DivisorOf<T> for T {}
impl<T: Scalar> DivisorOf<T> for &T {}
impl<T: Primitive> DivisorOf<T> for Divisor<T> {}

macro_rules! non_zero {
    ($integer:ty, $signed:ty, $unsigned:ty) => {
        impl DivisorOf<$integer> for NonZero<$integer> {}
    };
}
for_each_primitive!(non_zero);

macro_rules! division {
    ([$($parameters:tt)*] $dividend:ty) => {
        #[diagnostic::do_not_recommend]
        impl<$($parameters)*, D: DivisorOf<T>> IntegerDivision<D> for $dividend {
            type Quotient = T;
            type Remainder = T;
            type SignedRemainder = T::Signed;

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn divide(n: Self, d: D, request: Request) -> Answer<T, T, T::Signed> {
                answer(&n, &d, request)
            }

            #[inline(always)]
            fn __divide(n: Self, d: D, request: Request) -> Answer<T, T, T::Signed> {
                answer(&n, &d, request)
            }
        }
    };
}
division!([T: Scalar, N: Number<Scalar = T> + NumberOf<T>] N);
division!([T: Primitive] Wide<T>);

// By a divisor of any width, so that only the impls above report a mismatch.
impl<N: Number, Any, D: DivisorOf<Any> + Operand<Scalar = Any>> ConstDivision<D> for N {}
impl<T: Primitive, Any, D: DivisorOf<Any> + Operand<Scalar = Any>> ConstDivision<D> for Wide<T> {}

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
