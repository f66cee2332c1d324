//! Multiplying and dividing beyond what the processor does: schoolbook arithmetic on two digits of half the width.
//!
//! At 128 bits a digit is a `u64`. It is mounted for 64 bits too, for targets that have no 128-bit product.

use super::{S, U, half};
use crate::kernel::cold_path;
use crate::rules::hint::{CONSTANT, Hint, ORDINARY, VARIABLE};

type Digit = half::U;

#[inline(always)]
const fn digits(x: U) -> (Digit, Digit) {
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
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn multiply_add(a: U, b: U, c: U) -> (U, U) {
    let ((a1, a0), (b1, b0), (c1, c0)) = (digits(a), digits(b), digits(c));
    // A product of two digits leaves room for two more, so none of these sums overflows.
    let (carry, digit0) = half::multiply_add(a0, b0, c0);
    let (upper, middle) = digits(product(a1, b0, carry) + c1 as U);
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

/// The truncated quotient and its remainder. Most values have one digit, and need no more than its divide.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn truncate<const HINT: Hint>(x: U, m: U) -> (U, U) {
    let ((x1, x0), (m1, m0)) = (digits(x), digits(m));
    if x1 | m1 == 0 {
        let (q, r) = half::truncate::<HINT>(x0, m0);
        (q as U, r as U)
    } else if const { HINT < CONSTANT } {
        let q = x / m;
        (q, x.wrapping_sub(q.wrapping_mul(m)))
    } else if m1 == 0 {
        let (q1, r) = half::truncate::<HINT>(x1, m0);
        let (q0, r) = half::divide_double::<HINT>(r, x0, m0);
        (join(q1, q0), r as U)
    } else if const { HINT == ORDINARY } {
        // The hint was wrong, so this need not be quick.
        (x / m, x % m)
    } else {
        let zeros = m1.leading_zeros();
        let (q, r) = next_digit::<HINT>(x >> (Digit::BITS - zeros), x0 << zeros, m << zeros);
        (q as U, r >> zeros)
    }
}

/// The quotient and remainder of (high, low) by d, where high < d.
#[inline(always)]
pub const fn divide_double<const HINT: Hint>(high: U, low: U, d: U) -> (U, U) {
    if const { HINT >= CONSTANT } { by_digits::<HINT>(high, low, d) } else { by_variable(high, low, d) }
}

/// A variable d leaves nothing to work out at compile time, so inlining is not forced, and uses may share one copy.
#[inline]
const fn by_variable(high: U, low: U, d: U) -> (U, U) {
    if high == 0 { truncate::<VARIABLE>(low, d) } else { by_digits::<VARIABLE>(high, low, d) }
}

#[inline(always)]
const fn by_digits<const HINT: Hint>(high: U, low: U, d: U) -> (U, U) {
    if let (0, d) = digits(d) {
        let (n1, n0) = digits(low);
        let (q1, r) = half::divide_double::<HINT>(high as Digit, n1, d);
        let (q0, r) = half::divide_double::<HINT>(r, n0, d);
        return (join(q1, q0), r as U);
    }
    // Shift both until d's top bit is set. `>> 1 >>` splits a shift that would be a whole digit if `zeros` is 0.
    let zeros = digits(d).0.leading_zeros() % Digit::BITS;
    let d = d << zeros;
    let top = high << zeros | (digits(low).0 >> 1 >> (Digit::BITS - 1 - zeros)) as U;
    let (n1, n0) = digits(low << zeros);
    let (q1, r) = next_digit::<HINT>(top, n1, d);
    let (q0, r) = next_digit::<HINT>(r, n0, d);
    (join(q1, q0), r >> zeros)
}

/// One step of Knuth's algorithm D: divides (top, digit) by d, where top < d and d's top bit is set.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
const fn next_digit<const HINT: Hint>(top: U, digit: Digit, d: U) -> (Digit, U) {
    let ((top1, top0), (d1, d0)) = (digits(top), digits(d));
    if top1 == d1 {
        cold_path();
        return capped_digit(top, digit, d);
    }
    // Dividing by d's first digit alone gives an estimate that is at most 2 too high.
    let (estimate, partial) = half::divide_double::<HINT>(top1, top0, d1);
    let (r, too_high) = join(partial, digit).overflowing_sub(product(estimate, d0, 0));
    // The first correction is a coin toss, so it is done without a branch. The second is rare.
    let (r, mended) = r.overflowing_add(d & (too_high as U).wrapping_neg());
    if too_high != mended {
        return (estimate - 2, r.wrapping_add(d));
    }
    (estimate - too_high as Digit, r)
}

/// `next_digit` where the estimate would not fit a digit. The quotient is then one of the two largest digits.
#[inline(always)]
const fn capped_digit(top: U, digit: Digit, d: U) -> (Digit, U) {
    // How far (top, digit) is below (d, 0). It fits, as top and d share their first digit.
    let shortfall = ((d - top) << Digit::BITS) - digit as U;
    if shortfall <= d { (Digit::MAX, d - shortfall) } else { (Digit::MAX - 1, d - (shortfall - d)) }
}
