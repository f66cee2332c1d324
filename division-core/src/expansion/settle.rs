//! Settling an integer type that is still open, before Rust falls back to `i32`.
//!
//! Each method here is written twice. Lookup first tries the one that takes `self`, which has a bound. An open type
//! passes that bound, and is held to it from then on. A type that is known to fail it goes on to the one that takes
//! `&self`, which asks nothing. Only the types matter, so the macros write the call under `if false`.

use crate::operand::divisor::Divisor;
use crate::operand::scale::Scale;
use core::marker::PhantomData;
use core::num::NonZero;
use core::ops::Neg;

/// Stands for the type `T`. The compiler infers `BOUNDED` from the method that it finds.
pub struct Of<T, const BOUNDED: bool>(PhantomData<T>);

/// The type of a value.
pub const fn of<T, const BOUNDED: bool>(_: &T) -> Of<T, BOUNDED> {
    Of(PhantomData)
}

/// The operands that hold an `i128`.
pub trait Widest {}

macro_rules! widest {
    ($($operand:ty),*) => {$(
        impl Widest for $operand {}
        impl Widest for &$operand {}
    )*};
}
widest!(i128, NonZero<i128>, Divisor<i128>, Scale<i128>);

impl<T: Widest> Of<T, true> {
    /// Makes an open type `i128`.
    pub const fn __widen(self) {}
}

impl<T: Neg> Of<T, true> {
    /// Keeps an open type signed. A signed type's two remainders have one type, and the compiler needs to be told
    /// so to infer the operands' type from the result's.
    pub const fn __keep_signed<R>(self, _signed_remainder: &R, _remainder: &R) {}
}

impl<T> Of<T, false> {
    /// Leaves any other type alone.
    pub const fn __widen(&self) {}
    /// Leaves any other type alone.
    pub const fn __keep_signed<S, R>(&self, _signed_remainder: &S, _remainder: &R) {}
}
