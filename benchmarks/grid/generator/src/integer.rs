//! The primitive integer types.

use num_bigint::BigInt;
use std::fmt;

#[derive(Clone, Copy, PartialEq)]
pub struct Integer {
    pub signed: bool,
    pub bits: u32,
}

impl Integer {
    /// From the narrowest to the widest.
    pub fn all() -> impl Iterator<Item = Self> {
        [8, 16, 32, 64, 128].into_iter().flat_map(|bits| [true, false].map(|signed| Self { signed, bits }))
    }

    pub fn magnitude_bits(self) -> u32 {
        self.bits - u32::from(self.signed)
    }

    pub fn greatest(self) -> BigInt {
        (BigInt::from(1) << self.magnitude_bits()) - 1
    }

    pub fn least(self) -> BigInt {
        if self.signed { -self.greatest() - 1 } else { BigInt::ZERO }
    }

    pub fn holds(self, value: &BigInt) -> bool {
        (self.least()..=self.greatest()).contains(value)
    }

    pub fn doubled(self) -> Self {
        Self { bits: 2 * self.bits, ..self }
    }
}

impl fmt::Display for Integer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.signed, self.bits) {
            (true, 256) => write!(f, "ethnum::I256"),
            (false, 256) => write!(f, "ethnum::U256"),
            (true, bits) => write!(f, "i{bits}"),
            (false, bits) => write!(f, "u{bits}"),
        }
    }
}
