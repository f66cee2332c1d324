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
    Reciprocal { multiplier, increment, shift, inverse, zeros }
}

/// x ÷ m, truncated.
#[inline(always)]
pub const fn divide(x: U, by: Reciprocal, signed: bool) -> U {
    let high = if !by.increment {
        multiply_add(x, by.multiplier, 0).0
    } else if signed {
        // Of the signed divisors, only ±1 is prepared with an increment.
        return x;
    } else {
        multiply_add(x, by.multiplier, by.multiplier).0
    };
    high >> by.shift
}

/// The quotient and remainder of (high, low) by m, where high < m.
///
/// This is algorithm 4 of Möller and Granlund, "Improved division by invariant integers" (2011).
#[inline(always)]
pub const fn divide_wide(high: U, low: U, m: U, by: Reciprocal) -> (U, U) {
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
        core::hint::cold_path();
        return (q + 1, (r - normal) >> zeros);
    }
    (q, r >> zeros)
}
