//! Division by multiplication. `kernel/prepared/mod.rs` has the idea, and `docs/proofs.md` proves the error bound.

use super::{Reciprocal, S, TOP_BIT, U, mask, multiply_add, multiply_add_double};
use crate::kernel::cold_path;
use crate::rules::hint::{CONSTANT, VARIABLE};

/// Prepares a magnitude, with one division. If `signed`, it serves dividends of at most 2^(bits − 1).
#[inline]
pub const fn prepare(m: U, signed: bool) -> Reciprocal {
    with_inverse(m, inverse(m), signed)
}

/// [`Reciprocal::inverse`](crate::kernel::prepared::Reciprocal::inverse).
#[inline(always)]
pub const fn inverse(m: U) -> U {
    let normal = m << m.leading_zeros();
    super::divide_double::<VARIABLE>(!normal, U::MAX, normal).0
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
        // Round the multiplier up if its error is small enough. If not, round it down, and add 1 to each dividend.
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
    // The addend (high, low) is M/2 − M·2^(bits − 1). If `negated`, M/2 is rounded up, and M is added.
    let half = (multiplier >> 1).wrapping_add(multiplier & negated as U);
    let (low, carried) = half.overflowing_add(multiplier & mask(negated));
    let (low, borrowed) = low.overflowing_sub(multiplier << (U::BITS - 1));
    let high = (carried as U).wrapping_sub(borrowed as U).wrapping_sub(multiplier >> 1);
    let flip = TOP_BIT ^ mask(negated);
    (multiply_add_double(n ^ flip, multiplier, (high, low)) as S).wrapping_shr(by.shift as u32) as U
}

/// x ÷ m, truncated.
#[inline(always)]
pub const fn quotient(x: U, by: &Reciprocal) -> U {
    if by.increment == 0 {
        return multiply_add(x, by.multiplier, 0).0.wrapping_shr(by.shift as u32);
    }
    // (x + 1)·M is found as x·M + M, as x + 1 could overflow. `increment` is 1 here. Multiplying by it hides that the
    // addend is M, or the optimiser would turn the sum back into (x + 1)·M at double width.
    let addend = by.multiplier.wrapping_mul(by.increment as U);
    multiply_add(x, by.multiplier, addend).0.wrapping_shr(by.shift as u32)
}

/// The quotient and remainder of (high, low) by m, where high < m. `signed` says which dividends the reciprocal
/// was made for.
#[inline(always)]
pub const fn divide_double(high: U, low: U, m: U, by: &Reciprocal, signed: bool) -> (U, U) {
    // Folding needs a small m, and a multiplier that is right for every `U`. A signed divisor's serves only half.
    if signed || (by.zeros as u32) < U::BITS / 2 {
        return estimate_and_correct(high, low, m, by.inverse, by.zeros as u32 % U::BITS);
    }
    let (part, rest) = fold_high_half(high, low, m, quotient(U::MAX, by));
    let q = quotient(rest, by);
    (part.wrapping_add(q), rest.wrapping_sub(q.wrapping_mul(m)))
}

/// The same by a constant. The optimiser works out its inverse, and makes each `/` a multiplication.
#[allow(dead_code, reason = "128 bits are divided by digits")]
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn divide_double_by_constant(high: U, low: U, m: U) -> (U, U) {
    if m >> (U::BITS / 2) != 0 {
        return estimate_and_correct(high, low, m, inverse(m), m.leading_zeros());
    }
    let (part, rest) = fold_high_half(high, low, m, U::MAX / m);
    let (q, r) = super::truncate::<CONSTANT>(rest, m);
    (part.wrapping_add(q), r)
}

/// Part of the quotient, and a single-width dividend for the rest, for m of at most half the width.
///
/// With 2^bits = whole·m + left, each unit of `high` adds `whole` to the quotient and `left` to the dividend.
/// What is added to `low` is below m², which fits a `U`, so the sum carries at most once.
#[inline(always)]
const fn fold_high_half(high: U, low: U, m: U, whole: U) -> (U, U) {
    let left = whole.wrapping_mul(m).wrapping_neg();
    let (sum, carried) = low.overflowing_add(high.wrapping_mul(left));
    (high.wrapping_add(carried as U).wrapping_mul(whole), sum.wrapping_add(left & mask(carried)))
}

/// Möller and Granlund's division by a reciprocal: an estimate, and at most two corrections.
#[inline(always)]
const fn estimate_and_correct(high: U, low: U, m: U, inverse: U, zeros: u32) -> (U, U) {
    let normal = m << zeros;
    let high = high << zeros | low >> 1 >> (U::BITS - 1 - zeros);
    let low = low << zeros;
    let (estimate, fraction) = multiply_add(inverse, high, low);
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
