//! The values of a type, and fitting an exact result into them.

use super::integer::Integer;
use crate::rules::ask::{Ask, Run};
use core::time::Duration;

/// The values of a type.
#[derive(Clone, Copy)]
pub struct Range {
    pub max: u128,
    /// Whether it goes down to −max − 1, rather than to 0.
    pub signed: bool,
    /// The size of the narrowest primitive that holds every magnitude.
    pub bytes: usize,
    /// A `Duration` cannot wrap.
    pub is_duration: bool,
}

impl Range {
    pub const DURATION: Self =
        Self { max: Duration::MAX.as_nanos(), signed: false, bytes: 16, is_duration: true };
    /// For values that no one primitive is sure to hold.
    pub const UNBOUNDED: Self = Self { max: u128::MAX, signed: true, bytes: 16, is_duration: false };

    pub const fn of_integer(bytes: usize, signed: bool) -> Self {
        Self { max: u128::MAX >> (128 - 8 * bytes + signed as usize), signed, bytes, is_duration: false }
    }

    /// The integers below 2^length, from 0, or from −2^length if `signed`.
    pub const fn of_length(length: u32, signed: bool) -> Self {
        Self::up_to(if length == 0 { 0 } else { u128::MAX >> (128 - length) }, signed)
    }

    const fn up_to(max: u128, signed: bool) -> Self {
        let mut bytes = 1;
        while bytes < 16 && Self::of_integer(bytes, signed).max < max {
            bytes *= 2;
        }
        Self { max, signed, bytes, is_duration: false }
    }

    /// The narrowest primitive that has all these values, if there is one.
    pub const fn primitive(self) -> Option<Self> {
        let primitive = Self::of_integer(Self::up_to(self.max, self.signed).bytes, self.signed);
        if primitive.contains(self) { Some(primitive) } else { None }
    }

    /// A range that has the values of both.
    pub const fn or(self, other: Self) -> Self {
        Self::up_to(if self.max > other.max { self.max } else { other.max }, self.signed | other.signed)
    }

    /// A range that has every product of one of these and one of `other`.
    pub const fn times(self, other: Self) -> Self {
        let (a, b) =
            (self.max.saturating_add(self.signed as u128), other.max.saturating_add(other.signed as u128));
        match a.checked_mul(b) {
            // The largest magnitude is negative if only one factor can be.
            Some(most) if most < u128::MAX => Self::up_to(
                most.saturating_sub((self.signed != other.signed) as u128),
                self.signed | other.signed,
            ),
            _ => Self::UNBOUNDED,
        }
    }

    /// A range that has every difference of one of these and one of `other`.
    pub const fn minus(self, other: Self) -> Self {
        Self::up_to(self.max.saturating_add(other.max).saturating_add(1), true)
    }

    /// Whether every value of `other` is one of these.
    pub const fn contains(self, other: Self) -> bool {
        self.max >= other.max && self.signed | !other.signed
    }

    /// The primitive to divide these values in, beside `other`. It has the wider size, and is signed if `self` is, or
    /// if `other` is signed and wider. So `u32` beside `i32` is `u32`.
    pub const fn beside(self, other: Self) -> Self {
        let bytes = if self.bytes > other.bytes { self.bytes } else { other.bytes };
        Self::of_integer(bytes, self.signed | other.signed & (self.bytes < bytes))
    }

    #[inline]
    pub const fn holds(&self, value: Integer) -> bool {
        if self.signed {
            let within = value.bits.wrapping_sub(!self.max) <= self.max << 1 | 1;
            within & (value.negative == ((value.bits as i128) < 0))
        } else {
            !value.negative & (value.bits <= self.max)
        }
    }

    /// The bits of a result in this range, with the policy applied if it does not fit. The result comes as its sign,
    /// the low 128 bits of its magnitude, and whether there are more.
    #[inline]
    pub const fn fit<K: Ask>(&self, negative: bool, (mut low, more): (u128, bool), run: &mut Run) -> u128 {
        let limit = match (negative, self.signed) {
            (false, _) => self.max,
            (true, true) => self.max + 1,
            (true, false) => 0,
        };
        if more || low > limit {
            low = run.overflow::<K, u128>(low, limit, !self.is_duration);
        }
        if negative { low.wrapping_neg() } else { low }
    }
}
