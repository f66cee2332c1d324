//! Multiplying and dividing at the widths that have a primitive twice their size, `Double`.

use super::{Double, S, SignedDouble, U, reciprocal};
use crate::kernel::target;
use crate::rules::hint::{CONSTANT, Hint};

/// The truncated quotient and its remainder. This is the divide that most uses come down to.
#[inline(always)]
pub const fn truncate<const HINT: Hint>(x: U, m: U) -> (U, U) {
    // Without a full product, as on Cortex-M0, the compiler would call its slow divide for a constant too.
    if const { HINT >= CONSTANT && size_of::<U>() == 4 && target::WIDEST_PRODUCT == 4 } {
        return truncate_by_reciprocal(x, m);
    }
    (x / m, x % m)
}

/// The same by multiplying. For a constant m, the optimiser works out the reciprocal.
#[inline(always)]
const fn truncate_by_reciprocal(x: U, m: U) -> (U, U) {
    let q = reciprocal::quotient(x, &reciprocal::with_inverse(m, reciprocal::inverse(m), false));
    (q, x - q * m)
}

/// a·b + c, as (high, low).
#[inline(always)]
pub const fn multiply_add(a: U, b: U, c: U) -> (U, U) {
    let sum = (a as Double).wrapping_mul(b as Double).wrapping_add(c as Double);
    ((sum >> U::BITS) as U, sum as U)
}

/// The high half of a·b + (high, low), wrapped.
#[inline(always)]
pub const fn multiply_add_double(a: U, b: U, (high, low): (U, U)) -> U {
    let addend = (high as Double) << U::BITS | low as Double;
    ((a as Double).wrapping_mul(b as Double).wrapping_add(addend) >> U::BITS) as U
}

/// The quotient and remainder of (high, low) by d, where high < d.
#[inline(always)]
pub const fn divide_double<const HINT: Hint>(high: U, low: U, d: U) -> (U, U) {
    if const { HINT >= CONSTANT && 2 * size_of::<U>() > target::REGISTER } {
        return reciprocal::divide_double_by_constant(high, low, d);
    }
    let q = (((high as Double) << U::BITS | low as Double) / d as Double) as U;
    (q, low.wrapping_sub(q.wrapping_mul(d)))
}

/// a·b for signed factors, as (high, low).
#[inline(always)]
pub const fn multiply_signed(a: U, b: U) -> (U, U) {
    let product = (a as S as SignedDouble).wrapping_mul(b as S as SignedDouble);
    ((product >> U::BITS) as U, product as U)
}

/// a + b or a − b, each as (high, low), unless that overflows.
#[inline(always)]
pub const fn checked_sum(a: (U, U), subtract: bool, b: (U, U), signed: bool) -> Option<(U, U)> {
    let (a, b) = ((a.0 as Double) << U::BITS | a.1 as Double, (b.0 as Double) << U::BITS | b.1 as Double);
    let (sum, overflows) = if signed {
        let (a, b) = (a as SignedDouble, b as SignedDouble);
        let (sum, overflows) = if subtract { a.overflowing_sub(b) } else { a.overflowing_add(b) };
        (sum as Double, overflows)
    } else if subtract {
        a.overflowing_sub(b)
    } else {
        a.overflowing_add(b)
    };
    if overflows { None } else { Some(((sum >> U::BITS) as U, sum as U)) }
}

/// No host takes the route by a reciprocal, so only this test reaches it.
#[test]
fn a_reciprocal_truncates_as_a_divide_does() {
    fastrand::seed(6);
    let around_powers = (0..U::BITS).flat_map(|k| [1 << k, (1 << k) + 1, U::MAX >> k]);
    let of_any_length = (0..10_000).map(|turn| fastrand::u64(..) as U >> (turn % U::BITS));
    for m in around_powers.chain(of_any_length).filter(|&m| m != 0) {
        // A multiplier's error is greatest around the last multiple.
        let last = U::MAX / m * m;
        for x in [0, m - 1, m, last - 1, last, U::MAX, fastrand::u64(..) as U] {
            let (wide_x, wide_m) = (x as Double, m as Double);
            assert_eq!(
                truncate_by_reciprocal(x, m),
                ((wide_x / wide_m) as U, (wide_x % wide_m) as U),
                "{x} by {m}"
            );
        }
    }
}
