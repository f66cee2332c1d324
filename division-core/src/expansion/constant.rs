//! Operands that are known before the division runs.

use crate::adapt::integer::Integer;
use crate::operand::bits::float;
use crate::operand::built_in::{as_scale, value};
use crate::operand::layout::{Form, Operand, Scalar, is};
use crate::operand::primitive::Primitive;
use crate::operand::scale::Scale;
use crate::rules::error::DivisionError;
use core::marker::PhantomData;

/// The b and d of a·b ÷ d. The third field is a common factor of the two that is known at compile time, or else 1. The
/// fourth is the `Scale` that they came from, or else a `u8` that only fills the place.
pub struct Ratio<B, D, MaybeScale>(pub B, pub D, pub u64, pub MaybeScale);

/// A `Scale`, or a reference to one.
#[diagnostic::on_unimplemented(
    message = "missing the divisor: `{Self}` is not a `Scale`",
    label = "write a divisor after this, as in `muldiv!(floor, a, b, d)`"
)]
pub trait ScaleOf<T>: Operand<Scalar = T> + Copy {}

#[diagnostic::do_not_recommend]
impl<T: Primitive> ScaleOf<T> for Scale<T> {}
#[diagnostic::do_not_recommend]
impl<T: Primitive> ScaleOf<T> for &Scale<T> {}

/// The operands b and d that a `Scale` stands for.
#[inline]
pub const fn of_scale<T: Primitive>(scale: impl ScaleOf<T>) -> Ratio<T, T, Scale<T>> {
    let scale = *as_scale(&scale);
    Ratio(scale.numerator(), scale.denominator(), 1, scale)
}

/// Reads the value of a `const { … }` operand if its type allows that, and otherwise does nothing.
///
/// Each method is there twice, and inherent both times, so both can be `const`. Lookup first tries the one that takes
/// `self`, which needs an [`Operand`], and infers `Kind` from the one that it finds. A method of the same name in a
/// user's trait would be tried between the two, so the names start with `__`.
pub struct Probe<'a, D, Kind>(pub &'a D, pub PhantomData<Kind>);

/// The constant is an [`Operand`].
pub struct Readable;

/// The constant is anything else.
pub struct Opaque;

impl<D: Operand> Probe<'_, D, Readable> {
    /// Its value, if it is an integer or a `Duration`.
    pub const fn __value(self) -> Option<Integer> {
        if <D::Scalar>::FLOAT || is::<D>(Form::Wide) || is::<D>(Form::Scale) {
            None
        } else {
            Some(value(self.0))
        }
    }

    /// Fails the build if it is zero.
    #[track_caller]
    pub const fn __refuse_zero(self) {
        let float_zero = <D::Scalar>::FLOAT && float(self.0) == 0.0;
        if float_zero || matches!(self.__value(), Some(Integer { bits: 0, .. })) {
            DivisionError::DivisionByZero.panic()
        }
    }
}

impl<D> Probe<'_, D, Opaque> {
    /// It has none that can be read.
    pub const fn __value(&self) -> Option<Integer> {
        None
    }

    /// Leaves the divisor to be checked when it is used.
    pub const fn __refuse_zero(&self) {}
}

/// The greatest factor of both constants, if they can be read and it fits. Otherwise 1.
pub const fn common_factor(b: Option<Integer>, d: Option<Integer>) -> u64 {
    let (Some(b), Some(d)) = (b, d) else { return 1 };
    let (mut factor, mut rest) = (b.magnitude(), d.magnitude());
    while rest != 0 {
        (factor, rest) = (rest, factor % rest);
    }
    if factor > u64::MAX as u128 { 1 } else { factor as u64 }
}
