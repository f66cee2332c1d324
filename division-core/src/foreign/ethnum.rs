//! ethnum's `U256` and `I256`.
//!
//! There are no impls for references: with one, the compiler could not infer a dividend written as `&text.parse()?`.

use super::promote::Promote;
use crate::rules::answer::Answer;
use crate::rules::request::Request;
use crate::traits::integer_division::IntegerDivision;
use crate::traits::product_division::ProductDivision;
use crate::traits::roles::{DivisorOfField, FactorOfField, Plays};
use crate::traits::sign_magnitude::SignMagnitude;
use core::borrow::Borrow;
use ethnum::{I256, U256};

/// An `I256` if `SIGNED`, or else a `U256`. `SignMagnitude` is implemented for this and not for those types, where its
/// methods could clash with those of a user's trait.
struct Parts<const SIGNED: bool> {
    negative: bool,
    magnitude: U256,
}

impl<const SIGNED: bool> SignMagnitude for Parts<SIGNED> {
    type Magnitude = U256;

    #[inline]
    fn split(&self) -> (bool, impl Borrow<U256>) {
        (self.negative, &self.magnitude)
    }

    #[inline]
    fn join(negative: bool, magnitude: U256) -> Self {
        Self { negative, magnitude }
    }

    #[inline]
    fn limit(negative: bool) -> Option<U256> {
        Some(match (SIGNED, negative) {
            (true, true) => I256::MIN.as_u256(),
            (true, false) => I256::MAX.as_u256(),
            (false, true) => U256::ZERO,
            (false, false) => U256::MAX,
        })
    }

    #[inline]
    fn divide_magnitudes(n: &U256, d: &U256) -> (U256, U256) {
        n.div_rem(*d)
    }
}

impl Parts<false> {
    #[inline]
    fn of(magnitude: U256) -> Self {
        Self { negative: false, magnitude }
    }

    #[inline]
    fn value(self) -> U256 {
        self.magnitude
    }
}

impl Parts<true> {
    #[inline]
    fn of(x: I256) -> Self {
        Self { negative: x.is_negative(), magnitude: x.unsigned_abs() }
    }

    #[inline]
    fn value(self) -> I256 {
        if self.negative { self.magnitude.wrapping_neg() } else { self.magnitude }.as_i256()
    }
}

/// The impls for one type, whose bare literals are `$small`.
macro_rules! divisions {
    ($type:ty, $small:ty, $parts:ty) => {
        impl Promote<$type> for $type {
            #[inline]
            fn promote(&self) -> impl Borrow<$type> {
                self
            }
        }

        impl Promote<$type> for $small {
            #[inline]
            fn promote(&self) -> impl Borrow<$type> {
                <$type>::from(*self)
            }
        }

        impl Plays<FactorOfField<$type>> for $small {}
        impl Plays<DivisorOfField<$type>> for $small {}

        #[cfg(feature = "ethnum")] // again, for the docs to show
        #[diagnostic::do_not_recommend]
        impl<D: Promote<$type>> IntegerDivision<D> for $type {
            type Quotient = Self;
            type Remainder = Self;
            type SignedRemainder = Self;

            #[cfg_attr(debug_assertions, inline)]
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn divide(n: Self, d: D, request: Request) -> Answer<Self, Self, Self> {
                let (n, d) = (<$parts>::of(n), <$parts>::of(*d.promote().borrow()));
                request.by_magnitudes(&n, &d).map(<$parts>::value, <$parts>::value, <$parts>::value)
            }
        }

        #[cfg(feature = "ethnum")]
        #[diagnostic::do_not_recommend]
        impl<B: Promote<$type>, D: Promote<$type>> ProductDivision<B, D> for $type {
            type Output = Self;
            type SignedOutput = Self;

            #[cfg_attr(debug_assertions, inline)]
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn divide_product(a: &Self, b: &B, d: &D, request: Request) -> Answer<Self, Self, Self> {
                let a = <$parts>::of(*a);
                let (b, d) = (<$parts>::of(*b.promote().borrow()), <$parts>::of(*d.promote().borrow()));
                let answer = request.by_product(&a, &b, &d, |&a, &b, &d| divide_full_product(a, b, d));
                answer.map(<$parts>::value, <$parts>::value, <$parts>::value)
            }
        }
    };
}
divisions!(U256, u64, Parts<false>);
divisions!(I256, i64, Parts<true>);

/// The truncated quotient of a·b by d, wrapped, then the remainder, and whether the quotient did wrap.
///
/// ethnum has nothing wider than 256 bits, so a larger product takes a long division in digits of 128 bits.
#[inline]
fn divide_full_product(a: U256, b: U256, d: U256) -> (U256, U256, bool) {
    let (high, low) = full_product(a, b);
    if high == 0 {
        let (q, r) = low.div_rem(d);
        return (q, r, false);
    }
    let wrapped = high >= d;
    let high = if wrapped { high % d } else { high };
    // Shift both until d's top bit is set. `low` moves right in two steps, as a shift by 256 would overflow.
    let zeros = d.leading_zeros();
    let top = high << zeros | low >> 1 >> (255 - zeros);
    let (d, (n1, n0)) = (d << zeros, (low << zeros).into_words());
    let (q1, r) = quotient_digit(top, n1, d);
    let (q0, r) = quotient_digit(r, n0, d);
    (U256::from_words(q1, q0), r >> zeros, wrapped)
}

/// a·b, as (high, low).
#[inline]
fn full_product(a: U256, b: U256) -> (U256, U256) {
    let ((a1, a0), (b1, b0)) = (a.into_words(), b.into_words());
    // A product of two digits leaves room for two more, so none of these sums overflows.
    let (carry, digit0) = product_of_digits(a0, b0).into_words();
    let (upper, middle) = (product_of_digits(a1, b0) + carry).into_words();
    let (carry, digit1) = (product_of_digits(a0, b1) + middle).into_words();
    (product_of_digits(a1, b1) + upper + carry, U256::from_words(digit1, digit0))
}

#[inline]
fn product_of_digits(a: u128, b: u128) -> U256 {
    U256::new(a).wrapping_mul(U256::new(b))
}

/// One step of Knuth's algorithm D: divides (top, digit) by d, where top < d and d's top bit is set.
#[inline]
fn quotient_digit(top: U256, digit: u128, d: U256) -> (u128, U256) {
    let (d1, d0) = d.into_words();
    // Dividing by d's first digit alone gives an estimate that is at most 2 too high.
    let (mut q, mut rest) = top.div_rem(U256::new(d1));
    while *q.high() != 0
        || *rest.high() == 0 && product_of_digits(*q.low(), d0) > U256::from_words(*rest.low(), digit)
    {
        (q, rest) = (q - 1, rest + d1);
    }
    (*q.low(), U256::from_words(*rest.low(), digit).wrapping_sub(product_of_digits(*q.low(), d0)))
}
