//! `BigInt` and `BigUint`, by the same way that is open to any other number type.

use super::release::{BigInt, BigUint, Sign};
use crate::arithmetic::magnitude::{SignMagnitude, compare_digits_with_half};
use crate::division::field::bare_remainder;
use crate::division::integer_division::IntegerDivision;
use crate::division::newtype::{FieldDivisor, FieldFactor};
use crate::division::product_division::ProductDivision;
use crate::rules::answer::Answer;
use crate::rules::request::Request;
use core::borrow::Borrow;
use core::cmp::Ordering;
use core::marker::PhantomData;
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

/// What stands for the big integer `B`: itself, a small integer, or a reference to either.
pub trait Like<B> {
    fn as_big(&self) -> impl Borrow<B>;
}

macro_rules! division {
    (like $big:ty: |$x:ident| $($operand:ty => $as_big:expr),*) => {$(
        impl Like<$big> for $operand {
            #[inline]
            fn as_big(&self) -> impl Borrow<$big> {
                let $x = self;
                $as_big
            }
        }
    )*};
    ($big:ty: $dividend:ty, by $($divisor:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl IntegerDivision<$divisor> for $dividend {
            type Quotient = $big;
            type Remainder = $big;
            type SignedRemainder = BigInt;

            #[inline]
            fn divide(n: Self, d: $divisor, request: Request) -> Answer<$big, $big, BigInt> {
                request.by_magnitudes::<$big, _>(n.borrow(), Like::<$big>::as_big(&d).borrow())
            }
        }
    )*};
    ($big:ty, $small:ty) => {
        division!($big: $big, $small);
        division!($big: &$big, $small);
        division!(like $big: |x| $big => x, &$big => *x, $small => <$big>::from(*x), &$small => <$big>::from(**x));
        impl FieldDivisor<PhantomData<$big>> for $small {}
        impl FieldFactor<PhantomData<$big>> for $small {}
    };
    ($big:ty: $dividend:ty, $small:ty) => {
        division!($big: $dividend, by $big, &$big, $small, &$small);

        #[diagnostic::do_not_recommend]
        impl<B: Like<$big>, D: Like<$big>> ProductDivision<B, D> for $dividend {
            type Output = $big;
            type SignedOutput = BigInt;

            #[inline]
            fn divide_product(a: &Self, b: &B, d: &D, request: Request) -> Answer<$big, $big, BigInt> {
                request.by_product::<$big, _>(a, b.as_big().borrow(), d.as_big().borrow(), |a, b, d| {
                    let (q, r) = (a * b).div_rem(d);
                    (q, r, false)
                })
            }
        }
    };
}
division!(BigInt, i64);
division!(BigUint, u64);
bare_remainder!(BigInt, BigUint);
