//! Division at one width. `U` is its unsigned integer, and `S` its signed one.

pub mod by_unsigned;
pub mod double;
mod outcome;
#[cfg(feature = "simd")]
pub mod planning;
pub mod reciprocal;
pub mod single;

use super::{S, U, divide_double, multiply_add};
use crate::rules::rounding::{Rounding, Signs};

type Reciprocal = crate::arithmetic::Reciprocal<U>;

#[inline(always)]
pub const fn is_negative(x: U, signed: bool) -> bool {
    signed & ((x as S) < 0)
}

/// All ones, or all zeros.
#[inline(always)]
const fn mask(condition: bool) -> U {
    (condition as U).wrapping_neg()
}

/// Without a branch, as signs are seldom predictable.
#[inline(always)]
const fn negate_if(negative: bool, x: U) -> U {
    (x ^ mask(negative)).wrapping_sub(mask(negative))
}

#[inline(always)]
pub const fn magnitude(x: U, signed: bool) -> U {
    if signed { (x as S).unsigned_abs() } else { x }
}

/// [`Rounding::steps_away`] as one comparison: a truncated remainder above this takes the step.
#[inline(always)]
const fn largest_kept(rounding: Rounding, leans_away: bool, m: U) -> U {
    if rounding.is_nearest() { (m - leans_away as U) / 2 } else { (m - 1) & mask(!leans_away) }
}

/// Rounds the quotient and remainder of two magnitudes. Gives whether it stepped away from zero,
/// and the final remainder, wrapped.
#[inline(always)]
const fn round((q, r): (U, U), m: U, signs: Signs, rounding: Rounding) -> (bool, U) {
    let away = rounding.leans_away(signs, q & 1 == 1);
    let stepped = if rounding.is_nearest() { r > largest_kept(rounding, away, m) } else { away & (r != 0) };
    (stepped, negate_if(signs.dividend, r.wrapping_sub(m & mask(stepped))))
}
