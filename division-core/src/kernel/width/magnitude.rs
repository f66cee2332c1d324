//! The general rule, for a dividend of up to double width that is given as its magnitude's (high, low).

use super::{Reciprocal, U, divide_double, mask, reciprocal, steps, truncate};
use crate::kernel::cold_path;
use crate::rules::hint::{Hint, VARIABLE};
use crate::rules::rounding::{Rounding, Signs};

/// The rounded results of dividing two magnitudes.
pub struct Rounded {
    /// Wrapped.
    pub quotient: U,
    /// Wrapped, as it is negative after a step.
    pub remainder: U,
    pub overflowed: bool,
}

#[inline(always)]
pub const fn rounded<const HINT: Hint>(
    (high, low): (U, U),
    m: U,
    signs: Signs,
    rounding: Rounding,
) -> Rounded {
    let truncated = if const { HINT != VARIABLE } && m.is_power_of_two() {
        // Not `trailing_zeros`: LLVM 22 moves that through the `abs` that made m, and still takes it to be positive.
        let places = U::BITS - 1 - m.leading_zeros();
        (high << 1 << (U::BITS - 1 - places) | low >> places, low & (m - 1))
    } else if high < m {
        divide_double::<HINT>(high, low, m)
    } else {
        cold_path();
        divide_double::<HINT>(truncate::<HINT>(high, m).1, low, m)
    };
    round(truncated, high >= m, m, signs, rounding)
}

/// The same by multiplying. `signed` says which dividends the reciprocal was made for.
#[inline(always)]
pub const fn rounded_by_reciprocal(
    (high, low): (U, U),
    (m, by, signed): (U, &Reciprocal, bool),
    signs: Signs,
    rounding: Rounding,
) -> Rounded {
    let mut top = high;
    if high >= m {
        cold_path();
        top = reciprocal::divide_double(0, high, m, by, signed).1;
    }
    round(reciprocal::divide_double(top, low, m, by, signed), high >= m, m, signs, rounding)
}

#[inline(always)]
const fn round((q, r): (U, U), overflowed: bool, m: U, signs: Signs, rounding: Rounding) -> Rounded {
    let stepped = steps((q, r), m, signs, rounding);
    let (quotient, carried) = q.overflowing_add(stepped as U);
    Rounded { quotient, remainder: r.wrapping_sub(m & mask(stepped)), overflowed: overflowed | carried }
}
