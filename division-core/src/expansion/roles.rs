//! Which types may stand where, in the forms with `=>` or an `origin`.
//!
//! Where a trait has two impls that could overlap, a parameter tells them apart. The compiler infers it
//! from the one whose bounds hold.

use super::operands::{ByReference, ByValue};
use crate::division::integer_division::IntegerDivision;
use crate::division::newtype::Newtype;
use crate::division::primitives::{Borrowed, ConstDivision};
use crate::operand::divisor::Divisor;
use crate::operand::layout::{Operand, Output, Plain};
use crate::operand::primitive::{Primitive, Term};
use core::marker::PhantomData;
use core::time::Duration;

/// A first operand that is no newtype, and so leaves the results free.
pub struct Free;

/// A first operand that is the newtype `N`.
pub struct Only<N>(PhantomData<N>);

/// The first operand, and which `Class` it is of.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be the first operand of a division with `=>`",
    label = "expected a primitive integer, a derived newtype over one, a `NonZero` or a `Duration`",
    note = "floats and big integers divide without `=>`, by their own type"
)]
pub trait First<Class>: Operand {}

#[diagnostic::do_not_recommend]
impl<N: Term> First<Free> for N {}
#[diagnostic::do_not_recommend]
impl<N: Newtype + Plain<Scalar: Primitive>> First<Only<N>> for N {}

/// The divisor.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be the divisor of a division with `=>`",
    label = "expected a primitive integer, a `NonZero`, a `Divisor` or a `Duration`",
    note = "a derived newtype can only be the first operand: pass its number here",
    note = "floats and big integers divide without `=>`, by their own type"
)]
pub trait Last: Operand {}

#[diagnostic::do_not_recommend]
impl<D: Term> Last for D {}
#[diagnostic::do_not_recommend]
impl<T: Primitive> Last for Divisor<T> {}
#[diagnostic::do_not_recommend]
impl<T: Primitive> Last for &Divisor<T> {}

/// A class of first operand that can give an `R`.
#[diagnostic::on_unimplemented(
    message = "`{R}` cannot be the type of this division's result",
    label = "expected a primitive integer or `Duration`, or the first operand's type if that is a newtype",
    note = "a derived newtype is the type of every result if it is the first operand, and of none if it is not"
)]
pub trait Gives<R> {
    /// `R`.
    type Result: Output;
}

#[diagnostic::do_not_recommend]
impl<R: Whole> Gives<R> for Free {
    type Result = R;
}
#[diagnostic::do_not_recommend]
impl<N: Plain> Gives<N> for Only<N> {
    type Result = N;
}

/// A primitive integer or a `Duration`.
pub trait Whole: Output {}

impl<T: Primitive> Whole for T {}
impl Whole for Duration {}

/// An origin, for a first operand of this class.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be the origin of this multiple",
    label = "expected a primitive integer, a `Duration`, or the first operand's type"
)]
pub trait Origin<Class, Own>: Operand {}

#[diagnostic::do_not_recommend]
impl<O: Term, Class> Origin<Class, Free> for O {}
#[diagnostic::do_not_recommend]
impl<N: Plain> Origin<Only<N>, Only<N>> for N {}

/// The origin for a multiple of `D` near an `N`, if no `=>` follows, and all that this needs of the types.
#[diagnostic::on_unimplemented(
    message = "these operands have no multiple from this origin",
    label = "the origin must have the first operand's type: a primitive integer, a derived newtype over one, or `Duration`",
    note = "to mix integer types, name the result's type, as in `multiple!(floor, n, d, origin = o => i64)`"
)]
pub trait Aligned<N, D, How> {
    type N: Operand;
    type D: Operand;
    type O: Operand;
    /// The multiple.
    type R: Output;
}

/// An `R`, or a reference to one.
pub trait Like<R>: Operand {}

impl<R: Operand> Like<R> for R {}
impl<R> Like<R> for &R where Self: Operand {}

macro_rules! aligned {
    ([$($lifetime:lifetime)?] $divisor:ty, $how:ty, $bound:path) => {
        #[diagnostic::do_not_recommend]
        impl<$($lifetime,)? N, D: $bound, O: Like<R>, R: Output, Class> Aligned<N, $divisor, ($how, Class)> for O
        where
            N: IntegerDivision<D, Remainder = R> + ConstDivision<D> + First<Class>,
        {
            type N = N;
            type D = $divisor;
            type O = O;
            type R = R;
        }
    };
}
aligned!([] D, ByValue, Operand);
aligned!(['a] &'a D, ByReference, Borrowed);
