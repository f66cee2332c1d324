//! The quotient of one vector, for every element type and instruction set. All arithmetic wraps.

use super::instructions::{high_halves, multiply_signed_low_halves};
use super::lane::{Lane, Multiplier};
use super::plan::Plan;
use fearless_simd::prelude::*;

pub struct Kernel<S: Simd, U: Lane> {
    simd: S,
    signed: bool,
    m: U,
    negative: U,
    multiplier: Multiplier<S>,
    increment: U::Vector<S>,
    shift: u32,
}

impl<S: Simd, U: Lane> Kernel<S, U> {
    #[inline(always)]
    pub fn new(simd: S, plan: &Plan<U>, signed: bool) -> Self {
        Self {
            simd,
            signed,
            m: plan.m,
            negative: plan.negative,
            multiplier: Multiplier::new(simd, plan.by.multiplier),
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
    pub fn truncated_with_sign(&self, n: U::Vector<S>) -> U::Vector<S> {
        self.with_sign(self.truncated(self.magnitude(n)), U::sign(n))
    }

    #[inline(always)]
    pub fn folded(&self, n: U::Vector<S>) -> U::Vector<S> {
        let sign = U::sign(n);
        sign ^ self.truncated(sign ^ n)
    }

    /// An odd dividend is no multiple of an even divisor, so a signed multiply rounds it down by
    /// itself. For 32 bits only.
    #[inline(always)]
    pub fn floored_as_odd(&self, n: U::Vector<S>) -> U::Vector<S> {
        let (n, half) = ((n | U::from(true)).bitcast::<S::u64s>(), self.multiplier.lanes >> 33);
        let even = multiply_signed_low_halves(self.simd, n, half);
        let odd = multiply_signed_low_halves(self.simd, n >> 32, half);
        let high = high_halves::<S>(even, odd, self.multiplier.high_half);
        (high.bitcast::<S::i32s>() >> (self.shift - 1)).bitcast()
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
        let x = self.magnitude(n);
        let q = if self.signed { self.truncated(x) } else { self.truncated_with_increment(x) };
        let r = x - q * self.m;
        let even = (q & U::from(true)) - U::from(true);
        let q = r.simd_gt((even & (if_even ^ if_odd)) ^ if_odd).select(q + U::from(true), q);
        if self.signed { self.with_sign(q, U::sign(n)) } else { q }
    }

    /// The magnitudes' quotient and remainder. Setting the last bit serves as the increment, so if
    /// there is one, m must be even.
    #[inline(always)]
    pub fn divide_as_odd(&self, n: U::Vector<S>) -> (U::Vector<S>, U::Vector<S>) {
        let x = self.magnitude(n);
        let q = self.truncated(x | self.increment);
        (q, x - q * self.m)
    }

    #[inline(always)]
    fn magnitude(&self, n: U::Vector<S>) -> U::Vector<S> {
        if self.signed { (n ^ U::sign(n)) - U::sign(n) } else { n }
    }

    #[inline(always)]
    fn with_sign(&self, q: U::Vector<S>, dividend_sign: U::Vector<S>) -> U::Vector<S> {
        let sign = dividend_sign ^ self.negative;
        (q ^ sign) - sign
    }
}
