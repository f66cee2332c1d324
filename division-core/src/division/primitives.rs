//! The traits for primitives, floats, references to them and [`Wide`].

use crate::arithmetic::prepared::Fixed;
use crate::division::integer_division::IntegerDivision;
use crate::division::mul_div::MulDiv;
use crate::division::product_division::ProductDivision;
use crate::operand::dispatch;
use crate::operand::divisor::Divisor;
use crate::operand::layout::{Operand, Output, Referent, make};
use crate::operand::primitive::{Number, Primitive, Scalar, for_each_primitive};
use crate::operand::wide::Wide;
use crate::rules::answer::Answer;
use crate::rules::error::DivisionError;
use crate::rules::request::{QuotientForm, Request, Rest};
use crate::rules::rounding::set::{ANY_MODE, Modes};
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

/// A divisor that the macros take by reference too, though for that reason the traits cannot.
pub trait Borrowed: Referent {}

impl<T: Primitive> Borrowed for Divisor<T> {}

macro_rules! non_zero {
    ($integer:ty, $signed:ty, $unsigned:ty) => {
        impl DivisorOf<$integer> for NonZero<$integer> {}
        impl Borrowed for NonZero<$integer> {}
    };
}
for_each_primitive!(non_zero);

/// The impl for operands that a `const fn` can divide too.
macro_rules! division {
    ([$($parameters:tt)*] $dividend:ty, $divisor:ty => $q:ty, $r:ty, $s:ty) => {
        #[diagnostic::do_not_recommend]
        impl<$($parameters)*> IntegerDivision<$divisor> for $dividend {
            type Quotient = $q;
            type Remainder = $r;
            type SignedRemainder = $s;

            #[cfg_attr(debug_assertions, inline)]
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn divide(n: Self, d: $divisor, request: Request) -> Answer<$q, $r, $s> {
                Self::__divide::<ANY_MODE>(n, d, request)
            }

            #[inline(always)]
            fn __divide<const MODES: Modes>(n: Self, d: $divisor, request: Request) -> Answer<$q, $r, $s> {
                answer(dispatch::divide::<MODES, _, _>(&n, &d, 0, request), request)
            }
        }
    };
}
pub(super) use division;

division!([T: Scalar, N: Number<Scalar = T> + NumberOf<T>, D: DivisorOf<T>] N, D => T, T, T::Signed);
division!([T: Primitive, D: DivisorOf<T>] Wide<T>, D => T, T, T::Signed);

// By a divisor of any width, so that only the impls above report a mismatch.
impl<N: Number, Any, D: DivisorOf<Any> + Operand<Scalar = Any>> ConstDivision<D> for N {}
impl<T: Primitive, Any, D: DivisorOf<Any> + Operand<Scalar = Any>> ConstDivision<D> for Wide<T> {}

/// The same for a product.
macro_rules! product {
    ([$($parameters:tt)*] $a:ty, $b:ty, $d:ty => $q:ty, $s:ty) => {
        #[diagnostic::do_not_recommend]
        impl<$($parameters)*> MulDiv<$b, $d> for $a {
            type Output = $q;
            type SignedOutput = $s;
            type __Factors = ($a, $b, $d, $q, $s);
        }

        #[diagnostic::do_not_recommend]
        impl<$($parameters)*> ProductDivision<$b, $d> for $a {
            type Output = $q;
            type SignedOutput = $s;

            #[cfg_attr(debug_assertions, inline)]
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn divide_product(a: &Self, b: &$b, d: &$d, request: Request) -> Answer<$q, $q, $s> {
                answer(dispatch::divide_product::<ANY_MODE, _, _, _>((a, b, d), (0, &Fixed::No), request), request)
            }
        }
    };
}
pub(super) use product;

product!([T: Primitive, A: Number<Scalar = T> + NumberOf<T>, B: NumberOf<T>, D: DivisorOf<T>] A, B, D => T, T::Signed);

/// Files the bits of the quotient and of the other result under what `request` asked for.
#[inline(always)]
pub(super) fn answer<Bits: Scalar, Q: Output, R: Output, S: Output>(
    result: Result<(Bits, Bits), DivisionError>,
    request: Request,
) -> Answer<Q, R, S> {
    let (quotient, rest) = match result {
        Ok(both) => both,
        Err(error) => return Answer::empty(Some(error)),
    };
    let mut answer = Answer::empty(None);
    let all = &mut answer.results;
    match request.quotient {
        QuotientForm::Unwanted => {}
        QuotientForm::Usual => all.quotient = Some(make(quotient)),
        QuotientForm::LikeDividend => all.quotient_like_dividend = Some(make(quotient)),
    }
    match request.rest {
        Rest::Unwanted => {}
        Rest::Remainder | Rest::Multiple => all.rest = Some(make(rest)),
        Rest::SignedRemainder => all.signed_remainder = Some(make(rest)),
    }
    answer
}
