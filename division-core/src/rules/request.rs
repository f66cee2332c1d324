//! What a caller asks of a division.

use crate::rules::answer::Answer;
use crate::rules::ask::{Ask, Output};
use crate::rules::policy::{OnOverflow, Policy};
use crate::rules::rounding::Rounding;
use crate::rules::wanted::{SecondResult, Wanted};

/// One division to be done: its mode, the results wanted, and what to do on overflow.
///
/// Only implementations of [`IntegerDivision::divide`](crate::IntegerDivision::divide) meet it.
/// They pass it on to a number that they hold, or to [`Request::by_magnitudes`]. Both have examples.
#[derive(Clone, Copy, Debug)]
pub struct Request {
    pub(crate) rounding: Rounding,
    pub(crate) on_overflow: OnOverflow,
    pub(crate) quotient: QuotientForm,
    pub(crate) second: SecondResult,
}

/// Whether the quotient is wanted, and in which type.
#[derive(Clone, Copy, Debug)]
pub(crate) enum QuotientForm {
    Unwanted,
    Usual,
    /// In the remainder's type, even if the usual one is a count. A newtype asks its field for this.
    AsRemainder,
}

/// What a product says if an impl of `IntegerDivision` passes it the request of `multiple!`.
pub(crate) const NO_MULTIPLE: &str = "a product cannot answer the request of `multiple!`";

impl Request {
    /// What `K` asks for, as a value, for an impl that a user may have written.
    #[inline(always)]
    pub(crate) const fn of<K: Ask>(rounding: Rounding) -> Self {
        let quotient = if K::QUOTIENT { QuotientForm::Usual } else { QuotientForm::Unwanted };
        Self { rounding, on_overflow: K::ON_OVERFLOW, quotient, second: <K::Wanted>::SECOND }
    }

    #[inline(always)]
    pub(crate) const fn wants_quotient(self) -> bool {
        !matches!(self.quotient, QuotientForm::Unwanted)
    }
}

/// The answer to [`Request::of`], as the user gets it.
#[track_caller]
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn output<K: Ask, Q, R, S>(answer: Answer<Q, R, S>) -> Output<K, Q, R, S> {
    match answer.error {
        Some(error) => <K::Policy>::failure(error),
        None => <K::Policy>::success(<K::Wanted>::pick(answer)),
    }
}
