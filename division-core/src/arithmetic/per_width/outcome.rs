//! From the exact results of a single-width division to those that a request asks for.

use super::bounds::{Bounds, multiple_can_overflow, overflows};
use super::single::Division;
use super::{S, TOP_BIT, U, extend, is_negative};
use crate::arithmetic::integer::Integer;
use crate::arithmetic::range::Range;
use crate::arithmetic::typed_request::TypedRequest;
use crate::arithmetic::{ResultBits, StaticFacts};
use crate::rules::error::{DivisionError, propagate};
use crate::rules::overflow::{OnOverflow, Substitute};
use crate::rules::request::{Request, SecondResult};
use crate::rules::rounding::Rounding;

/// Every result of one division, wrapped, and what the wrapping lost. The optimiser drops whatever
/// the request leaves unread. The alignment keeps it from being packed: see [`ResultBits`].
#[repr(align(16))]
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
    pub const fn in_own_type<K: StaticFacts>(&self, division: &Division<'_>, request: Request) -> ResultBits {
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
        let mut results = (self.quotient, second);
        if quotient_overflows | second_overflows {
            if let Substitute::Limit = propagate!(policy.substitute(true)) {
                // Only the minimum by −1 overflows a quotient, and it wraps to one past the maximum.
                results.0 = self.quotient.wrapping_sub(quotient_overflows as U);
                results.1 = match request.second {
                    _ if !second_overflows => second,
                    SecondResult::Unwanted | SecondResult::Remainder => 0,
                    SecondResult::SignedRemainder => TOP_BIT,
                    // A signed multiple that overflows wraps to the other sign.
                    SecondResult::Multiple if K::SIGNED => TOP_BIT - is_negative(second, true) as U,
                    SecondResult::Multiple => U::MAX,
                };
            }
        }
        Ok((results.0 as u128, results.1 as u128))
    }

    /// The results in any types.
    #[inline(always)]
    pub const fn in_any_types<K: StaticFacts>(
        &self,
        division: &Division<'_>,
        typed: &TypedRequest,
    ) -> ResultBits {
        let (request, bounds) =
            (typed.request, Bounds { typed, m: division.m, negative_divisor: division.signs.divisor });
        if self.is_refused(request.rounding) {
            return Err(DivisionError::Inexact);
        }
        let policy = request.on_overflow;
        let mut quotient_bits = 0;
        if request.wants_quotient() {
            let (value, outside) =
                unwrapped::<K>(self.quotient, self.quotient_overflows, typed.quotient, policy);
            let overflows = overflows!(policy, outside, bounds.quotient_can_overflow());
            quotient_bits = propagate!(typed.quotient.fit(value, overflows, policy));
        }
        let (value, overflows) = match request.second {
            SecondResult::Unwanted => return Ok((quotient_bits, 0)),
            SecondResult::Remainder | SecondResult::SignedRemainder => {
                let value = self.exact_remainder::<K>();
                (value, overflows!(policy, !typed.second.holds(value), bounds.remainder_can_overflow()))
            }
            SecondResult::Multiple => {
                let (value, outside) =
                    unwrapped::<K>(self.multiple, self.multiple_overflows, typed.second, policy);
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

/// The value with this sign that is nearest to zero and has these low bits.
#[inline(always)]
const fn extend_as(negative: bool, bits: U) -> Integer {
    Integer { bits: bits as u128 | (negative as u128).wrapping_neg() & !(U::MAX as u128), negative }
}

/// The value of a quotient or multiple, which wraps at most once, and whether it is outside the range. The usual
/// case stays at this width, to which the optimiser does not always narrow it, and is clamped here if need be.
#[inline(always)]
const fn unwrapped<K: StaticFacts>(
    wrapped: U,
    overflows: bool,
    range: Range,
    policy: OnOverflow,
) -> (Integer, bool) {
    if !overflows {
        let own_max = const { Range::of_integer(size_of::<U>(), K::SIGNED).max };
        let max = if range.max < own_max { range.max } else { own_max } as U;
        let min = if K::SIGNED && range.signed { !max } else { 0 };
        return match policy.substitute(true) {
            Ok(Substitute::Limit) => (extend(clamp(wrapped, min, max, K::SIGNED), K::SIGNED), false),
            _ => (extend(wrapped, K::SIGNED), wrapped.wrapping_sub(min) > max.wrapping_sub(min)),
        };
    }
    if K::SIGNED {
        let value = extend_as(!is_negative(wrapped, true), wrapped);
        (value, !range.holds(value))
    } else {
        let value = Integer::unsigned((wrapped as u128).wrapping_add(U::MAX as u128).wrapping_add(1));
        (value, U::BITS == 128 || !range.holds(value))
    }
}

#[inline(always)]
const fn clamp(x: U, min: U, max: U, signed: bool) -> U {
    if !signed {
        return if x > max { max } else { x };
    }
    let raised = if (x as S) < min as S { min } else { x };
    if raised as S > max as S { max } else { raised }
}
