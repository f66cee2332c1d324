//! Seeing a generic operand as the number inside it, which a `const fn` cannot do through a trait's
//! methods. All of the crate's `unsafe` code is here.
//!
//! The traits are safe to implement, as each asks for a proof: a [`Reader`], a [`Writer`] or a [`Maker`]. Only this
//! module makes those.

mod newtype;
pub(crate) mod read;
mod same_type;
mod scaled;
#[cfg(feature = "simd")]
mod slices;
#[cfg(test)]
mod tests;
mod write;

pub use newtype::Marker;
pub use read::Reader;
pub(crate) use same_type::SameType;
pub(crate) use scaled::{Scaled, scale_in};
#[cfg(feature = "simd")]
pub(crate) use slices::{as_scalars, as_scalars_mut, same_layout};
pub use write::{Maker, Writer};
pub(crate) use write::{cast, make};

use super::divisor::Divisor;
use super::primitive::{Primitive, Scalar, for_each_primitive};
use super::wide::Wide;
use core::num::NonZero;
use core::time::Duration;

/// A type that a `const fn` can read.
pub trait Operand: Sized {
    /// The number inside.
    type Scalar: Scalar;
    /// Where that number is.
    const READER: Reader<Self, Self::Scalar>;
}

/// A scalar in all but name, which a `const fn` can also build.
pub trait Plain: Operand {
    /// Where the scalar goes.
    const WRITER: Writer<Self, Self::Scalar>;
}

/// What a `const fn` can give as a result.
pub trait Output: Operand {
    /// How it is made from the result's bits.
    const MAKER: Maker<Self, Self::Scalar>;
}

impl<P: Plain> Output for P {
    const MAKER: Maker<P, P::Scalar> = Maker::plain(P::WRITER);
}

impl Output for Duration {
    const MAKER: Maker<Self, u128> = Maker::DURATION;
}

/// An operand that can also be read through a reference. No newtype is one, as dividing by a reference
/// to it is left to its owner to define.
pub trait Referent: Operand {}

macro_rules! operand {
    ([$($parameters:tt)*] $operand:ty: $scalar:ty = $reader:expr) => {
        impl<$($parameters)*> Operand for $operand {
            type Scalar = $scalar;
            const READER: Reader<Self, $scalar> = $reader;
        }
        impl<$($parameters)*> Referent for $operand {}
    };
}

macro_rules! scalar {
    ($scalar:ty) => {
        operand!([] $scalar: $scalar = Writer::SCALAR.reader());
        impl Plain for $scalar {
            const WRITER: Writer<Self, Self> = Writer::SCALAR;
        }
    };
    ($integer:ty, $signed:ty, $unsigned:ty) => {
        scalar!($integer);
        // SAFETY: `NonZero<T>` has the layout of `T`. It is not `Plain`, so none is ever built.
        operand!([] NonZero<$integer>: $integer = unsafe { Reader::at(0) });
    };
}
for_each_primitive!(scalar);
scalar!(f32);
scalar!(f64);
operand!([T: Primitive] Wide<T>: T = Reader::WIDE);
operand!([T: Primitive] Divisor<T>: T = Reader::PREPARED);
operand!([] Duration: u128 = Reader::DURATION);

impl<O: Referent> Operand for &O {
    type Scalar = O::Scalar;
    const READER: Reader<Self, O::Scalar> = O::READER.through_reference();
}
