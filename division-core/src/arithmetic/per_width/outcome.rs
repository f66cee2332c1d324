//! From the exact results of a single-width division to those that a request asks for.

use super::single::Division;
use super::{S, TOP_BIT, U, extend, is_negative, steps};
use crate::arithmetic::integer::Integer;
use crate::arithmetic::range::Range;
use crate::arithmetic::typed_request::{TypedRequest, overflows};
use crate::arithmetic::{ResultBits, StaticFacts};
use crate::rules::error::{DivisionError, propagate};
use crate::rules::overflow::Substitute;
use crate::rules::request::{Request, SecondResult};
use crate::rules::rounding::{Rounding, Signs};

/// Every result of one division, wrapped, and what the wrapping lost. The optimiser drops whatever
/// the request leaves unread.
#[cfg_attr(test, derive(Debug, PartialEq))]
pub struct Outcome {
    pub quotient: U,
    pub quotient_overflows: bool,
    pub remainder: U,
    /// The remainder is negative though the operands are unsigned.
    pub overshot: bool,
    pub multiple: U,
    pub multiple_overflows: bool,
}

impl Outcome {
    /// The results in the operands' own type. This is [`Self::in_any_types`] without the 128-bit steps that make
    /// an unoptimised build slow.
    #[inline(always)]
    pub const fn in_own_type<K: StaticFacts>(
        &self,
        division: &Division<'_>,
        request: Request,
    ) -> ResultBits<U> {
        if self.is_refused(request.rounding) {
            return Err(DivisionError::Inexact);
        }
        let policy = request.on_overflow;
        let (second, second_overflows) = match request.second {
            SecondResult::Unwanted => (0, false),
            SecondResult::Remainder => (self.remainder, self.overshot),
            // Only the modes that overshoot ask for this. Those to the nearest stay within half of m.
            SecondResult::SignedRemainder => {
                let possible = !request.rounding.is_nearest() && division.m > TOP_BIT + 1;
                (self.remainder, possible && self.overshot & (self.remainder as S >= 0))
            }
            SecondResult::Multiple => {
                let own = const { Range::of_integer(size_of::<U>(), K::SIGNED) };
                (
                    self.multiple,
                    overflows!(
                        policy,
                        self.multiple_overflows,
                        multiple_can_overflow::<K>(division, own, own)
                    ),
                )
            }
        };
        let quotient_overflows = self.quotient_overflows && request.wants_quotient();
        if !(quotient_overflows | second_overflows) {
            return Ok((self.quotient, second));
        }
        if let Substitute::Wrapped = propagate!(policy.substitute(true)) {
            return Ok((self.quotient, second));
        }
        let limit = match request.second {
            SecondResult::Unwanted | SecondResult::Remainder => 0,
            SecondResult::SignedRemainder => TOP_BIT,
            // A signed multiple that overflows wraps to the other sign.
            SecondResult::Multiple if K::SIGNED => TOP_BIT - is_negative(second, true) as U,
            SecondResult::Multiple => U::MAX,
        };
        // Only the minimum by −1 overflows a quotient, and wraps to one past the maximum.
        Ok((
            self.quotient.wrapping_sub(quotient_overflows as U),
            if second_overflows { limit } else { second },
        ))
    }

    /// The results in any types.
    #[inline(always)]
    pub const fn in_any_types<K: StaticFacts>(
        &self,
        division: &Division<'_>,
        typed: &TypedRequest,
    ) -> ResultBits {
        let (request, d) = (typed.request, extend(division.d, K::SIGNED));
        if self.is_refused(request.rounding) {
            return Err(DivisionError::Inexact);
        }
        let policy = request.on_overflow;
        let mut quotient_bits = 0;
        if request.wants_quotient() {
            let value = unwrapped::<K>(self.quotient, self.quotient_overflows).0;
            let overflows = overflows!(policy, !typed.quotient.holds(value), typed.quotient_can_overflow(d));
            quotient_bits = propagate!(typed.quotient.fit(value, overflows, policy));
        }
        let (value, overflows) = match request.second {
            SecondResult::Unwanted => return Ok((quotient_bits, 0)),
            SecondResult::Remainder | SecondResult::SignedRemainder => {
                let value = self.exact_remainder::<K>();
                (value, overflows!(policy, !typed.second.holds(value), typed.remainder_can_overflow(d)))
            }
            SecondResult::Multiple => {
                let (value, beyond) = unwrapped::<K>(self.multiple, self.multiple_overflows);
                let outside = beyond | !typed.second.holds(value);
                (
                    value,
                    overflows!(
                        policy,
                        outside,
                        multiple_can_overflow::<K>(division, typed.first, typed.second)
                    ),
                )
            }
        };
        Ok((quotient_bits, propagate!(typed.second.fit(value, overflows, policy))))
    }

    #[inline(always)]
    pub const fn exact_remainder<K: StaticFacts>(&self) -> Integer {
        if K::SIGNED { extend(self.remainder, true) } else { extend_as(self.overshot, self.remainder) }
    }

    #[inline(always)]
    const fn is_refused(&self, rounding: Rounding) -> bool {
        matches!(rounding, Rounding::Exact) && self.remainder != 0
    }
}

/// Whether any of these dividends has a multiple outside the result's type. Rounding keeps the order, so only
/// the two ends need trying, and one division serves both.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
const fn multiple_can_overflow<K: StaticFacts>(
    division: &Division<'_>,
    dividends: Range,
    result: Range,
) -> bool {
    let own = const { Range::of_integer(size_of::<U>(), K::SIGNED) };
    let max = if dividends.max < own.max { dividends.max } else { own.max } as U;
    let q = division.truncate(max);
    let r = max.wrapping_sub(q.wrapping_mul(division.m));
    // The least dividend's magnitude is one more.
    let of_least =
        if r.wrapping_add(1) == division.m { (q.wrapping_add(1), 0) } else { (q, r.wrapping_add(1)) };
    multiple_passes_limit(division, (q, r), false, result)
        || K::SIGNED && dividends.signed && multiple_passes_limit(division, of_least, true, result)
}

/// For a dividend with this sign, whose magnitude has this truncated quotient and remainder.
#[inline(always)]
const fn multiple_passes_limit(
    division: &Division<'_>,
    (q, r): (U, U),
    negative: bool,
    result: Range,
) -> bool {
    let signs = Signs { dividend: negative, ..division.signs };
    let step = if steps((q, r), division.m, signs, division.rounding) { division.m } else { 0 };
    let (multiple, beyond) = (q.wrapping_mul(division.m) as u128).overflowing_add(step as u128);
    beyond || multiple > result.limit(negative)
}

/// The value with this sign that is nearest to zero and has these low bits.
#[inline(always)]
const fn extend_as(negative: bool, bits: U) -> Integer {
    Integer { bits: bits as u128 | (negative as u128).wrapping_neg() & !(U::MAX as u128), negative }
}

/// The value of a quotient or multiple, which wraps at most once, and whether it is beyond 128 bits.
#[inline(always)]
const fn unwrapped<K: StaticFacts>(wrapped: U, overflows: bool) -> (Integer, bool) {
    if !overflows {
        (extend(wrapped, K::SIGNED), false)
    } else if K::SIGNED {
        (extend_as(!is_negative(wrapped, true), wrapped), false)
    } else {
        (Integer::unsigned((wrapped as u128).wrapping_add(U::MAX as u128).wrapping_add(1)), U::BITS == 128)
    }
}
