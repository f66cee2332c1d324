//! The multiple from an origin: origin + d·q, where q is (n − origin) ÷ d.
//!
//! That is n less the remainder, so q itself is never needed. For 20 by 15 from 1,000, the distance −980 has
//! the floored remainder 10, and the multiple is 20 − 10.

use super::double::{magnitude_of, negate_double_if};
use super::mixed::fits;
use super::single::{Division, is_zero};
use super::{Reciprocal, TOP_BIT, U, mask, reciprocal, shortcuts, steps};
use crate::arithmetic::integer::Integer;
use crate::arithmetic::typed_request::TypedRequest;
use crate::arithmetic::{ResultBits, StaticFacts, cold_path};
use crate::rules::error::{DivisionError, propagate};
use crate::rules::rounding::{Rounding, Signs};

/// Any reciprocal is for `K`'s signedness.
#[inline(always)]
pub const fn multiple_from<K: StaticFacts>(
    (n, origin): (Integer, Integer),
    d: Integer,
    prepared: Option<&Reciprocal>,
    typed: &TypedRequest,
) -> ResultBits {
    if is_zero(d.bits as U, prepared) {
        return Err(DivisionError::DivisionByZero);
    }
    let rounding = typed.request.rounding;
    let (distance, beyond) = overflowing_sub(n, origin);
    let remainder = if !beyond && fits::<K>(distance) && fits::<K>(d) {
        let division = Division::new::<K>(distance.bits as U, d.bits as U, prepared, typed.request);
        shortcuts::divide::<K>(&division).exact_remainder::<K>()
    } else {
        cold_path();
        far_remainder(distance, beyond, d, prepared, rounding)
    };
    if matches!(rounding, Rounding::Exact) && remainder.bits != 0 {
        return Err(DivisionError::Inexact);
    }
    let (multiple, beyond) = overflowing_sub(n, remainder);
    let overflows = beyond | !typed.second.holds(multiple);
    Ok((0, propagate!(typed.second.fit(multiple, overflows, typed.request.on_overflow))))
}

/// [`Integer::overflowing_sub`], which has bits to spare at the narrower widths.
#[inline(always)]
const fn overflowing_sub(a: Integer, b: Integer) -> (Integer, bool) {
    if U::BITS == 128 {
        a.overflowing_sub(b)
    } else {
        (Integer::signed(a.bits.wrapping_sub(b.bits) as i128), false)
    }
}

/// The remainder of a distance whose magnitude may be one bit longer than `U`.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
const fn far_remainder(
    distance: Integer,
    beyond: bool,
    d: Integer,
    prepared: Option<&Reciprocal>,
    rounding: Rounding,
) -> Integer {
    let (signs, m) = (Signs { dividend: distance.negative, divisor: d.negative }, magnitude_of(d));
    let above = if U::BITS == 128 {
        mask(distance.negative) ^ beyond as U
    } else {
        (distance.bits >> (U::BITS % 128)) as U
    };
    let (high, low) = negate_double_if(distance.negative, (above, distance.bits as U));
    // All but the last bit is divided at once, and that bit by one step of long division.
    let half = TOP_BIT & mask(high != 0) | low >> 1;
    let truncated = match prepared {
        Some(prepared) => reciprocal::divide(half, &reciprocal::with_inverse(m, prepared.inverse, false)),
        None => half / m,
    };
    let r = half.wrapping_sub(truncated.wrapping_mul(m));
    let odd = r >= m.wrapping_sub(r).wrapping_sub(low & 1);
    let r = (r << 1 | low & 1).wrapping_sub(m & mask(odd));
    let stepped = steps((odd as U, r), m, signs, rounding);
    let size = if stepped { m.wrapping_sub(r) } else { r } as u128;
    Integer::from_magnitude((signs.dividend != stepped) & (size != 0), size)
}
