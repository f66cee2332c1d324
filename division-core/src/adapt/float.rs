//! Floats that hold whole numbers. Both types are divided as `f64`, and each result is rounded once, to its own type.
//!
//! Operands below 2⁶² are converted to `i64` and divided there. Larger ones take a long division of their significands,
//! as the floats' own `/` would round the quotient before the mode had seen the remainder.

use super::of_i64::policy;
use crate::kernel::Pair;
use crate::rules::ask::{Ask, Run, fail, mode};
use crate::rules::rounding::{Rounding, Signs};
use core::cmp::Ordering;

/// If both operands are below this in size, no result overflows an `i64`.
const SMALL: f64 = (1u64 << 62) as f64;
const FRACTION_BITS: u32 = f64::MANTISSA_DIGITS - 1;
const EXPONENT_BIAS: u32 = f64::MAX_EXP as u32 - 1;

/// The quotient and the second result of two floats, which are `f32`s if `SINGLE`.
#[inline(always)]
pub const fn whole<K: Ask, const SINGLE: bool>(n: f64, d: f64, run: &mut Run) -> Pair<f64> {
    if n.abs() >= SMALL || d.abs() >= SMALL {
        return large::<K, SINGLE>(n, d, run);
    }
    let (whole_n, whole_d) = (n as i64, d as i64);
    if whole_n as f64 != n || whole_d as f64 != d {
        fail!(run, NotAnInteger);
    }
    let Pair(quotient, second) = policy::plain::<K>(whole_n, whole_d, run);
    let second = from_integer::<SINGLE>(second);
    let is_remainder = K::HAS_SECOND && !K::MULTIPLE && run.error.is_none();
    Pair(
        from_integer::<SINGLE>(quotient),
        if is_remainder { below_divisor::<SINGLE>(second, d) } else { second },
    )
}

const fn large<K: Ask, const SINGLE: bool>(n: f64, d: f64, run: &mut Run) -> Pair<f64> {
    if !is_whole(n) || !is_whole(d) {
        fail!(run, NotAnInteger);
    }
    if d == 0.0 {
        fail!(run, DivisionByZero);
    }
    let (signs, rounding) = (Signs { dividend: n < 0.0, divisor: d < 0.0 }, mode!(run.rounding));
    let (x, m) = (n.abs(), d.abs());
    let (quotient, r) = truncate(x, m);
    if matches!(rounding, Rounding::Exact) && r != 0.0 {
        fail!(run, Inexact);
    }
    let stepped = r != 0.0 && rounding.steps_away(signs, quotient.odd, compare(r + r, m));
    // This is exact unless x < m. Rounding a sum of two `f32`s to `f64` first does no harm.
    let r = if stepped { r - m } else { r };
    let second = if K::MULTIPLE {
        let mut multiple = narrow::<SINGLE>(if stepped && x < m { m } else { x - r });
        if !multiple.is_finite() {
            multiple = run.overflow::<K, f64>(multiple, next_toward_zero::<SINGLE>(multiple), false);
        }
        narrow::<SINGLE>(negate_if(signs.dividend, multiple))
    } else {
        below_divisor::<SINGLE>(narrow::<SINGLE>(negate_if(signs.dividend, r)), d)
    };
    Pair(narrow::<SINGLE>(negate_if(signs.differ(), quotient.rounded::<SINGLE>(stepped))), second)
}

/// A quotient of up to 1,024 bits, reduced to what its rounding depends on.
///
/// `head` keeps at least 125 bits. An inexact quotient by a 53-bit divisor has no run of 53 equal bits, so the bits
/// that are dropped cannot change the rounding.
struct LongQuotient {
    head: u128,
    dropped: u32,
    odd: bool,
}

impl LongQuotient {
    /// The float nearest to it, or to one more if `stepped`.
    const fn rounded<const SINGLE: bool>(&self, stepped: bool) -> f64 {
        let head = self.head + stepped as u128;
        let head = if SINGLE { head as f32 as f64 } else { head as f64 };
        head * f64::from_bits(((EXPONENT_BIAS + self.dropped) as u64) << FRACTION_BITS)
    }
}

/// The truncated quotient and the exact remainder of two whole magnitudes, by long division of
/// their significands.
#[inline]
const fn truncate(x: f64, m: f64) -> (LongQuotient, f64) {
    let mut q = LongQuotient { head: 0, dropped: 0, odd: false };
    if x < m {
        return (q, x);
    }
    let ((mut r, x_exponent), (divisor, m_exponent)) = (decompose(x), decompose(m));
    // Each turn takes at most 63 bits, as the first digit can be one bit longer than its shift, and must fit 64.
    let mut left = x_exponent - m_exponent;
    loop {
        let shift = if left < 63 { left } else { 63 };
        let shifted = (r as u128) << shift;
        let digit = shifted / divisor as u128;
        r = (shifted - digit * divisor as u128) as u64;
        if q.head <= u64::MAX as u128 {
            q.head = (q.head << shift) + digit;
        } else {
            q.dropped += shift;
        }
        q.odd = digit & 1 == 1;
        left -= shift;
        if left == 0 {
            // m ÷ divisor is the power of two that the significand is scaled by.
            return (q, r as f64 * (m / divisor as f64));
        }
    }
}

/// The significand and biased exponent of a magnitude of at least 1.
#[inline]
const fn decompose(x: f64) -> (u64, u32) {
    const ONE: u64 = 1 << FRACTION_BITS;
    (ONE + x.to_bits() % ONE, (x.to_bits() / ONE) as u32)
}

#[inline]
const fn is_whole(x: f64) -> bool {
    if x.abs() < SMALL { x as i64 as f64 == x } else { x.is_finite() }
}

#[inline]
const fn compare(a: f64, b: f64) -> Ordering {
    if a == b {
        Ordering::Equal
    } else if a < b {
        Ordering::Less
    } else {
        Ordering::Greater
    }
}

/// Subtracting from zero never gives −0.0.
#[inline]
const fn negate_if(negative: bool, x: f64) -> f64 {
    if negative { 0.0 - x } else { x }
}

/// Keeps |r| < |d| where rounding r to a float has made them equal. It compares bits, as x87 keeps extra precision
/// until a float is stored.
#[inline(always)]
const fn below_divisor<const SINGLE: bool>(r: f64, d: f64) -> f64 {
    if to_bits::<SINGLE>(r.abs()) == to_bits::<SINGLE>(d.abs()) { next_toward_zero::<SINGLE>(r) } else { r }
}

#[inline(always)]
const fn to_bits<const SINGLE: bool>(x: f64) -> u64 {
    if SINGLE { (x as f32).to_bits() as u64 } else { x.to_bits() }
}

#[inline(always)]
const fn next_toward_zero<const SINGLE: bool>(x: f64) -> f64 {
    if SINGLE { f32::from_bits((x as f32).to_bits() - 1) as f64 } else { f64::from_bits(x.to_bits() - 1) }
}

#[inline(always)]
const fn narrow<const SINGLE: bool>(x: f64) -> f64 {
    if SINGLE { x as f32 as f64 } else { x }
}

#[inline(always)]
const fn from_integer<const SINGLE: bool>(x: i64) -> f64 {
    if SINGLE { x as f32 as f64 } else { x as f64 }
}
