//! Which type may stand where. This table mirrors the guide's table of operands.
//!
//! | role | types |
//! |---|---|
//! | [`NumberOf<T>`] | `T`, `&T` |
//! | [`DivisorOf<T>`] | those, `NonZero<T>`, `Divisor<T>` |
//! | [`FactorOfField<F>`] | `F`, `&F`, the scalar inside `F`, and `u32` for a `Duration` |
//! | [`DivisorOfField<F>`] | those, and a `NonZero` or `Divisor` of that scalar |
//! | [`IntegerOf<T>`] | `T`, `NonZero<T>`, `Duration`, and references to them |
//!
//! The files for other crates' numbers add their small integers to the roles of fields.
//!
//! A role wraps the type that it is about, as `NumberOf<T>` wraps `T`. A crate downstream of the user's could put its
//! own type in place of a bare `T`, but cannot own a `NumberOf`. So the compiler knows that a user's type plays no
//! role, and lets them write impls beside ours.
//!
//! **A role may have only one impl for references**, so that the compiler can infer the type in `&text.parse()?` from
//! it. Only [`IntegerOf`] has more. Rungs 3 and 4 in `expansion/call.rs` take the other references, such as `&Divisor`.

use crate::adapt::integer::Integer;
use crate::operand::divisor::Divisor;
use crate::operand::layout::{Literal, Operand, Plain, Scalar};
use crate::operand::primitive::{Primitive, for_each_primitive};
use core::marker::PhantomData;
use core::num::NonZero;
use core::time::Duration;

/// The type may stand in this role.
pub trait Plays<Role> {}

/// Marks a dividend whose `IntegerDivision<D>`, if it has one, is ours or the derive's, and so only divides the
/// numbers inside. A user's own impl must be called instead.
pub trait ConstDivision<D> {}

/// Marks a struct that has the derive.
pub trait Newtype {}

/// A dividend or factor whose number is the scalar `T`.
///
/// A bare literal matches only the first impl, here and below. That is what lets it take its type from
/// the quotient's.
pub struct NumberOf<T>(PhantomData<T>);

impl<T: Scalar> Plays<NumberOf<T>> for T {}
impl<T: Scalar> Plays<NumberOf<T>> for &T {}

/// What the scalar `T` divides by.
pub struct DivisorOf<T>(PhantomData<T>);

impl<T: Scalar> Plays<DivisorOf<T>> for T {}
impl<T: Scalar> Plays<DivisorOf<T>> for &T {}
impl<T: Primitive> Plays<DivisorOf<T>> for Divisor<T> {}

/// What a newtype over `F` is multiplied by, apart from itself. `NUMBER` is false if the derive has refused
/// the field. Any scalar then stands in, so that no second error follows.
pub struct FactorOfField<F, const NUMBER: bool = true>(PhantomData<F>);

impl<F> Plays<FactorOfField<F>> for F {}
impl<F> Plays<FactorOfField<F>> for &F {}
impl<F, T: Scalar> Plays<FactorOfField<F, false>> for T {}
impl Plays<FactorOfField<Duration>> for u32 {}

/// What it is divided by, likewise.
pub struct DivisorOfField<F, const NUMBER: bool = true>(PhantomData<F>);

impl<F> Plays<DivisorOfField<F>> for F {}
impl<F> Plays<DivisorOfField<F>> for &F {}
impl<F, T: Scalar> Plays<DivisorOfField<F, false>> for T {}
impl<T: Primitive, F: Plain<Scalar = T>> Plays<DivisorOfField<F>> for Divisor<T> {}
impl Plays<DivisorOfField<Duration>> for u32 {}
impl Plays<DivisorOfField<Duration>> for NonZero<u32> {}
impl Plays<DivisorOfField<Duration>> for Divisor<u32> {}

/// Any operand after `=>`, whose number is the primitive `T`.
pub struct IntegerOf<T>(PhantomData<T>);

impl<T: Primitive> Plays<IntegerOf<T>> for T {}
impl<T: Primitive> Plays<IntegerOf<T>> for &T {}
impl Plays<IntegerOf<u128>> for Duration {}
impl Plays<IntegerOf<u128>> for &Duration {}
impl Plays<IntegerOf<i128>> for Integer {}
impl<const LENGTH: u32, const NEGATIVE: bool, O: Operand> Plays<IntegerOf<O::Scalar>>
    for Literal<LENGTH, NEGATIVE, O>
{
}

/// The role of any scalar. A field such as `T::Raw` might be the newtype itself, for all that the compiler knows. So
/// the derive asks this of the other operand, to keep its impls by `Self` and by the field from overlapping.
pub struct Bare;

impl<T: Scalar> Plays<Bare> for T {}

/// These impls are written for each scalar, as generic ones would overlap with those above.
macro_rules! rows {
    ($scalar:ty) => {
        impl<F: Newtype + Plain<Scalar = $scalar>> Plays<FactorOfField<F>> for $scalar {}
        impl<F: Newtype + Plain<Scalar = $scalar>> Plays<DivisorOfField<F>> for $scalar {}
    };
    ($integer:ty, $signed:ty, $unsigned:ty) => {
        rows!($integer);
        impl Plays<DivisorOf<$integer>> for NonZero<$integer> {}
        impl<F: Plain<Scalar = $integer>> Plays<DivisorOfField<F>> for NonZero<$integer> {}
        impl Plays<IntegerOf<$integer>> for NonZero<$integer> {}
        impl Plays<IntegerOf<$integer>> for &NonZero<$integer> {}
    };
}
for_each_primitive!(rows);
rows!(f32);
rows!(f64);
