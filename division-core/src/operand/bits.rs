//! A scalar of any type as its bits.

use crate::arithmetic::{Reciprocal, by_width};
use crate::operand::layout::cast;
use crate::operand::primitive::Scalar;

/// The same reciprocal, stored in another type.
#[inline(always)]
pub(crate) const fn resize<A: Scalar, B: Scalar>(from: &Reciprocal<A>) -> Reciprocal<B> {
    let Reciprocal { multiplier, increment, shift, inverse, zeros } = *from;
    Reciprocal {
        multiplier: from_bits(to_bits(multiplier)),
        increment,
        shift,
        inverse: from_bits(to_bits(inverse)),
        zeros,
    }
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
