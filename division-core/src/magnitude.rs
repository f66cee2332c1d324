//! Every mode, for any integer type that can divide its magnitudes.

use crate::request::{Answer, OnOverflow, Request, Rest, Results};
use crate::rounding::Signs;
use crate::{DivisionError, Rounding};
use core::borrow::Borrow;
use core::cmp::Ordering;
use core::ops::{AddAssign, SubAssign};

/// An integer type seen as a sign and a magnitude: all that [`Request::by_magnitudes`] needs to give
/// it every mode, policy and macro.
///
/// ```
/// use idiv::{Answer, IntegerDivision, Request, SignMagnitude, idiv, idivrem};
/// use std::borrow::Borrow;
///
/// /// A 24-bit audio sample.
/// #[derive(Debug, PartialEq)]
/// struct I24(i32);
///
/// impl SignMagnitude for I24 {
///     type Magnitude = u32;
///
///     fn split(&self) -> (bool, impl Borrow<u32>) {
///         (self.0 < 0, self.0.unsigned_abs())
///     }
///     fn join(negative: bool, magnitude: u32) -> Self {
///         Self(if negative { -magnitude.cast_signed() } else { magnitude.cast_signed() })
///     }
///     fn limit(negative: bool) -> Option<u32> {
///         Some(if negative { 0x80_0000 } else { 0x7F_FFFF })
///     }
///     fn divide_magnitudes(n: &u32, d: &u32) -> (u32, u32) {
///         (n / d, n % d)
///     }
/// }
///
/// impl IntegerDivision for I24 {
///     type Quotient = Self;
///     type Remainder = Self;
///     type SignedRemainder = Self;
///
///     fn divide(n: Self, d: Self, request: Request) -> Answer<Self, Self, Self> {
///         request.by_magnitudes(&n, &d)
///     }
/// }
///
/// assert_eq!(idivrem!(floor, I24(-7), I24(2)), (I24(-4), I24(1)));
/// assert_eq!(idiv!(saturating floor, I24(-0x80_0000), I24(-1)), I24(0x7F_FFFF));
/// ```
pub trait SignMagnitude: Sized {
    /// An unsigned type that holds the magnitude of every value.
    type Magnitude: Clone
        + Ord
        + From<u8>
        + for<'a> AddAssign<&'a Self::Magnitude>
        + for<'a> SubAssign<&'a Self::Magnitude>;

    /// Whether the value is negative, and its magnitude, owned or borrowed.
    fn split(&self) -> (bool, impl Borrow<Self::Magnitude>);

    /// The value with this sign and magnitude. It is within the limits, and zero is never negative.
    fn join(negative: bool, magnitude: Self::Magnitude) -> Self;

    /// The largest magnitude with this sign, if there is one: 0 for the negatives of an unsigned type.
    ///
    /// `wrapping` needs both limits. Without them it fails on overflow.
    fn limit(negative: bool) -> Option<Self::Magnitude>;

    /// The truncated quotient and the remainder. `d` is not zero.
    fn divide_magnitudes(n: &Self::Magnitude, d: &Self::Magnitude) -> (Self::Magnitude, Self::Magnitude);

    /// Compares a remainder with exactly half of its divisor, which is larger. The default clones `d`,
    /// so override it if that allocates.
    #[inline]
    fn compare_with_half(remainder: &Self::Magnitude, d: &Self::Magnitude) -> Ordering {
        remainder.cmp(&minus(d.clone(), remainder))
    }
}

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

fn minus<M: for<'a> SubAssign<&'a M>>(mut a: M, b: &M) -> M {
    a -= b;
    a
}

#[inline]
fn fit<N: SignMagnitude>(
    negative: bool,
    magnitude: N::Magnitude,
    policy: OnOverflow,
) -> Result<N, DivisionError> {
    match N::limit(negative) {
        Some(limit) if magnitude > limit => overflow(negative, minus(magnitude, &limit), limit, policy),
        _ => Ok(join(negative, magnitude)),
    }
}

/// Fits x + gap, where x is within the limit but the sum may be too large even for a magnitude.
fn fit_sum<N: SignMagnitude>(
    negative: bool,
    x: &N::Magnitude,
    mut gap: N::Magnitude,
    policy: OnOverflow,
) -> Result<N, DivisionError> {
    if let Some(limit) = N::limit(negative) {
        let room = minus(limit.clone(), x);
        if gap > room {
            return overflow(negative, minus(gap, &room), limit, policy);
        }
    }
    gap += x;
    Ok(join(negative, gap))
}

/// Handles a value that lies `excess` beyond its limit.
#[cold]
fn overflow<N: SignMagnitude>(
    negative: bool,
    excess: N::Magnitude,
    limit: N::Magnitude,
    policy: OnOverflow,
) -> Result<N, DivisionError> {
    match (policy, N::limit(!negative)) {
        (OnOverflow::Saturate, _) => Ok(join(negative, limit)),
        (OnOverflow::Wrap, Some(far_limit)) => {
            // The first step past one limit lands on the other. No result goes round twice.
            let inward = minus(excess, &1.into());
            Ok(if inward.cmp(&far_limit).is_le() {
                join(!negative, minus(far_limit, &inward))
            } else {
                join(negative, minus(inward, &far_limit))
            })
        }
        _ => Err(DivisionError::Overflow),
    }
}

#[inline]
fn join<N: SignMagnitude>(negative: bool, magnitude: N::Magnitude) -> N {
    N::join(negative && magnitude != 0.into(), magnitude)
}
