//! A request with the types of its results, and whether those can overflow at all.
//!
//! The optimiser seldom sees that a check cannot fail, and a check that stays costs a loop its vector code.
//! So behind each check stands a second question, about the types and the divisor alone: could *any* dividend
//! fail it? For `i64` by 86,400 into `u32`, no floored remainder can. With a constant divisor that answer folds
//! to `false`, and takes the check along. With a variable, it is asked only after the check has failed.

use super::integer::Integer;
use super::range::Range;
use crate::rules::request::Request;
use crate::rules::rounding::Signs;

/// Whether a result overflows, given whether it has `failed` its check and whether it is `possible` that any
/// does. The second is worked out only on the way to an error: to saturate, a branch would cost more.
macro_rules! overflows {
    ($policy:expr, $failed:expr, $possible:expr) => {
        $failed
            && (!matches!($policy, $crate::rules::overflow::OnOverflow::Fail) || {
                $crate::arithmetic::cold_path();
                $possible
            })
    };
}
pub(super) use overflows;

/// A request, and the types that its results must fit.
#[derive(Clone, Copy)]
pub struct TypedRequest {
    pub request: Request,
    /// The type of n, or of the first factor of a product.
    pub first: Range,
    /// The second factor of a product, or else 1.
    pub factor: Integer,
    pub factor_type: Option<Range>,
    pub quotient: Range,
    pub second: Range,
}

impl TypedRequest {
    /// The largest magnitude of a dividend with this sign, or `u128::MAX` if that is not known.
    #[inline(always)]
    pub const fn largest_dividend(&self, negative: bool) -> u128 {
        self.first.limit(negative != self.factor.negative).saturating_mul(self.factor.magnitude())
    }

    /// The largest remainder of two magnitudes that does not step, if the truncated quotient is `odd` or not.
    #[inline(always)]
    const fn largest_kept(&self, signs: Signs, odd: bool, m: u128) -> u128 {
        let rounding = self.request.rounding;
        super::w128::largest_kept(rounding, rounding.leans_away(signs, odd), m)
    }

    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn quotient_can_overflow(&self, d: Integer) -> bool {
        let (first, quotient) = (self.first, self.quotient);
        if first.max == quotient.max && first.signed == quotient.signed {
            // Only a ratio beyond 1 enlarges the first operand, but −1 takes the minimum out of range too.
            let (b, m) = (self.factor.magnitude(), d.magnitude());
            return b > m || self.factor.negative != d.negative && (b == m || !first.signed);
        }
        if let Some(factor_type) = self.factor_type {
            let product = first.times(factor_type);
            if !self.passes_limit(product.limit(false), false, d)
                && !self.passes_limit(product.limit(true), true, d)
            {
                return false;
            }
        }
        self.passes_limit(self.largest_dividend(false), false, d)
            || self.passes_limit(self.largest_dividend(true), true, d)
    }

    /// Whether the quotient of this dividend is beyond its type. That takes no division.
    #[inline(always)]
    const fn passes_limit(&self, magnitude: u128, negative: bool, d: Integer) -> bool {
        let (signs, m) = (Signs { dividend: negative, divisor: d.negative }, d.magnitude());
        let limit = self.quotient.limit(signs.differ());
        if magnitude == u128::MAX && (self.factor_type.is_some() || self.first.is_unbounded()) {
            return true;
        }
        magnitude > limit.saturating_mul(m).saturating_add(self.largest_kept(signs, limit & 1 == 1, m))
    }

    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn remainder_can_overflow(&self, d: Integer) -> bool {
        self.remainder_can_pass_limit(false, d) || self.remainder_can_pass_limit(true, d)
    }

    /// For dividends of one sign. A remainder that is kept has that sign, and one that steps has the other.
    #[inline(always)]
    const fn remainder_can_pass_limit(&self, negative: bool, d: Integer) -> bool {
        let (signs, m) = (Signs { dividend: negative, divisor: d.negative }, d.magnitude());
        let (if_even, if_odd) = (self.largest_kept(signs, false, m), self.largest_kept(signs, true, m));
        let (least, most) = if if_even < if_odd { (if_even, if_odd) } else { (if_odd, if_even) };
        let (own_limit, other_limit) = (self.second.limit(negative), self.second.limit(!negative));
        most > own_limit && self.largest_dividend(negative) > own_limit
            || m.wrapping_sub(1).wrapping_sub(least) > other_limit && self.largest_dividend(negative) > least
    }
}
