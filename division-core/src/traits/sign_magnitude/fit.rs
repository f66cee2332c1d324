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

/// Fits the truncated quotient q, plus one if it has `stepped`. That sum may be too large even for a magnitude. If q
/// itself was too large for one, `wrapped` is true and only its low part is given.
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
            // Adding 0 or 1 avoids a branch, which in the nearest modes would be mispredicted half the time.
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

/// Applies the policy to the magnitude `limit` + 1 + `further`. When it wraps, `limit` + 1 becomes the limit of the
/// other sign, and `further` counts on from there. For an `i8`, 130 has `further` = 2, and so wraps to −128 + 2.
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
    // It wraps more than once. So `further` is at least the number of the type's values, and `count` cannot overflow.
    let mut count = far_limit;
    count += &limit;
    count += &1.into();
    fit(negative, N::divide_magnitudes(&past_zero, &count).1, policy)
}

#[inline]
fn join<N: SignMagnitude>(negative: bool, magnitude: N::Magnitude) -> N {
    N::join(negative && magnitude != 0.into(), magnitude)
}
