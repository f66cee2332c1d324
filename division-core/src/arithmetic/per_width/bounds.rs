//! Whether a result can overflow at all.
//!
//! The optimiser seldom sees that a check cannot fail, and a check that stays costs a loop its vector code.
//! So behind each check stands a second question, about the types and the divisor alone: could *any* dividend
//! fail it? For `i64` by 86,400 into `u32`, no floored remainder can. With a constant divisor that answer folds
//! to `false`, and takes the check along. With a variable, it is asked only after the check has failed.
//!
//! `true` is always a safe answer. `tools/check-assembly` sees to it that `false` is given where it can be.

use super::double::magnitude_of;
use super::single::Division;
use super::{U, largest_kept, steps};
use crate::arithmetic::StaticFacts;
use crate::arithmetic::range::Range;
use crate::arithmetic::typed_request::TypedRequest;
use crate::rules::rounding::Signs;

/// Whether a result overflows, given whether it has `failed` its check and whether it is `possible` that any
/// does. The second is worked out only on the way to an error: to saturate, a branch would cost more. A debug
/// build leaves it out, as there it only makes the code too large to inline.
macro_rules! overflows {
    ($policy:expr, $failed:expr, $possible:expr) => {
        $failed
            && (cfg!(debug_assertions) || !matches!($policy, $crate::rules::overflow::OnOverflow::Fail) || {
                $crate::arithmetic::cold_path();
                $possible
            })
    };
}
pub(super) use overflows;

/// All the divisions that a request could be for, given the divisor's magnitude and sign.
pub struct Bounds<'a> {
    pub typed: &'a TypedRequest,
    pub m: U,
    pub negative_divisor: bool,
}

impl Bounds<'_> {
    #[inline(always)]
    pub const fn quotient_can_overflow(&self) -> bool {
        let TypedRequest { first, factor, quotient, .. } = *self.typed;
        if first.max == quotient.max && first.signed == quotient.signed {
            // Only a ratio beyond 1 enlarges the first operand. But −1 takes the minimum out of range too, as does
            // a ratio that a large divisor puts so near to −1 that it rounds there.
            let (b, turns_round) = (magnitude_of(factor), factor.negative != self.negative_divisor);
            return b > self.m.wrapping_sub(turns_round as U)
                || turns_round && self.m as u128 > first.limit(true);
        }
        self.quotient_can_pass_limit(false) || self.quotient_can_pass_limit(true)
    }

    #[inline(always)]
    pub const fn remainder_can_overflow(&self) -> bool {
        self.remainder_can_pass_limit(false) || self.remainder_can_pass_limit(true)
    }

    /// For dividends of one sign. It multiplies the limit back, and so needs no division.
    #[inline(always)]
    const fn quotient_can_pass_limit(&self, negative: bool) -> bool {
        let limit = self.typed.quotient.limit(negative != self.negative_divisor);
        let kept = self.largest_kept(negative, limit & 1 == 1);
        match limit.checked_mul(self.m as u128) {
            Some(multiple) => self.can_exceed(negative, multiple.saturating_add(kept as u128)),
            None => self.can_exceed(negative, u128::MAX),
        }
    }

    /// For dividends of one sign. A remainder that is kept has that sign, and one that steps has the other.
    #[inline(always)]
    const fn remainder_can_pass_limit(&self, negative: bool) -> bool {
        let (if_even, if_odd) = (self.largest_kept(negative, false), self.largest_kept(negative, true));
        let (least, most) = if if_even < if_odd { (if_even, if_odd) } else { (if_odd, if_even) };
        let (own_limit, other_limit) =
            (self.typed.second.limit(negative), self.typed.second.limit(!negative));
        most as u128 > own_limit && self.can_exceed(negative, own_limit)
            || self.m.wrapping_sub(1).wrapping_sub(least) as u128 > other_limit
                && self.can_exceed(negative, least as u128)
    }

    /// The largest remainder that does not step, if the truncated quotient is `odd` or not.
    #[inline(always)]
    const fn largest_kept(&self, negative: bool, odd: bool) -> U {
        let (rounding, signs) =
            (self.typed.request.rounding, Signs { dividend: negative, divisor: self.negative_divisor });
        largest_kept(rounding, rounding.leans_away(signs, odd), self.m)
    }

    /// Whether a dividend of this sign can have a larger magnitude: by its type, and then by its factor.
    #[inline(always)]
    const fn can_exceed(&self, negative: bool, magnitude: u128) -> bool {
        let TypedRequest { first, factor, dividend, .. } = *self.typed;
        if !dividend.is_unbounded() && dividend.limit(negative) <= magnitude {
            return false;
        }
        match first.limit(negative != factor.negative).checked_mul(magnitude_of(factor) as u128) {
            Some(largest) => largest > magnitude || first.is_unbounded(),
            None => true,
        }
    }
}

/// Whether any of these dividends has a multiple outside the result's type. Rounding keeps the order, so only
/// the two ends need trying, and one division serves both.
#[inline(always)]
pub const fn multiple_can_overflow<K: StaticFacts>(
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
    let (multiple, carried) = q.wrapping_mul(division.m).overflowing_add(step);
    let limit = result.limit(negative);
    if limit <= U::MAX as u128 {
        carried || multiple > limit as U
    } else {
        // The result's type is wider by more than the one bit that a multiple can gain.
        false
    }
}
