//! The quotient of one vector, for every element type and instruction set. All arithmetic wraps.

use super::lane::Lane;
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
    /// Signed by a positive divisor, rounded down.
    Folded,
    /// Signed: the magnitude is raised by one of these, chosen by its sign, and then truncated.
    Biased { if_positive: U, if_negative: U },
    /// The truncated quotient steps if its remainder is above one of these, chosen by its parity.
    Stepped { kept_if_even: U, kept_if_odd: U },
}

type Mask<S, U> = <<U as Lane>::Vector<S> as SimdBase<S>>::Mask;

pub struct Kernel<S: Simd, U: Lane> {
    simd: S,
    signed: bool,
    m: U,
    negative: U,
    multiplier: U::Vector<S>,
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
            multiplier: U::Vector::<S>::splat(simd, plan.by.multiplier),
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
    /// `MAX`, and none of those but 1 needs an increment.
    #[inline(always)]
    pub fn truncated_with_increment(&self, x: U::Vector<S>) -> U::Vector<S> {
        self.truncated(x.saturating_add(self.increment))
    }

    #[inline(always)]
    pub fn folded(&self, n: U::Vector<S>) -> U::Vector<S> {
        let sign = U::sign(n);
        sign ^ self.truncated(sign ^ n)
    }

    #[inline(always)]
    pub fn biased(&self, n: U::Vector<S>, if_positive: U, if_negative: U) -> U::Vector<S> {
        let sign = U::sign(n);
        // The magnitude of a negative n is (n ^ sign) + 1.
        let raise = (sign & ((if_negative + U::from(true)) ^ if_positive)) ^ if_positive;
        self.with_sign(self.truncated((n ^ sign) + raise), sign)
    }

    #[inline(always)]
    pub fn stepped(&self, n: U::Vector<S>, kept: (U, U)) -> U::Vector<S> {
        let (q, steps) = self.steps(n, kept);
        let q = steps.select(q + U::from(true), q);
        if self.signed { self.with_sign(q, U::sign(n)) } else { q }
    }

    /// The truncated quotients of the magnitudes, and which of them step.
    #[inline(always)]
    pub fn steps(&self, n: U::Vector<S>, (if_even, if_odd): (U, U)) -> (U::Vector<S>, Mask<S, U>) {
        let x = if self.signed { (n ^ U::sign(n)) - U::sign(n) } else { n };
        let q = self.truncated_with_increment(x);
        let even = (q & U::from(true)) - U::from(true);
        (q, (x - q * self.m).simd_gt((even & (if_even ^ if_odd)) ^ if_odd))
    }

    #[inline(always)]
    fn with_sign(&self, q: U::Vector<S>, dividend_sign: U::Vector<S>) -> U::Vector<S> {
        let sign = dividend_sign ^ self.negative;
        (q ^ sign) - sign
    }
}
