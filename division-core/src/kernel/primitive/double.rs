//! A dividend of double width, by a `T`: a product, or one that is given as its halves.

use super::width::magnitude::{self, Rounded};
use super::width::{self, Fraction, Reciprocal, S, U, negate_if};
use super::{SIGNED, T, by_reciprocal, quot_rem, shift, wider};
use crate::kernel::{Divided, NOTHING, Pair, ROOM, cold_path, target};
use crate::rules::ask::{Ask, mode};
use crate::rules::hint::{CONSTANT, Hint, SHIFT, VARIABLE};
use crate::rules::rounding::{Rounding, Signs};

const BYTES: usize = size_of::<T>();
/// Whether the primitive of twice the width is as quick as this one.
const WIDENS: bool = 2 * BYTES <= target::REGISTER;
/// Whether a multiplication tells at once that it has overflowed.
const MULTIPLIES_WIDE: bool = target::multiplies_wide(BYTES);
/// A power of two this large, 2¹⁵ for 32 bits, is probably a fixed-point scale. Such products seldom fit `T`.
const LEAST_SCALE: T = 1 << (T::BITS / 2 - 1);

/// The results of `$n` by `$d`, which `$kernel` works out at twice the width.
macro_rules! at_twice_the_width {
    ($kernel:expr, $n:expr, $d:ident, $chosen:ident) => {{
        let n: wider::T = $n;
        let d = $d as wider::T;
        let Pair(q, r) = $kernel(n, d, $chosen);
        // The sign is taken from the operands, as the wider quotient may have wrapped too.
        let limit = if SIGNED && ((n ^ d) as wider::width::S) < 0 { T::MIN } else { T::MAX };
        Divided { quotient: q as T, remainder: r as T, overflowed: q as T as wider::T != q, limit }
    }};
}

/// The results of a product that has been found to fit `T`.
macro_rules! fitting {
    ($results:expr) => {{
        let Pair(quotient, remainder) = $results;
        Divided { quotient, remainder, overflowed: false, limit: 0 }
    }};
}

/// a·b ÷ d, by the kernel that suits the use.
#[inline(always)]
pub const fn product<K: Ask>(a: T, b: T, d: T, chosen: Rounding) -> Divided<T> {
    // Only a signed divide is slower at twice the width.
    if const { WIDENS && (!SIGNED || K::HINT != VARIABLE || target::divides_signed_well(2 * BYTES)) } {
        at_twice_the_width!(wider::quot_rem::<K, ROOM>, a as wider::T * b as wider::T, d, chosen)
    } else {
        product_that_may_fit::<K>(a, b, d, chosen)
    }
}

/// Most products fit, and so need only the plain division.
#[inline(always)]
const fn product_that_may_fit<K: Ask>(a: T, b: T, d: T, chosen: Rounding) -> Divided<T> {
    // With a = q·d + r, the quotient is q·b plus that of r·b. For a small ratio over a power of two, all of that fits.
    if const { K::BY_RATIO && K::MAY_SHIFT && !SIGNED && !K::BY_PARITY && !K::IS_CHOSEN }
        && b < d
        && d <= LEAST_SCALE
        && d & (d - 1) == 0
    {
        let Pair(q, r) = shift::by_power::<K, ROOM>((a & (d - 1)) * b, d, chosen);
        return fitting!(Pair(a / d * b + q, r));
    }
    // A power of two needs no division, even beyond a register.
    if const { K::MAY_SHIFT && 2 * BYTES <= target::WIDEST_SHIFT }
        && d >= LEAST_SCALE
        && d & (d - 1) == 0
        && (!K::BY_RATIO || b != 1)
    {
        return at_twice_the_width!(
            wider::shift::by_power::<K, ROOM>,
            a as wider::T * b as wider::T,
            d,
            chosen
        );
    }
    if const { K::BY_RATIO && !MULTIPLIES_WIDE } {
        if leaves_room(a, b, d) {
            return fitting!(quot_rem::<K, ROOM>(a.wrapping_mul(b), d, chosen));
        }
    } else if let (n, true) = short_product(a, b, d) {
        return fitting!(quot_rem::<K, NOTHING>(n, d, chosen));
    }
    cold_path();
    if WIDENS {
        at_twice_the_width!(wider::quot_rem::<K, ROOM>, a as wider::T * b as wider::T, d, chosen)
    } else if const { K::BY_RATIO && MULTIPLIES_WIDE } {
        by_fraction(a, (b, d, &width::fraction::prepare::<CONSTANT>(split(b).1, split(d).1)), mode!(chosen))
    } else if const { K::HINT == VARIABLE && (BYTES != 8 || K::IS_CHOSEN) } {
        let (quotient, remainder, overflowed, limit) = long_product_apart::<K>(a, b, d, chosen);
        Divided { quotient, remainder, overflowed, limit }
    } else {
        long::<K>(of_factors(a, b), d, chosen)
    }
}

/// Whether a·b ± d fits. For a constant b and d this is one comparison.
#[inline(always)]
const fn leaves_room(a: T, b: T, d: T) -> bool {
    if b < 1 || d < 1 {
        return false;
    }
    let most = (T::MAX - d) / b;
    a <= most && (!SIGNED || a as S >= -(most as S))
}

/// a·b, and whether both it and its quotient by d are sure to fit `T`.
#[inline(always)]
const fn short_product(a: T, b: T, d: T) -> (T, bool) {
    const HALF: u32 = T::BITS / 2;
    if MULTIPLIES_WIDE {
        if SIGNED && d == !0 {
            cold_path();
            return (0, false);
        }
        let (n, overflowed) = a.overflowing_mul(b);
        return (n, !overflowed);
    }
    let (short_a, short_b) = (a << HALF >> HALF, b << HALF >> HALF);
    (short_a.wrapping_mul(short_b), (short_a == a) & (short_b == b))
}

/// Not inlined, as a variable divisor leaves nothing to work out at compile time. 64-bit uses in a named mode inline
/// `long` instead, since for them the call costs as much as the division.
///
/// It gives a tuple. If it gave a `Divided`, the caller would pass its other results through the same memory.
#[inline(never)]
const fn long_product_apart<K: Ask>(a: T, b: T, d: T, chosen: Rounding) -> (T, T, bool, T) {
    let Divided { quotient, remainder, overflowed, limit } = long::<K>(of_factors(a, b), d, chosen);
    (quotient, remainder, overflowed, limit)
}

/// a·b ÷ d, where d is prepared.
#[inline(always)]
pub const fn prepared_product<K: Ask>(a: T, b: T, d: T, by: &Reciprocal, chosen: Rounding) -> Divided<T> {
    if let (n, true) = short_product(a, b, d) {
        return fitting!(by_reciprocal::<K>(n, d, by, chosen));
    }
    long_by_reciprocal(of_factors(a, b), d, by, mode!(chosen))
}

/// a·b ÷ d, where both d and the ratio b/d are prepared.
#[inline(always)]
pub const fn scaled<K: Ask>(a: T, b: T, d: T, by: (&Reciprocal, &Fraction), chosen: Rounding) -> Divided<T> {
    if let (n, true) = short_product(a, b, d) {
        return fitting!(by_reciprocal::<K>(n, d, by.0, chosen));
    }
    by_fraction(a, (b, d, by.1), mode!(chosen))
}

#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
const fn by_fraction(a: T, (b, d, by): (T, T, &Fraction), rounding: Rounding) -> Divided<T> {
    let ((a_negative, x), (b_negative, b), (divisor, m)) = (split(a), split(b), split(d));
    let signs = Signs { dividend: a_negative != b_negative, divisor };
    with_signs(width::fraction::scale(x, (b, m, by), signs, rounding), signs)
}

/// (high, low) ÷ d.
#[inline(always)]
pub const fn halves<K: Ask>(high: T, low: U, d: T, chosen: Rounding) -> Divided<T> {
    if WIDENS {
        // The `% 128` only lets this compile at 128 bits, where it never runs.
        at_twice_the_width!(
            wider::quot_rem::<K, NOTHING>,
            (high as wider::T) << (T::BITS % 128) | low as wider::T,
            d,
            chosen
        )
    } else if high as U == width::mask(split(low as T).0) && (!SIGNED || d != !0) {
        fitting!(quot_rem::<K, NOTHING>(low as T, d, chosen))
    } else {
        long::<K>(of_halves(high, low), d, chosen)
    }
}

/// Whether a dividend is negative, and its magnitude's (high, low). A zero may count as negative.
pub type SignedHalves = (bool, (U, U));

#[inline(always)]
const fn of_factors(a: T, b: T) -> SignedHalves {
    let ((a_negative, a), (b_negative, b)) = (split(a), split(b));
    (a_negative != b_negative, width::multiply_add(a, b, 0))
}

#[inline(always)]
pub const fn of_halves(high: T, low: U) -> SignedHalves {
    let negative = split(high).0;
    (negative, width::negate_double_if(negative, (high as U, low)))
}

/// The general rule.
#[inline(always)]
const fn long<K: Ask>(dividend: SignedHalves, d: T, chosen: Rounding) -> Divided<T> {
    if K::BY_CONSTANT {
        long_by_hint::<CONSTANT>(dividend, d, mode!(chosen))
    } else if K::MAY_SHIFT {
        long_by_hint::<SHIFT>(dividend, d, mode!(chosen))
    } else {
        long_by_hint::<VARIABLE>(dividend, d, mode!(chosen))
    }
}

#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
const fn long_by_hint<const HINT: Hint>((dividend, x): SignedHalves, d: T, rounding: Rounding) -> Divided<T> {
    let (divisor, m) = split(d);
    let signs = Signs { dividend, divisor };
    with_signs(magnitude::rounded::<HINT>(x, m, signs, rounding), signs)
}

/// The same by multiplying.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn long_by_reciprocal(
    (dividend, x): SignedHalves,
    d: T,
    by: &Reciprocal,
    rounding: Rounding,
) -> Divided<T> {
    let (divisor, m) = split(d);
    let signs = Signs { dividend, divisor };
    with_signs(magnitude::rounded_by_reciprocal(x, (m, by, SIGNED), signs, rounding), signs)
}

/// Whether it is negative, and its magnitude.
#[inline(always)]
pub const fn split(x: T) -> (bool, U) {
    if SIGNED { ((x as S) < 0, (x as S).unsigned_abs()) } else { (false, x as U) }
}

#[inline(always)]
const fn with_signs(Rounded { quotient, remainder, overflowed }: Rounded, signs: Signs) -> Divided<T> {
    // For a negative quotient this is MAX + 1, which is both the minimum's magnitude and its bits.
    let limit = (T::MAX as U).wrapping_add(signs.differ() as U);
    Divided {
        quotient: negate_if(signs.differ(), quotient) as T,
        remainder: negate_if(signs.dividend, remainder) as T,
        overflowed: overflowed | (quotient > limit),
        limit: limit as T,
    }
}
