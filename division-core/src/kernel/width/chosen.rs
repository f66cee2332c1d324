//! Rounding in a mode that is chosen at run time. There is one divide, and no jump on the operands.

use super::{S, U, mask, truncate_for};
use crate::rules::ask::Ask;
use crate::rules::rounding::Rounding;

/// `bias!`, where `nearest` and `away` are masks.
#[inline(always)]
const fn bias(nearest: U, away: U, m: U) -> U {
    ((m - 1).wrapping_sub(away & nearest) >> (nearest & 1)) & (away | nearest)
}

/// `biased_quotient!` for operands whose signs are those of `n` and `d`.
#[inline(always)]
pub const fn biased_quotient<K: Ask>(x: U, m: U, (n, d): (S, S), rounding: Rounding) -> U {
    let masks = rounding.masks();
    let turned = (n & masks.by_dividend as S ^ d & masks.by_divisor as S) >> (S::BITS - 1);
    let away = turned as U ^ (masks.leans | masks.by_parity) as U;
    let (q, r) = truncate_for::<K>(x + bias(masks.nearest as U, away, m), m);
    if masks.by_parity == 0 { q } else { q - ((r | m & 1 == 0) as U & (q ^ masks.leans as U)) }
}

/// The rounded quotient of positive operands. It truncates and then steps, so x needs no room for a bias.
#[inline(always)]
pub const fn stepped_quotient<K: Ask>(x: U, m: U, rounding: Rounding) -> U {
    let (masks, (q, r)) = (rounding.masks(), truncate_for::<K>(x, m));
    let away = masks.leans as U ^ masks.by_parity as U & mask(q & 1 == 1);
    q + (r > bias(masks.nearest as U, !away, m)) as U
}
