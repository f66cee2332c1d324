//! The division of one vector, for every element type and instruction set. All arithmetic wraps.
//!
//! As in the scalar kernels, n is the dividend and d the divisor, and x and m are their magnitudes. `truncated` finds
//! x ÷ m with a multiply and a shift, and each other method prepares n for that in its own way. To floor −7 by 2,
//! `folded` flips the bits to get 6, truncates that to 3, and flips them back to get −4.

use super::WIDEST_VECTOR;
use super::instructions::{high_halves, multiply_low_halves, multiply_signed_low_halves};
use super::lane::{LOW_HALF, Lane, Multiplier};
use super::plan::VectorPlan;
use crate::operand::bits::to_bits;
use fearless_simd::prelude::*;

pub struct Kernel<S: Simd, U: Lane> {
    simd: S,
    signed: bool,
    d: U,
    m: U,
    negative: U,
    multiplier: Multiplier<S>,
    increment: U,
    shift: u32,
    /// Whether remainders are worked out in the low half of each 64-bit lane. Before AVX-512, no one instruction
    /// multiplies or compares whole lanes, so this is quicker if m fits 32 bits. The high halves then hold rubbish,
    /// and such a remainder is called *untrimmed*.
    in_low_halves: bool,
}

impl<S: Simd, U: Lane> Kernel<S, U> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn new(simd: S, plan: &VectorPlan<U>, signed: bool) -> Self {
        Self {
            simd,
            signed,
            d: plan.d,
            m: plan.m,
            negative: plan.negative,
            multiplier: Multiplier::new(simd, plan.by.multiplier),
            increment: plan.by.increment.into(),
            shift: plan.by.shift.into(),
            in_low_halves: size_of::<U>() == 8
                && S::u8s::LEN < WIDEST_VECTOR
                && to_bits(plan.m) <= u128::from(LOW_HALF),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn unit(&self, n: U::Vector<S>) -> U::Vector<S> {
        (n ^ self.negative) - self.negative
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn truncated(&self, x: U::Vector<S>) -> U::Vector<S> {
        U::multiply_high(self.simd, x, self.multiplier) >> self.shift
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn truncated_with_increment(&self, x: U::Vector<S>) -> U::Vector<S> {
        U::multiply_next_high(self.simd, x, self.multiplier) >> self.shift
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn truncated_with_sign(&self, n: U::Vector<S>) -> U::Vector<S> {
        self.with_sign(self.truncated(self.magnitude(n)), U::sign(n))
    }

    /// The floor by a positive divisor. For a negative n, ⌊n ÷ m⌋ = !(!n ÷ m), where !n is not negative.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn folded(&self, n: U::Vector<S>) -> U::Vector<S> {
        let sign = U::sign(n);
        sign ^ self.truncated(sign ^ n)
    }

    /// The floor of a 32-bit n by an even, positive divisor. n | 1 has the same floor, and is never a multiple of m.
    /// The multiplier's error then cannot carry it past a whole number, so a signed multiply needs no correction.
    /// The multiplier is halved to fit an `i32`, and the shift is one less to match.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn floored_as_odd(&self, n: U::Vector<S>) -> U::Vector<S> {
        let (n, half) = ((n | U::from(true)).bitcast::<S::u64s>(), self.multiplier.lanes >> 33);
        let even = multiply_signed_low_halves(self.simd, n, half);
        let odd = multiply_signed_low_halves(self.simd, n >> 32, half);
        let high = high_halves::<S>(even, odd, self.multiplier.high_half);
        (high.bitcast::<S::i32s>() >> (self.shift - 1)).bitcast()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn biased(&self, n: U::Vector<S>, if_positive: U, if_negative: U) -> U::Vector<S> {
        let sign = U::sign(n);
        // The magnitude of a negative n is (n ^ sign) + 1.
        let raise = (sign & ((if_negative + U::from(true)) ^ if_positive)) ^ if_positive;
        self.with_sign(self.truncated((n ^ sign) + raise), sign)
    }

    /// The quotient of an unsigned n, which steps if its remainder is above `kept`. That is (n + m − kept − 1) ÷ m,
    /// but the sum could overflow. So it is found as (n − kept − 1) ÷ m + 1, and is zero if n ≤ `kept`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn lowered(&self, n: U::Vector<S>, kept: U) -> U::Vector<S> {
        let q = self.truncated(n - (kept + U::from(true) - self.increment)) + U::from(true);
        n.simd_gt(kept).select(q, U::Vector::<S>::splat(self.simd, U::default()))
    }

    /// The quotient and remainder to the nearest, with ties broken by parity.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn tied(&self, n: U::Vector<S>, odd_steps: bool) -> (U::Vector<S>, U::Vector<S>) {
        let (q, r) = self.divide_as_odd(n);
        let r = self.trim(r);
        let step = U::sign(U::Vector::<S>::splat(self.simd, self.m >> 1) - Self::break_tie(q, r, odd_steps));
        let (q, r, sign) = (q - step, r - (step & self.m), U::sign(n));
        if self.signed { (self.with_sign(q, sign), (r ^ sign) - sign) } else { (q, r) }
    }

    /// The magnitudes' untrimmed remainder, after [`Self::break_tie`].
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn tied_remainder(&self, n: U::Vector<S>, odd_steps: bool) -> U::Vector<S> {
        let (q, r) = self.divide_as_odd(n);
        Self::break_tie(q, r, odd_steps)
    }

    /// Adds one to the remainder if q has the parity that steps on a tie. A quotient then steps exactly if its
    /// remainder is above half of m.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn break_tie(q: U::Vector<S>, r: U::Vector<S>, odd_steps: bool) -> U::Vector<S> {
        r + ((q ^ U::from(!odd_steps)) & U::from(true))
    }

    /// The magnitudes' quotient and untrimmed remainder, for an even m. Where the multiplier needs x + 1, x | 1 does
    /// as well, and cannot overflow.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn divide_as_odd(&self, n: U::Vector<S>) -> (U::Vector<S>, U::Vector<S>) {
        let x = self.magnitude(n);
        let q = self.truncated(if self.signed { x } else { x | self.increment });
        (q, self.untrimmed_remainder(x, q))
    }

    /// The magnitudes' untrimmed remainder, by a multiplier without an increment.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn truncated_remainder(&self, n: U::Vector<S>) -> U::Vector<S> {
        let x = self.magnitude(n);
        self.untrimmed_remainder(x, self.truncated(x))
    }

    /// n − d·q. An unsigned remainder must not be negative, so the caller rules that out first.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn remainder(&self, n: U::Vector<S>, q: U::Vector<S>) -> U::Vector<S> {
        if self.signed { n - q * self.d } else { self.trim(self.untrimmed_remainder(n, q)) }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn multiple(&self, q: U::Vector<S>) -> U::Vector<S> {
        q * self.d
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn larger_remainder(&self, a: U::Vector<S>, b: U::Vector<S>) -> U::Vector<S> {
        if self.in_low_halves {
            a.bitcast::<S::u32s>().max(b.bitcast::<S::u32s>()).bitcast()
        } else {
            a.max(b)
        }
    }

    /// Clears the high halves, where only the low ones were worked out.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn trim(&self, r: U::Vector<S>) -> U::Vector<S> {
        if self.in_low_halves { (r.bitcast::<S::u64s>() & LOW_HALF).bitcast() } else { r }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn untrimmed_remainder(&self, x: U::Vector<S>, q: U::Vector<S>) -> U::Vector<S> {
        if self.in_low_halves {
            // m goes in both halves of each lane. With a zero high half, the optimiser would multiply all 64 bits.
            let m = S::u32s::splat(self.simd, to_bits(self.m) as u32);
            let product = multiply_low_halves(self.simd, q.bitcast(), m.bitcast());
            (x.bitcast::<S::u64s>() - product).bitcast()
        } else {
            x - q * self.m
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn magnitude(&self, n: U::Vector<S>) -> U::Vector<S> {
        if self.signed { (n ^ U::sign(n)) - U::sign(n) } else { n }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn with_sign(&self, q: U::Vector<S>, dividend_sign: U::Vector<S>) -> U::Vector<S> {
        let sign = dividend_sign ^ self.negative;
        (q ^ sign) - sign
    }
}

/// Evaluates `$then!(n => quotient)`, where the quotient of the vector n comes from the plan's own kernel. It is for a
/// function that calls its instruction set `S`, its primitive `T` and its lane `U`.
macro_rules! by_way {
    ($plan:ident, $kernel:ident, $then:ident) => {{
        use $crate::slice::Way;
        match $plan.way {
            Way::Unit => $then!(n => $kernel.unit(n)),
            Way::Tied { odd_steps } => $then!(n => $kernel.tied(n, odd_steps).0),
            Way::Lowered if !T::SIGNED => $then!(n => $kernel.lowered(n, $plan.kept)),
            Way::Biased { if_positive, if_negative } if T::SIGNED => {
                $then!(n => $kernel.biased(n, if_positive, if_negative))
            }
            Way::Floored { as_odd: true } if T::SIGNED && size_of::<U>() == 4 && S::u8s::LEN > 16 => {
                $then!(n => $kernel.floored_as_odd(n))
            }
            Way::Truncated if T::SIGNED => $then!(n => $kernel.truncated_with_sign(n)),
            _ if T::SIGNED => $then!(n => $kernel.folded(n)),
            _ if $plan.by.increment == 1 => $then!(n => $kernel.truncated_with_increment(n)),
            _ => $then!(n => $kernel.truncated(n)),
        }
    }};
}
pub(crate) use by_way;
