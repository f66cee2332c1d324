//! A divisor and a mode, reduced to the constants of one vector loop.
//!
//! Every loop divides magnitudes by a multiply and a shift, which truncates. The thirteen modes differ only in what
//! is done around that, and they fall into six [`Way`]s. So `ceiling` by 10 on a signed type is `Biased`: it adds 9
//! to the magnitude of a positive dividend, adds nothing to that of a negative one, and truncates.

use super::lane::Lane;
use crate::kernel::prepared::Reciprocal;
use crate::kernel::{by_width, w64};
use crate::operand::bits::{from_bits, integer, retype, to_bits};
use crate::operand::divisor::Divisor;
use crate::operand::layout::cast;
use crate::operand::primitive::Primitive;
use crate::rules::rounding::{Rounding, Signs};

pub struct VectorPlan<U> {
    pub d: U,
    /// The magnitude of d.
    pub m: U,
    /// All ones if d is negative.
    pub negative: U,
    pub by: Reciprocal<U>,
    /// The largest remainder for which a positive dividend keeps its truncated quotient. In a mode that breaks ties
    /// by parity, it is the larger of the two.
    pub kept: U,
    pub way: Way<U>,
}

/// The cheapest way to a mode's quotient.
#[derive(Clone, Copy)]
pub enum Way<U> {
    /// The divisor is ±1.
    Unit,
    /// The quotient is rounded toward zero.
    Truncated,
    /// A signed dividend is rounded down by a positive divisor. With `as_odd`, setting the dividend's last bit
    /// changes no quotient, which allows a shorter loop.
    Floored { as_odd: bool },
    /// A signed dividend's sign picks one of these. It is added to the magnitude, which is then truncated.
    Biased { if_positive: U, if_negative: U },
    /// An unsigned dividend may be rounded up. A bias could overflow, so the dividend is lowered instead.
    Lowered,
    /// The mode breaks ties by parity, and the divisor is even. With `odd_steps` a tie steps from an odd truncated
    /// quotient, and without it from an even one.
    Tied { odd_steps: bool },
}

impl<U: Lane> VectorPlan<U> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn new<T: Primitive>(divisor: &Divisor<T>, rounding: Rounding) -> Self {
        // Every lane's magnitudes fit 64 bits, so the sums are done there.
        let (d, prepared) = (integer(&divisor.value), retype::<T, U>(&divisor.reciprocal));
        let (m, lane) = (d.magnitude() as u64, |bits: u64| from_bits::<U>(bits.into()));
        let leans = |dividend, odd| rounding.leans_away(Signs { dividend, divisor: d.negative }, odd);
        let (if_even, if_odd, if_negative) = (leans(false, false), leans(false, true), leans(true, false));
        let negative = lane(w64::mask(d.negative));
        let plan =
            |by, kept, way| Self { d: cast(divisor.value), m: lane(m), negative, by, kept: lane(kept), way };
        // The commonest ways come first, as they need nothing worked out. That time matters to a short slice.
        if m == 1 {
            return plan(prepared, 0, Way::Unit);
        } else if !rounding.is_nearest() && !if_even {
            if !(T::SIGNED && if_negative) {
                return plan(prepared, m - 1, Way::Truncated);
            } else if !d.negative {
                let as_odd = size_of::<U>() == 4 && m % 2 == 0 && prepared.shift > 0;
                return plan(prepared, m - 1, Way::Floored { as_odd });
            }
        }
        let (kept, kept_if_odd) =
            (w64::largest_kept(rounding, if_even, m), w64::largest_kept(rounding, if_odd, m));
        if kept != kept_if_odd {
            plan(prepared, kept.max(kept_if_odd), Way::Tied { odd_steps: if_odd })
        } else if !T::SIGNED {
            plan(prepared, kept, Way::Lowered)
        } else {
            // A biased magnitude can pass 2^(bits − 1), so it needs the multiplier for unsigned dividends.
            let inverse = to_bits(prepared.inverse);
            let by: Reciprocal<U> = by_width!(size_of::<U>(), w => retype(&w::reciprocal::with_inverse(m as _, inverse as _, false)));
            let bias = |away| lane(w64::bias(rounding, away, m) + u64::from(by.increment));
            plan(by, kept, Way::Biased { if_positive: bias(if_even), if_negative: bias(if_negative) })
        }
    }

    /// Rounds the multiplier up, so that it needs no increment. The quotient can then be one too high, but only
    /// where the remainder is m − 1. This requires that m > 1.
    #[inline]
    pub fn drop_increment(&mut self) {
        self.by.multiplier += U::from(core::mem::take(&mut self.by.increment));
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use Rounding::{Ceiling, Floor, Truncate};

    fn plan(d: impl Primitive, rounding: Rounding) -> VectorPlan<u32> {
        VectorPlan::new(&Divisor::new(d), rounding)
    }

    #[test]
    fn each_mode_takes_the_cheapest_vector_loop() {
        assert!(matches!(plan(1_000i32, Truncate).way, Way::Truncated));
        assert!(matches!(plan(1_000i32, Ceiling).way, Way::Biased { .. }));
        assert!(matches!(plan(1_000u32, Floor).way, Way::Truncated));
        assert!(matches!(plan(1_000i32, Floor).way, Way::Floored { as_odd: true }));
        assert!(matches!(plan(3i32, Floor).way, Way::Floored { as_odd: false }));
    }

    /// Where the plan allows it, the loop for `i32` takes floor((n | 1)·half ÷ 2^k). `docs/proofs.md` has the bound.
    fn check_as_odd(m: i32) {
        if let VectorPlan { by, way: Way::Floored { as_odd: true }, .. } = plan(m, Floor) {
            let (half, m, power) = (i128::from(by.multiplier / 2), i128::from(m), 1 << (31 + by.shift));
            assert!(m % 2 == 0 && half < 1 << 31 && (half * m - power).abs() << 31 < power, "{m}");
        }
    }

    #[test]
    fn multipliers_of_odd_dividends_meet_their_bound() {
        let mut random = fastrand::Rng::with_seed(1994);
        for power in (0..31).map(|log| 1 << log) {
            let some = core::iter::repeat_with(|| power + random.i32(0..power)).take(100);
            some.chain([power, power + 1, power + (power - 1), i32::MAX / (power + 1)])
                .for_each(check_as_odd);
        }
    }

    #[test]
    #[ignore = "minutes, in release: see docs/verification.md"]
    fn long_every_multiplier_of_odd_dividends_meets_its_bound() {
        (1..=i32::MAX).for_each(check_as_odd);
    }
}
