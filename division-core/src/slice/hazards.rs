//! How a call can fail, which decides whether it looks ahead.

use crate::operand::bits::from_bits;
use crate::operand::divisor::Divisor;
use crate::operand::primitive::Primitive;
use crate::rules::rounding::{Rounding, can_overshoot};

/// The ways that one call can fail, depending on its dividends. At most one of them can happen.
pub struct Hazards {
    pub inexact: bool,
    pub negative_remainder: bool,
    pub negated_minimum: bool,
}

impl<T: Primitive> Divisor<T> {
    #[inline]
    pub(super) fn hazards(&self, rounding: Rounding, quotients: bool, remainders: bool) -> Hazards {
        Hazards {
            inexact: rounding == Rounding::Exact,
            negative_remainder: remainders && !T::SIGNED && can_overshoot(rounding),
            negated_minimum: quotients && T::SIGNED && self.value == from_bits(u128::MAX),
        }
    }
}
