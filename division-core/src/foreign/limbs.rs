//! Integers of a fixed number of 64-bit limbs: ruint's `Uint` and alloy's `Signed`.
//!
//! Each operand becomes [`Limbs`], a sign and a magnitude. Those are divided as ruint's `Uint`, in at least 64
//! bits, so that a `u64` beside a narrower type keeps its full value.

use super::uint_magnitude::{Unsigned, divide_product};
use crate::rules::answer::Answer;
use crate::rules::request::Request;
use crate::traits::sign_magnitude::{SignMagnitude, compare_digits_with_half};
use core::borrow::Borrow;
use core::cmp::Ordering;
use ruint::Uint;

/// An operand or result of the integer type that has `BITS` bits, and is `SIGNED` or not.
#[derive(Clone, Copy)]
pub struct Limbs<const BITS: usize, const LIMBS: usize, const SIGNED: bool> {
    pub negative: bool,
    pub magnitude: [u64; LIMBS],
}

impl<const BITS: usize, const LIMBS: usize, const SIGNED: bool> Limbs<BITS, LIMBS, SIGNED> {
    #[inline(always)]
    pub fn of_small(negative: bool, magnitude: u64) -> Self {
        const { assert!(LIMBS > 0, "an integer of no bits divides only by its own type") };
        Self { negative, magnitude: core::array::from_fn(|limb| if limb == 0 { magnitude } else { 0 }) }
    }

    #[inline(always)]
    pub fn divide_limbs<T>(&self, d: &Self, request: Request, join: impl Fn(Self) -> T) -> Answer<T, T, T> {
        if const { BITS < 64 } {
            self.divide_in::<64, 1, T>(d, request, join)
        } else {
            self.divide_in::<BITS, LIMBS, T>(d, request, join)
        }
    }

    #[inline(always)]
    pub fn divide_product<T>(
        &self,
        b: &Self,
        d: &Self,
        request: Request,
        join: impl Fn(Self) -> T,
    ) -> Answer<T, T, T> {
        if const { BITS < 64 } {
            self.divide_product_in::<64, 1, T>(b, d, request, join)
        } else {
            self.divide_product_in::<BITS, LIMBS, T>(b, d, request, join)
        }
    }

    #[inline(always)]
    fn divide_in<const B: usize, const L: usize, T>(
        &self,
        d: &Self,
        request: Request,
        join: impl Fn(Self) -> T,
    ) -> Answer<T, T, T> {
        let join = |x| join(Self::narrow::<B, L>(x));
        // `black_box` makes LLVM copy d whole. Otherwise it stores d limb by limb, and ruint's wider loads then stall
        // until those stores finish.
        request.by_magnitudes(&self.widen(), core::hint::black_box(&d.widen())).map(join, join, join)
    }

    #[inline(always)]
    fn divide_product_in<const B: usize, const L: usize, T>(
        &self,
        b: &Self,
        d: &Self,
        request: Request,
        join: impl Fn(Self) -> T,
    ) -> Answer<T, T, T> {
        let answer = request.by_product(
            &self.widen(),
            &b.widen(),
            &d.widen(),
            #[inline(always)]
            |a, b, d| {
                let (q, r, wrapped) = divide_product([a.0, b.0, d.0]);
                (Unsigned(q), Unsigned(r), wrapped)
            },
        );
        let join = |x| join(Self::narrow::<B, L>(x));
        answer.map(join, join, join)
    }

    #[inline(always)]
    fn widen<const B: usize, const L: usize>(&self) -> Widened<BITS, SIGNED, B, L> {
        let mut limbs = [0; L];
        limbs[..LIMBS].copy_from_slice(&self.magnitude);
        Widened(self.negative, Unsigned(Uint::from_limbs(limbs)))
    }

    #[inline(always)]
    fn narrow<const B: usize, const L: usize>(Widened(negative, x): Widened<BITS, SIGNED, B, L>) -> Self {
        Self { negative, magnitude: core::array::from_fn(|limb| x.0.as_limbs()[limb]) }
    }
}

/// [`Limbs`] whose magnitude is a `Uint<B, L>`: whether it is negative, and that magnitude.
struct Widened<const BITS: usize, const SIGNED: bool, const B: usize, const L: usize>(bool, Unsigned<B, L>);

impl<const BITS: usize, const SIGNED: bool, const B: usize, const L: usize> SignMagnitude
    for Widened<BITS, SIGNED, B, L>
{
    type Magnitude = Unsigned<B, L>;

    #[inline(always)]
    fn split(&self) -> (bool, impl Borrow<Unsigned<B, L>>) {
        (SIGNED && self.0, &self.1)
    }

    #[inline(always)]
    fn join(negative: bool, magnitude: Unsigned<B, L>) -> Self {
        Self(negative, magnitude)
    }

    #[inline(always)]
    fn limit(negative: bool) -> Option<Unsigned<B, L>> {
        // The minimum's magnitude is the sign bit, if there is one.
        Some(Unsigned(if negative {
            const { bit_range(BITS.saturating_sub(SIGNED as usize), BITS) }
        } else {
            const { bit_range(0, BITS.saturating_sub(SIGNED as usize)) }
        }))
    }

    #[inline(always)]
    fn divide_magnitudes(n: &Unsigned<B, L>, d: &Unsigned<B, L>) -> (Unsigned<B, L>, Unsigned<B, L>) {
        let (q, r) = n.0.div_rem(d.0);
        (Unsigned(q), Unsigned(r))
    }

    #[inline(always)]
    fn compare_with_half(remainder: &Unsigned<B, L>, d: &Unsigned<B, L>) -> Ordering {
        let [remainder, d] = [remainder, d].map(|x| x.0.as_limbs().iter().rev().copied());
        compare_digits_with_half(remainder, d)
    }
}

/// The number whose bits are set from `start` up to `end`.
const fn bit_range<const BITS: usize, const LIMBS: usize>(mut start: usize, end: usize) -> Uint<BITS, LIMBS> {
    let mut limbs = [0; LIMBS];
    // `end` can exceed `BITS`, as `divide_in::<64, 1>` is compiled for wider types too, though they never call it.
    while start < end && start < BITS {
        limbs[start / 64] |= 1 << (start % 64);
        start += 1;
    }
    Uint::from_limbs(limbs)
}

/// The traits for an integer type of `BITS` and `LIMBS`, and for a reference to it. `$small` is what its bare
/// literals are. The functions take a value of that type apart, and put one together. `$feature` is for the docs
/// to show.
macro_rules! limb_divisions {
    ($feature:literal, $type:ty, signed: $signed:literal, $small:ty, $split:ident, $join:ident) => {
        limb_divisions!(@each $feature, $type: $type, Limbs<BITS, LIMBS, $signed>, $split, $join);
        limb_divisions!(@each $feature, &$type: $type, Limbs<BITS, LIMBS, $signed>, $split, $join);
        impl<const BITS: usize, const LIMBS: usize> Plays<FactorOfField<$type>> for $small {}
        impl<const BITS: usize, const LIMBS: usize> Plays<DivisorOfField<$type>> for $small {}
    };
    (@each $feature:literal, $operand:ty: $type:ty, $limbs:ty, $split:ident, $join:ident) => {
        impl<const BITS: usize, const LIMBS: usize> Promote<$limbs> for $operand {
            #[inline(always)]
            fn promote(&self) -> impl Borrow<$limbs> {
                $split(self)
            }
        }

        #[cfg(feature = $feature)]
        #[diagnostic::do_not_recommend]
        impl<const BITS: usize, const LIMBS: usize, D: Promote<$limbs>> IntegerDivision<D> for $operand {
            type Quotient = $type;
            type Remainder = $type;
            type SignedRemainder = $type;

            #[cfg_attr(debug_assertions, inline)]
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn divide(n: Self, d: D, request: Request) -> Answer<$type, $type, $type> {
                $split(&n).divide_limbs(d.promote().borrow(), request, $join)
            }
        }

        #[cfg(feature = $feature)]
        #[diagnostic::do_not_recommend]
        impl<const BITS: usize, const LIMBS: usize, B: Promote<$limbs>, D: Promote<$limbs>> ProductDivision<B, D> for $operand {
            type Output = $type;
            type SignedOutput = $type;

            #[cfg_attr(debug_assertions, inline)]
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn divide_product(a: &Self, b: &B, d: &D, request: Request) -> Answer<$type, $type, $type> {
                $split(a).divide_product(b.promote().borrow(), d.promote().borrow(), request, $join)
            }
        }
    };
}
pub(super) use limb_divisions;
