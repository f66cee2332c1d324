//! An unsigned dividend by a divisor of its type. After a step the remainder is negative, and so wrapped.

use super::width::{self, Reciprocal, S, U, reciprocal};
use super::{T, shift, short};
use crate::kernel::{Known, Pair, ROOM, ROOM_AND_NO_SHIFT, cold_path, target};
use crate::rules::ask::{Ask, mode};
use crate::rules::hint::ALIGNMENT;
use crate::rules::policy::OnOverflow;
use crate::rules::rounding::{Rounding, Signs};

pub const SIGNED: bool = false;
/// Whether a loop over these is likely to be vector code, where a multiply is slow and a mask is quick.
const IS_NARROW: bool = size_of::<T>() < target::REGISTER;

/// The quotient and the remainder, by the kernel that suits the use.
#[inline(always)]
pub const fn quot_rem<K: Ask, const KNOWN: Known>(n: T, d: T, chosen: Rounding) -> Pair<T> {
    // A `multiple!` to the nearest skips the test for a power of two, as addresses and sizes are aligned up or down.
    if const { K::MAY_SHIFT && KNOWN != ROOM_AND_NO_SHIFT && !(K::MULTIPLE && K::HINT == ALIGNMENT && K::NEAREST) }
        && d & ((d - 1) | const { shift::left_out(K::HINT) }) == 0
    {
        shift::by_power::<K, KNOWN>(n, d, chosen)
    } else if !K::MAY_OVERSHOOT {
        truncate!(let q, r = n, d);
        Pair(q, r)
    } else if short::IS_WORTH_TRYING && short::are_short::<{ short::FOR_BIAS }>(n, d) {
        short::quot_rem::<K>(n, d, chosen)
    } else if const { KNOWN >= ROOM } {
        biased::<K>(n, d, chosen)
    } else if const { !K::BY_CONSTANT || K::IS_CHOSEN || K::BY_PARITY || !K::QUOTIENT && !K::MULTIPLE && IS_NARROW }
    {
        stepped::<K>(n, d, chosen)
    } else if const {
        target::is_scalar_word(size_of::<T>()) || K::MULTIPLE && matches!(K::ON_OVERFLOW, OnOverflow::Fail)
    } {
        raised::<K>(n, d)
    } else {
        lowered::<K>(n, d)
    }
}

/// The general rule: truncate, and then step if the remainder says so.
#[inline(always)]
const fn stepped<K: Ask>(n: T, d: T, chosen: Rounding) -> Pair<T> {
    if K::IS_CHOSEN {
        let q = width::chosen::stepped_quotient::<K>(n, d, chosen);
        return with_remainder!(q, n, d);
    }
    truncate!(let q, r = n, d);
    let stepped = width::steps((q, r), d, Signs::POSITIVE, K::NAMED);
    let q = q + stepped as T;
    if const { K::BY_CONSTANT && K::HAS_SECOND && IS_NARROW } {
        Pair(q, r.wrapping_sub(d & width::mask(stepped)))
    } else {
        with_remainder!(q, n, d)
    }
}

/// The formula that people write: add the mode's bias, for which there is room, and truncate.
#[inline(always)]
const fn biased<K: Ask>(n: T, d: T, chosen: Rounding) -> Pair<T> {
    let q = biased_quotient!(n, d, chosen, 0 as S, 0 as S);
    with_remainder!(q, n, d)
}

/// `biased` where the sum may overflow. If it does, d is taken off the sum, and 1 is added to the quotient.
#[inline(always)]
const fn raised<K: Ask>(n: T, d: T) -> Pair<T> {
    let (sum, carried) = n.overflowing_add(bias!(K::NEAREST, K::LEANS, d));
    let q = if carried {
        cold_path();
        truncate!(sum.wrapping_sub(d), d) + 1
    } else {
        truncate!(sum, d)
    };
    with_remainder!(q, n, d)
}

/// `raised` without the branch, so that a loop can be vector code: `if n > kept { (n - kept - 1) / d + 1 } else { 0 }`,
/// where `kept` is the largest remainder that takes no step.
#[inline(always)]
const fn lowered<K: Ask>(n: T, d: T) -> Pair<T> {
    let kept = bias!(K::NEAREST, !K::LEANS, d);
    let q = truncate!(n.saturating_sub(kept + 1), d) + (n > kept) as T;
    with_remainder!(q, n, d)
}

/// By multiplying.
#[inline(always)]
pub const fn by_reciprocal<K: Ask>(n: T, d: T, by: &Reciprocal, chosen: Rounding) -> Pair<T> {
    if short::IS_WORTH_TRYING && short::are_short::<{ short::FOR_RECIPROCAL }>(n, d) {
        return short::by_reciprocal::<K>(n, d, by, chosen);
    }
    let mut q = reciprocal::quotient(n, by);
    if K::MAY_OVERSHOOT {
        q += width::steps((q, n.wrapping_sub(q.wrapping_mul(d))), d, Signs::POSITIVE, mode!(chosen)) as T;
    }
    with_remainder!(q, n, d)
}
