//! Every mode, from one division of the magnitudes.
//!
//! Dividing the magnitudes x and m gives a truncated q and r. The mode then decides whether q *steps* one further from
//! zero. If it does, the remainder becomes m − r, with its sign flipped. For −7 ÷ 2, q is 3 and r is 1. `floor` steps,
//! and so gives −4 and +1. Last, `fit.rs` puts each result into its type.

use super::fit::{fit, fit_quotient, fit_sum};
use super::{SignMagnitude, minus};
use crate::rules::answer::Answer;
use crate::rules::error::DivisionError;
use crate::rules::request::{NO_MULTIPLE, QuotientForm, Request};
use crate::rules::rounding::{Rounding, Signs};
use crate::rules::wanted::SecondResult;
use core::borrow::Borrow;

impl Request {
    /// Does the division, with one call of [`SignMagnitude::divide_magnitudes`] and linear work.
    /// A tie in `round` or `half_odd` also divides the quotient by 2.
    ///
    /// `S` is the signed remainder's type: `N` itself, unless that is unsigned. [`SignMagnitude`] has
    /// an example.
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn by_magnitudes<N, S>(self, dividend: &N, divisor: &N) -> Answer<N, N, S>
    where
        N: SignMagnitude,
        S: SignMagnitude<Magnitude = N::Magnitude>,
    {
        let ((dividend, x), (divisor, m)) = (dividend.split(), divisor.split());
        let (x, m) = (x.borrow(), m.borrow());
        let divide = || {
            let (q, r) = N::divide_magnitudes(x, m);
            (q, r, false)
        };
        let multiple = |gap, r| match gap {
            Some(gap) => fit_sum(dividend, x, gap, self.on_overflow),
            None => fit(dividend, minus(x.clone(), &r), self.on_overflow),
        };
        round(m, Signs { dividend, divisor }, self, divide, multiple)
    }

    /// Divides a·b by d, given a function that does so for their magnitudes.
    ///
    /// That function gives three things: the truncated quotient, the remainder, and whether the quotient is too large
    /// for a magnitude. It is never given a zero divisor. [`SignMagnitude`] has an example.
    ///
    /// If the quotient is too large, give its low bits, which only `wrapping` reads. Those are enough if `N` has 2ᵏ
    /// values. For any other range, such as that of ten decimal digits, choose a magnitude that holds every product.
    ///
    /// # Panics
    /// If the request is one for a multiple, which only an `IntegerDivision` is ever given.
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn by_product<N, S>(
        self,
        a: &N,
        b: &N,
        divisor: &N,
        divide: impl Fn(&N::Magnitude, &N::Magnitude, &N::Magnitude) -> (N::Magnitude, N::Magnitude, bool),
    ) -> Answer<N, N, S>
    where
        N: SignMagnitude,
        S: SignMagnitude<Magnitude = N::Magnitude>,
    {
        let ((a_negative, a), (b_negative, b), (divisor, m)) = (a.split(), b.split(), divisor.split());
        let (m, signs) = (m.borrow(), Signs { dividend: a_negative != b_negative, divisor });
        let multiple = |_, _| panic!("{NO_MULTIPLE}");
        round(
            m,
            signs,
            self,
            #[inline(always)]
            || divide(a.borrow(), b.borrow(), m),
            multiple,
        )
    }
}

/// Rounds a division by the magnitude m. `divide` gives the truncated quotient, the remainder r, and whether the
/// quotient wrapped. `multiple` builds d·q from two arguments: m − r if the quotient steps, and r.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
fn round<N, S>(
    m: &N::Magnitude,
    signs: Signs,
    request: Request,
    divide: impl FnOnce() -> (N::Magnitude, N::Magnitude, bool),
    multiple: impl FnOnce(Option<N::Magnitude>, N::Magnitude) -> Option<N>,
) -> Answer<N, N, S>
where
    N: SignMagnitude,
    S: SignMagnitude<Magnitude = N::Magnitude>,
{
    let zero = N::Magnitude::from(0);
    if *m == zero {
        return Answer::failure(DivisionError::DivisionByZero);
    }
    let (q, r, wrapped) = divide();
    let stepped = if r == zero {
        false
    } else if request.rounding == Rounding::Exact {
        return Answer::failure(DivisionError::Inexact);
    } else {
        steps::<N>(&q, &r, m, signs, request.rounding)
    };
    let (policy, negative) = (request.on_overflow, signs.dividend != stepped);
    let gap = |r: &_| stepped.then(|| minus(m.clone(), r));
    macro_rules! fitted {
        ($result:expr) => {
            match $result {
                None => return Answer::failure(DivisionError::Overflow),
                value => value,
            }
        };
    }
    let (remainder_or_multiple, signed_remainder) = match request.second {
        SecondResult::Unwanted => (None, None),
        SecondResult::Remainder => (fitted!(fit(negative, gap(&r).unwrap_or(r), policy)), None),
        SecondResult::SignedRemainder => (None, fitted!(fit(negative, gap(&r).unwrap_or(r), policy))),
        SecondResult::Multiple => (fitted!(multiple(gap(&r), r)), None),
    };
    let quotient = if request.wants_quotient() {
        fitted!(fit_quotient(signs.differ(), (q, wrapped), stepped, policy))
    } else {
        None
    };
    let (quotient, quotient_as_remainder) = match request.quotient {
        QuotientForm::AsRemainder => (None, quotient),
        QuotientForm::Usual | QuotientForm::Unwanted => (quotient, None),
    };
    Answer { quotient, quotient_as_remainder, remainder_or_multiple, signed_remainder, error: None }
}

/// Whether the inexact quotient q steps away from zero.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
fn steps<N: SignMagnitude>(
    q: &N::Magnitude,
    r: &N::Magnitude,
    m: &N::Magnitude,
    signs: Signs,
    rounding: Rounding,
) -> bool {
    if rounding.is_nearest() {
        let against_half = N::compare_with_half(r, m);
        let odd = || N::divide_magnitudes(q, &2.into()).1 == 1.into();
        rounding.steps_away(
            signs,
            against_half.is_eq() && rounding.depends_on_parity() && odd(),
            against_half,
        )
    } else {
        rounding.leans_away(signs, false)
    }
}
