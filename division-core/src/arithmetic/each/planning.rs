//! Reducing a divisor and a mode to the constants of one vector loop.

use super::{Reciprocal, U, is_negative, largest_kept, magnitude, mask, reciprocal};
use crate::arithmetic::vector_plan::{Leanings, Plan, Shape};
use crate::rules::rounding::Rounding;

#[allow(dead_code, reason = "no vector has 128-bit lanes")]
#[inline]
pub fn plan(d: U, prepared: Reciprocal, signed: bool, rounding: Rounding) -> Plan<U> {
    let (m, negative) = (magnitude(d, signed), is_negative(d, signed));
    let Leanings { if_even, if_odd, if_negative } = Leanings::of(rounding, negative);
    let [kept_if_even, kept_if_odd, kept_if_negative] =
        [if_even, if_odd, if_negative].map(|away| largest_kept(rounding, away, m));
    let mut by = prepared;
    let shape = if m == 1 {
        Shape::Unit
    } else if kept_if_even != kept_if_odd {
        Shape::Tied { odd_steps: if_odd }
    } else if !signed && kept_if_even != m - 1 {
        Shape::Lowered
    } else if !signed || (kept_if_even, kept_if_negative) == (m - 1, m - 1) {
        Shape::Truncated
    } else if !negative && (kept_if_even, kept_if_negative) == (m - 1, 0) {
        Shape::Floored { as_odd: U::BITS == 32 && m % 2 == 0 && by.shift > 0 }
    } else {
        // A biased magnitude can pass 2^(bits − 1), so it needs the multiplier for unsigned dividends.
        by = reciprocal::with_inverse(m, prepared.inverse, false);
        let bias = |kept| m - 1 - kept + U::from(by.increment);
        Shape::Biased { if_positive: bias(kept_if_even), if_negative: bias(kept_if_negative) }
    };
    Plan { d, m, negative: mask(negative), by, kept: kept_if_even.max(kept_if_odd), shape }
}
