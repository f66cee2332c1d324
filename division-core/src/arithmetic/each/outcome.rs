//! From the exact results of a single-width division to those that a request asks for.

use super::{S, TOP_BIT, U, extend, is_negative};
use crate::arithmetic::Known;
use crate::arithmetic::integer::{Fitted, Integer, Job};
use crate::rules::error::{DivisionError, propagate};
use crate::rules::request::{OnOverflow, Request, Rest};
use crate::rules::rounding::Rounding;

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
    /// The quotient and the other result, in the operands' own type. One that was not asked for is
    /// meaningless. This is [`Self::fit`] without the steps that make an unoptimised build slow.
    #[inline(always)]
    pub const fn answer<K: Known>(&self, request: Request) -> Result<(U, U), DivisionError> {
        if self.is_refused(request.rounding) {
            return Err(DivisionError::Inexact);
        }
        let (rest, rest_overflows) = match request.rest {
            Rest::Unwanted => (0, false),
            Rest::Remainder => (self.remainder, self.overshot),
            // Only the modes that overshoot ask for this, and they keep no remainder above d/2.
            Rest::SignedRemainder => (self.remainder, self.overshot & (self.remainder as S >= 0)),
            Rest::Multiple => (self.multiple, self.multiple_overflows),
        };
        let quotient_overflows = self.quotient_overflows && request.wants_quotient();
        match request.on_overflow {
            OnOverflow::Fail if quotient_overflows || rest_overflows => Err(DivisionError::Overflow),
            OnOverflow::Fail | OnOverflow::Wrap => Ok((self.quotient, rest)),
            OnOverflow::Saturate => {
                let limit = match request.rest {
                    Rest::Unwanted | Rest::Remainder => 0,
                    Rest::SignedRemainder => TOP_BIT,
                    // A signed multiple that overflows wraps to the other sign.
                    Rest::Multiple if K::SIGNED => TOP_BIT - is_negative(rest, true) as U,
                    Rest::Multiple => U::MAX,
                };
                Ok((
                    self.quotient.wrapping_sub(quotient_overflows as U),
                    if rest_overflows { limit } else { rest },
                ))
            }
        }
    }

    /// The same results in any types.
    #[inline(always)]
    pub const fn fit<K: Known>(&self, job: &Job) -> Fitted {
        let Job { request, quotient, rest, rest_policy } = *job;
        if self.is_refused(request.rounding) {
            return Err(DivisionError::Inexact);
        }
        let policy = request.on_overflow;
        let quotient = if request.wants_quotient() {
            propagate!(quotient.fit(exact::<K>(self.quotient, self.quotient_overflows).0, false, policy))
        } else {
            0
        };
        let (value, beyond) = match request.rest {
            Rest::Unwanted => return Ok((quotient, 0)),
            Rest::Remainder | Rest::SignedRemainder => (self.exact_remainder::<K>(), false),
            Rest::Multiple => exact::<K>(self.multiple, self.multiple_overflows),
        };
        Ok((quotient, propagate!(rest.fit(value, beyond, rest_policy))))
    }

    #[inline(always)]
    pub const fn exact_remainder<K: Known>(&self) -> Integer {
        if K::SIGNED { extend(self.remainder, true) } else { extend_as(self.overshot, self.remainder) }
    }

    #[inline(always)]
    const fn is_refused(&self, rounding: Rounding) -> bool {
        matches!(rounding, Rounding::Exact) && self.remainder != 0
    }
}

/// The value with this sign that is nearest to zero and has these low bits.
#[inline(always)]
const fn extend_as(negative: bool, bits: U) -> Integer {
    Integer { bits: bits as u128 | (negative as u128).wrapping_neg() & !(U::MAX as u128), negative }
}

/// The value of a quotient or multiple, which wraps at most once, and whether it is beyond 128 bits.
#[inline(always)]
const fn exact<K: Known>(wrapped: U, overflows: bool) -> (Integer, bool) {
    if !overflows {
        (extend(wrapped, K::SIGNED), false)
    } else if K::SIGNED {
        (extend_as(!is_negative(wrapped, true), wrapped), false)
    } else {
        (Integer::unsigned((wrapped as u128).wrapping_add(U::MAX as u128).wrapping_add(1)), U::BITS == 128)
    }
}
