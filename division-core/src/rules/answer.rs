//! What comes back from a division.

use crate::rules::error::DivisionError;

/// The results of a [`Request`](crate::Request), or its error: a quotient `Q`, a remainder or multiple `R`,
/// and a signed remainder `S`. Only those asked for are present.
///
/// [`IntegerDivision::divide`](crate::IntegerDivision::divide) has an example.
#[derive(Debug)]
#[must_use]
pub struct Answer<Q, R, S> {
    pub(crate) quotient: Option<Q>,
    /// The quotient instead, if it was asked for in the remainder's type. A newtype asks its field for that.
    pub(crate) quotient_as_remainder: Option<R>,
    pub(crate) remainder_or_multiple: Option<R>,
    pub(crate) signed_remainder: Option<S>,
    /// Kept beside the results. In a `Result` it would overlap a large number, which would then be copied in pieces.
    pub(crate) error: Option<DivisionError>,
}

/// [`Option::map`] without a call, in a build that is not optimised.
macro_rules! converted {
    ($option:expr, $convert:expr) => {
        if let Some(value) = $option { Some($convert(value)) } else { None }
    };
}

impl<Q, R, S> Answer<Q, R, S> {
    pub(crate) const EMPTY: Self = Self {
        quotient: None,
        quotient_as_remainder: None,
        remainder_or_multiple: None,
        signed_remainder: None,
        error: None,
    };

    #[inline(always)]
    pub(crate) const fn failure(error: DivisionError) -> Self {
        let mut answer = Self::EMPTY;
        answer.error = Some(error);
        answer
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

    /// Pairs the results of two answers to one request. If either has failed, the error is that of `self`, or else
    /// that of `other`. With [`map`](Self::map), a vector divides lane by lane.
    ///
    /// ```
    /// use idiv::{Answer, IntegerDivision, Request, idiv};
    ///
    /// #[derive(Debug, PartialEq)]
    /// struct Point(i32, i32);
    ///
    /// impl IntegerDivision<i32> for Point {
    ///     type Quotient = Self;
    ///     type Remainder = Self;
    ///     type SignedRemainder = Self;
    ///
    ///     fn divide(n: Self, d: i32, request: Request) -> Answer<Self, Self, Self> {
    ///         let point = |(x, y)| Self(x, y);
    ///         i32::divide(n.0, d, request).zip(i32::divide(n.1, d, request)).map(point, point, point)
    ///     }
    /// }
    /// assert_eq!(idiv!(floor, Point(-1, 33), 16), Point(-1, 2));
    /// assert_eq!(idiv!(checked exact, Point(32, 33), 16), None);
    /// ```
    #[inline]
    pub fn zip<Q2, R2, S2>(self, other: Answer<Q2, R2, S2>) -> Answer<(Q, Q2), (R, R2), (S, S2)> {
        if let Some(error) = self.error.or(other.error) {
            return Answer::failure(error);
        }
        Answer {
            quotient: self.quotient.zip(other.quotient),
            quotient_as_remainder: self.quotient_as_remainder.zip(other.quotient_as_remainder),
            remainder_or_multiple: self.remainder_or_multiple.zip(other.remainder_or_multiple),
            signed_remainder: self.signed_remainder.zip(other.signed_remainder),
            error: None,
        }
    }
}
