//! A scalar of any type as its bits, or as its value.

use super::layout::{Scalar, cast};
use crate::arithmetic::by_width;
use crate::arithmetic::integer::Integer;
use crate::arithmetic::prepared::Reciprocal;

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

/// The value of a primitive integer.
#[inline(always)]
pub(crate) const fn integer<T: Scalar>(scalar: T) -> Integer {
    by_width!(T, w => w::extend(cast(scalar), T::SIGNED))
}

/// The scalar's bits, extended with zeros.
#[inline(always)]
pub(crate) const fn to_bits<T: Scalar>(scalar: T) -> u128 {
    by_width!(T, w => cast::<T, w::U>(scalar) as _)
}

/// The scalar that has these low bits.
#[inline(always)]
pub(crate) const fn from_bits<T: Scalar>(bits: u128) -> T {
    by_width!(T, w => cast(bits as w::U))
}

/// A float of either type as an `f64`.
#[inline(always)]
pub(crate) const fn widen<F: Scalar>(x: F) -> f64 {
    if size_of::<F>() == size_of::<f32>() { cast::<F, f32>(x) as f64 } else { cast(x) }
}
