//! The last step of a division: a failure becomes a panic, a `None` or an `Err`.

use crate::rules::error::DivisionError;
use core::mem::ManuallyDrop;

/// A result that may have failed. A `const fn` can only take apart a `Result` with nothing to drop.
///
/// The alignment makes it larger than a register. A smaller one is packed into an integer between calls, and
/// after inlining the optimiser does not always unpack it, which can double the time of a loop.
#[repr(align(16))]
pub struct Pending<T>(pub(crate) Result<ManuallyDrop<T>, DivisionError>);

impl<T> Pending<T> {
    /// The value.
    #[track_caller]
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn value(self) -> T {
        match self.0 {
            Ok(value) => ManuallyDrop::into_inner(value),
            Err(error) => error.panic(),
        }
    }

    /// The value, if there is one.
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn option(self) -> Option<T> {
        if let Ok(value) = self.0 { Some(ManuallyDrop::into_inner(value)) } else { None }
    }

    /// The value, or why there is none.
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn result(self) -> Result<T, DivisionError> {
        match self.0 {
            Ok(value) => Ok(ManuallyDrop::into_inner(value)),
            Err(error) => Err(error),
        }
    }
}
