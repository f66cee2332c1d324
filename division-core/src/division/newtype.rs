//! The operands that go with a derived newtype `N` whose field is an `F`.
//!
//! The field's type is passed as `PhantomData<F>`. No other crate can implement a trait for that,
//! which is how the compiler knows that a generic `N` is not also one of its own field's divisors.

use crate::operand::divisor::Divisor;
use crate::operand::layout::Plain;
use crate::operand::primitive::{Primitive, Scalar, for_each_primitive};
use core::marker::PhantomData;
use core::num::NonZero;

/// Marks a struct that has the derive.
pub trait Newtype {}

/// Marks a scalar, as proof that it is no newtype.
pub trait Bare {}

impl<T: Scalar> Bare for T {}

/// What a newtype divides by, apart from itself. If its field is no `NUMBER`, any scalar stands in.
pub trait FieldDivisor<Field, const NUMBER: bool = true> {}

/// What `muldiv!` multiplies a newtype by, apart from itself.
pub trait FieldFactor<Field, const NUMBER: bool = true> {}

impl<F> FieldDivisor<PhantomData<F>> for F {}
impl<F> FieldDivisor<PhantomData<F>> for &F {}
impl<T: Primitive, F: Plain<Scalar = T>> FieldDivisor<PhantomData<F>> for Divisor<T> {}
impl<F, T: Scalar> FieldDivisor<PhantomData<F>, false> for T {}
impl<F> FieldFactor<PhantomData<F>> for F {}
impl<F> FieldFactor<PhantomData<F>> for &F {}
impl<F, T: Scalar> FieldFactor<PhantomData<F>, false> for T {}

/// Lets a newtype around a newtype use the scalar at the bottom.
macro_rules! innermost {
    ($scalar:ty) => {
        impl<F: Newtype + Plain<Scalar = $scalar>> FieldDivisor<PhantomData<F>> for $scalar {}
        impl<F: Newtype + Plain<Scalar = $scalar>> FieldFactor<PhantomData<F>> for $scalar {}
    };
    ($integer:ty, $signed:ty, $unsigned:ty) => {
        innermost!($integer);
        impl<F: Plain<Scalar = $integer>> FieldDivisor<PhantomData<F>> for NonZero<$integer> {}
    };
}
for_each_primitive!(innermost);
innermost!(f32);
innermost!(f64);
