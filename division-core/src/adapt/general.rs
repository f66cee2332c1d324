//! The general routine, for operands of any signs and results of any types.
//!
//! It is the fallback when a value does not fit the plan's primitive, as −3 does not fit a `u64`. It has no shortcuts:
//! `primitive/magnitudes.rs` truncates, and then the mode and the policy are applied here.

use super::integer::{Dividend, Integer};
use super::range::Range;
use crate::kernel::{Pair, w128};
use crate::rules::ask::{Ask, Run, fail, mode};
use crate::rules::rounding::{Rounding, Signs};

/// The results of dividing two magnitudes.
pub struct Truncated {
    /// The dividend's sign. A zero may count as negative.
    pub negative: bool,
    /// The low 128 bits, and whether there are more.
    pub quotient: (u128, bool),
    pub remainder: u128,
}

/// The low bits of the quotient and of the second result, for types that have these ranges.
#[cold]
#[inline]
pub const fn round<K: Ask>(
    Truncated { negative, quotient: (q, more), remainder: r }: Truncated,
    (dividend, d): (&Dividend, Integer),
    to: &(Range, Range),
    run: &mut Run,
) -> Pair<u128> {
    if K::MAY_BE_EXACT && matches!(mode!(run.rounding), Rounding::Exact) && r != 0 {
        fail!(run, Inexact);
    }
    let (signs, m) = (Signs { dividend: negative, divisor: d.negative }, d.magnitude());
    let stepped = w128::steps((q, r), m, signs, mode!(run.rounding));
    let (q, carried) = q.overflowing_add(stepped as u128);
    let quotient = if K::QUOTIENT { to.0.fit::<K>(signs.differ(), (q, more | carried), run) } else { 0 };
    if !K::HAS_SECOND {
        return Pair(quotient, 0);
    }
    let (r_negative, r) = (negative != stepped, if stepped { m - r } else { r });
    let (negative, magnitude) =
        if K::MULTIPLE { multiple(dividend, r_negative, r) } else { (r_negative, (r, false)) };
    Pair(quotient, to.1.fit::<K>(negative, magnitude, run))
}

/// n − r, as its sign, the low 128 bits of its magnitude, and whether there are more.
#[inline]
const fn multiple(dividend: &Dividend, r_negative: bool, r: u128) -> (bool, (u128, bool)) {
    // `high` counts the 2¹²⁸s in n. It is clamped to ±3, as r moves it by at most 1, and only 0 or −1 can then fit.
    let (high, low) = match *dividend {
        Dividend::Distance(n, _) => (-(n.negative as i8), n.bits),
        Dividend::Halves(high, low) => {
            let size = if high.magnitude() < 3 { high.magnitude() as i8 } else { 3 };
            (if high.negative { -size } else { size }, low)
        }
        // No macro gives a product's multiple.
        Dividend::Product(..) => (0, 0),
    };
    let (low, crossed) = if r_negative { low.overflowing_add(r) } else { low.overflowing_sub(r) };
    let high = if r_negative { high + crossed as i8 } else { high - crossed as i8 };
    (high < 0, (w128::negate_if(high < 0, low), high != 0 && (high != -1 || low == 0)))
}
