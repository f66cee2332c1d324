//! The last step of an expansion: a failure becomes a panic, a `None` or an `Err`.

use crate::rules::error::DivisionError;
use core::mem::ManuallyDrop;

/// A result that awaits its policy. A `const fn` can only take apart a `Result` with nothing to drop.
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

/// Makes the bits of a quotient and of another result into what is wanted.
macro_rules! pending {
    ($both:expr, |$q:pat_param, $rest:pat_param| $output:expr) => {
        Pending(match $both {
            Ok(($q, $rest)) => Ok(core::mem::ManuallyDrop::new($output)),
            Err(error) => Err(error),
        })
    };
}
pub(super) use pending;
