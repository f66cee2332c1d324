//! Seeing a generic operand as the number inside it, which a `const fn` cannot do through a trait's
//! methods. All of the crate's `unsafe` code is here.

mod newtype;
mod read;
#[cfg(feature = "simd")]
mod slices;
#[cfg(test)]
mod tests;
mod write;

pub use newtype::{Marker, newtype_form};
pub(crate) use read::{Reader, View};
#[cfg(feature = "simd")]
pub(crate) use slices::{as_scalars, as_scalars_mut};
pub(crate) use write::{Writer, cast};

use crate::operand::divisor::Divisor;
use crate::operand::primitive::{Primitive, Scalar, for_each_primitive};
use crate::operand::wide::Wide;
use core::num::NonZero;

/// How an [`Operand`] holds its scalar `T`.
#[derive(Clone, Copy)]
pub enum Form {
    /// It has an initialised `T` at this offset, aligned or not.
    Holds(usize),
    /// It is `&T`.
    Reference,
    /// It is `Wide<T>`.
    Wide,
    /// It is `Divisor<T>`.
    Prepared,
}

/// A type that a `const fn` can read.
///
/// # Safety
/// `FORM` is true of every value, and no value has interior mutability.
pub unsafe trait Operand: Sized {
    /// The number inside.
    type Scalar: Scalar;
    /// Where that number is.
    const FORM: Form;
}

/// A scalar in all but name, which a `const fn` can also build.
///
/// # Safety
/// `FORM` is `Holds`. Any scalar in that place makes a valid value, whatever the other bytes are.
pub unsafe trait Plain: Operand {}

macro_rules! scalar {
    ($scalar:ty) => {
        // SAFETY: it is its own scalar.
        unsafe impl Operand for $scalar {
            type Scalar = Self;
            const FORM: Form = Form::Holds(0);
        }
        // SAFETY: as above.
        unsafe impl Plain for $scalar {}
    };
    ($integer:ty, $signed:ty, $unsigned:ty) => {
        scalar!($integer);
        // SAFETY: `NonZero<T>` has the layout of `T`. It is not `Plain`, so none is ever built.
        unsafe impl Operand for NonZero<$integer> {
            type Scalar = $integer;
            const FORM: Form = Form::Holds(0);
        }
    };
}
for_each_primitive!(scalar);
scalar!(f32);
scalar!(f64);

// SAFETY: the form names this very type.
unsafe impl<T: Scalar> Operand for &T {
    type Scalar = T;
    const FORM: Form = Form::Reference;
}

// SAFETY: the form names this very type.
unsafe impl<T: Primitive> Operand for Wide<T> {
    type Scalar = T;
    const FORM: Form = Form::Wide;
}

// SAFETY: the form names this very type.
unsafe impl<T: Primitive> Operand for Divisor<T> {
    type Scalar = T;
    const FORM: Form = Form::Prepared;
}
