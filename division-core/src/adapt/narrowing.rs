//! How results get from the primitive that they are worked out in to types of their own.
//!
//! All of it is settled when the use is compiled.

use super::range::Range;
use crate::rules::ask::Ask;

pub struct Narrowing {
    pub quotient: Fit,
    pub second: Fit,
}

/// How one result is fitted to its type.
pub struct Fit {
    /// The least and the greatest value that both the primitive and the result's type have.
    pub min: i128,
    pub max: u128,
    pub wraps: bool,
    /// Whether the maximum of the result's type is at most the primitive's. If so, applying the policy in the primitive
    /// and again in that type gives the same as applying it once to the exact result.
    pub is_within: bool,
}

impl Narrowing {
    pub const fn new<K: Ask>(primitive: Range, quotient: Range, second: Range) -> Self {
        let of_second =
            if K::SIGNED_REMAINDER { Range::of_integer(primitive.bytes, true) } else { primitive };
        Self { quotient: Fit::new(primitive, quotient), second: Fit::new(of_second, second) }
    }
}

impl Fit {
    const fn new(from: Range, to: Range) -> Self {
        let max = if to.max < from.max { to.max } else { from.max };
        let min = if from.signed & to.signed { !max as i128 } else { 0 };
        Self { min, max, wraps: !to.is_duration, is_within: to.max <= from.max }
    }
}
