//! What a caller asks of a division.

use crate::rules::rounding::Rounding;
use crate::rules::rounding::set::Modes;

/// One division to be done: its mode, the results wanted, and what to do on overflow.
///
/// Only implementations of [`IntegerDivision::divide`](crate::IntegerDivision::divide) meet it.
/// They pass it on to a number that they hold, or to [`Request::by_magnitudes`]. Both have examples.
#[derive(Clone, Copy, Debug)]
pub struct Request {
    pub(crate) rounding: Rounding,
    pub(crate) on_overflow: OnOverflow,
    pub(crate) quotient: QuotientForm,
    pub(crate) rest: Rest,
}

/// What becomes of a result that does not fit its type.
#[derive(Clone, Copy, Debug)]
pub enum OnOverflow {
    /// It is an error.
    Fail,
    /// It wraps around.
    Wrap,
    /// It becomes the nearest value that fits.
    Saturate,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum QuotientForm {
    Unwanted,
    Usual,
    /// In the dividend's type even if that is a `unit` newtype, for an outer newtype to wrap.
    LikeDividend,
}

/// The result that is wanted beside, or instead of, the quotient.
#[derive(Clone, Copy, Debug)]
pub enum Rest {
    Unwanted,
    Remainder,
    SignedRemainder,
    Multiple,
}

impl Request {
    #[inline(always)]
    pub(crate) const fn new(rounding: Rounding, on_overflow: OnOverflow, quotient: bool, rest: Rest) -> Self {
        let quotient = if quotient { QuotientForm::Usual } else { QuotientForm::Unwanted };
        Self { rounding, on_overflow, quotient, rest }
    }

    /// The same request, given that its mode is in `MODES`.
    #[inline(always)]
    pub(crate) const fn among<const MODES: Modes>(self) -> Self {
        Self { rounding: self.rounding.among::<MODES>(), ..self }
    }

    /// If this asks for a quotient like the dividend, the same request for a usual one.
    #[inline(always)]
    pub(crate) fn as_usual(self) -> Option<Self> {
        matches!(self.quotient, QuotientForm::LikeDividend)
            .then_some(Self { quotient: QuotientForm::Usual, ..self })
    }

    #[inline(always)]
    pub(crate) const fn wants_quotient(self) -> bool {
        !matches!(self.quotient, QuotientForm::Unwanted)
    }
}
