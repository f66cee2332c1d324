//! Division by a positive power of two, with a shift.

use super::width::{S, U};
use super::{SIGNED, T};
use crate::kernel::{Known, Pair, ROOM};
use crate::rules::ask::Ask;
use crate::rules::hint::{ALIGNMENT, Hint};
use crate::rules::rounding::{Rounding, Signs};

/// A mask of the divisors that have one bit set, but are still divided by. A signed `T::MIN` is negative. Under the
/// hint `ALIGNMENT`, 1, 2 and 4 are so common among other divisors that the branch could not be predicted.
pub const fn left_out(hint: Hint) -> U {
    T::MIN as U | if hint == ALIGNMENT { 1 | 2 | 4 } else { 0 }
}

/// For d = 2ᵏ the floor is n >> k, and the low bits decide whether to go one higher. −7 by 4 has the floor −2 and the
/// low bits 1. `ceiling` adds a bias of 3 to those, which carries, and so gives −1.
#[inline(always)]
pub const fn by_power<K: Ask, const KNOWN: Known>(n: T, d: T, chosen: Rounding) -> Pair<T> {
    let (places, low_bits) = (d.trailing_zeros() % T::BITS, d - 1);
    let (floor, low) = (n >> places, n & low_bits);
    if K::ROUNDS_DOWN {
        return Pair(floor, low);
    }
    // For a negative n, up is toward zero, and the truncated quotient is the one above the floor.
    let negative = SIGNED && (n as S) < 0;
    let upward = negative
        != if K::IS_CHOSEN {
            chosen.leans_away(Signs { dividend: negative, divisor: false }, (floor & 1 == 1) != negative)
        } else if K::BY_PARITY {
            K::LEANS ^ (floor & 1 == 1) ^ negative
        } else {
            leans_away!(negative, false)
        };
    // As `bias!`, in a form that the optimiser folds further.
    let bias = if K::NEAREST || K::IS_CHOSEN && chosen.is_nearest() {
        (d >> 1) - (!upward & (d != 1)) as T
    } else {
        low_bits & -(upward as S) as T
    };
    let quotient = if const { KNOWN >= ROOM } {
        (n + bias) >> places
    } else if K::IS_CHOSEN || K::BY_PARITY {
        floor + ((low as U + bias as U) >> places) as T
    } else {
        floor + (low > low_bits - bias) as T
    };
    Pair(quotient, if K::NEEDS_REMAINDER { n.wrapping_sub(n.wrapping_add(bias) & !low_bits) } else { 0 })
}
