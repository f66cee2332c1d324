//! Multiplying and dividing at 64 bits: in `u128` where the processor has that product, and otherwise in digits,
//! as the library routines for `u128` are far slower.

use super::{long, native};
use crate::kernel::target::{REGISTER, WIDEST_PRODUCT};
use crate::rules::hint::{CONSTANT, Hint, VARIABLE};

pub use native::checked_sum;

const IS_NATIVE: bool = WIDEST_PRODUCT >= 16;

/// a·b + c, as (high, low).
#[inline(always)]
pub const fn multiply_add(a: u64, b: u64, c: u64) -> (u64, u64) {
    if IS_NATIVE { native::multiply_add(a, b, c) } else { long::multiply_add(a, b, c) }
}

/// The high half of a·b + (high, low), wrapped.
#[inline(always)]
pub const fn multiply_add_double(a: u64, b: u64, addend: (u64, u64)) -> u64 {
    if IS_NATIVE {
        native::multiply_add_double(a, b, addend)
    } else {
        long::multiply_add_double(a, b, addend)
    }
}

/// a·b for signed factors, as (high, low).
#[inline(always)]
pub const fn multiply_signed(a: u64, b: u64) -> (u64, u64) {
    if IS_NATIVE { native::multiply_signed(a, b) } else { long::multiply_signed(a, b) }
}

/// The truncated quotient and its remainder.
#[inline(always)]
pub const fn truncate<const HINT: Hint>(x: u64, m: u64) -> (u64, u64) {
    if const { REGISTER >= 8 } { native::truncate::<HINT>(x, m) } else { long::truncate::<HINT>(x, m) }
}

/// The quotient and remainder of (high, low) by d, where high < d.
#[inline(always)]
pub const fn divide_double<const HINT: Hint>(high: u64, low: u64, d: u64) -> (u64, u64) {
    if IS_NATIVE {
        native::divide_double::<HINT>(high, low, d)
    } else if high == 0 {
        truncate::<HINT>(low, d)
    } else if const { HINT >= CONSTANT } {
        long::divide_double::<HINT>(high, low, d)
    } else {
        divide_in_digits(high, low, d)
    }
}

/// Most products fit 64 bits and never get here, so all uses share one copy of this.
#[cold]
#[inline(never)]
const fn divide_in_digits(high: u64, low: u64, d: u64) -> (u64, u64) {
    long::divide_double::<VARIABLE>(high, low, d)
}
