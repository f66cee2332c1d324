//! A scalar of any type as its bits, and an operand as its value.

use crate::arithmetic::by_width;
use crate::arithmetic::integer::{Integer, Range};
use crate::arithmetic::prepared::{Reciprocal, SignedFloor};
use crate::operand::layout::read::{self, Form, is};
use crate::operand::layout::{Operand, cast};
use crate::operand::primitive::Scalar;

/// The same reciprocal, stored in another type of the same width.
#[inline(always)]
pub(crate) const fn retype<A: Scalar, B: Scalar>(from: &Reciprocal<A>) -> Reciprocal<B> {
    let Reciprocal { multiplier, increment, shift, inverse, zeros, floor } = *from;
    let floor = SignedFloor {
        multiplier: cast(floor.multiplier),
        flip: cast(floor.flip),
        high: cast(floor.high),
        low: cast(floor.low),
    };
    Reciprocal { multiplier: cast(multiplier), increment, shift, inverse: cast(inverse), zeros, floor }
}

/// The value of an integer or a `Duration`.
#[inline(always)]
pub(crate) const fn value<O: Operand>(operand: &O) -> Integer {
    if const { is::<O>(Form::Duration) } {
        Integer::unsigned(read::duration(operand).as_nanos())
    } else {
        by_width!(O::Scalar, w => w::extend(cast(read::number(operand)), <O::Scalar>::SIGNED))
    }
}

/// The values that it may have.
pub(crate) const fn range<O: Operand>() -> Range {
    if is::<O>(Form::Duration) {
        Range::DURATION
    } else {
        Range::of_integer(size_of::<O::Scalar>(), <O::Scalar>::SIGNED)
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
