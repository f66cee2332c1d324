//! A scalar of any type as its bits, or as its value.

use super::layout::{Operand, Scalar, cast};
use crate::adapt::integer::Integer;
use crate::kernel::by_width;
use crate::kernel::prepared::{Fraction, Reciprocal};

/// The same reciprocal, stored in another type of the same width.
#[inline(always)]
pub(crate) const fn retype<A: Scalar, B: Scalar>(from: &Reciprocal<A>) -> Reciprocal<B> {
    let Reciprocal { multiplier, increment, shift, above_nearest, inverse, zeros } = *from;
    Reciprocal {
        multiplier: cast(multiplier),
        increment,
        shift,
        above_nearest,
        inverse: cast(inverse),
        zeros,
    }
}

/// The same fraction, likewise.
#[inline(always)]
pub(crate) const fn retype_fraction<A: Scalar, B: Scalar>(from: &Fraction<A>) -> Fraction<B> {
    Fraction { whole: cast(from.whole), high: cast(from.high), low: cast(from.low) }
}

/// The number in an operand, extended to 128 bits. Any primitive is one `as` away from this.
macro_rules! extended {
    ($operand:ident: $O:ty) => {{
        use $crate::operand::layout::{Unaligned, number_address, range_of_scalar};
        let address = number_address!($operand: $O => <$O as Operand>::Scalar);
        // SAFETY: an initialised scalar of this size is there, and any bits are a valid integer.
        $crate::adapt::by_primitive!(range_of_scalar::<<$O as Operand>::Scalar>(), p => unsafe {
            (*(address as *const Unaligned<p::T>)).0 as u128
        })
    }};
}
pub(crate) use extended;

/// The value of a primitive integer, or of the one inside an operand.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
#[allow(clippy::unnecessary_cast, reason = "the other arms need it")]
pub(crate) const fn integer<O: Operand>(operand: &O) -> Integer {
    let bits = extended!(operand: O);
    Integer { bits, negative: <O::Scalar>::SIGNED && (bits as i128) < 0 }
}

/// The scalar's bits, extended with zeros.
#[inline(always)]
pub(crate) const fn to_bits<T: Scalar>(scalar: T) -> u128 {
    by_width!(size_of::<T>(), w => cast::<T, w::U>(scalar) as _)
}

/// The scalar that has these low bits.
#[inline(always)]
pub(crate) const fn from_bits<T: Scalar>(bits: u128) -> T {
    by_width!(size_of::<T>(), w => cast(bits as w::U))
}

/// A float of either type, or the one inside an operand, as an `f64`.
#[inline(always)]
pub(crate) const fn float<O: Operand>(operand: &O) -> f64 {
    let bits = integer(operand).bits;
    if size_of::<O::Scalar>() == size_of::<f32>() {
        f32::from_bits(bits as u32) as f64
    } else {
        f64::from_bits(bits as u64)
    }
}
