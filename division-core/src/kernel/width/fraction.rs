//! a·b ÷ d by a prepared b/d, in three multiplies. `docs/proofs.md` proves the error bound, and lists the biases.
//!
//! The ratio is held in fixed point, with a fraction of twice the width. For bytes, 7/3 is 2 + 21,846 ÷ 2¹⁶. So
//! 100·7 ÷ 3 is 200 + 33.33…, and dropping the fraction gives 233. To round otherwise, a bias is added to it first.

use super::magnitude::Rounded;
use super::{Fraction, TOP_BIT, U, divide_double, mask, multiply_add, multiply_add_double};
use crate::rules::hint::Hint;
use crate::rules::rounding::{Rounding, Signs};

/// Prepares the ratio of two magnitudes, with three divisions.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn prepare<const HINT: Hint>(b: U, m: U) -> Fraction {
    let (high, r) = divide_double::<HINT>(b % m, 0, m);
    let (low, r) = divide_double::<HINT>(r, 0, m);
    // With r < m < 2^bits, `low` is at least 2 below 2^bits, so rounding it up cannot carry.
    Fraction { whole: b / m, high, low: low + (r != 0) as U }
}

/// x·b ÷ m, where `by` is b/m.
#[inline(always)]
pub const fn scale(x: U, (b, m, by): (U, U, &Fraction), signs: Signs, rounding: Rounding) -> Rounded {
    // Where parity settles ties, they first go away from zero, and are then taken back as the mode says.
    let away = rounding.leans_away(signs, false) | rounding.depends_on_parity();
    // The mode's bias, as a fraction too.
    let (bias_high, bias_low) = if !rounding.is_nearest() {
        (mask(away), 0)
    } else if m > TOP_BIT && m & 1 == 1 {
        (TOP_BIT - 1, TOP_BIT)
    } else {
        (TOP_BIT - !away as U, 0)
    };
    let (part, fraction) = multiply_add(x, by.high, multiply_add(x, by.low, bias_low).0);
    let (part, fraction) =
        (multiply_add_double(1, bias_high, (part, fraction)), fraction.wrapping_add(bias_high));
    let tied = rounding.depends_on_parity() & (fraction | m & 1 == 0);
    let taken_back = tied & !rounding.leans_away(signs, (x & by.whole ^ part) & 1 == 0);
    let (excess, quotient) = multiply_add(x, by.whole, part.wrapping_sub(taken_back as U));
    let remainder = x.wrapping_mul(b).wrapping_sub(quotient.wrapping_mul(m));
    Rounded { quotient, remainder, overflowed: excess != 0 }
}
