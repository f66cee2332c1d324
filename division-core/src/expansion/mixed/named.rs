//! The output of a use with `=>`, and the last word on its type.
//!
//! Any unit may become any other. But where a type is still open, it should be that of the first operand: so
//! `Cents(7), 2u8 => _` gives `Cents`, and in `Amount(1 << k), 2u8 => Amount<u64>` the literal is a `u64`. A bound
//! cannot say "if it can be", but method lookup can, as in `call.rs`. So the method here has two rungs.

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
