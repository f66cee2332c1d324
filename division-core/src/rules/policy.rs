//! The policies: what becomes of a result that does not fit its type, and how a failure reaches the user.

use crate::rules::error::DivisionError;
use core::convert::identity;

/// What a policy does with an overflow.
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

/// A policy as a type.
///
/// # Safety
/// `Output<T>` is `Option<T>` if `GIVES_OPTION`, `Result<T, DivisionError>` if `GIVES_RESULT`, and otherwise `T`.
pub unsafe trait Policy {
    type Output<T>;
    /// The policy for one stage of a larger use: [`Try`] if this one fails on overflow, and otherwise [`Requested`].
    type Inner: Policy;
    /// `None` if it is read at run time.
    const ON_OVERFLOW: Option<OnOverflow>;
    const GIVES_OPTION: bool = false;
    const GIVES_RESULT: bool = false;

    fn success<T>(results: T) -> Self::Output<T>;
    #[track_caller]
    fn failure<T>(error: DivisionError) -> Self::Output<T>;
    /// Returns its argument. `Inner` always gives a `Result`, but generic code cannot see that without this.
    fn as_result<T>(output: <Self::Inner as Policy>::Output<T>) -> Result<T, DivisionError>;
}

macro_rules! policies {
    ($(
        $(#[$doc:meta])*
        $name:ident: $on_overflow:expr, inner $inner:ident,
        gives $output:ty $(as $gives:ident)?, $success:expr, $failure:expr;
    )*) => {$(
        $(#[$doc])*
        pub struct $name;

        // SAFETY: each row below names the constant that goes with its output.
        unsafe impl Policy for $name {
            type Output<T> = $output;
            type Inner = $inner;
            const ON_OVERFLOW: Option<OnOverflow> = $on_overflow;
            $(const $gives: bool = true;)?

            #[inline(always)]
            fn success<T>(results: T) -> $output {
                $success(results)
            }

            #[inline(always)]
            fn failure<T>(error: DivisionError) -> $output {
                $failure(error)
            }

            #[inline(always)]
            fn as_result<T>(output: Result<T, DivisionError>) -> Result<T, DivisionError> {
                output
            }
        }
    )*};
}

policies! {
    /// No word before the mode.
    Panic: Some(OnOverflow::Fail), inner Try, gives T, identity, DivisionError::panic;
    /// `checked`.
    Checked: Some(OnOverflow::Fail), inner Try, gives Option<T> as GIVES_OPTION, Some, |_| None;
    /// `try`.
    Try: Some(OnOverflow::Fail), inner Try, gives Result<T, DivisionError> as GIVES_RESULT, Ok, Err;
    /// `wrapping`.
    Wrapping: Some(OnOverflow::Wrap), inner Requested, gives T, identity, DivisionError::panic;
    /// `saturating`.
    Saturating: Some(OnOverflow::Saturate), inner Requested, gives T, identity, DivisionError::panic;
    /// Whatever a [`Request`](crate::Request), or a larger use, says at run time.
    Requested: None, inner Requested, gives Result<T, DivisionError> as GIVES_RESULT, Ok, Err;
}
