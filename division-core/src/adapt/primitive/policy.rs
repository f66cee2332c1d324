//! A division in the operands' own type: refuse a zero, call the kernel, and apply the policy.
//!
//! Each function gives the quotient, and the remainder or multiple. One that `K` does not want is meaningless.

use super::kernel::width::{self, Fraction, Reciprocal, S, TOP_BIT, U};
use super::kernel::{self, SIGNED, T, double};
use crate::kernel::{Divided, NOTHING, Pair, ROOM, cold_path, target};
use crate::rules::ask::{Ask, Run, fail, mode};
use crate::rules::error::DivisionError;
use crate::rules::rounding::{Rounding, Signs};

/// Whether [`second`] has any work: to refuse an inexact division, make a multiple, or check an unsigned remainder.
const fn checks_remainder<K: Ask>() -> bool {
    K::MAY_BE_EXACT || K::MULTIPLE || K::HAS_SECOND && !SIGNED && (K::MAY_OVERSHOOT || K::SIGNED_REMAINDER)
}

/// n by d.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn plain<K: Ask>(n: T, d: T, run: &mut Run) -> Pair<T> {
    if d == 0 {
        fail!(run, DivisionByZero);
    }
    if SIGNED && d == !0 {
        return by_minus_one::<K>(n, run);
    }
    if const { !checks_remainder::<K>() } {
        return kernel::quot_rem::<K, NOTHING>(n, d, run.rounding);
    }
    let results = kernel::quot_rem::<K, NOTHING>(n, d, run.rounding);
    Pair(results.0, second::<K>(results, n, d, run))
}

/// n by a d that is prepared.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn by_divisor<K: Ask>(n: T, d: T, by: &Reciprocal, run: &mut Run) -> Pair<T> {
    if SIGNED && d == !0 {
        return by_minus_one::<K>(n, run);
    }
    let results = kernel::by_reciprocal::<K>(n, d, by, run.rounding);
    Pair(results.0, second::<K>(results, n, d, run))
}

/// −1 is the only divisor by which a quotient can overflow.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
const fn by_minus_one<K: Ask>(n: T, run: &mut Run) -> Pair<T> {
    cold_path();
    let quotient =
        if K::QUOTIENT && n == T::MIN { run.overflow::<K, T>(n, T::MAX, true) } else { n.wrapping_neg() };
    Pair(quotient, if K::MULTIPLE { n } else { 0 })
}

/// a·b by d. `common` is a factor that the macro found in both b and d, or else 1. With `HAS_ROOM`, a·b ± d fits `T`.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn product<K: Ask, const HAS_ROOM: bool>(
    a: T,
    mut b: T,
    mut d: T,
    mut common: U,
    run: &mut Run,
) -> Pair<T> {
    if d == 0 {
        fail!(run, DivisionByZero);
    }
    // Reduce a constant ratio, so that more products fit. That changes the remainder, so it must not be wanted.
    if const { K::BY_RATIO && !K::HAS_SECOND } && b > 0 && d > 0 {
        // If the macro found no factor, as it cannot see a named constant's value, try whether one divides the other.
        if common <= 1 {
            common = if b < d { b } else { d } as U;
        }
        // Even the macro's factor is tested, as a literal that is out of range wraps.
        if (b as U % common) | (d as U % common) == 0 {
            b = (b as U / common) as T;
            d = (d as U / common) as T;
        }
    }
    let results = if HAS_ROOM {
        kernel::quot_rem::<K, ROOM>(a.wrapping_mul(b), d, run.rounding)
    } else {
        let divided = double::product::<K>(a, b, d, run.rounding);
        // The optimiser cannot see for itself that a ratio of at most one never overflows.
        let shrinks = if K::BY_RATIO { d > 0 && b as U <= d as U } else { !SIGNED && d == T::MAX };
        let quotient = if K::QUOTIENT && divided.overflowed && !shrinks {
            run.overflow::<K, T>(divided.quotient, divided.limit, true)
        } else {
            divided.quotient
        };
        Pair(quotient, divided.remainder)
    };
    if const { checks_remainder::<K>() } { Pair(results.0, second::<K>(results, 0, d, run)) } else { results }
}

/// a·b by a d that is prepared.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn product_by_divisor<K: Ask>(a: T, b: T, d: T, by: &Reciprocal, run: &mut Run) -> Pair<T> {
    settle::<K>(double::prepared_product::<K>(a, b, d, by, run.rounding), d, run)
}

/// a·b by d, where their ratio is prepared too.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn by_scale<K: Ask>(a: T, b: T, d: T, by: (&Reciprocal, &Fraction), run: &mut Run) -> Pair<T> {
    if const { target::multiplies_faster_than_it_divides(size_of::<T>()) } {
        settle::<K>(double::scaled::<K>(a, b, d, by, run.rounding), d, run)
    } else {
        product::<K, false>(a, b, d, 1, run)
    }
}

/// (high, low) by d.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn halves<K: Ask>(high: T, low: U, d: T, run: &mut Run) -> Pair<T> {
    if d == 0 {
        fail!(run, DivisionByZero);
    }
    settle_halves::<K>(double::halves::<K>(high, low, d, run.rounding), (high, low), d, run)
}

/// (high, low) by a d that is prepared.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn halves_by_divisor<K: Ask>(high: T, low: U, d: T, by: &Reciprocal, run: &mut Run) -> Pair<T> {
    let divided = double::long_by_reciprocal(double::of_halves(high, low), d, by, mode!(run.rounding));
    settle_halves::<K>(divided, (high, low), d, run)
}

#[inline(always)]
const fn settle_halves<K: Ask>(divided: Divided<T>, (high, low): (T, U), d: T, run: &mut Run) -> Pair<T> {
    if !K::MULTIPLE {
        return settle::<K>(divided, d, run);
    }
    // The multiple is n − r at double width.
    let r = divided.remainder;
    refuse_inexact::<K>(r, run);
    let (multiple, borrowed) = low.overflowing_sub(r as U);
    let (top, carried) = high.overflowing_add(is_negative::<K>(r, run.rounding) as T);
    let fits =
        !carried && top.wrapping_sub(borrowed as T) as U == width::mask(double::split(multiple as T).0);
    Pair(0, if fits { multiple as T } else { run.overflow::<K, T>(multiple as T, limit_beyond(high), true) })
}

/// The quotient and remainder of a dividend of double width.
#[inline(always)]
const fn settle<K: Ask>(
    Divided { quotient, remainder, overflowed, limit }: Divided<T>,
    d: T,
    run: &mut Run,
) -> Pair<T> {
    let fitted =
        if K::QUOTIENT && overflowed { run.overflow::<K, T>(quotient, limit, true) } else { quotient };
    Pair(fitted, second::<K>(Pair(quotient, remainder), 0, d, run))
}

/// The second result, from the kernel's. Only a multiple reads q and n, and no product has one.
#[inline(always)]
const fn second<K: Ask>(Pair(q, r): Pair<T>, n: T, d: T, run: &mut Run) -> T {
    if K::MAY_BE_EXACT {
        refuse_inexact::<K>(r, run);
    }
    if K::MULTIPLE {
        return multiple::<K>(q, r, n, d, run);
    }
    if !SIGNED && K::HAS_SECOND {
        let below = is_negative::<K>(r, run.rounding);
        if !K::SIGNED_REMAINDER && below {
            return run.overflow::<K, T>(r, 0, true);
        }
        // Up to `TOP_BIT`, any d leaves a remainder that fits `S`. Testing d lets the optimiser drop the check.
        if K::SIGNED_REMAINDER && d as U > TOP_BIT && below != ((r as S) < 0) {
            return run.overflow::<K, T>(r, (TOP_BIT - !below as U) as T, true);
        }
    }
    r
}

/// Fails if the mode is `exact` and there is a remainder. That replaces an overflow, as `Inexact` is reported first.
#[inline(always)]
const fn refuse_inexact<K: Ask>(r: T, run: &mut Run) {
    if matches!(mode!(run.rounding), Rounding::Exact) && r != 0 {
        run.error = Some(DivisionError::Inexact);
    }
}

/// d·q, which is n − r.
#[inline(always)]
const fn multiple<K: Ask>(q: T, r: T, n: T, d: T, run: &mut Run) -> T {
    if const { K::TRUNCATES || !SIGNED && K::ROUNDS_DOWN } {
        return n - r;
    }
    // For a constant d, q·d is quicker than n − r. But for a power of two, n − r comes down to a mask.
    let is_product =
        const { K::BY_CONSTANT && size_of::<T>() <= target::REGISTER } && d & d.wrapping_sub(1) != 0;
    let multiple = if is_product { q.wrapping_mul(d) } else { n.wrapping_sub(r) };
    // Only a dividend within d of a limit can overflow. Testing that first is well predicted, and spares an
    // unoptimised build the rest.
    let overflowed = if K::BY_CONSTANT && d > 0 {
        n > T::MAX - d && n as U > farthest(false, d as U, mode!(run.rounding))
            || SIGNED
                && (n as S) < S::MIN + d as S
                && (n as S) < farthest(true, d as U, mode!(run.rounding)).wrapping_neg() as S
    } else if SIGNED {
        n.overflowing_sub(r).1
    } else {
        n > T::MAX - d && {
            cold_path();
            is_negative::<K>(r, run.rounding) & (multiple < n)
        }
    };
    if overflowed { run.overflow::<K, T>(multiple, limit_beyond(n), true) } else { multiple }
}

/// The largest magnitude of a dividend with this sign whose multiple of the positive m fits `T`. For a constant m the
/// optimiser works it out, and drops the check if it is the type's own limit.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
const fn farthest(negative: bool, m: U, rounding: Rounding) -> U {
    let limit = if negative { T::MIN as U } else { T::MAX as U };
    let leans_away = rounding.leans_away(Signs { dividend: negative, divisor: false }, (limit / m) & 1 == 1);
    limit - (limit % m).saturating_sub(width::largest_kept(rounding, leans_away, m))
}

/// The end of the range that has the sign of n.
#[inline(always)]
const fn limit_beyond(n: T) -> T {
    if SIGNED && (n as S) < 0 { T::MIN } else { T::MAX }
}

/// Whether a remainder is negative. That of unsigned operands is so after a step.
#[inline(always)]
const fn is_negative<K: Ask>(remainder: T, chosen: Rounding) -> bool {
    if SIGNED {
        (remainder as S) < 0
    } else {
        K::MAY_OVERSHOOT && width::has_stepped(remainder as U, Signs::POSITIVE, mode!(chosen))
    }
}
