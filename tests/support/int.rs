//! The primitives as generic tests need them, and the values worth trying.

use fastrand::Rng;
use idiv::Primitive;
use num_bigint::BigInt;

pub trait Int: Primitive<Unsigned = <Self as Int>::U, Signed = <Self as Int>::S> + Into<BigInt> {
    type U: Int;
    type S: Int;
    const MIN: Self;
    const MAX: Self;
    const BITS: u32;
    /// The value with these low bits.
    fn wrap(bits: u128) -> Self;
    /// Its bits, extended by its sign.
    fn bits(self) -> u128;

    fn big(self) -> BigInt {
        self.into()
    }
    fn wrap_big(value: &BigInt) -> Self {
        let low = value.iter_u64_digits().rev().fold(0, |high: u128, digit| high << 64 | u128::from(digit));
        Self::wrap(if *value < BigInt::ZERO { low.wrapping_neg() } else { low })
    }
}

macro_rules! int {
    ($($signed:ty, $unsigned:ty;)*) => {
        int!($($signed: $signed, $unsigned; $unsigned: $signed, $unsigned;)*);
    };
    ($($integer:ty: $signed:ty, $unsigned:ty;)*) => {$(
        impl Int for $integer {
            type U = $unsigned;
            type S = $signed;
            const MIN: Self = <$integer>::MIN;
            const MAX: Self = <$integer>::MAX;
            const BITS: u32 = <$integer>::BITS;
            fn wrap(bits: u128) -> Self {
                bits as Self
            }
            fn bits(self) -> u128 {
                self as u128
            }
        }
    )*};
}
int! { i8, u8; i16, u16; i32, u32; i64, u64; i128, u128; isize, usize; }

/// Small numbers, and those around the halfway bit, the top bits and the ends, with both signs.
pub fn edges<T: Int>() -> Vec<T> {
    let powers = [T::BITS / 2, T::BITS - 2, T::BITS - 1].map(|bit| 1u128 << bit);
    let around = powers.into_iter().flat_map(|power| [power - 1, power, power + 1]);
    let mut all: Vec<T> =
        around.chain([0, 1, 2, 3, 5, 7, 10]).flat_map(|x| [x, x.wrapping_neg()]).map(T::wrap).collect();
    all.sort();
    all.dedup();
    all
}

/// A value of any length and either sign.
pub fn any<T: Int>(random: &mut Rng) -> T {
    let bits = random.u128(..) >> (128 - random.u32(1..=T::BITS));
    T::wrap(if random.bool() { bits } else { !bits })
}

/// A dividend at or next to q·d, or the tie on either side of it.
pub fn near_boundary(q: &BigInt, d: &BigInt, random: &mut Rng) -> BigInt {
    q * d + d * random.i8(-1..=1) / 2 + random.i8(-1..=1)
}
