//! The traits for primitives, floats, references to them, [`Wide`] and `Duration`.

use super::integer_division::IntegerDivision;
use super::mul_div::MulDiv;
use super::product_division::ProductDivision;
use super::roles::{ConstDivision, DivisorOf, IntegerOf, NumberOf, Plays};
use crate::entry::own_type;
use crate::operand::layout::{Number, Operand, Scalar};
use crate::operand::output::{Operands, duration};
use crate::operand::primitive::Primitive;
use crate::operand::wide::Wide;
use crate::rules::answer::Answer;
use crate::rules::ask::{Ask, ByRequest, Output, start};
use crate::rules::hint::{ALIGNMENT, VARIABLE};
use crate::rules::policy::Policy;
use crate::rules::request::{NO_MULTIPLE, QuotientForm, Request};
use crate::rules::wanted::{
    JustMultiple, JustQuotient, JustRemainder, JustSignedRemainder, QuotRem, QuotSignedRem, SecondResult,
    Wanted,
};
use core::convert::identity;
use core::time::Duration;

/// Evaluates `$body` with `$K` as the use that the request asks for.
macro_rules! by_request {
    ($request:ident, $hint:ident, $K:ident => $body:expr) => {
        by_request!(
            $request, $hint, $K => $body,
            (_, SecondResult::Unwanted) JustQuotient, (_, SecondResult::Multiple) JustMultiple,
            (false, SecondResult::Remainder) JustRemainder, (false, SecondResult::SignedRemainder) JustSignedRemainder,
            (true, SecondResult::Remainder) QuotRem, (true, SecondResult::SignedRemainder) QuotSignedRem
        )
    };
    ($request:ident, $hint:ident, $K:ident => $body:expr, $($results:tt $wanted:ident),*) => {
        match ($request.wants_quotient(), $request.second) {
            $($results => {
                type $K = ByRequest<$hint, $wanted>;
                $body
            })*
        }
    };
}

/// The output of `K::Inner` as the answer to its request. `as_remainder` gives a quotient the remainder's type.
#[inline(always)]
fn answer<K: Ask, Q, R, S>(
    output: Output<K::Inner, Q, R, S>,
    request: Request,
    as_remainder: impl FnOnce(Q) -> R,
) -> Answer<Q, R, S> {
    let mut answer = match <K::Policy>::as_result(output) {
        Ok(results) => <K::Wanted>::answer(results),
        Err(error) => Answer::failure(error),
    };
    if let QuotientForm::AsRemainder = request.quotient {
        answer.quotient_as_remainder = answer.quotient.take().map(as_remainder);
    }
    answer
}

macro_rules! division {
    ([$($parameters:tt)*] $dividend:ty, $divisor:ty => $q:ty, $r:ty, $s:ty; $as_remainder:ident) => {
        #[diagnostic::do_not_recommend]
        impl<$($parameters)*> IntegerDivision<$divisor> for $dividend {
            type Quotient = $q;
            type Remainder = $r;
            type SignedRemainder = $s;

            #[cfg_attr(debug_assertions, inline)]
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn divide(n: Self, d: $divisor, request: Request) -> Answer<$q, $r, $s> {
                by_request!(request, ALIGNMENT, K => Self::__divide::<K>(n, d, request))
            }

            #[cfg_attr(debug_assertions, inline)]
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn __divide<K: Ask>(n: Self, d: $divisor, request: Request) -> Answer<$q, $r, $s> {
                let run = start!(request.rounding, request.on_overflow);
                let output = own_type::division::<K::Inner, Operands<Self, Self, $divisor, $q, $r, $s>>(&n, &d, run);
                answer::<K, _, _, _>(output, request, $as_remainder)
            }
        }
    };
}

division!([T: Scalar, N: Number<__Of = T> + Plays<NumberOf<T>>, D: Plays<DivisorOf<T>> + Operand] N, D => T, T, T::Signed; identity);
division!([T: Primitive, D: Plays<DivisorOf<T>> + Operand] Wide<T>, D => T, T, T::Signed; identity);
division!([D: Plays<DivisorOf<u32>> + Operand] Duration, D => Duration, Duration, i128; identity);
division!([] Duration, Duration => u128, Duration, i128; duration);
division!([] Duration, &Duration => u128, Duration, i128; duration);

// These take a divisor of any width, so that a wrong width fails only `IntegerDivision`, and gives one error.
impl<N: Number, D: Operand + Plays<DivisorOf<D::Scalar>>> ConstDivision<D> for N {}
impl<T: Primitive, D: Operand + Plays<DivisorOf<D::Scalar>>> ConstDivision<D> for Wide<T> {}
impl<D: Operand + Plays<DivisorOf<D::Scalar>>> ConstDivision<D> for Duration {}
impl ConstDivision<Duration> for Duration {}
impl ConstDivision<&Duration> for Duration {}

macro_rules! product {
    ([$($parameters:tt)*] $a:ty, $b:ty, $d:ty => $q:ty, $s:ty) => {
        #[diagnostic::do_not_recommend]
        impl<$($parameters)*> MulDiv<$b, $d> for $a {
            type Output = $q;
            type SignedOutput = $s;
            type __Operands = Operands<$a, $b, $d, $q, $q, $s>;
        }

        #[diagnostic::do_not_recommend]
        impl<$($parameters)*> ProductDivision<$b, $d> for $a {
            type Output = $q;
            type SignedOutput = $s;

            #[cfg_attr(debug_assertions, inline)]
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn divide_product(a: &Self, b: &$b, d: &$d, request: Request) -> Answer<$q, $q, $s> {
                assert!(!matches!(request.second, SecondResult::Multiple), "{NO_MULTIPLE}");
                let run = start!(request.rounding, request.on_overflow);
                by_request!(request, VARIABLE, K => {
                    let output = own_type::product::<K, Operands<Self, $b, $d, $q, $q, $s>, u8>(a, b, d, 1, &0, run);
                    answer::<K, _, _, _>(output, request, identity)
                })
            }
        }
    };
}

product!([
    T: Scalar,
    A: Number<__Of = T> + Plays<NumberOf<T>>,
    B: Plays<NumberOf<T>> + Plays<IntegerOf<T>> + Operand,
    D: Plays<DivisorOf<T>> + Operand
] A, B, D => T, T::Signed);
product!([B: Plays<NumberOf<u32>> + Operand, D: Plays<DivisorOf<u32>> + Operand] Duration, B, D => Duration, i128);
product!([] Duration, Duration, Duration => Duration, i128);
