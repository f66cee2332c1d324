//! A signed dividend by a divisor of its type. The minimum by −1 gives a wrapped quotient.

use super::width::{self, Reciprocal, S, U, negate_if, reciprocal};
use super::{T, shift, short};
use crate::kernel::{Known, Pair, ROOM, ROOM_AND_NO_SHIFT, cold_path, target};
use crate::rules::ask::{Ask, mode};
use crate::rules::hint::ALIGNMENT;
use crate::rules::rounding::{Rounding, Signs};

pub const SIGNED: bool = true;
const SIGN_BIT: u32 = T::BITS - 1;
const BYTES: usize = size_of::<T>();

/// `unsigned_abs`, which in a constant is three calls.
macro_rules! magnitude {
    ($x:ident) => {
        (if $x < 0 { !$x as U + 1 } else { $x as U })
    };
}

/// `with_remainder!` for a Euclidean quotient. Told the remainder's range, the optimiser drops a table's bounds check.
macro_rules! with_remainder_below {
    ($m:ident, $q:ident, $n:ident, $d:ident) => {{
        let results = with_remainder!($q, $n, $d);
        if K::HAS_SECOND && results.1 as U >= $m {
            // SAFETY: a Euclidean quotient leaves 0 ≤ r < |d|.
            unsafe { core::hint::unreachable_unchecked() }
        }
        results
    }};
}

/// The kernels that [`quot_rem`] chooses from.
const FOLDED_FLOOR: u8 = 0;
const FOLDED: u8 = 1;
const FOLDED_BY_CONSTANT: u8 = 2;
const SLASH: u8 = 3;
const RAISED: u8 = 4;
const BIASED: u8 = 5;
const ADJUSTED: u8 = 6;

const fn kernel_for<K: Ask>() -> u8 {
    let slash_is_quick =
        if K::BY_CONSTANT { BYTES <= target::REGISTER } else { target::divides_signed_well(BYTES) };
    match () {
        _ if K::ROUNDS_DOWN && K::BY_CONSTANT => FOLDED_BY_CONSTANT,
        // Below 32 bits, x86 compiles the adjustment to a branch that cannot be predicted.
        _ if (K::ROUNDS_DOWN || K::IS_CEILING && !K::BY_CONSTANT) && slash_is_quick && BYTES >= 4 => ADJUSTED,
        _ if K::IS_FLOOR => FOLDED_FLOOR,
        _ if K::ROUNDS_DOWN => FOLDED,
        _ if K::TRUNCATES && slash_is_quick => SLASH,
        _ if K::BY_CONSTANT && !K::IS_CHOSEN && !K::BY_PARITY && target::is_scalar_word(BYTES) => RAISED,
        _ => BIASED,
    }
}

/// The quotient and the remainder, by the kernel that suits the use.
#[inline(always)]
pub const fn quot_rem<K: Ask, const KNOWN: Known>(n: T, d: T, chosen: Rounding) -> Pair<T> {
    // A signed `multiple!` skips the test for a power of two, as the addresses and sizes that get aligned are unsigned.
    if const { K::MAY_SHIFT && KNOWN != ROOM_AND_NO_SHIFT && !(K::MULTIPLE && K::HINT == ALIGNMENT) }
        && d as U & ((d as U - 1) | const { shift::left_out(K::HINT) }) == 0
    {
        return if const { K::TRUNCATES && K::BY_CONSTANT } {
            by_slash::<K>(n, d)
        } else {
            shift::by_power::<K, KNOWN>(n, d, chosen)
        };
    }
    if short::IS_WORTH_TRYING && short::are_short::<{ short::FOR_BIAS }>(n, d) {
        return short::quot_rem::<K>(n, d, chosen);
    }
    match const { kernel_for::<K>() } {
        FOLDED_FLOOR => {
            // This is `folded`. A negative d is turned round by floor(n ÷ −m) = !floor((n − 1) ÷ m).
            let t = d >> SIGN_BIT;
            // This wraps for the minimum. But s takes the sign of n too, so the XOR still gives the right magnitude.
            let lowered = n.wrapping_add(t);
            let s = (n | lowered) >> SIGN_BIT;
            let m = magnitude!(d);
            let q = truncate!((lowered ^ s) as U, m) as T ^ s ^ t;
            with_remainder!(q, n, d)
        }
        FOLDED => folded::<K>(n, d),
        FOLDED_BY_CONSTANT => folded_by_constant::<K>(n, d),
        ADJUSTED => adjusted::<K>(n, d),
        SLASH => by_slash::<K>(n, d),
        RAISED => raised::<K, KNOWN>(n, d),
        _ => biased::<K>(n, d, chosen),
    }
}

/// For `euclidean`. With s = −1 for a negative n, and otherwise 0, floor(n ÷ m) = s ^ ((n ^ s) ÷ m).
#[inline(always)]
const fn folded<K: Ask>(n: T, d: T) -> Pair<T> {
    let (s, m, sign) = (n >> SIGN_BIT, magnitude!(d), d >> SIGN_BIT);
    let q = (truncate!((n ^ s) as U, m) as T ^ s ^ sign).wrapping_sub(sign);
    with_remainder_below!(m, q, n, d)
}

/// The same for a constant, and so for `floor` too if that is positive. n ^ s has a spare top bit, so the quotient
/// takes only one multiply and one shift.
#[inline(always)]
const fn folded_by_constant<K: Ask>(n: T, d: T) -> Pair<T> {
    if d < 0 {
        return rarely_biased::<K>(n, d);
    }
    let s = n >> SIGN_BIT;
    let m = d as U;
    // The compiler sees the spare bit only if it is cleared by hand.
    let q = truncate!(((n & T::MAX) ^ (s & T::MAX)) as U, m) as T ^ s;
    with_remainder_below!(m, q, n, d)
}

/// For `truncate` and `exact`.
#[inline(always)]
const fn by_slash<K: Ask>(n: T, d: T) -> Pair<T> {
    if d == -1 {
        cold_path();
        Pair(n.wrapping_neg(), 0)
    } else if const { BYTES == 2 && !K::BY_CONSTANT } {
        // On x86 a 16-bit divide waits for the one before it.
        Pair((n as i32 / d as i32) as T, (n as i32 % d as i32) as T)
    } else {
        Pair(n / d, n % d)
    }
}

/// For `floor`, `ceiling` and `euclidean`: truncate, and step if the remainder has the wrong sign. `step` is all ones if so.
#[inline(always)]
const fn adjusted<K: Ask>(n: T, d: T) -> Pair<T> {
    let Pair(q, r) = by_slash::<K>(n, d);
    if K::IS_FLOOR {
        let step = (r ^ d) >> SIGN_BIT & -((r != 0) as T);
        Pair(q + step, r + (d & step))
    } else if K::IS_CEILING {
        let step = (-r ^ d) >> SIGN_BIT & -((r != 0) as T);
        Pair(q - step, r - (d & step))
    } else {
        let (step, sign) = (r >> SIGN_BIT, d >> SIGN_BIT);
        Pair(q + ((step ^ sign) - sign), r.wrapping_add(magnitude!(d) as T & step))
    }
}

/// The formula that people write: move n away from zero by the mode's bias, and truncate.
#[inline(always)]
const fn raised<K: Ask, const KNOWN: Known>(n: T, d: T) -> Pair<T> {
    let m = magnitude!(d);
    let bias = bias!(K::NEAREST, leans_away!(n < 0, d < 0), m) as T;
    let bias = if n < 0 { -bias } else { bias };
    let q = if const { KNOWN >= ROOM } {
        (n + bias) / d
    } else if let ((sum, false), true) = (n.overflowing_add(bias), d != -1) {
        sum / d
    } else {
        cold_path();
        return rarely_biased::<K>(n, d);
    };
    with_remainder!(q, n, d)
}

/// For any mode: round the quotient of the magnitudes, which have room for any bias, and give it its sign.
#[inline(always)]
const fn biased<K: Ask>(n: T, d: T, chosen: Rounding) -> Pair<T> {
    let m = magnitude!(d);
    let sign = (n ^ d) >> SIGN_BIT;
    let q = (biased_quotient!(magnitude!(n), m, chosen, n, d) as T ^ sign).wrapping_sub(sign);
    with_remainder!(q, n, d)
}

/// `biased` as the fallback of another kernel. An unoptimised build calls it, rather than inlining it there.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
const fn rarely_biased<K: Ask>(n: T, d: T) -> Pair<T> {
    biased::<K>(n, d, K::NAMED)
}

/// By multiplying. n + ½ has the same floor as n, and is never a multiple, so one multiply rounds it down whatever
/// its sign. The ceiling of n ÷ d is −floor(−n ÷ d). Other modes take the general rule.
#[inline(always)]
pub const fn by_reciprocal<K: Ask>(n: T, d: T, by: &Reciprocal, chosen: Rounding) -> Pair<T> {
    if short::IS_WORTH_TRYING && short::are_short::<{ short::FOR_RECIPROCAL }>(n, d) {
        return short::by_reciprocal::<K>(n, d, by, chosen);
    }
    let signs = Signs { dividend: n < 0, divisor: d < 0 };
    let q = if const { K::ROUNDS_DOWN || K::IS_CEILING } {
        let mirrored = !K::IS_FLOOR & (!K::ROUNDS_DOWN | signs.divisor);
        negate_if(mirrored, reciprocal::signed_floor(n as U, mirrored != signs.divisor, by)) as T
    } else {
        let (x, m) = (n.unsigned_abs(), d.unsigned_abs());
        let q = reciprocal::quotient(x, by);
        let stepped = width::steps((q, x.wrapping_sub(q.wrapping_mul(m))), m, signs, mode!(chosen));
        negate_if(signs.differ(), q.wrapping_add(stepped as U)) as T
    };
    with_remainder!(q, n, d)
}
