//! What comes back from a division.

use crate::rules::error::DivisionError;
use crate::rules::request::{QuotientForm, Request};

/// The results of a [`Request`], or its error: a quotient `Q`, a remainder or multiple `R`, and a
/// signed remainder `S`. Only those asked for are present.
///
/// [`IntegerDivision::divide`](crate::IntegerDivision::divide) has an example.
#[derive(Debug)]
#[must_use]
pub struct Answer<Q, R, S>(pub(crate) Result<Results<Q, R, S>, DivisionError>);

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

impl<Q, R, S> Answer<Q, R, S> {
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
        Answer(self.0.map(|results| Results {
            quotient: results.quotient.map(quotient),
            quotient_like_dividend: results.quotient_like_dividend.map(&remainder),
            rest: results.rest.map(&remainder),
            signed_remainder: results.signed_remainder.map(signed_remainder),
        }))
    }

    /// Files the usual quotient as one like the dividend.
    #[inline(always)]
    pub(crate) fn like_dividend(self, convert: impl FnOnce(Q) -> R) -> Self {
        Self(self.0.map(|all| Results {
            quotient: None,
            quotient_like_dividend: all.quotient.map(convert),
            ..all
        }))
    }

    #[inline(always)]
    pub(crate) fn take<T>(
        self,
        pick: impl FnOnce(Results<Q, R, S>) -> Option<T>,
    ) -> Result<T, DivisionError> {
        Ok(pick(self.0?).expect("`IntegerDivision::divide` must answer the request that it is given"))
    }
}
