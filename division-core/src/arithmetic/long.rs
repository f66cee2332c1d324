//! Double-width steps for 128 bits: schoolbook arithmetic on 64-bit digits.

use super::w64;

#[inline(always)]
const fn split(x: u128) -> (u64, u64) {
    ((x >> 64) as u64, x as u64)
}

#[inline(always)]
const fn join(high: u64, low: u64) -> u128 {
    (high as u128) << 64 | low as u128
}

/// a·b + c, as (high, low).
#[inline(always)]
pub const fn multiply_add(a: u128, b: u128, c: u128) -> (u128, u128) {
    let ((a1, a0), (b1, b0), (c1, c0)) = (split(a), split(b), split(c));
    // A product of two digits leaves room for two more, so none of these sums overflows.
    let (carry, digit0) = w64::multiply_add(a0, b0, c0);
    let (upper, middle) = split(a1 as u128 * b0 as u128 + carry as u128 + c1 as u128);
    let (carry, digit1) = w64::multiply_add(a0, b1, middle);
    (a1 as u128 * b1 as u128 + upper as u128 + carry as u128, join(digit1, digit0))
}

/// The high half of a·b + (high, low), wrapped.
#[inline(always)]
pub const fn multiply_add_double(a: u128, b: u128, (high, low): (u128, u128)) -> u128 {
    multiply_add(a, b, low).0.wrapping_add(high)
}

/// The quotient and remainder of (high, low) by d, where high < d.
#[inline]
pub const fn divide_double(high: u128, low: u128, d: u128) -> (u128, u128) {
    if let (0, d) = split(d) {
        let (n1, n0) = split(low);
        let (q1, r) = w64::divide_double(high as u64, n1, d);
        let (q0, r) = w64::divide_double(r, n0, d);
        return (join(q1, q0), r as u128);
    }
    let zeros = split(d).0.leading_zeros() % 64;
    let d = d << zeros;
    let top = high << zeros | (split(low).0 >> 1 >> (63 - zeros)) as u128;
    let (n1, n0) = split(low << zeros);
    let (q1, r) = next_digit(top, n1, d);
    let (q0, r) = next_digit(r, n0, d);
    (join(q1, q0), r >> zeros)
}

/// One step of Knuth's algorithm D: divides (top, digit) by d, where top < d and d's top bit is set.
#[inline(always)]
const fn next_digit(top: u128, digit: u64, d: u128) -> (u64, u128) {
    let ((top1, top0), (d1, d0)) = (split(top), split(d));
    if top1 == d1 {
        return capped_digit(top, digit, d);
    }
    // Dividing by d's first digit alone gives an estimate that is at most 2 too high.
    let (estimate, partial) = w64::divide_double(top1, top0, d1);
    let (r, too_high) = join(partial, digit).overflowing_sub(estimate as u128 * d0 as u128);
    // The first correction is a coin toss, so it is done without a branch. The second is rare.
    let (r, mended) = r.overflowing_add(d & (too_high as u128).wrapping_neg());
    if too_high != mended {
        return (estimate - 2, r.wrapping_add(d));
    }
    (estimate - too_high as u64, r)
}

/// The step whose estimate would not fit a digit. The quotient is then one of the two largest.
#[cold]
const fn capped_digit(top: u128, digit: u64, d: u128) -> (u64, u128) {
    // How far (top, digit) is below 2⁶⁴·d. It fits, as top and d share their first digit.
    let shortfall = ((d - top) << 64) - digit as u128;
    if shortfall <= d { (u64::MAX, d - shortfall) } else { (u64::MAX - 1, d - (shortfall - d)) }
}
