//! From exact results to those that a request asks for.

use super::{S, U};
use crate::rules::error::{DivisionError, propagate};
use crate::rules::request::{OnOverflow, Request, Rest};
use crate::rules::rounding::{Rounding, Signs};

/// Every result of one division, wrapped, and what the wrapping lost. The optimiser drops whatever
/// the request leaves unread.
pub struct Outcome {
    pub signs: Signs,
    pub quotient: U,
    pub quotient_overflows: bool,
    pub remainder: U,
    /// The remainder is negative though the operands are unsigned.
    pub overshot: bool,
    pub multiple: U,
    pub multiple_overflows: bool,
}

impl Outcome {
    /// The quotient and the other result. One that was not asked for is meaningless.
    #[inline(always)]
    pub const fn answer(self, signed: bool, request: Request) -> Result<(U, U), DivisionError> {
        if matches!(request.rounding, Rounding::Exact) && self.remainder != 0 {
            return Err(DivisionError::Inexact);
        }
        let policy = request.on_overflow;
        let overflows = request.wants_quotient() && self.quotient_overflows;
        let quotient = propagate!(fit(self.quotient, overflows, limit(self.signs.differ(), signed), policy));
        let r = self.remainder;
        let rest = match request.rest {
            Rest::Unwanted => Ok(r),
            Rest::Remainder => fit(r, self.overshot, 0, policy),
            // Only the modes that overshoot ask for this, and they keep no remainder above d/2.
            Rest::SignedRemainder => fit(r, self.overshot & (r as S >= 0), S::MIN as U, policy),
            Rest::Multiple => {
                fit(self.multiple, self.multiple_overflows, limit(self.signs.dividend, signed), policy)
            }
        };
        Ok((quotient, propagate!(rest)))
    }
}

/// The value of the type that lies furthest from zero on one side.
#[inline(always)]
pub const fn limit(negative: bool, signed: bool) -> U {
    if signed { S::MAX as U + negative as U } else { U::MAX }
}

#[inline(always)]
const fn fit(wrapped: U, overflows: bool, limit: U, policy: OnOverflow) -> Result<U, DivisionError> {
    match policy {
        OnOverflow::Fail if overflows => Err(DivisionError::Overflow),
        OnOverflow::Saturate if overflows => Ok(limit),
        _ => Ok(wrapped),
    }
}
