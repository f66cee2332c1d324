//! The source and the outputs of one call.

use crate::operand::layout::Plain;
use crate::operand::layout::Scalar;
use crate::operand::slices::{as_scalars, as_scalars_mut};
use crate::rules::error::DivisionError;
use crate::rules::wanted::Wanted;
use core::marker::PhantomData;

/// The slices of one call. `W` says which outputs it has. With `IN_PLACE`, its one output is also its source. The
/// slices in use have the same length, and the others are empty.
pub struct Buffers<'a, E, W: Wanted, const IN_PLACE: bool> {
    source: &'a [E],
    pub quotients: &'a mut [E],
    /// Remainders, or multiples.
    pub second_results: &'a mut [E],
    wanted: PhantomData<W>,
}

impl<'a, E: Plain, W: Wanted, const IN_PLACE: bool> Buffers<'a, E, W, IN_PLACE> {
    #[inline(always)]
    pub fn new(
        source: &'a [E],
        quotients: &'a mut [E],
        second_results: &'a mut [E],
    ) -> Result<Self, DivisionError> {
        let buffers = Self { source, quotients, second_results, wanted: PhantomData };
        if buffers.lengths_agree() { Ok(buffers) } else { Err(DivisionError::LengthMismatch) }
    }

    #[inline(always)]
    pub fn lengths_agree(&self) -> bool {
        let length = self.source().len();
        (!W::QUOTIENT || self.quotients.len() == length)
            && (!W::HAS_SECOND || self.second_results.len() == length)
    }

    #[inline(always)]
    pub fn source(&self) -> &[E] {
        if IN_PLACE { self.first_output() } else { self.source }
    }

    #[inline(always)]
    pub fn first_output(&self) -> &[E] {
        if W::QUOTIENT { self.quotients } else { self.second_results }
    }

    #[inline(always)]
    pub fn reborrow(&mut self) -> Buffers<'_, E, W, IN_PLACE> {
        Buffers {
            source: self.source,
            quotients: self.quotients,
            second_results: self.second_results,
            wanted: PhantomData,
        }
    }

    /// The same slices as bare scalars, whose layout they must have.
    #[inline(always)]
    pub fn as_scalars<U: Scalar>(&mut self) -> Buffers<'_, U, W, IN_PLACE> {
        let (quotients, second_results) =
            (as_scalars_mut(self.quotients), as_scalars_mut(self.second_results));
        Buffers { source: as_scalars(self.source), quotients, second_results, wanted: PhantomData }
    }
}
