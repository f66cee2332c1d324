//! The one statement of what becomes of a result that does not fit its type.

use crate::rules::error::DivisionError;

/// The overflow policy.
#[derive(Clone, Copy, Debug)]
pub enum OnOverflow {
    /// Overflow is an error.
    Fail,
    /// The result wraps around.
    Wrap,
    /// The result becomes the nearest value that fits.
    Saturate,
}

/// What stands in for a result that does not fit.
pub(crate) enum Substitute {
    /// The result, wrapped into the type.
    Wrapped,
    /// The limit that the result has passed.
    Limit,
}

impl OnOverflow {
    /// Applies the policy to an overflow. Floats, `Duration` and `BigUint` are types that do not wrap.
    #[inline(always)]
    pub(crate) const fn substitute(self, type_wraps: bool) -> Result<Substitute, DivisionError> {
        match self {
            Self::Saturate => Ok(Substitute::Limit),
            Self::Wrap if type_wraps => Ok(Substitute::Wrapped),
            Self::Wrap | Self::Fail => Err(DivisionError::Overflow),
        }
    }
}
