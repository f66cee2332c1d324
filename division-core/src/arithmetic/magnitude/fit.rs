//! Fitting a sign and a magnitude into a type, by the policy.

use super::{SignMagnitude, minus};
use crate::rules::error::DivisionError;
use crate::rules::request::OnOverflow;

#[inline]
pub fn fit<N: SignMagnitude>(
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
pub fn fit_sum<N: SignMagnitude>(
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
