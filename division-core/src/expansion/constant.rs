//! Operands that are known before the division runs.

use crate::arithmetic::integer::Integer;
use crate::arithmetic::prepared::Preparation;
use crate::operand::bits::widen;
use crate::operand::built_in::{as_scale, value};
use crate::operand::layout::{Form, Operand, Scalar, is, number};
use crate::operand::primitive::Primitive;
use crate::operand::scale::Scale;
use crate::rules::error::DivisionError;
use core::marker::PhantomData;

/// A divisor, and what was prepared for it. In a product that may cover the factor b too.
pub struct Prepared<D>(pub D, pub Preparation);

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
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn of_scale<T: Primitive>(scale: impl ScaleOf<T>) -> (T, Prepared<T>) {
    let scale = as_scale(&scale);
    (scale.numerator(), Prepared(scale.denominator(), scale.preparation()))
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
        if <D::Scalar>::FLOAT || is::<D>(Form::Wide) || is::<D>(Form::Scale) {
            None
        } else {
            Some(value(self.0))
        }
    }

    /// Refuses a zero, and prepares any other divisor.
    #[track_caller]
    pub const fn prepare(self) -> Preparation {
        let float_zero = <D::Scalar>::FLOAT && widen(number(self.0)) == 0.0;
        match self.value() {
            Some(d) if d.bits != 0 => Preparation::of_divisor(d),
            None if !float_zero => Preparation::Nothing,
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
    pub const fn prepare(&self) -> Preparation {
        Preparation::Nothing
    }
}

/// Prepares the constants b and d together if both can be read, and otherwise keeps what there is `for_d` alone.
#[inline]
pub const fn of_ratio(
    for_d: Preparation,
    b: Option<Integer>,
    d: Option<Integer>,
    lowest_terms: bool,
) -> Preparation {
    if let (Some(b), Some(d)) = (b, d) { Preparation::of_ratio(b, d, lowest_terms) } else { for_d }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_integers_that_are_no_power_of_two_have_an_inverse() {
        let prepared = [
            Probe(&7.0f64, PhantomData).prepare(),
            Probe(&8u64, PhantomData).prepare(),
            Probe(&"7", PhantomData).prepare(),
        ];
        assert_eq!(prepared.map(|preparation| preparation.inverse()), [None; 3]);
        // 2²⁵⁶ ÷ (3·2¹²⁶) = 2¹²⁸ + 2¹²⁸ ÷ 3.
        assert_eq!(Probe(&-3i8, PhantomData).prepare().inverse(), Some(u128::MAX / 3));
    }
}
