//! A double-width dividend.

use super::outcome::{Outcome, limit};
use super::{
    Reciprocal, U, divide_double, is_negative, magnitude, mask, multiply_add, negate_if, reciprocal, round,
};
use crate::rules::error::DivisionError;
use crate::rules::request::Request;
use crate::rules::rounding::Signs;

/// a·b, as (high, low).
#[inline(always)]
pub const fn product(a: U, b: U, signed: bool) -> (U, U) {
    let (high, low) = multiply_add(a, b, 0);
    // Read as unsigned, a negative factor is 2^bits too large.
    let excess = (b & mask(is_negative(a, signed))).wrapping_add(a & mask(is_negative(b, signed)));
    (high.wrapping_sub(excess), low)
}

#[inline(always)]
pub const fn negate_double_if(negative: bool, (high, low): (U, U)) -> (U, U) {
    let (low, carry) = (low ^ mask(negative)).overflowing_add(negative as U);
    ((high ^ mask(negative)).wrapping_add(carry as U), low)
}

/// A double-width number as its sign and its magnitude's (high, low).
#[derive(Clone, Copy)]
pub struct Dividend(bool, (U, U));

impl Dividend {
    #[inline(always)]
    pub const fn from_halves(high: U, low: U, signed: bool) -> Self {
        let negative = is_negative(high, signed);
        Self(negative, negate_double_if(negative, (high, low)))
    }

    /// A zero may come out as negative, which changes none of its results.
    #[inline(always)]
    pub const fn from_factors(a: U, b: U, signed: bool) -> Self {
        Self(is_negative(a ^ b, signed), multiply_add(magnitude(a, signed), magnitude(b, signed), 0))
    }
}

/// Divides n by d, by multiplication if `prepared` holds d's reciprocal.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn divide(
    Dividend(negative, (mut high, low)): Dividend,
    d: U,
    prepared: Option<Reciprocal>,
    signed: bool,
    request: Request,
) -> Result<(U, U), DivisionError> {
    let signs = Signs { dividend: negative, divisor: is_negative(d, signed) };
    let m = magnitude(d, signed);
    let too_long = high >= m;
    if too_long {
        crate::arithmetic::cold_path();
        if m == 0 {
            return Err(DivisionError::DivisionByZero);
        }
        // Dropping the quotient's high half changes neither its low half nor the remainder.
        high = match prepared {
            Some(prepared) => reciprocal::divide_wide(0, high, m, prepared, signed).1,
            None => high % m,
        };
    }
    let (q, r) = match prepared {
        Some(prepared) => reciprocal::divide_wide(high, low, m, prepared, signed),
        None => divide_double(high, low, m),
    };
    let (stepped, remainder) = round((q, r), m, signs, request.rounding);
    let (q, carried) = q.overflowing_add(stepped as U);
    let too_long = too_long | carried;
    let (multiple, multiple_too_long) = q.overflowing_mul(m);
    let outcome = Outcome {
        signs,
        quotient: negate_if(signs.differ(), q),
        quotient_overflows: too_long | (q > limit(signs.differ(), signed)),
        remainder,
        overshot: stepped & !signed,
        multiple: negate_if(negative, multiple),
        multiple_overflows: too_long | multiple_too_long | (multiple > limit(negative, signed)),
    };
    outcome.answer(signed, request)
}
