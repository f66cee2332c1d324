//! Double-width steps where the processor has none: schoolbook arithmetic on two digits of half the width.
//!
//! It is mounted for 128 bits, and for 64 bits too, which use it on targets without a 128-bit product.

use super::{S, U, half};

type Digit = half::U;

#[inline(always)]
const fn split(x: U) -> (Digit, Digit) {
    ((x >> Digit::BITS) as Digit, x as Digit)
}

#[inline(always)]
const fn join(high: Digit, low: Digit) -> U {
    (high as U) << Digit::BITS | low as U
}

/// a·b + c. Written at full width, this would be a library call on some targets.
#[inline(always)]
const fn product(a: Digit, b: Digit, c: Digit) -> U {
    let (high, low) = half::multiply_add(a, b, c);
    join(high, low)
}

/// a·b + c, as (high, low).
#[inline(always)]
pub const fn multiply_add(a: U, b: U, c: U) -> (U, U) {
    let ((a1, a0), (b1, b0), (c1, c0)) = (split(a), split(b), split(c));
    // A product of two digits leaves room for two more, so none of these sums overflows.
    let (carry, digit0) = half::multiply_add(a0, b0, c0);
    let (upper, middle) = split(product(a1, b0, carry) + c1 as U);
    let (carry, digit1) = half::multiply_add(a0, b1, middle);
    (product(a1, b1, upper) + carry as U, join(digit1, digit0))
}

/// The high half of a·b + (high, low), wrapped.
#[inline(always)]
pub const fn multiply_add_double(a: U, b: U, (high, low): (U, U)) -> U {
    multiply_add(a, b, low).0.wrapping_add(high)
}

/// a·b for signed factors, as (high, low).
#[inline(always)]
pub const fn multiply_signed(a: U, b: U) -> (U, U) {
    let (high, low) = multiply_add(a, b, 0);
    // Read as unsigned, a negative factor is 2^bits too large.
    let (a_sign, b_sign) = ((a as S >> (U::BITS - 1)) as U, (b as S >> (U::BITS - 1)) as U);
    (high.wrapping_sub(b & a_sign).wrapping_sub(a & b_sign), low)
}

/// a + b or a − b, each as (high, low), unless that overflows.
#[allow(dead_code, reason = "every target adds 128 bits well")]
#[inline(always)]
pub const fn checked_sum(a: (U, U), subtract: bool, b: (U, U), signed: bool) -> Option<(U, U)> {
    // a − b is a + !b + 1.
    let b = if subtract { (!b.0, !b.1) } else { b };
    let (low, carry) = add_with_carry(a.1, b.1, subtract);
    let (high, carry) = add_with_carry(a.0, b.0, carry);
    let overflows = if signed { (((high ^ a.0) & (high ^ b.0)) as S) < 0 } else { carry != subtract };
    if overflows { None } else { Some((high, low)) }
}

#[inline(always)]
const fn add_with_carry(a: U, b: U, carry: bool) -> (U, bool) {
    let (sum, first) = a.overflowing_add(b);
    let (sum, second) = sum.overflowing_add(carry as U);
    (sum, first | second)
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
    let (r, too_high) = join(partial, digit).overflowing_sub(product(estimate, d0, 0));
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
