//! Reducing a divisor and a mode to the constants of one vector loop.

use super::{Reciprocal, U, is_negative, largest_kept, magnitude, mask, reciprocal};
use crate::Rounding;
use crate::rounding::Signs;
use crate::slice::{Plan, Shape};

#[allow(dead_code, reason = "no vector has 128-bit lanes")]
#[inline]
pub fn plan(d: U, prepared: Reciprocal, signed: bool, rounding: Rounding) -> Plan<U> {
    let (m, negative) = (magnitude(d, signed), is_negative(d, signed));
    let kept = |dividend, odd| largest_kept(rounding, Signs { dividend, divisor: negative }, odd, m);
    let (if_positive, if_negative, if_odd) = (kept(false, false), kept(true, false), kept(false, true));
    let mut by = prepared;
    let shape = if m == 1 {
        Shape::Unit
    } else if if_positive != if_odd || (!signed && if_positive != m - 1) {
        Shape::Stepped { kept_if_even: if_positive, kept_if_odd: if_odd }
    } else if !signed {
        Shape::Truncated
    } else if !negative && (if_positive, if_negative) == (m - 1, 0) {
        Shape::Folded { centred: can_centre(m, prepared) }
    } else {
        // A biased magnitude can pass 2^(bits − 1), so it needs the multiplier for unsigned dividends.
        by = reciprocal::with_inverse(m, prepared.inverse, prepared.zeros, false);
        let bias = |kept| m - 1 - kept + U::from(by.increment);
        Shape::Biased { if_positive: bias(if_positive), if_negative: bias(if_negative) }
    };
    Plan { d, m, negative: mask(negative), by, shape }
}

/// Whether half the multiplier is still precise enough, if it is applied to n + ½. Most are.
#[inline]
fn can_centre(m: U, by: Reciprocal) -> bool {
    // Modulo 2^bits, the power of two that the product should equal is zero.
    let error = magnitude((by.multiplier / 2).wrapping_mul(m), true);
    by.shift > 0 && error < 1 << (by.shift - 1)
}
