//! Division by multiplication. `docs/proofs.md` proves the error bound.

use super::{
    Reciprocal, TOP_BIT, U, divide_double, magnitude, mask, multiply_add, multiply_add_double, shift_down,
};
use crate::arithmetic::cold_path;

/// Prepares a divisor that is not zero, with one division. If `signed`, it serves magnitudes of at most
/// 2^(bits − 1).
#[inline]
pub const fn prepare(d: U, signed: bool) -> Reciprocal {
    let m = magnitude(d, signed);
    with_inverse(m, inverse(m), signed)
}

/// [`Reciprocal::inverse`](crate::arithmetic::prepared::Reciprocal::inverse).
#[inline(always)]
pub const fn inverse(m: U) -> U {
    let normal = m << m.leading_zeros();
    divide_double(!normal, U::MAX, normal).0
}

/// The reciprocal of a constant, from its inverse at 128 bits. That is checked, as a macro works it out from a
/// literal as it is written, but a literal that is out of range wraps.
#[inline(always)]
pub const fn of_constant(m: U, widest_inverse: u128, signed: bool) -> Option<Reciprocal> {
    if m == 0 {
        return None;
    }
    let (inverse, normal) = ((widest_inverse >> (128 - U::BITS)) as U, m << m.leading_zeros());
    let (high, low) = multiply_add(normal, inverse, 0);
    if high == !normal && low > !normal { Some(with_inverse(m, inverse, signed)) } else { None }
}

/// The whole reciprocal, which follows from the inverse without dividing.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn with_inverse(m: U, inverse: U, signed: bool) -> Reciprocal {
    let zeros = m.leading_zeros() as u8;
    let log = U::BITS as u8 - 1 - zeros;
    // (2^(bits + log) − 1) ÷ m, and how far the next multiple of m lies above that power.
    let below = TOP_BIT + inverse / 2;
    let excess = below.wrapping_add(1).wrapping_mul(m);
    let (multiplier, increment, shift, above_nearest) = if m == 1 {
        (below, true, 0, false)
    } else if m & (m - 1) == 0 {
        (TOP_BIT, false, log - 1, false)
    } else {
        let round_up = signed | (excess <= 1 << log);
        (below + round_up as U, !round_up, log, signed & (inverse & 1 == 0))
    };
    Reciprocal {
        multiplier,
        increment: increment as u8,
        shift,
        above_nearest: above_nearest as u8,
        inverse,
        zeros,
    }
}

/// The floor of a signed n by m, or of −n by m if `negated`. There is no branch, and all but the last line is
/// the same for every n, so the optimiser lifts it out of a loop.
///
/// The product wanted is (±n + ½)·M, for the nearest multiplier M. Flipping bits gives the unsigned
/// n + 2^(bits − 1), or −n − 1 + 2^(bits − 1), and an addend makes up the difference.
#[inline(always)]
pub const fn signed_floor(n: U, negated: bool, by: &Reciprocal) -> U {
    let multiplier = by.multiplier.wrapping_sub(by.above_nearest as U);
    let half = (multiplier >> 1).wrapping_add(multiplier & negated as U);
    let (low, carried) = half.overflowing_add(multiplier & mask(negated));
    let (low, borrowed) = low.overflowing_sub(multiplier << (U::BITS - 1));
    let high = (carried as U).wrapping_sub(borrowed as U).wrapping_sub(multiplier >> 1);
    let flip = TOP_BIT ^ mask(negated);
    shift_down(multiply_add_double(n ^ flip, multiplier, (high, low)), by.shift as u32, true)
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
