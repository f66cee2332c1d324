//! How a call can fail, which decides whether it looks ahead.

use crate::operand::bits::{from_bits, range};
use crate::operand::dispatch;
use crate::operand::divisor::Divisor;
use crate::operand::primitive::Primitive;
use crate::rules::request::{OnOverflow, Rest};
use crate::rules::rounding::set::ANY_MODE;
use crate::rules::rounding::{Rounding, can_overshoot};
use crate::rules::want::{self, Multiple, Want};

/// The ways that one call can fail, depending on its dividends. At most one of them can happen.
pub struct Hazards {
    pub inexact: bool,
    pub negative_remainder: bool,
    pub negated_minimum: bool,
    pub multiple_beyond_limit: bool,
}

impl Hazards {
    #[inline(always)]
    pub fn any(&self) -> bool {
        self.inexact | self.negative_remainder | self.negated_minimum | self.multiple_beyond_limit
    }
}

impl<T: Primitive> Divisor<T> {
    #[inline(always)]
    pub(super) fn hazards<W: Want>(&self, rounding: Rounding) -> Hazards {
        let inexact = rounding == Rounding::Exact;
        Hazards {
            inexact,
            negative_remainder: matches!(W::REST, Rest::Remainder) && !T::SIGNED && can_overshoot(rounding),
            negated_minimum: W::QUOTIENT && T::SIGNED && self.value == from_bits(u128::MAX),
            multiple_beyond_limit: matches!(W::REST, Rest::Multiple) && !inexact && {
                let max = const { range::<T>().max };
                !self.multiples_fit([!max, max].map(from_bits), rounding)
            },
        }
    }

    /// Whether the multiples of the least and the greatest dividend fit. Rounding keeps the order, so then
    /// all between them do.
    pub(super) fn multiples_fit(&self, ends: [T; 2], rounding: Rounding) -> bool {
        let request = want::request::<Multiple>(rounding, OnOverflow::Fail);
        ends.iter().all(|n| dispatch::divide::<ANY_MODE, _, _>(n, self, 0, request).is_ok())
    }
}
