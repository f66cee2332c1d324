//! What comes back from a division.

use crate::rules::error::DivisionError;
use crate::rules::request::{QuotientForm, Request};
use crate::rules::want::Want;

/// The results of a [`Request`], or its error: a quotient `Q`, a remainder or multiple `R`, and a
/// signed remainder `S`. Only those asked for are present.
///
/// [`IntegerDivision::divide`](crate::IntegerDivision::divide) has an example.
#[derive(Debug)]
#[must_use]
pub struct Answer<Q, R, S> {
    pub(crate) results: Results<Q, R, S>,
    /// Not in a `Result`, where it would share a byte with a large number, which is then copied in pieces.
    pub(crate) error: Option<DivisionError>,
}

#[derive(Debug)]
pub struct Results<Q, R, S> {
    pub quotient: Option<Q>,
    pub quotient_like_dividend: Option<R>,
    pub rest: Option<R>,
    pub signed_remainder: Option<S>,
}

impl<N, S> Results<N, N, S> {
    /// Files the quotient under the form that `request` asks for.
    #[inline(always)]
    pub fn new(request: Request, quotient: Option<N>, rest: Option<N>, signed_remainder: Option<S>) -> Self {
        let (quotient, quotient_like_dividend) = match request.quotient {
            QuotientForm::LikeDividend => (None, quotient),
            QuotientForm::Usual | QuotientForm::Unwanted => (quotient, None),
        };
        Self { quotient, quotient_like_dividend, rest, signed_remainder }
    }
}

/// [`Option::map`] without a call, in a build that is not optimised.
macro_rules! converted {
    ($option:expr, $convert:expr) => {
        if let Some(value) = $option { Some($convert(value)) } else { None }
    };
}

impl<Q, R, S> Answer<Q, R, S> {
    /// One with no results yet.
    #[inline(always)]
    pub(crate) const fn empty(error: Option<DivisionError>) -> Self {
        let results =
            Results { quotient: None, quotient_like_dividend: None, rest: None, signed_remainder: None };
        Self { results, error }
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
        let results = Results {
            quotient: converted!(self.results.quotient, quotient),
            quotient_like_dividend: converted!(self.results.quotient_like_dividend, remainder),
            rest: converted!(self.results.rest, remainder),
            signed_remainder: converted!(self.results.signed_remainder, signed_remainder),
        };
        Answer { results, error: self.error }
    }

    /// Files the usual quotient as one like the dividend.
    #[inline(always)]
    pub(crate) fn like_dividend(mut self, convert: impl FnOnce(Q) -> R) -> Self {
        let quotient_like_dividend = converted!(self.results.quotient, convert);
        self.results = Results { quotient: None, quotient_like_dividend, ..self.results };
        self
    }

    /// What `W` asked for, wrapped on the way out, which saves copying a large `Result`.
    #[inline(always)]
    pub(crate) fn take<W: Want, T>(
        self,
        wrap: impl FnOnce(W::Output<Q, R, S>) -> T,
    ) -> Result<T, DivisionError> {
        match (self.error, W::pick(self.results)) {
            (Some(error), _) => Err(error),
            (None, Some(wanted)) => Ok(wrap(wanted)),
            (None, None) => panic!("`IntegerDivision::divide` must answer the request that it is given"),
        }
    }
}
