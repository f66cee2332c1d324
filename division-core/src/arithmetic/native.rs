//! Double-width steps for the widths that have a primitive twice their size, `Double`.

use super::{Double, U};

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
pub const fn divide_double(high: U, low: U, d: U) -> (U, U) {
    let q = (((high as Double) << U::BITS | low as Double) / d as Double) as U;
    (q, low.wrapping_sub(q.wrapping_mul(d)))
}
