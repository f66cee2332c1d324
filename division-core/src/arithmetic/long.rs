//! Double-width steps where the processor has none: schoolbook arithmetic on two digits of half the width.
//!
//! It is mounted for 128 bits, and for 64 bits too, which use it on targets without a 128-bit product.

use super::{U, half};

type Digit = half::U;

#[inline(always)]
const fn split(x: U) -> (Digit, Digit) {
    ((x >> Digit::BITS) as Digit, x as Digit)
}

#[inline(always)]
const fn join(high: Digit, low: Digit) -> U {
    (high as U) << Digit::BITS | low as U
}

/// a·b + c, as (high, low).
#[inline(always)]
pub const fn multiply_add(a: U, b: U, c: U) -> (U, U) {
    let ((a1, a0), (b1, b0), (c1, c0)) = (split(a), split(b), split(c));
    // A product of two digits leaves room for two more, so none of these sums overflows.
    let (carry, digit0) = half::multiply_add(a0, b0, c0);
    let (upper, middle) = split(a1 as U * b0 as U + carry as U + c1 as U);
    let (carry, digit1) = half::multiply_add(a0, b1, middle);
    (a1 as U * b1 as U + upper as U + carry as U, join(digit1, digit0))
}

/// The high half of a·b + (high, low), wrapped.
#[inline(always)]
pub const fn multiply_add_double(a: U, b: U, (high, low): (U, U)) -> U {
    multiply_add(a, b, low).0.wrapping_add(high)
}

/// The quotient and remainder of (high, low) by d, where high < d.
#[inline]
pub const fn divide_double(high: U, low: U, d: U) -> (U, U) {
    if let (0, d) = split(d) {
        let (n1, n0) = split(low);
        let (q1, r) = half::divide_double(high as Digit, n1, d);
        let (q0, r) = half::divide_double(r, n0, d);
        return (join(q1, q0), r as U);
    }
    let zeros = split(d).0.leading_zeros() % Digit::BITS;
    let d = d << zeros;
    let top = high << zeros | (split(low).0 >> 1 >> (Digit::BITS - 1 - zeros)) as U;
    let (n1, n0) = split(low << zeros);
    let (q1, r) = next_digit(top, n1, d);
    let (q0, r) = next_digit(r, n0, d);
    (join(q1, q0), r >> zeros)
}

/// One step of Knuth's algorithm D: divides (top, digit) by d, where top < d and d's top bit is set.
#[inline(always)]
const fn next_digit(top: U, digit: Digit, d: U) -> (Digit, U) {
    let ((top1, top0), (d1, d0)) = (split(top), split(d));
    if top1 == d1 {
        return capped_digit(top, digit, d);
    }
    // Dividing by d's first digit alone gives an estimate that is at most 2 too high.
    let (estimate, partial) = half::divide_double(top1, top0, d1);
    let (r, too_high) = join(partial, digit).overflowing_sub(estimate as U * d0 as U);
    // The first correction is a coin toss, so it is done without a branch. The second is rare.
    let (r, mended) = r.overflowing_add(d & (too_high as U).wrapping_neg());
    if too_high != mended {
        return (estimate - 2, r.wrapping_add(d));
    }
    (estimate - too_high as Digit, r)
}

/// The step whose estimate would not fit a digit. The quotient is then one of the two largest.
#[cold]
const fn capped_digit(top: U, digit: Digit, d: U) -> (Digit, U) {
    // How far (top, digit) is below (d, 0). It fits, as top and d share their first digit.
    let shortfall = ((d - top) << Digit::BITS) - digit as U;
    if shortfall <= d { (Digit::MAX, d - shortfall) } else { (Digit::MAX - 1, d - (shortfall - d)) }
}
