//! Operands of any types that are no wider than `U`, and results of any types.
//!
//! Where the operands' values fit one type, this is the single-width division of that type, with all of
//! its shortcuts. The tests for that fold away wherever the types or a constant settle them.

use super::double::{self, Dividend, magnitude_of, negate_double_if};
use super::outcome::Outcome;
use super::single::Case;
use super::{Preparation, TOP_BIT, U, mask, reciprocal, shortcuts, steps};
use crate::arithmetic::integer::{Fitted, Integer, Job, Range};
use crate::arithmetic::{Known, cold_path};
use crate::rules::error::{DivisionError, propagate};
use crate::rules::rounding::{Rounding, Signs};

#[inline(always)]
const fn fits<K: Known>(x: Integer) -> bool {
    const { Range::of_integer(size_of::<U>(), K::SIGNED) }.holds(x)
}

/// Divides n, which fits `K`'s type, by d.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn divide<K: Known>(n: Integer, d: Integer, preparation: &Preparation, job: &Job) -> Fitted {
    if fits::<K>(d) {
        propagate!(in_one_type::<K>(n, d, preparation, job.request.rounding)).fit::<K>(job)
    } else {
        let magnitude = (0, magnitude_of(n));
        double::divide(Dividend(n.negative, magnitude), d, preparation, job)
    }
}

/// The same, if d is a positive power of two.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn shift<K: Known>(n: Integer, d: Integer, job: &Job) -> Option<Fitted> {
    if !fits::<K>(d) || d.bits == 0 {
        return None;
    }
    match shortcuts::shifted::<K>(&Case::new::<K>(n.bits as U, d.bits as U, None, job.request.rounding)) {
        Some(outcome) => Some(outcome.fit::<K>(job)),
        None => None,
    }
}

#[inline(always)]
const fn in_one_type<K: Known>(
    n: Integer,
    d: Integer,
    preparation: &Preparation,
    rounding: Rounding,
) -> Result<Outcome, DivisionError> {
    let prepared = reciprocal::from_preparation(preparation, d.bits as U, K::SIGNED);
    if prepared.is_none() && d.bits as U == 0 {
        return Err(DivisionError::DivisionByZero);
    }
    Ok(shortcuts::divide::<K>(&Case::new::<K>(n.bits as U, d.bits as U, prepared.as_ref(), rounding)))
}

/// origin + d·q, where q is (n − origin) ÷ d. That is n less the remainder, so q itself is never needed.
#[inline(always)]
pub const fn multiple_from<K: Known>(
    (n, origin): (Integer, Integer),
    d: Integer,
    preparation: &Preparation,
    job: &Job,
) -> Fitted {
    let (distance, beyond) = minus(n, origin);
    let remainder = if !beyond && fits::<K>(distance) && fits::<K>(d) {
        propagate!(in_one_type::<K>(distance, d, preparation, job.request.rounding)).exact_remainder::<K>()
    } else {
        cold_path();
        propagate!(far_remainder(distance, beyond, d, preparation, job.request.rounding))
    };
    if matches!(job.request.rounding, Rounding::Exact) && remainder.bits != 0 {
        return Err(DivisionError::Inexact);
    }
    let (multiple, beyond) = minus(n, remainder);
    Ok((0, propagate!(job.rest.fit(multiple, beyond, job.rest_policy))))
}

/// [`Integer::minus`], which has bits to spare at the narrower widths.
#[inline(always)]
const fn minus(a: Integer, b: Integer) -> (Integer, bool) {
    if U::BITS == 128 { a.minus(b) } else { (Integer::signed(a.bits.wrapping_sub(b.bits) as i128), false) }
}

/// The remainder of a distance whose magnitude may be one bit longer than `U`.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
const fn far_remainder(
    distance: Integer,
    beyond: bool,
    d: Integer,
    preparation: &Preparation,
    rounding: Rounding,
) -> Result<Integer, DivisionError> {
    let (signs, m) = (Signs { dividend: distance.negative, divisor: d.negative }, magnitude_of(d));
    if m == 0 {
        return Err(DivisionError::DivisionByZero);
    }
    let above = if U::BITS == 128 {
        mask(distance.negative) ^ beyond as U
    } else {
        (distance.bits >> (U::BITS % 128)) as U
    };
    let (high, low) = negate_double_if(distance.negative, (above, distance.bits as U));
    // All but the last bit is divided at once, and that bit by one step of long division.
    let half = TOP_BIT & mask(high != 0) | low >> 1;
    let prepared = reciprocal::from_preparation(preparation, m, false);
    let truncated = match &prepared {
        Some(prepared) => reciprocal::divide(half, prepared),
        None => half / m,
    };
    let r = half.wrapping_sub(truncated.wrapping_mul(m));
    let odd = r >= m.wrapping_sub(r).wrapping_sub(low & 1);
    let r = (r << 1 | low & 1).wrapping_sub(m & mask(odd));
    let stepped = steps((odd as U, r), m, signs, rounding);
    let size = if stepped { m.wrapping_sub(r) } else { r } as u128;
    Ok(Integer::from_magnitude((signs.dividend != stepped) & (size != 0), size))
}
