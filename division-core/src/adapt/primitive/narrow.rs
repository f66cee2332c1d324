//! After a division in the primitive `T`: fitting the results to the types after `=>`, and adding back an origin.

use super::kernel::width::{self, S, U};
use super::kernel::{SIGNED, T, double};
use crate::adapt::narrowing::{Fit, Narrowing};
use crate::kernel::{Pair, cold_path, target};
use crate::rules::ask::{Ask, Run, fail, mode};
use crate::rules::rounding::{Rounding, Signs};

/// Fits `$bits` to the type that `$to` describes, by the policy. A false `$may_overflow` lets the optimiser drop the
/// check. It compares at `T`'s width, as the optimiser does not always narrow a comparison of 128 bits.
macro_rules! fit {
    ($bits:ident as $from:ty, $to:expr, $run:ident, $may_overflow:expr) => {{
        let (x, min, max) = ($bits as $from, $to.min as $from, $to.max as $from);
        if (x < min) | (x > max) && $may_overflow {
            // Without a branch, a loop that clamps becomes vector code, which at this width is slower.
            if const { size_of::<T>() >= target::REGISTER } {
                cold_path();
            }
            $run.overflow::<K, $from>(x, if x < min { min } else { max }, $to.wraps) as u128
        } else {
            x as u128
        }
    }};
}

/// The bits of each result of a division by d, fitted to its own type. `fits` says that the quotient is sure to fit.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn results<K: Ask>(
    Pair(q, r): Pair<T>,
    d: T,
    to: &Narrowing,
    fits: bool,
    run: &mut Run,
) -> Pair<u128> {
    let quotient = if K::QUOTIENT { fit!(q as T, to.quotient, run, !fits) } else { 0 };
    let second = if !K::HAS_SECOND {
        0
    } else if K::SIGNED_REMAINDER {
        fit!(r as S, to.second, run, !K::BY_CONSTANT || can_leave(&to.second, d, mode!(run.rounding)))
    } else {
        fit!(
            r as T,
            to.second,
            run,
            K::MULTIPLE || !K::BY_CONSTANT || can_leave(&to.second, d, mode!(run.rounding))
        )
    };
    Pair(quotient, second)
}

/// Whether any remainder by d is outside the type. For a constant d the optimiser works this out, and drops the check.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
const fn can_leave(to: &Fit, d: T, rounding: Rounding) -> bool {
    let (divisor, m) = double::split(d);
    // After a zero divisor the results mean nothing.
    if m == 0 {
        return false;
    }
    // Each case is a sign of the dividend and a parity of the quotient. A remainder up to `kept` has the dividend's
    // sign. A larger one steps, and leaves at most m − 1 − `kept` with the other sign.
    let (mut highest, mut lowest, mut case) = (0, 0, 0);
    while case < if SIGNED { 4 } else { 2 } {
        let (dividend, odd) = (case >= 2, case % 2 == 1);
        let kept = width::largest_kept(rounding, rounding.leans_away(Signs { dividend, divisor }, odd), m);
        let (above, below) = if dividend { (m - 1 - kept, kept) } else { (kept, m - 1 - kept) };
        highest = if above > highest { above } else { highest };
        lowest = if below > lowest { below } else { lowest };
        case += 1;
    }
    highest > to.max as U || lowest > (to.min as U).wrapping_neg()
}

/// Adds the origin to a multiple that was counted from it.
#[inline(always)]
pub const fn add_origin(Pair(q, multiple): Pair<T>, origin: T, run: &mut Run) -> Pair<T> {
    let (sum, overflowed) = multiple.overflowing_add(origin);
    if overflowed && run.error.is_none() {
        fail!(run, Overflow);
    }
    Pair(q, sum)
}
