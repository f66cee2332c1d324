//! a·b ÷ d by a fixed b/d, in three multiplies. `docs/proofs.md` proves the error bound.

use super::double::{Rounded, magnitude_of};
use super::{TOP_BIT, U, divide_double, has_stepped, mask, multiply_add, multiply_add_double};
use crate::arithmetic::ResultBits;
use crate::arithmetic::integer::Integer;
use crate::arithmetic::prepared::Fraction;
use crate::arithmetic::typed_request::TypedRequest;
use crate::rules::rounding::Signs;

/// Prepares the ratio of two magnitudes, with three divisions. m is not zero.
#[allow(dead_code, reason = "ratios are prepared at 64 bits, and then narrowed")]
#[inline]
pub const fn prepare(b: U, m: U) -> Fraction<U> {
    let (high, r) = divide_double(b % m, 0, m);
    let (low, r) = divide_double(r, 0, m);
    // With r < m < 2^bits, `low` is at least 2 below 2^bits.
    Fraction { whole: b / m, high, low: low + (r != 0) as U }
}

/// The same ratio at this width, which is at most 64 bits and holds both magnitudes.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn narrow(by: Fraction<u64>) -> Fraction<U> {
    let dropped = const { 128u32.saturating_sub(2 * U::BITS) };
    let fine = (by.high as u128) << 64 | by.low as u128;
    let coarse = (fine >> dropped).wrapping_add((fine >> dropped << dropped != fine) as u128);
    Fraction { whole: by.whole as U, high: (coarse >> const { U::BITS % 128 }) as U, low: coarse as U }
}

/// `by` is the ratio of the magnitudes of b and d.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn divide(
    a: Integer,
    (b, d): (Integer, Integer),
    by: Fraction<U>,
    typed: &TypedRequest,
) -> ResultBits {
    let (x, m, rounding) = (magnitude_of(a), magnitude_of(d), typed.request.rounding);
    let signs = Signs { dividend: a.negative != b.negative, divisor: d.negative };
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
    let quotient = multiply_add(x, by.whole, part.wrapping_sub(taken_back as U));
    let remainder = x.wrapping_mul(magnitude_of(b)).wrapping_sub(quotient.1.wrapping_mul(m));
    Rounded { signs, m, quotient, remainder, stepped: has_stepped(remainder, signs, rounding) }.fit(typed)
}
