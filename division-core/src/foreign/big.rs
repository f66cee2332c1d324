//! num-bigint's `BigInt` and `BigUint`. This file is mounted once for each release of that crate.

use super::release::{BigInt, BigUint, Sign};
use crate::foreign::promote::Promote;
use crate::rules::answer::Answer;
use crate::rules::request::Request;
use crate::traits::field::bare_remainder;
use crate::traits::integer_division::IntegerDivision;
use crate::traits::product_division::ProductDivision;
use crate::traits::roles::{DivisorOfField, FactorOfField, Plays};
use crate::traits::sign_magnitude::{SignMagnitude, compare_digits_with_half};
use core::borrow::Borrow;
use core::cmp::Ordering;
use num_integer::Integer;

impl SignMagnitude for BigUint {
    type Magnitude = Self;

    #[inline]
    fn split(&self) -> (bool, impl Borrow<Self>) {
        (false, self)
    }

    #[inline]
    fn join(_: bool, magnitude: Self) -> Self {
        magnitude
    }

    #[inline]
    fn limit(negative: bool) -> Option<Self> {
        negative.then_some(Self::ZERO)
    }

    #[inline]
    fn divide_magnitudes(n: &Self, d: &Self) -> (Self, Self) {
        n.div_rem(d)
    }

    #[inline]
    fn compare_with_half(remainder: &Self, d: &Self) -> Ordering {
        let (digits, d_digits) = (remainder.iter_u64_digits().rev(), d.iter_u64_digits().rev());
        let padded = core::iter::repeat_n(0, d_digits.len().saturating_sub(digits.len())).chain(digits);
        compare_digits_with_half(padded, d_digits)
    }
}

impl SignMagnitude for BigInt {
    type Magnitude = BigUint;

    #[inline]
    fn split(&self) -> (bool, impl Borrow<BigUint>) {
        (self.sign() == Sign::Minus, self.magnitude())
    }

    #[inline]
    fn join(negative: bool, magnitude: BigUint) -> Self {
        Self::from_biguint(if negative { Sign::Minus } else { Sign::Plus }, magnitude)
    }

    #[inline]
    fn limit(_: bool) -> Option<BigUint> {
        None
    }

    #[inline]
    fn divide_magnitudes(n: &BigUint, d: &BigUint) -> (BigUint, BigUint) {
        n.div_rem(d)
    }

    #[inline]
    fn compare_with_half(remainder: &BigUint, d: &BigUint) -> Ordering {
        BigUint::compare_with_half(remainder, d)
    }
}

/// The impls for one big type, whose bare literals are `$small`.
macro_rules! big_integer {
    ($big:ty, $small:ty) => {
        promote!($big, |x: $big| x);
        promote!($big, |x: &$big| *x);
        promote!($big, |x: $small| <$big>::from(*x));
        promote!($big, |x: &$small| <$big>::from(**x));
        divisions!($big: $big, by $big, &$big, $small, &$small);
        divisions!($big: &$big, by $big, &$big, $small, &$small);
        impl Plays<FactorOfField<$big>> for $small {}
        impl Plays<DivisorOfField<$big>> for $small {}
    };
}

macro_rules! promote {
    ($big:ty, |$x:ident: $operand:ty| $promoted:expr) => {
        impl Promote<$big> for $operand {
            #[inline]
            fn promote(&self) -> impl Borrow<$big> {
                let $x = self;
                $promoted
            }
        }
    };
}

macro_rules! divisions {
    ($big:ty: $dividend:ty, by $($divisor:ty),*) => {
        $(#[cfg(any(feature = "num-bigint", feature = "num-bigint-04"))] // again, for the docs to show
        #[diagnostic::do_not_recommend]
        impl IntegerDivision<$divisor> for $dividend {
            type Quotient = $big;
            type Remainder = $big;
            type SignedRemainder = BigInt;

            #[inline]
            fn divide(n: Self, d: $divisor, request: Request) -> Answer<$big, $big, BigInt> {
                request.by_magnitudes::<$big, _>(n.borrow(), Promote::<$big>::promote(&d).borrow())
            }
        })*

        #[cfg(any(feature = "num-bigint", feature = "num-bigint-04"))]
        #[diagnostic::do_not_recommend]
        impl<B: Promote<$big>, D: Promote<$big>> ProductDivision<B, D> for $dividend {
            type Output = $big;
            type SignedOutput = BigInt;

            #[inline]
            fn divide_product(a: &Self, b: &B, d: &D, request: Request) -> Answer<$big, $big, BigInt> {
                request.by_product::<$big, _>(a, b.promote().borrow(), d.promote().borrow(), divide_product)
            }
        }
    };
}

#[inline]
fn divide_product(a: &BigUint, b: &BigUint, d: &BigUint) -> (BigUint, BigUint, bool) {
    let (q, r) = (a * b).div_rem(d);
    (q, r, false)
}

big_integer!(BigInt, i64);
big_integer!(BigUint, u64);
bare_remainder!(BigInt, BigUint);
