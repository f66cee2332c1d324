//! Fitting a sign and a magnitude into a type, by the policy. `None` is an overflow.

use super::{SignMagnitude, minus};
use crate::rules::policy::{OnOverflow, Substitute};

#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn fit<N: SignMagnitude>(negative: bool, magnitude: N::Magnitude, policy: OnOverflow) -> Option<N> {
    match N::limit(negative) {
        Some(limit) if magnitude > limit => {
            overflow(negative, minus(minus(magnitude, &limit), &1.into()), limit, policy)
        }
        _ => Some(join(negative, magnitude)),
    }
}

/// Fits a quotient that has `stepped` by one, which may be too large even for a magnitude. If it has
/// `wrapped` already, only its low part is given.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn fit_quotient<N: SignMagnitude>(
    negative: bool,
    (mut q, wrapped): (N::Magnitude, bool),
    stepped: bool,
    policy: OnOverflow,
) -> Option<N> {
    if wrapped {
        let limit = N::limit(negative)?;
        if let Substitute::Limit = policy.substitute(N::limit(!negative).is_some()).ok()? {
            return Some(join(negative, limit));
        }
    }
    match N::limit(negative) {
        Some(limit) if q >= limit && stepped => overflow(negative, minus(q, &limit), limit, policy),
        _ => {
            // Without a branch, which to the nearest would be a coin toss.
            q += &u8::from(stepped).into();
            fit(negative, q, policy)
        }
    }
}

/// Fits x + gap, where x is within the limit but the sum may be too large even for a magnitude.
pub fn fit_sum<N: SignMagnitude>(
    negative: bool,
    x: &N::Magnitude,
    mut gap: N::Magnitude,
    policy: OnOverflow,
) -> Option<N> {
    if let Some(limit) = N::limit(negative) {
        let room = minus(limit.clone(), x);
        if gap > room {
            return overflow(negative, minus(minus(gap, &room), &1.into()), limit, policy);
        }
    }
    gap += x;
    Some(join(negative, gap))
}

/// Handles a value beyond its limit. The first such value wraps to the far limit, and this one lies
/// `further` on.
#[cold]
fn overflow<N: SignMagnitude>(
    negative: bool,
    further: N::Magnitude,
    limit: N::Magnitude,
    policy: OnOverflow,
) -> Option<N> {
    let far_limit = N::limit(!negative);
    if let Substitute::Limit = policy.substitute(far_limit.is_some()).ok()? {
        return Some(join(negative, limit));
    }
    let far_limit = far_limit?;
    if further <= far_limit {
        return Some(join(!negative, minus(far_limit, &further)));
    }
    let past_zero = minus(further, &far_limit);
    if past_zero <= limit {
        return Some(join(negative, past_zero));
    }
    // It goes round again, so a magnitude can hold the number of the type's values.
    let mut count = far_limit;
    count += &limit;
    count += &1.into();
    fit(negative, N::divide_magnitudes(&past_zero, &count).1, policy)
}

#[inline]
fn join<N: SignMagnitude>(negative: bool, magnitude: N::Magnitude) -> N {
    N::join(negative && magnitude != 0.into(), magnitude)
}
