//! Operands that are known at compile time.

use crate::arithmetic::integer::Integer;
use crate::arithmetic::prepared::{Fixed, inverse};
use crate::operand::bits::{value, widen};
use crate::operand::layout::read::{Form, is, number};
use crate::operand::layout::{Operand, Scaled, scale_in};
use crate::operand::primitive::{Primitive, Scalar};
use crate::rules::error::DivisionError;
use core::marker::PhantomData;

/// A divisor, and if it is a constant, its [`inverse`]. A hint of 0, or a wrong one, is ignored.
pub struct Hinted<D>(pub D, pub u128);

/// The last two operands of a product, and what was prepared for them.
pub struct Ratio<B, D>(pub B, pub Hinted<D>, pub Fixed);

impl<T: Primitive> Ratio<T, T> {
    /// The operands that a `Scale` stands for.
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn of(scale: impl Scaled<Number = T>) -> Self {
        let scale = scale_in(&scale);
        let (hint, fixed) = scale.preparation();
        Self(scale.numerator(), Hinted(scale.denominator(), hint), fixed)
    }
}

/// Examines a constant of any type.
///
/// Each method is there twice, and inherent both times, so both can be `const`. Lookup tries the one that
/// takes `self` first, and infers `Kind` from the one that it finds.
pub struct Probe<'a, D, Kind>(pub &'a D, pub PhantomData<Kind>);

/// The constant is an [`Operand`].
pub struct Readable;

/// The constant is anything else.
pub struct Opaque;

impl<D: Operand> Probe<'_, D, Readable> {
    /// Its value, if it is an integer or a `Duration`.
    pub const fn value(self) -> Option<Integer> {
        if <D::Scalar>::FLOAT || is::<D>(Form::Wide) { None } else { Some(value(self.0)) }
    }

    /// Refuses a zero, and gives the hint for any other divisor.
    #[track_caller]
    pub const fn examine(self) -> u128 {
        let float_zero = <D::Scalar>::FLOAT && widen(number(self.0)) == 0.0;
        match self.value() {
            Some(d) if d.bits != 0 => inverse(d.magnitude()),
            None if !float_zero => 0,
            _ => DivisionError::DivisionByZero.panic(),
        }
    }
}

impl<D> Probe<'_, D, Opaque> {
    /// It has none that can be read.
    pub const fn value(&self) -> Option<Integer> {
        None
    }

    /// Leaves the divisor to be checked when it is used.
    pub const fn examine(&self) -> u128 {
        0
    }
}

/// Keeps bare literals to the signed types, where a signed remainder has the dividend's own type.
#[inline(always)]
pub const fn signed<T: core::ops::Neg>(literal: T) -> T {
    literal
}

/// Gives a type to a sum or product of bare literals, where `=>` leaves nothing else to do so.
#[inline(always)]
pub const fn widest(literals: i128) -> i128 {
    literals
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_integers_that_are_no_power_of_two_have_a_hint() {
        let hints = [
            Probe(&7.0f64, PhantomData).examine(),
            Probe(&8u64, PhantomData).examine(),
            Probe(&"7", PhantomData).examine(),
        ];
        assert_eq!(hints, [0; 3]);
        // 2²⁵⁶ ÷ (3·2¹²⁶) = 2¹²⁸ + 2¹²⁸ ÷ 3.
        assert_eq!(Probe(&-3i8, PhantomData).examine(), u128::MAX / 3);
    }
}
