//! A failure, and the row where it happened.

use crate::rules::error::DivisionError;
use core::fmt;

/// The first row of a column that has no result, and why.
///
/// ```
/// use idiv::{Rounding, columns};
///
/// let failure = columns::quotients(&[6, 7], &[3, 0], &mut [0; 2], Rounding::Floor).unwrap_err();
/// assert_eq!(failure.to_string(), "row 1: division by zero");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct RowError {
    /// The row, counted from zero. For a [`LengthMismatch`](DivisionError::LengthMismatch), it is the shortest length.
    pub row: usize,
    /// What the macro gives for that row under `try`, or else `LengthMismatch`.
    pub error: DivisionError,
}

impl fmt::Display for RowError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "row {}: {}", self.row, self.error)
    }
}

impl core::error::Error for RowError {}
