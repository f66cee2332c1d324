//! What is worked out once, so that dividing becomes multiplying. `docs/architecture.md` has the proofs.

#[cfg(test)]
mod tests;

use super::integer::Integer;
use super::{w64, w128};

/// A divisor, prepared for division by multiplication. Its magnitude is m.
#[derive(Clone, Copy)]
pub struct Reciprocal<U> {
    /// For single-width dividends: x ÷ m = (x + increment) · multiplier >> (bits + shift).
    pub multiplier: U,
    /// 0 or 1. An enum would keep its tag in a `bool`'s spare values, where the optimiser loses track
    /// of it, and so keeps the code for divisors that are not prepared.
    pub increment: u8,
    pub shift: u8,
    /// For double-width dividends: (2^(2·bits) − 1) ÷ (m << zeros), without its top bit.
    pub inverse: U,
    pub zeros: u8,
    pub floor: SignedFloor<U>,
}

/// The floor of a signed n by d, as the signed top of (n ^ flip)·multiplier + (high, low).
#[derive(Clone, Copy)]
pub struct SignedFloor<U> {
    pub multiplier: U,
    pub flip: U,
    pub high: U,
    pub low: U,
}

/// What a division has been given towards its divisor's reciprocal.
#[derive(Clone, Copy)]
pub enum Preparation<U> {
    None,
    /// A constant's [`inverse`].
    Hint(u128),
    /// A `Divisor`'s, and whether its type is signed.
    Ready(Reciprocal<U>, bool),
}

/// The hint for a constant of this magnitude: its `Reciprocal::inverse` at 128 bits, whose top bits are
/// the inverse at every other width. It is 0, for none, where a shift does better.
pub const fn inverse(magnitude: u128) -> u128 {
    if magnitude.count_ones() < 2 { 0 } else { w128::reciprocal::inverse(magnitude) }
}

/// The ratio of two magnitudes: its whole part, and the rest as (high, low) ÷ 2^(2·bits), rounded up.
#[derive(Clone, Copy)]
pub struct Fraction<U> {
    pub whole: U,
    pub high: U,
    pub low: U,
}

/// Whether b/d in a·b ÷ d has been prepared.
#[derive(Clone, Copy)]
pub enum Fixed {
    /// It has not.
    No,
    /// At compile time. If b is positive and divides d, the second field is |d| ÷ b, and if not, 0.
    Constant(Fraction<u64>, u64),
    /// As a `Scale`.
    Scale(Fraction<u64>),
}

impl Fixed {
    /// The ratio of two constants, if both are known and their magnitudes fit 64 bits.
    pub const fn constant(b: Option<Integer>, d: Option<Integer>) -> Self {
        let (Some(b), Some(d)) = (b, d) else { return Self::No };
        let (x, m) = (b.magnitude(), d.magnitude());
        if m == 0 || x | m > u64::MAX as u128 {
            return Self::No;
        }
        let reduced = if !b.negative && x != 0 && m % x == 0 { m / x } else { 0 };
        Self::Constant(w64::ratio::prepare(x as u64, m as u64), reduced as u64)
    }
}
