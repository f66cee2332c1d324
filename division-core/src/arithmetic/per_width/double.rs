//! The general rule on signs and magnitudes, for a dividend of up to double width.

use super::bounds::{Bounds, overflows};
use super::{
    Reciprocal, U, divide_double, is_negative, mask, multiply_add, negate_if, reciprocal, shift_down, steps,
};
use crate::arithmetic::integer::Integer;
use crate::arithmetic::range::Range;
use crate::arithmetic::typed_request::TypedRequest;
use crate::arithmetic::{ResultBits, cold_path, target};
use crate::rules::error::{DivisionError, propagate};
use crate::rules::request::SecondResult;
use crate::rules::rounding::{Rounding, Signs};

#[inline(always)]
pub const fn negate_double_if(negative: bool, (high, low): (U, U)) -> (U, U) {
    let (low, carry) = (low ^ mask(negative)).overflowing_add(negative as U);
    ((high ^ mask(negative)).wrapping_add(carry as U), low)
}

/// The magnitude of an integer whose type is no wider than `U`.
#[inline(always)]
pub const fn magnitude_of(x: Integer) -> U {
    if x.negative { (x.bits as U).wrapping_neg() } else { x.bits as U }
}

/// A double-width number as its sign and its magnitude's (high, low).
#[derive(Clone, Copy)]
pub struct Dividend(pub bool, pub (U, U));

impl Dividend {
    #[inline(always)]
    pub const fn from_halves(high: U, low: U, signed: bool) -> Self {
        let negative = is_negative(high, signed);
        Self(negative, negate_double_if(negative, (high, low)))
    }

    /// A zero may come out as negative, which changes none of its results.
    #[inline(always)]
    pub const fn from_factors(a: Integer, b: Integer) -> Self {
        Self(a.negative != b.negative, multiply_add(magnitude_of(a), magnitude_of(b), 0))
    }
}

/// Divides n by d, by multiplication if there is a reciprocal. `signed` says which dividends that was made for.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn divide(
    Dividend(negative, (mut high, low)): Dividend,
    d: Integer,
    (prepared, signed): (Option<&Reciprocal>, bool),
    typed: &TypedRequest,
) -> ResultBits {
    let (signs, m) = (Signs { dividend: negative, divisor: d.negative }, magnitude_of(d));
    let mut q_high = 0;
    if high >= m {
        cold_path();
        if m == 0 {
            return Err(DivisionError::DivisionByZero);
        }
        let (q, r) = match prepared {
            Some(prepared) => reciprocal::divide_wide(0, high, m, prepared, signed),
            None => (high / m, high % m),
        };
        // Where the high half cannot be part of a result, it only matters that there is one.
        (q_high, high) = (if is_wider(typed.quotient) { q } else { 1 }, r);
    }
    let (q, r) = match prepared {
        Some(prepared) => reciprocal::divide_wide(high, low, m, prepared, signed),
        // A narrower product has been sent to a shift already.
        None if const { 2 * size_of::<U>() > target::WIDEST_SHIFT } && m.is_power_of_two() => {
            let places = m.trailing_zeros();
            (high << 1 << (U::BITS - 1 - places) | shift_down(low, places, false), low & (m - 1))
        }
        None => divide_double(high, low, m),
    };
    let stepped = steps((q, r), m, signs, typed.request.rounding);
    let (q, carried) = q.overflowing_add(stepped as U);
    let remainder = r.wrapping_sub(m & mask(stepped));
    Rounded { signs, m, quotient: (q_high.wrapping_add(carried as U), q), remainder, stepped }.fit(typed)
}

/// The results of dividing two magnitudes, the second of which is m.
pub struct Rounded {
    pub signs: Signs,
    pub m: U,
    pub quotient: (U, U),
    /// Wrapped, as it is negative if the quotient has `stepped` away from zero.
    pub remainder: U,
    pub stepped: bool,
}

impl Rounded {
    #[inline(always)]
    pub const fn fit(&self, typed: &TypedRequest) -> ResultBits {
        let &Self { signs, m, quotient, remainder, stepped } = self;
        let (request, bounds) = (typed.request, Bounds { typed, m, negative_divisor: signs.divisor });
        let policy = request.on_overflow;
        if matches!(request.rounding, Rounding::Exact) && remainder != 0 {
            return Err(DivisionError::Inexact);
        }
        let mut quotient_bits = 0;
        if request.wants_quotient() {
            let (value, outside) = signed_value(signs.differ(), quotient, typed.quotient);
            let overflows = overflows!(policy, outside, bounds.quotient_can_overflow());
            quotient_bits = propagate!(typed.quotient.fit(value, overflows, policy));
        }
        let (value, overflows) = match request.second {
            SecondResult::Unwanted => return Ok((quotient_bits, 0)),
            SecondResult::Remainder | SecondResult::SignedRemainder => {
                let magnitude = (0, negate_if(stepped, remainder));
                let (value, outside) = signed_value(signs.dividend != stepped, magnitude, typed.second);
                (value, overflows!(policy, outside, bounds.remainder_can_overflow()))
            }
            // A quotient has a high half here only for a `Wide`, whose multiple is of single width.
            SecondResult::Multiple => {
                let (value, outside) =
                    signed_value(signs.dividend, multiply_add(quotient.1, m, 0), typed.second);
                (value, outside | (quotient.0 != 0))
            }
        };
        Ok((quotient_bits, propagate!(typed.second.fit(value, overflows, policy))))
    }
}

/// Whether the range has values beyond this width.
#[inline(always)]
const fn is_wider(range: Range) -> bool {
    range.max >> 1 >> (U::BITS - 1) != 0
}

/// The sign and the low bits of a double-width magnitude, and whether it is outside the range. A zero may have
/// either sign.
#[inline(always)]
const fn signed_value(negative: bool, (high, low): (U, U), range: Range) -> (Integer, bool) {
    let (magnitude, has_more) = if is_wider(range) {
        ((high as u128) << (U::BITS % 128) | low as u128, false)
    } else {
        (low as u128, high != 0)
    };
    (Integer::from_magnitude(negative, magnitude), has_more | (magnitude > range.limit(negative)))
}
