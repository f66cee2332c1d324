//! Arithmetic on magnitudes of one width. `U` is its unsigned integer, and `S` its signed one.

pub mod chosen;
pub mod fraction;
pub mod magnitude;
pub mod reciprocal;

use super::{S, U, divide_double, multiply_add, multiply_add_double, truncate};
use crate::kernel::target;
use crate::rules::ask::Ask;
use crate::rules::hint::{CONSTANT, ORDINARY, VARIABLE};
use crate::rules::rounding::{Rounding, Signs};

pub type Reciprocal = crate::kernel::prepared::Reciprocal<U>;
pub type Fraction = crate::kernel::prepared::Fraction<U>;

pub const TOP_BIT: U = 1 << (U::BITS - 1);

/// Whether [`truncate`] is no more than `/` and `%`, so that a kernel can spare the call. It does more for a type wider
/// than a register, and where products have only 4 bytes, as on Cortex-M0.
pub const SLASH_WILL_DO: bool = size_of::<U>() <= target::REGISTER && target::WIDEST_PRODUCT != 4;

/// [`truncate`] with the hint of a use, reduced to one of three so that no more copies of it are compiled.
#[inline(always)]
pub const fn truncate_for<K: Ask>(x: U, m: U) -> (U, U) {
    if !K::BY_CONSTANT {
        truncate::<VARIABLE>(x, m)
    } else if K::MAY_SHIFT {
        truncate::<CONSTANT>(x, m)
    } else {
        truncate::<ORDINARY>(x, m)
    }
}

/// All ones, or all zeros.
#[inline]
pub const fn mask(condition: bool) -> U {
    -(condition as S) as U
}

/// Without a branch, as signs are seldom predictable.
#[inline]
pub const fn negate_if(negative: bool, x: U) -> U {
    let mask = -(negative as S) as U;
    (x ^ mask).wrapping_sub(mask)
}

/// The same for (high, low).
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn negate_double_if(negative: bool, (high, low): (U, U)) -> (U, U) {
    let (low, carry) = (low ^ mask(negative)).overflowing_add(negative as U);
    ((high ^ mask(negative)).wrapping_add(carry as U), low)
}

/// The largest remainder that keeps the truncated quotient. It is m − 1 − bias, which is the opposite leaning's bias.
#[inline]
pub const fn largest_kept(rounding: Rounding, leans_away: bool, m: U) -> U {
    bias(rounding, !leans_away, m)
}

/// `bias!` for a mode that is given as a value.
#[inline]
pub const fn bias(rounding: Rounding, leans_away: bool, m: U) -> U {
    bias!(rounding.is_nearest(), leans_away, m)
}

/// The general rule: whether the truncated quotient and remainder of two magnitudes take the step.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn steps((q, r): (U, U), m: U, signs: Signs, rounding: Rounding) -> bool {
    let away = rounding.leans_away(signs, q & 1 == 1);
    // Only an even m has ties. There `away & !m` adds 1 to r, which takes a tie past half if the mode leans away.
    if rounding.is_nearest() { r + (away as U & !m) > m >> 1 } else { away & (r != 0) }
}

/// Whether a rounded quotient of two magnitudes has taken the step, judging by its wrapped remainder. In a mode to the
/// nearest, that is at most half of m in size, so its top bit is its sign.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn has_stepped(remainder: U, signs: Signs, rounding: Rounding) -> bool {
    if rounding.is_nearest() {
        (remainder as S) < 0
    } else {
        rounding.leans_away(signs, false) & (remainder != 0)
    }
}
