//! Division by multiplication. `docs/architecture.md` proves the error bound.

use super::{Reciprocal, U, divide_double, mask, multiply_add};

/// Prepares a non-zero magnitude, with one division. If `signed`, it serves dividends of at most
/// 2^(bits − 1).
#[inline]
pub const fn prepare(m: U, signed: bool) -> Reciprocal {
    let zeros = m.leading_zeros();
    let normal = m << zeros;
    with_inverse(m, divide_double(!normal, U::MAX, normal).0, zeros as u8, signed)
}

#[inline(always)]
pub const fn with_inverse(m: U, inverse: U, zeros: u8, signed: bool) -> Reciprocal {
    const TOP_BIT: U = 1 << (U::BITS - 1);
    let log = U::BITS as u8 - 1 - zeros;
    // (2^(bits + log) − 1) ÷ m, and how far the next multiple of m lies above that power.
    let below = TOP_BIT + inverse / 2;
    let excess = below.wrapping_add(1).wrapping_mul(m);
    let (multiplier, increment, shift) = if m == 1 {
        (below, true, 0)
    } else if m & (m - 1) == 0 {
        (TOP_BIT, false, log - 1)
    } else {
        let round_up = signed | (excess <= 1 << log);
        (below + round_up as U, !round_up, log)
    };
    Reciprocal { multiplier, increment: increment as u8, shift, inverse, zeros }
}

/// x ÷ m, truncated.
#[inline(always)]
pub const fn divide(x: U, by: Reciprocal, signed: bool) -> U {
    if by.increment == 0 {
        return multiply_add(x, by.multiplier, 0).0 >> by.shift;
    }
    // Of the signed divisors, only ±1 has an increment.
    if signed || by.shift == 0 {
        return x;
    }
    // Incrementing could overflow. The multiplier 2^bits + inverse + 1, one bit longer, needs none.
    let high = multiply_add(x, by.inverse + 1, 0).0;
    ((x - high) / 2 + high) >> by.shift
}

/// The quotient and remainder of (high, low) by m, where high < m.
#[inline(always)]
pub const fn divide_wide(high: U, low: U, m: U, by: Reciprocal, signed: bool) -> (U, U) {
    // A signed divisor's multiplier does not cover the whole of `low`.
    if !signed && by.zeros as u32 >= U::BITS / 2 {
        fold_high_half(high, low, m, by)
    } else {
        estimate_and_correct(high, low, m, by)
    }
}

/// For m of at most half the width. With 2^bits = whole·m + rest, each unit of `high` adds `whole` to
/// the quotient and leaves `rest` to be divided. All that is left, below m², carries at most once.
#[inline(always)]
const fn fold_high_half(high: U, low: U, m: U, by: Reciprocal) -> (U, U) {
    let whole = divide(U::MAX, by, false);
    let rest = (whole * m).wrapping_neg();
    let (sum, carried) = low.overflowing_add(high * rest);
    let sum = sum + (rest & mask(carried));
    let q = divide(sum, by, false);
    ((high + carried as U) * whole + q, sum - q * m)
}

/// Möller and Granlund's division by a reciprocal: an estimate, and at most two corrections.
#[inline(always)]
const fn estimate_and_correct(high: U, low: U, m: U, by: Reciprocal) -> (U, U) {
    let zeros = by.zeros as u32;
    let normal = m << zeros;
    let high = high << zeros | low >> 1 >> (U::BITS - 1 - zeros);
    let low = low << zeros;
    let (estimate, fraction) = multiply_add(by.inverse, high, low);
    let q = estimate.wrapping_add(high).wrapping_add(1);
    let r = low.wrapping_sub(q.wrapping_mul(normal));
    let too_high = mask(r > fraction);
    let (q, r) = (q.wrapping_add(too_high), r.wrapping_add(too_high & normal));
    if r >= normal {
        crate::arithmetic::cold_path();
        return (q + 1, (r - normal) >> zeros);
    }
    (q, r >> zeros)
}
