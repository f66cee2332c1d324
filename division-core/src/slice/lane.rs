//! Multiply-high for each element width, from the few instructions that differ by instruction set.

use super::{WIDEST_VECTOR, instructions};
use crate::operand::bits::to_bits;
use crate::operand::layout::Scalar;
use core::hint::black_box;
use fearless_simd::SimdIntElement;
use fearless_simd::prelude::*;

pub const LOW_HALF: u64 = u32::MAX as u64;

/// The bits of one element.
pub trait Lane: Scalar + SimdIntElement + From<u8> {
    type Vector<S: Simd>: SimdInt<S, Element = Self, ByteVector = S::u8s>;
    const TOP_BIT: Self;

    /// All ones in each lane whose top bit is set.
    fn sign<S: Simd>(n: Self::Vector<S>) -> Self::Vector<S>;

    /// The high half of each product.
    fn multiply_high<S: Simd>(simd: S, x: Self::Vector<S>, by: Multiplier<S>) -> Self::Vector<S>;

    /// The high half of (x + 1)·multiplier. Below 64 bits the sum saturates, so `MAX` gets the quotient of `MAX − 1`.
    /// Those differ only if m divides `MAX`. No such m but 1 needs an increment, and 1 has a loop of its own.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn multiply_next_high<S: Simd>(simd: S, x: Self::Vector<S>, by: Multiplier<S>) -> Self::Vector<S> {
        if size_of::<Self>() == 8 {
            // This is x·multiplier + multiplier. The low digit comes from a subtraction, as LLVM would see
            // through a mask, and add 1 to x after all.
            let low_digit = by.lanes - (by.high_digit << 32);
            high_64_with_addend(simd, x.bitcast(), by, (low_digit, by.high_digit)).bitcast()
        } else {
            Self::multiply_high(simd, x.saturating_add(Self::Vector::<S>::splat(simd, true.into())), by)
        }
    }
}

/// Fewer values than a vector holds, followed by zeros. A dividend of zero never fails.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn padded<S: Simd, U: Lane>(simd: S, values: &[U]) -> U::Vector<S> {
    let mut vector = U::Vector::<S>::splat(simd, U::default());
    if !values.is_empty() {
        vector.as_mut_slice()[..values.len()].copy_from_slice(values);
    }
    vector
}

/// A multiplier in every lane, and three values that are hidden from the optimiser to get better code.
#[derive(Clone, Copy)]
pub struct Multiplier<S: Simd> {
    pub lanes: S::u64s,
    /// The top 32 bits of a 64-bit multiplier. If LLVM sees where they come from, it recognises a 64-bit
    /// multiply-high, and does that one lane at a time.
    high_digit: S::u64s,
    /// The mask of each lane's top 32 bits. If LLVM sees the constant, it turns AVX-512's masked shuffle into a
    /// slower permutation.
    pub high_half: S::u64s,
    /// Always zero. If LLVM sees the zero, it widens a 16-bit multiplier to 32 bits before the loop, and x86 then
    /// needs twice the multiplies.
    zero: S::u64s,
}

impl<S: Simd> Multiplier<S> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn new<U: Lane>(simd: S, multiplier: U) -> Self {
        let hidden_if = |hide, value| S::u64s::splat(simd, if hide { black_box(value) } else { value });
        Self {
            lanes: U::Vector::<S>::splat(simd, multiplier).bitcast(),
            high_digit: hidden_if(size_of::<U>() == 8, (to_bits(multiplier) >> 32) as u64),
            high_half: hidden_if(size_of::<U>() == 4 && S::u8s::LEN == WIDEST_VECTOR, !LOW_HALF),
            zero: hidden_if(size_of::<U>() == 2 && cfg!(any(target_arch = "x86", target_arch = "x86_64")), 0),
        }
    }
}

macro_rules! lane {
    ($lane:ty, $vector:ident, $multiply_high:path) => {
        impl Lane for $lane {
            type Vector<S: Simd> = S::$vector;
            const TOP_BIT: Self = 1 << (<$lane>::BITS - 1);

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn sign<S: Simd>(n: S::$vector) -> S::$vector {
                (n.cast_signed() >> (<$lane>::BITS - 1)).cast_unsigned()
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn multiply_high<S: Simd>(simd: S, x: S::$vector, by: Multiplier<S>) -> S::$vector {
                $multiply_high(simd, x, by)
            }
        }
    };
}
lane!(u8, u8s, high_8);
lane!(u16, u16s, high_16);
lane!(u32, u32s, high_32);
lane!(u64, u64s, high_64);

/// Even and odd lanes are multiplied apart, at twice their width.
#[cfg_attr(not(debug_assertions), inline(always))]
fn high_8<S: Simd>(_: S, x: S::u8s, by: Multiplier<S>) -> S::u8s {
    let (x, multiplier) = (x.bitcast::<S::u16s>(), by.lanes.bitcast::<S::u16s>() >> 8);
    let (even, odd) = ((x & 0xFF) * multiplier, (x >> 8) * multiplier);
    ((even >> 8) | (odd & 0xFF00)).bitcast()
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn high_16<S: Simd>(simd: S, x: S::u16s, by: Multiplier<S>) -> S::u16s {
    instructions::multiply_high_16(simd, x, (by.lanes | (by.zero & x.bitcast::<S::u64s>())).bitcast())
}

/// Even and odd lanes are multiplied apart, as for 8 bits.
#[cfg_attr(not(debug_assertions), inline(always))]
fn high_32<S: Simd>(simd: S, x: S::u32s, by: Multiplier<S>) -> S::u32s {
    let x = x.bitcast::<S::u64s>();
    let even = instructions::multiply_low_halves(simd, x, by.lanes);
    let odd = instructions::multiply_low_halves(simd, x >> 32, by.lanes);
    instructions::high_halves::<S>(even, odd, by.high_half).bitcast()
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn high_64<S: Simd>(simd: S, x: S::u64s, by: Multiplier<S>) -> S::u64s {
    let zero = S::u64s::splat(simd, 0);
    high_64_with_addend(simd, x, by, (zero, zero))
}

/// The high half of x·multiplier + a1·2³² + a0, by schoolbook multiplication on 32-bit digits. No sum overflows, as
/// (2³² − 1)² + 2·(2³² − 1) = 2⁶⁴ − 1.
#[cfg_attr(not(debug_assertions), inline(always))]
fn high_64_with_addend<S: Simd>(
    simd: S,
    x: S::u64s,
    by: Multiplier<S>,
    (a0, a1): (S::u64s, S::u64s),
) -> S::u64s {
    let (x1, m0, m1) = (x >> 32, by.lanes, by.high_digit);
    let carry = (instructions::multiply_low_halves(simd, x, m0) + a0) >> 32;
    let first = instructions::multiply_low_halves(simd, x1, m0) + carry;
    let second = instructions::multiply_low_halves(simd, x, m1) + a1 + (first & LOW_HALF);
    instructions::multiply_low_halves(simd, x1, m1) + (first >> 32) + (second >> 32)
}
