use crate::operand::layout::{Plain, as_scalars, as_scalars_mut};
use crate::operand::primitive::Scalar;
use crate::rules::error::DivisionError;

/// The slices of one call. `Q` and `R` say which outputs it has; `IN_PLACE`, that its one output is
/// also its source. Those that it has are of one length, and the others are empty.
pub struct Columns<'a, E, const Q: bool, const R: bool, const IN_PLACE: bool> {
    source: &'a [E],
    pub quotients: &'a mut [E],
    pub remainders: &'a mut [E],
}

impl<'a, E: Plain, const Q: bool, const R: bool, const IN_PLACE: bool> Columns<'a, E, Q, R, IN_PLACE> {
    #[inline(always)]
    pub fn new(
        source: &'a [E],
        quotients: &'a mut [E],
        remainders: &'a mut [E],
    ) -> Result<Self, DivisionError> {
        let columns = Self { source, quotients, remainders };
        if columns.lengths_agree() { Ok(columns) } else { Err(DivisionError::LengthMismatch) }
    }

    #[inline(always)]
    pub fn lengths_agree(&self) -> bool {
        let length = self.source().len();
        (!Q || self.quotients.len() == length) && (!R || self.remainders.len() == length)
    }

    #[inline(always)]
    pub fn source(&self) -> &[E] {
        if IN_PLACE { self.first_output() } else { self.source }
    }

    #[inline(always)]
    pub fn first_output(&self) -> &[E] {
        if Q { self.quotients } else { self.remainders }
    }

    /// The same slices as bare scalars, if their layout allows.
    #[inline(always)]
    pub fn as_scalars<U: Scalar>(&mut self) -> Option<Columns<'_, U, Q, R, IN_PLACE>> {
        Some(Columns {
            source: as_scalars(self.source)?,
            quotients: as_scalars_mut(self.quotients)?,
            remainders: as_scalars_mut(self.remainders)?,
        })
    }
}
