//! What is worked out once, so that dividing becomes multiplying. `docs/proofs.md` has the error bounds.
//!
//! To divide a byte x by 10, multiply it by 205, which is 2¹¹ ÷ 10 rounded up, and shift by 11. The error is too
//! small ever to reach the next integer.

#[cfg(test)]
mod tests;

use super::integer::Integer;
use super::{w64, w128};

/// A divisor, prepared for division by multiplication. Its magnitude is m.
///
/// The flags are 0 or 1. An `Option` would keep its tag in a `bool`'s spare values, where the optimiser loses
/// track of it, and so keeps the code for divisors that are not prepared.
#[derive(Clone, Copy)]
pub struct Reciprocal<U> {
    /// For single-width dividends: x ÷ m = (x + increment) · multiplier >> (bits + shift).
    pub multiplier: U,
    pub increment: u8,
    pub shift: u8,
    /// How far the multiplier is above the one nearest to the exact ratio, if it is for signed dividends.
    pub above_nearest: u8,
    /// For double-width dividends: (2^(2·bits) − 1) ÷ (m << zeros), without its top bit.
    pub inverse: U,
    pub zeros: u8,
}

/// The ratio of two magnitudes: its whole part, and the rest as (high, low) ÷ 2^(2·bits), rounded up.
#[derive(Clone, Copy)]
pub struct Fraction<U> {
    pub whole: U,
    pub high: U,
    pub low: U,
}

/// What was worked out before a division began. A `Divisor` needs none, as it holds its own reciprocal.
#[derive(Clone, Copy)]
pub enum Preparation {
    /// The operands are variables, or gain nothing from it.
    Nothing,
    /// The divisor's `Reciprocal::inverse` at 128 bits, whose top bits are its inverse at every other width.
    /// It is in halves, as storing a `u128` sends a debug build's function to the compiler's slow path.
    Inverse(u64, u64),
    /// For the constants b and d of a product.
    Ratio(ConstantRatio),
    /// The fraction of a `Scale`.
    Scale(Fraction<u64>),
}

/// The magnitudes of b and d, as a division is to use them. d is the m of the other fields.
#[derive(Clone, Copy)]
pub struct ConstantRatio {
    b: u64,
    m: u64,
    fraction: Fraction<u64>,
    inverse: u128,
}

impl Preparation {
    #[inline(always)]
    pub(crate) const fn of_inverse(inverse: u128) -> Self {
        Self::Inverse((inverse >> 64) as u64, inverse as u64)
    }

    /// For a constant divisor. A power of two needs nothing, as a shift does better.
    #[inline]
    pub(crate) const fn of_divisor(d: Integer) -> Self {
        let m = d.magnitude();
        if m.count_ones() < 2 { Self::Nothing } else { Self::of_inverse(w128::reciprocal::inverse(m)) }
    }

    /// For a constant b/d, where d is not zero. Only the remainder can tell its `lowest_terms` from those given.
    #[inline]
    pub(crate) const fn of_ratio(b: Integer, d: Integer, lowest_terms: bool) -> Self {
        if b.magnitude() | d.magnitude() > u64::MAX as u128 {
            return Self::of_divisor(d);
        }
        let (b, m) = (b.magnitude() as u64, d.magnitude() as u64);
        let common = if lowest_terms { greatest_common_divisor(b, m) } else { 1 };
        let (b, m) = (b / common, m / common);
        let (fraction, inverse) = (w64::ratio::prepare(b, m), w128::reciprocal::inverse(m as u128));
        Self::Ratio(ConstantRatio { b, m, fraction, inverse })
    }

    /// The b and d to compute with, from those that were written.
    #[inline(always)]
    pub(crate) const fn terms(&self, b: Integer, d: Integer) -> (Integer, Integer) {
        let Self::Ratio(ratio) = self else { return (b, d) };
        (
            Integer::from_magnitude(b.negative, ratio.b as u128),
            Integer::from_magnitude(d.negative, ratio.m as u128),
        )
    }

    /// The divisor's inverse, if there is one and no shift does better.
    #[inline(always)]
    pub(crate) const fn inverse(&self) -> Option<u128> {
        match self {
            Self::Inverse(high, low) => Some((*high as u128) << 64 | *low as u128),
            Self::Ratio(ratio) if !ratio.m.is_power_of_two() => Some(ratio.inverse),
            _ => None,
        }
    }

    /// The ratio's fraction, likewise.
    #[inline(always)]
    pub(crate) const fn fraction(&self) -> Option<Fraction<u64>> {
        match self {
            Self::Scale(fraction) => Some(*fraction),
            Self::Ratio(ratio) if !ratio.m.is_power_of_two() => Some(ratio.fraction),
            _ => None,
        }
    }
}

#[inline]
const fn greatest_common_divisor(mut a: u64, mut b: u64) -> u64 {
    while b != 0 {
        (a, b) = (b, a % b);
    }
    a
}
