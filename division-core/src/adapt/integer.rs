//! An integer of any primitive type.
//!
//! Every value is held as 128 bits and a sign. That costs little, as the optimiser sees how each value was extended,
//! and narrows it again.

/// Worth `bits`, less 2¹²⁸ if it is `negative`. So −1 has all of its bits set, as does `u128::MAX`.
#[derive(Clone, Copy)]
pub struct Integer {
    pub(crate) bits: u128,
    pub(crate) negative: bool,
}

/// What the general routine divides.
pub enum Dividend {
    Product(Integer, Integer),
    /// n less an origin, from which the multiple is counted.
    Distance(Integer, Integer),
    /// A high half with its sign, and a low one.
    Halves(Integer, u128),
}

impl Integer {
    #[inline(always)]
    pub(crate) const fn unsigned(bits: u128) -> Self {
        Self { bits, negative: false }
    }

    /// If it is `negative`, the magnitude must not be zero.
    #[inline(always)]
    pub(crate) const fn from_magnitude(negative: bool, magnitude: u128) -> Self {
        Self { bits: negate_if(negative, magnitude), negative }
    }

    #[inline]
    pub(crate) const fn magnitude(self) -> u128 {
        negate_if(self.negative, self.bits)
    }

    /// The difference, and whether it is too large to be held. Its sign and its bits are right even then.
    #[inline(always)]
    pub(crate) const fn overflowing_sub(self, other: Self) -> (Self, bool) {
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
