//! What a caller asks of a division, and what comes back.

use crate::{DivisionError, Rounding};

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

    #[inline(always)]
    pub(crate) const fn wants_quotient(self) -> bool {
        !matches!(self.quotient, QuotientForm::Unwanted)
    }
}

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

    #[inline(always)]
    pub(crate) fn take<T>(
        self,
        pick: impl FnOnce(Results<Q, R, S>) -> Option<T>,
    ) -> Result<T, DivisionError> {
        Ok(pick(self.0?).expect("`IntegerDivision::divide` must answer the request that it is given"))
    }
}
