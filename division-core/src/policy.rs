//! The last step of an expansion: a failure becomes a panic, a `None` or an `Err`.
//!
//! A `const fn` can only take apart a `Result` that has nothing to drop. So each kind of result has
//! a type of its own, with the same methods.

use crate::DivisionError;
use crate::layout::{Plain, cast};
use core::convert::identity;

/// A result that a `const fn` can handle as it is.
pub struct Const<T>(pub(crate) Result<T, DivisionError>);

/// A result that is still a bare scalar, as `T` may not be `Copy`.
pub struct Scaled<T: Plain>(pub(crate) Result<T::Scalar, DivisionError>);

/// Any other result.
pub struct Runtime<T>(pub(crate) Result<T, DivisionError>);

macro_rules! policies {
    ($finish:ident $(, $constness:ident)?) => {
        /// The value.
        #[must_use = "a division has no effect but its result"]
        #[track_caller]
        #[cfg_attr(not(debug_assertions), inline(always))]
        pub $($constness)? fn value(self) -> T {
            match self.0 {
                Ok(value) => $finish(value),
                Err(error) => error.panic(),
            }
        }

        /// The value, if there is one.
        #[must_use = "a division has no effect but its result"]
        #[cfg_attr(not(debug_assertions), inline(always))]
        pub $($constness)? fn option(self) -> Option<T> {
            if let Ok(value) = self.0 { Some($finish(value)) } else { None }
        }

        /// The value, or why there is none.
        #[cfg_attr(not(debug_assertions), inline(always))]
        pub $($constness)? fn result(self) -> Result<T, DivisionError> {
            match self.0 {
                Ok(value) => Ok($finish(value)),
                Err(error) => Err(error),
            }
        }
    };
}

impl<T: Copy> Const<T> {
    policies!(identity, const);
}

impl<T: Plain> Scaled<T> {
    policies!(cast, const);
}

impl<T> Runtime<T> {
    policies!(identity);
}
