//! Every mode, from one division of the magnitudes.

use super::fit::{fit, fit_sum};
use super::{SignMagnitude, minus};
use crate::rules::answer::{Answer, Results};
use crate::rules::error::DivisionError;
use crate::rules::request::{Request, Rest};
use crate::rules::rounding::{Rounding, Signs};
use core::borrow::Borrow;

impl Request {
    /// Does the division, with one call of [`SignMagnitude::divide_magnitudes`] and linear work.
    /// A tie in `round` or `half_odd` also divides the quotient by 2.
    ///
    /// `S` is the signed remainder's type: `N` itself, unless that is unsigned. [`SignMagnitude`] has
    /// an example.
    #[inline]
    pub fn by_magnitudes<N, S>(self, dividend: &N, divisor: &N) -> Answer<N, N, S>
    where
        N: SignMagnitude,
        S: SignMagnitude<Magnitude = N::Magnitude>,
    {
        let ((dividend, x), (divisor, m)) = (dividend.split(), divisor.split());
        Answer(divide(x.borrow(), m.borrow(), Signs { dividend, divisor }, self))
    }
}

#[inline]
fn divide<N, S>(
    x: &N::Magnitude,
    m: &N::Magnitude,
    signs: Signs,
    request: Request,
) -> Result<Results<N, N, S>, DivisionError>
where
    N: SignMagnitude,
    S: SignMagnitude<Magnitude = N::Magnitude>,
{
    let zero = N::Magnitude::from(0);
    if *m == zero {
        return Err(DivisionError::DivisionByZero);
    }
    let (mut q, r) = N::divide_magnitudes(x, m);
    let gap = if r == zero {
        None
    } else if request.rounding == Rounding::Exact {
        return Err(DivisionError::Inexact);
    } else {
        step::<N>(&q, &r, m, signs, request.rounding)
    };
    let policy = request.on_overflow;
    let quotient = if request.wants_quotient() {
        if gap.is_some() {
            q += &1.into();
        }
        Some(fit(signs.differ(), q, policy)?)
    } else {
        None
    };
    let negative = signs.dividend != gap.is_some();
    let (rest, signed) = match (request.rest, gap) {
        (Rest::Unwanted, _) => (None, None),
        (Rest::Remainder, gap) => (Some(fit(negative, gap.unwrap_or(r), policy)?), None),
        (Rest::SignedRemainder, gap) => (None, Some(fit(negative, gap.unwrap_or(r), policy)?)),
        (Rest::Multiple, Some(gap)) => (Some(fit_sum(signs.dividend, x, gap, policy)?), None),
        (Rest::Multiple, None) => (Some(fit(signs.dividend, minus(x.clone(), &r), policy)?), None),
    };
    Ok(Results::new(request, quotient, rest, signed))
}

/// If the inexact quotient q steps away from zero, the gap m − r up to the next multiple.
#[inline]
fn step<N: SignMagnitude>(
    q: &N::Magnitude,
    r: &N::Magnitude,
    m: &N::Magnitude,
    signs: Signs,
    rounding: Rounding,
) -> Option<N::Magnitude> {
    let steps = if rounding.is_nearest() {
        let against_half = N::compare_with_half(r, m);
        let odd = || N::divide_magnitudes(q, &2.into()).1 == 1.into();
        rounding.steps_away(
            signs,
            against_half.is_eq() && rounding.depends_on_parity() && odd(),
            against_half,
        )
    } else {
        rounding.leans_away(signs, false)
    };
    steps.then(|| minus(m.clone(), r))
}
