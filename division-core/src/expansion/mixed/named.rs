//! Infers the types that are still open in a use with `=>`. The expansion ends in a call of `__output` for this.
//!
//! A result may be any newtype, whatever the operands are. But an open type should match the first operand's: so
//! `Cents(7), 2u8 => _` gives `Cents`, and in `Amount(1 << k), 2u8 => Amount<u64>` the literal is a `u64`. A bound
//! cannot say "the same type, if possible", but method lookup can, as in `call.rs`. So `__output` has two rungs: the
//! first needs the types to match, and the second asks nothing.

use super::super::mixed_roles::Keeps;
use crate::operand::output::take;
use core::marker::PhantomData;
use core::mem::ManuallyDrop;

/// An `Output` that holds the results `Q` and `R`, which are one type if there is one result. Lookup infers `Rung`.
pub struct Named<Output, Q, R, Classes, Origin, Rung>(
    pub(super) ManuallyDrop<Output>,
    pub(super) PhantomData<(Q, R, Classes, Origin, Rung)>,
);

/// The rung that takes `self`, and is tried first.
pub struct SameUnit;
/// The rung that takes `&self`.
pub struct AnyUnit;

impl<Output, Q, R, First: Keeps<Q> + Keeps<R>, By, Origin: Keeps<R>>
    Named<Output, Q, R, (First, By), Origin, SameUnit>
{
    #[inline(always)]
    pub const fn __output(self) -> Output {
        take!(self.0 => Output)
    }
}

impl<Output, Q, R, Classes, Origin> Named<Output, Q, R, Classes, Origin, AnyUnit> {
    #[inline(always)]
    pub const fn __output(&self) -> Output {
        take!(self.0 => Output)
    }
}
