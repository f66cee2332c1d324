//! An integer of any primitive type, and fitting an exact result into any other.
//!
//! All is held in 128 bits. The optimiser narrows it again, as it sees how each value was extended.

use super::duration;
use crate::rules::error::DivisionError;
use crate::rules::request::{OnOverflow, Request};

/// Worth `bits`, less 2¹²⁸ if it is `negative`.
#[derive(Clone, Copy)]
pub struct Integer {
    pub bits: u128,
    pub negative: bool,
}

impl Integer {
    #[inline(always)]
    pub const fn signed(value: i128) -> Self {
        Self { bits: value as u128, negative: value < 0 }
    }

    #[inline(always)]
    pub const fn unsigned(bits: u128) -> Self {
        Self { bits, negative: false }
    }

    /// A negative one is not zero.
    #[inline(always)]
    pub const fn from_magnitude(negative: bool, magnitude: u128) -> Self {
        Self { bits: negate_if(negative, magnitude), negative }
    }

    /// The product, if it fits 128 bits that are `signed` or not.
    #[inline(always)]
    pub const fn times(self, other: Self, signed: bool) -> Self {
        let bits = self.bits.wrapping_mul(other.bits);
        Self { bits, negative: signed & ((bits as i128) < 0) }
    }

    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn magnitude(self) -> u128 {
        negate_if(self.negative, self.bits)
    }

    /// Whether it passes a test that turns away nearly every other number, at a register's width.
    #[inline(always)]
    pub const fn may_be_power_of_two(self) -> bool {
        self.bits as usize & (self.bits as usize).wrapping_sub(1) == 0
    }

    /// The difference, and whether it is too large to be held. Its sign and its bits are right even then.
    #[inline(always)]
    pub const fn minus(self, other: Self) -> (Self, bool) {
        let (bits, borrowed) = self.bits.overflowing_sub(other.bits);
        let above = (other.negative as i8).wrapping_sub(self.negative as i8).wrapping_sub(borrowed as i8);
        (Self { bits, negative: above < 0 }, (above > 0) | (above < -1))
    }
}

#[inline(always)]
const fn negate_if(negative: bool, x: u128) -> u128 {
    let mask = (negative as u128).wrapping_neg();
    (x ^ mask).wrapping_sub(mask)
}

/// The values of a result's type.
#[derive(Clone, Copy)]
pub struct Range {
    pub max: u128,
    /// Whether it goes down to −max − 1, rather than to 0.
    pub signed: bool,
    /// A `Duration` cannot wrap, and is given [packed](duration::pack).
    pub is_duration: bool,
}

impl Range {
    pub const DURATION: Self = Self { max: duration::MAX, signed: false, is_duration: true };

    pub const fn of_integer(bytes: usize, signed: bool) -> Self {
        Self { max: u128::MAX >> (128 - 8 * bytes + signed as usize), signed, is_duration: false }
    }

    /// The size of the narrowest primitive of the same signedness that holds every value.
    pub const fn bytes(self) -> usize {
        let bits = 128 - self.max.leading_zeros() + self.signed as u32;
        (bits.div_ceil(8) as usize).next_power_of_two()
    }

    /// A range that holds every product of the two, if 128 bits do.
    pub const fn times(self, other: Self) -> Option<Self> {
        let signed = self.signed | other.signed;
        match self.reach(self.signed).checked_mul(other.reach(other.signed)) {
            Some(max) if max <= Self::of_integer(16, signed).max => {
                Some(Self { max, signed, is_duration: false })
            }
            _ => None,
        }
    }

    /// The primitive to divide these values in. It holds the divisor too, unless that would take more bits.
    pub const fn to_divide_by(self, divisor: Self) -> Self {
        let bytes = if self.bytes() > divisor.bytes() { self.bytes() } else { divisor.bytes() };
        Self::of_integer(
            bytes,
            self.signed | divisor.signed & (self.max <= Self::of_integer(bytes, true).max),
        )
    }

    /// Whether that primitive has room for any value to move by a whole divisor.
    pub const fn leaves_room_for(self, divisor: Self) -> bool {
        self.to_divide_by(divisor).max - self.max > divisor.max
    }

    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn holds(self, value: Integer) -> bool {
        if self.signed {
            let within = value.bits.wrapping_sub(!self.max) <= self.max << 1 | 1;
            within & (value.negative == ((value.bits as i128) < 0))
        } else {
            !value.negative & (value.bits <= self.max)
        }
    }

    /// The bits of the result. If the value is `beyond` what can be held, they are only its low ones.
    #[inline(always)]
    pub const fn fit(self, value: Integer, beyond: bool, policy: OnOverflow) -> Result<u128, DivisionError> {
        self.settle(value.bits, beyond | !self.holds(value), value.negative, policy)
    }

    /// The same for a sign and a magnitude. A zero may have either sign.
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn fit_magnitude(
        self,
        negative: bool,
        (magnitude, beyond): (u128, bool),
        policy: OnOverflow,
    ) -> Result<u128, DivisionError> {
        self.settle(
            negate_if(negative, magnitude),
            beyond | (magnitude > self.reach(negative)),
            negative,
            policy,
        )
    }

    /// The largest magnitude with this sign.
    #[inline(always)]
    const fn reach(self, negative: bool) -> u128 {
        if self.signed { self.max + negative as u128 } else { self.max & (negative as u128).wrapping_sub(1) }
    }

    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn settle(
        self,
        wrapped: u128,
        overflows: bool,
        negative: bool,
        policy: OnOverflow,
    ) -> Result<u128, DivisionError> {
        let bits = match policy {
            _ if !overflows => wrapped,
            OnOverflow::Saturate => negate_if(negative, self.reach(negative)),
            OnOverflow::Wrap if !self.is_duration => wrapped,
            OnOverflow::Wrap | OnOverflow::Fail => return Err(DivisionError::Overflow),
        };
        Ok(if self.is_duration { duration::pack(bits) } else { bits })
    }
}

/// A request, and the types that its results must fit.
#[derive(Clone, Copy)]
pub struct Job {
    pub request: Request,
    pub quotient: Range,
    pub rest: Range,
    /// The request's policy, or `Wrap` if the other result always fits, which saves checking it.
    pub rest_policy: OnOverflow,
}

/// The bits of a [`Job`]'s quotient and of its other result. One that was not asked for is 0.
pub type Fitted = Result<(u128, u128), DivisionError>;
