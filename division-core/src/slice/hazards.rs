//! How a call can fail, which decides whether it looks ahead.

use super::scalar::divide_one;
use crate::operand::bits::from_bits;
use crate::operand::built_in::range;
use crate::operand::divisor::Divisor;
use crate::operand::primitive::Primitive;
use crate::rules::ask::CHOSEN;
use crate::rules::rounding::{Rounding, can_overshoot};
use crate::rules::wanted::{JustMultiple, Wanted};

/// The ways that one call could fail, given the wrong dividend. At most one of them can really happen in a call.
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
    pub(super) fn hazards<W: Wanted>(&self, rounding: Rounding) -> Hazards {
        let inexact = rounding == Rounding::Exact;
        Hazards {
            inexact,
            negative_remainder: W::HAS_SECOND && !W::MULTIPLE && !T::SIGNED && can_overshoot(rounding),
            negated_minimum: W::QUOTIENT && T::SIGNED && self.value == from_bits(u128::MAX),
            multiple_beyond_limit: W::MULTIPLE && !inexact && {
                let max = const { range::<T>().max };
                !self.multiples_fit([!max, max].map(from_bits), rounding)
            },
        }
    }

    /// Whether the multiples of the least and the greatest dividend fit. Rounding keeps the order, so then
    /// all between them do.
    pub(super) fn multiples_fit(&self, ends: [T; 2], rounding: Rounding) -> bool {
        ends.iter().all(|n| divide_one::<CHOSEN, JustMultiple, T, T>(n, self, rounding).is_ok())
    }
}
