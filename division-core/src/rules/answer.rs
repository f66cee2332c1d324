//! What comes back from a division.

use crate::rules::error::DivisionError;
use crate::rules::pending::Pending;
use core::mem::{ManuallyDrop, forget};

/// The results of a [`Request`](crate::Request), or its error: a quotient `Q`, a remainder or multiple `R`,
/// and a signed remainder `S`. Only those asked for are present.
///
/// [`IntegerDivision::divide`](crate::IntegerDivision::divide) has an example.
#[derive(Debug)]
#[must_use]
pub struct Answer<Q, R, S> {
    pub(crate) quotient: Option<Q>,
    pub(crate) quotient_as_remainder: Option<R>,
    pub(crate) remainder_or_multiple: Option<R>,
    pub(crate) signed_remainder: Option<S>,
    /// Not in a `Result`, where it would share a byte with a large number, which is then copied in pieces.
    pub(crate) error: Option<DivisionError>,
}

/// [`Option::map`] without a call, in a build that is not optimised.
macro_rules! converted {
    ($option:expr, $convert:expr) => {
        if let Some(value) = $option { Some($convert(value)) } else { None }
    };
}

impl<Q, R, S> Answer<Q, R, S> {
    #[inline(always)]
    pub(crate) const fn failure(error: DivisionError) -> Self {
        Self {
            quotient: None,
            quotient_as_remainder: None,
            remainder_or_multiple: None,
            signed_remainder: None,
            error: Some(error),
        }
    }

    /// Converts each result that is present. `remainder` converts everything that has the
    /// remainder's type, such as the multiple.
    ///
    /// [`IntegerDivision::divide`](crate::IntegerDivision::divide) has an example.
    #[inline(always)]
    pub fn map<Q2, R2, S2>(
        self,
        quotient: impl FnOnce(Q) -> Q2,
        remainder: impl Fn(R) -> R2,
        signed_remainder: impl FnOnce(S) -> S2,
    ) -> Answer<Q2, R2, S2> {
        Answer {
            quotient: converted!(self.quotient, quotient),
            quotient_as_remainder: converted!(self.quotient_as_remainder, remainder),
            remainder_or_multiple: converted!(self.remainder_or_multiple, remainder),
            signed_remainder: converted!(self.signed_remainder, signed_remainder),
            error: self.error,
        }
    }
}

/// Defines a method that takes one result or two out of an answer. A `const fn` cannot drop what is left, so
/// that is forgotten. It is empty, as nothing else was asked for.
macro_rules! pick {
    ($name:ident -> $output:ty: $($field:ident),+) => {
        #[doc(hidden)]
        #[allow(unused_parens)]
        #[cfg_attr(debug_assertions, inline)]
        #[cfg_attr(not(debug_assertions), inline(always))]
        pub const fn $name(mut self) -> Pending<$output> {
            let picked = match self.error {
                Some(error) => Err(error),
                None => Ok(ManuallyDrop::new(($(self.$field.take().expect(UNANSWERED)),+))),
            };
            forget(self);
            Pending(picked)
        }
    };
}

const UNANSWERED: &str = "`IntegerDivision::divide` must answer the request that it is given";

impl<Q, R, S> Answer<Q, R, S> {
    pick!(__quotient -> Q: quotient);
    pick!(__remainder_or_multiple -> R: remainder_or_multiple);
    pick!(__signed_remainder -> S: signed_remainder);
    pick!(__pair -> (Q, R): quotient, remainder_or_multiple);
    pick!(__signed_pair -> (Q, S): quotient, signed_remainder);
}
