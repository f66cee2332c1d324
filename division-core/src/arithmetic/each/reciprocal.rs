//! Division by multiplication. `docs/architecture.md` proves the error bound.

use super::{
    Preparation, Reciprocal, TOP_BIT, U, divide_double, is_negative, magnitude, mask, multiply_add,
    multiply_add_double, shift_down,
};
use crate::arithmetic::cold_path;
use crate::arithmetic::prepared::SignedFloor;

/// Prepares a divisor that is not zero, with one division. If `signed`, it serves magnitudes of at most
/// 2^(bits − 1).
#[inline]
pub const fn prepare(d: U, signed: bool) -> Reciprocal {
    with_inverse(d, inverse(magnitude(d, signed)), signed)
}

/// [`Reciprocal::inverse`](crate::arithmetic::prepared::Reciprocal::inverse).
#[inline(always)]
pub const fn inverse(m: U) -> U {
    let normal = m << m.leading_zeros();
    divide_double(!normal, U::MAX, normal).0
}

/// The reciprocal of d as a `signed` or an unsigned number, if it can be had without dividing.
#[inline(always)]
pub const fn from_preparation(preparation: &Preparation, d: U, signed: bool) -> Option<Reciprocal> {
    match *preparation {
        Preparation::Ready(prepared, its_sign) if its_sign == signed => Some(prepared),
        Preparation::Ready(prepared, _) => Some(with_inverse(d, prepared.inverse, signed)),
        Preparation::Hint(hint) if hint != 0 && d != 0 => {
            let (inverse, m) = ((hint >> (128 - U::BITS)) as U, magnitude(d, signed));
            // A hint is made from the literal as it is written, but one that is out of range wraps.
            let normal = m << m.leading_zeros();
            let (high, low) = multiply_add(normal, inverse, 0);
            if high == !normal && low > !normal { Some(with_inverse(d, inverse, signed)) } else { None }
        }
        _ => None,
    }
}

#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn with_inverse(d: U, inverse: U, signed: bool) -> Reciprocal {
    let m = magnitude(d, signed);
    let zeros = m.leading_zeros() as u8;
    let log = U::BITS as u8 - 1 - zeros;
    // (2^(bits + log) − 1) ÷ m, and how far the next multiple of m lies above that power.
    let below = TOP_BIT + inverse / 2;
    let excess = below.wrapping_add(1).wrapping_mul(m);
    let (multiplier, increment, shift, nearest) = if m == 1 {
        (below, true, 0, below)
    } else if m & (m - 1) == 0 {
        (TOP_BIT, false, log - 1, TOP_BIT)
    } else {
        let round_up = signed | (excess <= 1 << log);
        (below + round_up as U, !round_up, log, below + (inverse & 1))
    };
    let floor = signed_floor(if signed { nearest } else { 0 }, is_negative(d, signed));
    Reciprocal { multiplier, increment: increment as u8, shift, inverse, zeros, floor }
}

/// The constants for floor(n ÷ m), or for floor(−n ÷ m) if `negated`, from m's nearest multiplier M.
///
/// The product wanted is (±n + ½)·M. Flipping gives the unsigned n + 2^(bits − 1), or −n − 1 + 2^(bits − 1),
/// and the addend makes up the difference.
#[inline(always)]
pub const fn signed_floor(multiplier: U, negated: bool) -> SignedFloor<U> {
    let half = multiplier / 2 + (multiplier & negated as U);
    let (low, carried) = half.overflowing_add(multiplier & mask(negated));
    let (low, borrowed) = low.overflowing_sub(multiplier << (U::BITS - 1));
    let high = (carried as U).wrapping_sub(borrowed as U).wrapping_sub(multiplier / 2);
    SignedFloor { multiplier, flip: TOP_BIT ^ mask(negated), high, low }
}

/// The signed floor, with no branch for a user's loop to lift.
#[inline(always)]
pub const fn floor(n: U, by: &SignedFloor<U>, shift: u8) -> U {
    shift_down(multiply_add_double(n ^ by.flip, by.multiplier, (by.high, by.low)), shift as u32, true)
}

/// x ÷ m, truncated.
#[inline(always)]
pub const fn divide(x: U, by: &Reciprocal) -> U {
    if by.increment == 0 {
        return shift_down(multiply_add(x, by.multiplier, 0).0, by.shift as u32, false);
    }
    // x + 1 could overflow. The product hides from the optimiser that this is the same.
    let addend = by.multiplier.wrapping_mul(by.increment as U);
    shift_down(multiply_add(x, by.multiplier, addend).0, by.shift as u32, false)
}

/// The quotient and remainder of (high, low) by m, where high < m.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn divide_wide(high: U, low: U, m: U, by: &Reciprocal, signed: bool) -> (U, U) {
    // A signed divisor's multiplier does not cover the whole of `low`.
    if !signed && by.zeros as u32 >= U::BITS / 2 {
        fold_high_half(high, low, m, by)
    } else {
        estimate_and_correct(high, low, m, by)
    }
}

/// For m of at most half the width. With 2^bits = whole·m + rest, each unit of `high` adds `whole` to
/// the quotient and leaves `rest` to be divided. All that is left, below m², carries at most once.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
const fn fold_high_half(high: U, low: U, m: U, by: &Reciprocal) -> (U, U) {
    let whole = divide(U::MAX, by);
    let rest = whole.wrapping_mul(m).wrapping_neg();
    let (sum, carried) = low.overflowing_add(high.wrapping_mul(rest));
    let sum = sum.wrapping_add(rest & mask(carried));
    let q = divide(sum, by);
    (high.wrapping_add(carried as U).wrapping_mul(whole).wrapping_add(q), sum.wrapping_sub(q.wrapping_mul(m)))
}

/// Möller and Granlund's division by a reciprocal: an estimate, and at most two corrections.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
const fn estimate_and_correct(high: U, low: U, m: U, by: &Reciprocal) -> (U, U) {
    let zeros = by.zeros as u32 % U::BITS;
    let normal = m << zeros;
    let high = high << zeros | low >> 1 >> (U::BITS - 1 - zeros);
    let low = low << zeros;
    let (estimate, fraction) = multiply_add(by.inverse, high, low);
    let q = estimate.wrapping_add(high).wrapping_add(1);
    let r = low.wrapping_sub(q.wrapping_mul(normal));
    let too_high = mask(r > fraction);
    let (q, r) = (q.wrapping_add(too_high), r.wrapping_add(too_high & normal));
    if r >= normal {
        cold_path();
        return (q.wrapping_add(1), (r - normal) >> zeros);
    }
    (q, r >> zeros)
}
