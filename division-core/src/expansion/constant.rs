//! Divisors that are known at compile time.

use crate::arithmetic::Reciprocal;
use crate::operand::bits::{to_bits, widen};
use crate::operand::dispatch::Hint;
use crate::operand::divisor;
use crate::operand::layout::{Operand, View, view};
use crate::operand::primitive::Scalar;
use crate::rules::error::DivisionError;
use core::marker::PhantomData;

/// A divisor, and its reciprocal if that was worth making at compile time.
#[derive(Clone, Copy)]
pub struct Hinted<D>(pub D, pub Hint);

impl<D> Hinted<D> {
    /// A divisor that is known only at run time.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn variable(d: D) -> Self {
        Self(d, None)
    }
}

impl<D: Copy> Hinted<D> {
    /// A literal. The macro has refused a zero, so one here was out of range, which has its own error.
    pub const fn literal(d: D) -> Self
    where
        D: Scalar,
    {
        Self(d, hint(d))
    }
}

const fn hint<T: Scalar>(d: T) -> Hint {
    // Narrower types divide within a register, even at double width.
    let worthwhile = !T::FLOAT && size_of::<T>() >= size_of::<usize>();
    if worthwhile && to_bits(d) != 0 { Some(divisor::prepare(d)) } else { None }
}

/// Examines a constant divisor of any type.
///
/// Both `examine` methods are inherent, so both can be `const`. Lookup tries the one that takes
/// `self` first, and infers `Kind` from the one that it finds.
pub struct Probe<'a, D, Kind>(pub &'a D, pub PhantomData<Kind>);

/// The divisor is an [`Operand`].
pub struct Readable;

/// The divisor is anything else.
pub struct Opaque;

impl<D: Operand> Probe<'_, D, Readable> {
    /// Refuses a zero, and prepares any other value.
    #[track_caller]
    pub const fn examine(self) -> Option<Reciprocal<u128>> {
        let View::Number(d) = view(self.0) else { return None };
        if if <D::Scalar>::FLOAT { widen(d) == 0.0 } else { to_bits(d) == 0 } {
            DivisionError::DivisionByZero.panic();
        }
        hint(d)
    }
}

impl<D> Probe<'_, D, Opaque> {
    /// Leaves the divisor to be checked when it is used.
    pub const fn examine(&self) -> Hint {
        None
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_constants_that_could_need_a_library_call_are_prepared() {
        let prepared = [
            Hinted::literal(7u16).1,
            Hinted::literal(7.0f64).1,
            Hinted::literal(0u64).1,
            Hinted::literal(7u64).1,
            Hinted::literal(7i128).1,
        ];
        assert_eq!(prepared.map(|hint| hint.is_some()), [false, false, false, true, true]);
        assert!(Probe(&7u128, PhantomData).examine().is_some());
    }
}
