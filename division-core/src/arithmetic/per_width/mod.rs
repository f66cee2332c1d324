//! Division at one width. `U` is its unsigned integer, and `S` its signed one.
//!
//! Throughout, n is the dividend and d the divisor, and x and m are their magnitudes. A quotient *steps* when
//! it goes one further from zero than the truncated one.
#![allow(clippy::unnecessary_cast, reason = "the casts are needed at the other widths")]

pub mod bounds;
pub mod by_unsigned;
pub mod double;
pub mod mixed;
pub mod origin;
mod outcome;
#[cfg(feature = "simd")]
pub mod planning;
pub mod ratio;
pub mod reciprocal;
mod shortcuts;
pub mod single;

use super::{S, U, divide_double, multiply_add, multiply_add_double};
use crate::arithmetic::integer::Integer;
use crate::rules::rounding::{Rounding, Signs};

type Reciprocal = crate::arithmetic::prepared::Reciprocal<U>;

const TOP_BIT: U = 1 << (U::BITS - 1);

#[inline(always)]
pub const fn is_negative(x: U, signed: bool) -> bool {
    signed & ((x as S) < 0)
}

/// All ones, or all zeros.
#[inline(always)]
const fn mask(condition: bool) -> U {
    -(condition as S) as U
}

/// Without a branch, as signs are seldom predictable.
#[inline(always)]
const fn negate_if(negative: bool, x: U) -> U {
    let mask = mask(negative);
    (x ^ mask).wrapping_sub(mask)
}

#[inline(always)]
pub const fn magnitude(x: U, signed: bool) -> U {
    if signed { (x as S).unsigned_abs() } else { x }
}

/// The value of these bits.
#[inline(always)]
pub const fn extend(bits: U, signed: bool) -> Integer {
    if signed { Integer::signed(bits as S as i128) } else { Integer::unsigned(bits as u128) }
}

/// The floor of x ÷ 2^places.
#[inline(always)]
const fn shift_down(x: U, places: u32, signed: bool) -> U {
    // The mask costs nothing, and saves an overflow check.
    let places = places & const { U::BITS - 1 };
    if signed { (x as S >> places) as U } else { x >> places }
}

/// [`Rounding::steps_away`] as one comparison: a truncated remainder above this takes the step.
#[inline(always)]
const fn largest_kept(rounding: Rounding, leans_away: bool, m: U) -> U {
    if rounding.is_nearest() {
        m.wrapping_sub(leans_away as U) >> 1
    } else {
        m.wrapping_sub(1) & mask(!leans_away)
    }
}

/// The same as a sum: with this added to a magnitude, truncation takes the step.
#[inline(always)]
const fn bias(rounding: Rounding, leans_away: bool, m: U) -> U {
    largest_kept(rounding, !leans_away, m)
}

/// The general rule: whether the truncated quotient and remainder of two magnitudes take the step.
#[inline(always)]
const fn steps((q, r): (U, U), m: U, signs: Signs, rounding: Rounding) -> bool {
    let away = rounding.leans_away(signs, q & 1 == 1);
    if rounding.is_nearest() { r > largest_kept(rounding, away, m) } else { away & (r != 0) }
}

/// Whether a rounded quotient of two magnitudes has taken the step, from the wrapped remainder that it
/// leaves. To the nearest, that is at most half of m either way, so its top bit is its sign.
#[inline(always)]
const fn has_stepped(remainder: U, signs: Signs, rounding: Rounding) -> bool {
    if rounding.is_nearest() {
        (remainder as S) < 0
    } else {
        rounding.leans_away(signs, false) & (remainder != 0)
    }
}
