//! The quotient of one vector, for every element type and instruction set. All arithmetic wraps.

use super::instructions::multiply_signed_low_halves;
use super::lane::{Lane, high_halves};
use crate::width::Reciprocal;
use fearless_simd::prelude::*;

/// A divisor and a mode, as constants for one loop.
pub struct Plan<U> {
    pub d: U,
    /// d's magnitude.
    pub m: U,
    /// All ones if d is negative.
    pub negative: U,
    pub by: Reciprocal<U>,
    pub shape: Shape<U>,
}

/// The cheapest way to a mode's quotient.
#[derive(Clone, Copy)]
pub enum Shape<U> {
    /// The divisor is ±1.
    Unit,
    /// Unsigned, rounded down.
    Truncated,
    /// Signed by a positive divisor, rounded down. If `centred`, it can do without the folding.
    Folded { centred: bool },
    /// Signed: the magnitude is raised by one of these, chosen by its sign, and then truncated.
    Biased { if_positive: U, if_negative: U },
    /// The truncated quotient steps if its remainder is above one of these, chosen by its parity.
    Stepped { kept_if_even: U, kept_if_odd: U },
}

pub struct Kernel<S: Simd, U: Lane> {
    simd: S,
    signed: bool,
    m: U,
    negative: U,
    multiplier: [U::Vector<S>; 2],
    increment: U::Vector<S>,
    shift: u32,
}

impl<S: Simd, U: Lane> Kernel<S, U> {
    #[inline(always)]
    pub fn new(simd: S, plan: &Plan<U>, signed: bool) -> Self {
        let (low, high) = (plan.by.multiplier, U::high_digit(plan.by.multiplier));
        Self {
            simd,
            signed,
            m: plan.m,
            negative: plan.negative,
            multiplier: [U::Vector::<S>::splat(simd, low), U::Vector::<S>::splat(simd, high)],
            increment: U::Vector::<S>::splat(simd, plan.by.increment.into()),
            shift: plan.by.shift.into(),
        }
    }

    #[inline(always)]
    pub fn unit(&self, n: U::Vector<S>) -> U::Vector<S> {
        (n ^ self.negative) - self.negative
    }

    #[inline(always)]
    pub fn truncated(&self, x: U::Vector<S>) -> U::Vector<S> {
        U::multiply_high(self.simd, x, self.multiplier) >> self.shift
    }

    /// Saturating divides `MAX − 1` in place of `MAX`. Their quotients differ only for a divisor of
    /// `MAX`, and none of those but 1 has an increment.
    #[inline(always)]
    pub fn truncated_with_increment(&self, x: U::Vector<S>) -> U::Vector<S> {
        self.truncated(x.saturating_add(self.increment))
    }

    #[inline(always)]
    pub fn folded(&self, n: U::Vector<S>) -> U::Vector<S> {
        let sign = U::sign(n);
        sign ^ self.truncated(sign ^ n)
    }

    /// For 32 bits, a signed multiply-add can round down by itself.
    #[inline(always)]
    pub fn centred(&self, n: U::Vector<S>) -> U::Vector<S> {
        let half = self.multiplier[0].bitcast::<S::u64s>() >> 33;
        let even = multiply_signed_low_halves(self.simd, n.bitcast(), half) + (half >> 1);
        let odd = multiply_signed_low_halves(self.simd, n.bitcast::<S::u64s>() >> 32, half) + (half >> 1);
        (high_halves::<S>(even, odd).cast_signed() >> (self.shift - 1)).bitcast()
    }

    #[inline(always)]
    pub fn biased(&self, n: U::Vector<S>, if_positive: U, if_negative: U) -> U::Vector<S> {
        let sign = U::sign(n);
        // The magnitude of a negative n is (n ^ sign) + 1.
        let raise = (sign & ((if_negative + U::from(true)) ^ if_positive)) ^ if_positive;
        self.with_sign(self.truncated((n ^ sign) + raise), sign)
    }

    #[inline(always)]
    pub fn stepped(&self, n: U::Vector<S>, (if_even, if_odd): (U, U)) -> U::Vector<S> {
        let (q, r) = self.divide_magnitudes(n);
        let even = (q & U::from(true)) - U::from(true);
        let q = r.simd_gt((even & (if_even ^ if_odd)) ^ if_odd).select(q + U::from(true), q);
        if self.signed { self.with_sign(q, U::sign(n)) } else { q }
    }

    #[inline(always)]
    pub fn divide_magnitudes(&self, n: U::Vector<S>) -> (U::Vector<S>, U::Vector<S>) {
        let x = if self.signed { (n ^ U::sign(n)) - U::sign(n) } else { n };
        let q = self.truncated_with_increment(x);
        (q, x - q * self.m)
    }

    #[inline(always)]
    fn with_sign(&self, q: U::Vector<S>, dividend_sign: U::Vector<S>) -> U::Vector<S> {
        let sign = dividend_sign ^ self.negative;
        (q ^ sign) - sign
    }
}
