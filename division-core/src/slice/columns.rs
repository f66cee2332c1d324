use crate::operand::layout::{Plain, as_scalars, as_scalars_mut};
use crate::operand::primitive::Scalar;
use crate::rules::error::DivisionError;
use crate::rules::request::Rest;
use crate::rules::want::Want;
use core::marker::PhantomData;

/// The slices of one call. `W` says which outputs it has; `IN_PLACE`, that its one output is
/// also its source. Those that it has are of one length, and the others are empty.
pub struct Columns<'a, E, W: Want, const IN_PLACE: bool> {
    source: &'a [E],
    pub quotients: &'a mut [E],
    /// Remainders, or multiples.
    pub rests: &'a mut [E],
    wanted: PhantomData<W>,
}

#[inline(always)]
pub const fn has_rest<W: Want>() -> bool {
    !matches!(W::REST, Rest::Unwanted)
}

impl<'a, E: Plain, W: Want, const IN_PLACE: bool> Columns<'a, E, W, IN_PLACE> {
    #[inline(always)]
    pub fn new(source: &'a [E], quotients: &'a mut [E], rests: &'a mut [E]) -> Result<Self, DivisionError> {
        let columns = Self { source, quotients, rests, wanted: PhantomData };
        if columns.lengths_agree() { Ok(columns) } else { Err(DivisionError::LengthMismatch) }
    }

    #[inline(always)]
    pub fn lengths_agree(&self) -> bool {
        let length = self.source().len();
        (!W::QUOTIENT || self.quotients.len() == length) && (!has_rest::<W>() || self.rests.len() == length)
    }

    #[inline(always)]
    pub fn source(&self) -> &[E] {
        if IN_PLACE { self.first_output() } else { self.source }
    }

    #[inline(always)]
    pub fn first_output(&self) -> &[E] {
        if W::QUOTIENT { self.quotients } else { self.rests }
    }

    #[inline(always)]
    pub fn reborrow(&mut self) -> Columns<'_, E, W, IN_PLACE> {
        Columns { source: self.source, quotients: self.quotients, rests: self.rests, wanted: PhantomData }
    }

    /// The same slices as bare scalars, whose layout they must have.
    #[inline(always)]
    pub fn as_scalars<U: Scalar>(&mut self) -> Columns<'_, U, W, IN_PLACE> {
        let (quotients, rests) = (as_scalars_mut(self.quotients), as_scalars_mut(self.rests));
        Columns { source: as_scalars(self.source), quotients, rests, wanted: PhantomData }
    }
}
