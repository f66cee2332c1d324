//! Multiply-high for each element width, from the few instructions that differ by instruction set.

use super::{Plan, instructions};
use crate::Rounding;
use crate::primitive::Scalar;
use crate::width::{Reciprocal, w8, w16, w32, w64};
use fearless_simd::SimdIntElement;
use fearless_simd::prelude::*;

const LOW_HALF: u64 = u32::MAX as u64;

/// The bits of one element.
pub trait Lane: Scalar + SimdIntElement {
    type Vector<S: Simd>: SimdInt<S, Element = Self, ByteVector = S::u8s>;
    const TOP_BIT: Self;

    fn plan(d: Self, prepared: Reciprocal<Self>, signed: bool, rounding: Rounding) -> Plan<Self>;

    /// All ones in each lane whose top bit is set.
    fn sign<S: Simd>(n: Self::Vector<S>) -> Self::Vector<S>;

    /// The high half of a multiplier, which only 64-bit lanes use. It is hidden from the optimiser,
    /// which would otherwise recognise a multiply-high, and do it one lane at a time.
    #[inline(always)]
    fn high_digit(multiplier: Self) -> Self {
        if size_of::<Self>() == 8 { core::hint::black_box(multiplier >> 32) } else { multiplier }
    }

    /// The high half of each product, given a multiplier and its high digit in every lane.
    fn multiply_high<S: Simd>(
        simd: S,
        x: Self::Vector<S>,
        multiplier: [Self::Vector<S>; 2],
    ) -> Self::Vector<S>;
}

macro_rules! lane {
    ($lane:ty, $vector:ident, $w:ident, $multiply_high:path) => {
        impl Lane for $lane {
            type Vector<S: Simd> = S::$vector;
            const TOP_BIT: Self = 1 << (<$lane>::BITS - 1);

            #[inline]
            fn plan(d: Self, prepared: Reciprocal<Self>, signed: bool, rounding: Rounding) -> Plan<Self> {
                $w::plan::plan(d, prepared, signed, rounding)
            }

            #[inline(always)]
            fn sign<S: Simd>(n: S::$vector) -> S::$vector {
                (n.cast_signed() >> (<$lane>::BITS - 1)).cast_unsigned()
            }

            #[inline(always)]
            fn multiply_high<S: Simd>(simd: S, x: S::$vector, multiplier: [S::$vector; 2]) -> S::$vector {
                $multiply_high(simd, x, multiplier)
            }
        }
    };
}
lane!(u8, u8s, w8, high_8);
lane!(u16, u16s, w16, high_16);
lane!(u32, u32s, w32, high_32);
lane!(u64, u64s, w64, high_64);

/// Even and odd lanes are multiplied apart, at twice their width.
#[inline(always)]
fn high_8<S: Simd>(_: S, x: S::u8s, [multiplier, _]: [S::u8s; 2]) -> S::u8s {
    let (x, multiplier) = (x.bitcast::<S::u16s>(), multiplier.bitcast::<S::u16s>() >> 8);
    let (even, odd) = ((x & 0xFF) * multiplier, (x >> 8) * multiplier);
    ((even >> 8) | (odd & 0xFF00)).bitcast()
}

#[inline(always)]
fn high_16<S: Simd>(simd: S, x: S::u16s, [multiplier, _]: [S::u16s; 2]) -> S::u16s {
    instructions::multiply_high_16(simd, x, multiplier)
}

/// Even and odd lanes are multiplied apart, as for 8 bits.
#[inline(always)]
fn high_32<S: Simd>(simd: S, x: S::u32s, [multiplier, _]: [S::u32s; 2]) -> S::u32s {
    let (x, multiplier) = (x.bitcast::<S::u64s>(), multiplier.bitcast::<S::u64s>());
    let even = instructions::multiply_low_halves(simd, x, multiplier);
    let odd = instructions::multiply_low_halves(simd, x >> 32, multiplier);
    high_halves::<S>(even, odd)
}

/// Interleaves the high halves of two vectors' lanes.
#[inline(always)]
pub fn high_halves<S: Simd>(even: S::u64s, odd: S::u64s) -> S::u32s {
    ((even >> 32) | (odd & !LOW_HALF)).bitcast()
}

/// Schoolbook multiplication on 32-bit digits. A product of two leaves room for each sum.
#[inline(always)]
fn high_64<S: Simd>(simd: S, x: S::u64s, [multiplier, m1]: [S::u64s; 2]) -> S::u64s {
    let x1 = x >> 32;
    let carry = instructions::multiply_low_halves(simd, x, multiplier) >> 32;
    let first = instructions::multiply_low_halves(simd, x1, multiplier) + carry;
    let second = instructions::multiply_low_halves(simd, x, m1) + (first & LOW_HALF);
    instructions::multiply_low_halves(simd, x1, m1) + (first >> 32) + (second >> 32)
}
