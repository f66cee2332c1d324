//! The values of a type, and fitting an exact result into them.

use super::duration;
use super::integer::{Integer, negate_if};
use crate::rules::error::{DivisionError, propagate};
use crate::rules::overflow::{OnOverflow, Substitute};

/// The values of a type.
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
    /// For a dividend that no primitive is sure to hold.
    pub const UNBOUNDED: Self = Self { max: u128::MAX, signed: true, is_duration: false };

    #[inline]
    pub const fn of_integer(bytes: usize, signed: bool) -> Self {
        Self { max: u128::MAX >> (128 - 8 * bytes + signed as usize), signed, is_duration: false }
    }

    #[inline(always)]
    pub const fn is_unbounded(self) -> bool {
        self.signed && self.max == u128::MAX
    }

    /// The size of the narrowest primitive of the same signedness that holds every value, or else 16.
    #[inline]
    pub const fn bytes(self) -> usize {
        let bits = 128 - self.max.leading_zeros() + self.signed as u32;
        if bits > 128 { 16 } else { (bits.div_ceil(8) as usize).next_power_of_two() }
    }

    /// A range that holds every product of the two.
    #[inline]
    pub const fn times(self, other: Self) -> Self {
        let signed = self.signed | other.signed;
        match self.limit(self.signed).checked_mul(other.limit(other.signed)) {
            Some(max) if max <= Self::of_integer(16, signed).max => Self { max, signed, is_duration: false },
            _ => Self::UNBOUNDED,
        }
    }

    /// The primitive to divide these values in. It holds the divisor too, unless that would take more bits.
    #[inline]
    pub const fn to_divide_by(self, divisor: Self) -> Self {
        let bytes = if self.bytes() > divisor.bytes() { self.bytes() } else { divisor.bytes() };
        Self::of_integer(
            bytes,
            self.signed | divisor.signed & (self.max <= Self::of_integer(bytes, true).max),
        )
    }

    /// Whether that primitive has room for any value to move by a whole divisor.
    #[inline]
    pub const fn leaves_room_for(self, divisor: Self) -> bool {
        self.to_divide_by(divisor).max.saturating_sub(self.max) > divisor.max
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

    /// The largest magnitude with this sign.
    #[inline(always)]
    pub const fn limit(self, negative: bool) -> u128 {
        if self.is_unbounded() {
            u128::MAX
        } else if self.signed {
            self.max.wrapping_add(negative as u128)
        } else {
            self.max & (negative as u128).wrapping_sub(1)
        }
    }

    /// The bits of a result, from its sign and its low 128 bits. If it `overflows`, the policy applies.
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn fit(
        self,
        value: Integer,
        overflows: bool,
        policy: OnOverflow,
    ) -> Result<u128, DivisionError> {
        let bits = if overflows {
            match propagate!(policy.substitute(!self.is_duration)) {
                Substitute::Wrapped => value.bits,
                Substitute::Limit => negate_if(value.negative, self.limit(value.negative)),
            }
        } else {
            value.bits
        };
        Ok(if self.is_duration { duration::pack(bits) } else { bits })
    }
}
