//! Signed dividends by an unsigned divisor, floored, as two of Forth's words have it.

use super::double::negate_double_if;
use super::{U, divide_double, is_negative, magnitude, mask, multiply_add};
use crate::rules::error::DivisionError;

/// The remainder and quotient of (high, low) by d.
#[inline]
pub const fn floor_double(high: U, low: U, d: U) -> Result<(U, U), DivisionError> {
    if d == 0 {
        return Err(DivisionError::DivisionByZero);
    }
    // For a negative n, floor(n ÷ d) = !(!n ÷ d).
    let fold = mask(is_negative(high, true));
    if high ^ fold >= d {
        return Err(DivisionError::Overflow);
    }
    let (q, r) = divide_double(high ^ fold, low ^ fold, d);
    if is_negative(q, true) {
        return Err(DivisionError::Overflow);
    }
    Ok(((r ^ fold).wrapping_add(d & fold), q ^ fold))
}

/// The double-width quotient of a·b by d, where a is double-width too.
#[inline]
pub const fn floor_triple(a: (U, U), b: U, d: U) -> Result<(U, U), DivisionError> {
    if d == 0 {
        return Err(DivisionError::DivisionByZero);
    }
    let negative = is_negative(a.0 ^ b, true);
    let (a_high, a_low) = negate_double_if(is_negative(a.0, true), a);
    // The floor of a negative quotient is the ceiling of its magnitude.
    let (carry, low) = multiply_add(a_low, magnitude(b, true), (d - 1) & mask(negative));
    let (high, middle) = multiply_add(a_high, magnitude(b, true), carry);
    if high >= d {
        return Err(DivisionError::Overflow);
    }
    let (q_high, r) = divide_double(high, middle, d);
    let q = negate_double_if(negative, (q_high, divide_double(r, low, d).0));
    if is_negative(q.0, true) != negative && (q.0 != 0 || q.1 != 0) {
        return Err(DivisionError::Overflow);
    }
    Ok(q)
}
