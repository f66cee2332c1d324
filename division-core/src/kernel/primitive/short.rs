//! Small values of a type that is wider than a register, as most decimals in an `i128` are. They are divided in the
//! primitive of half the width.

use super::width::{Reciprocal, U};
use super::{SIGNED, T, narrower};
use crate::kernel::{Pair, ROOM_AND_NO_SHIFT, target};
use crate::rules::ask::Ask;
use crate::rules::rounding::Rounding;

/// Whether `T` is such a type.
pub const IS_WORTH_TRYING: bool = size_of::<T>() == 16 && target::REGISTER == 8;
const HALF: u32 = T::BITS / 2;

/// The bits that [`quot_rem`] needs spare, as room for a bias.
pub const FOR_BIAS: u32 = 1;
/// The bits that [`by_reciprocal`] needs spare, as its multiplier is rougher than a prepared one.
pub const FOR_RECIPROCAL: u32 = 3;

/// Whether both fit half the width, with so many bits to spare.
#[inline(always)]
pub const fn are_short<const SPARE: u32>(n: T, d: T) -> bool {
    let bound: U = 1 << (HALF - SPARE);
    let offset = if SIGNED { bound / 2 } else { 0 };
    (n as U).wrapping_add(offset) | (d as U).wrapping_add(offset) < bound
}

#[inline(always)]
pub const fn quot_rem<K: Ask>(n: T, d: T, chosen: Rounding) -> Pair<T> {
    widened(narrower::quot_rem::<K, ROOM_AND_NO_SHIFT>(n as _, d as _, chosen))
}

/// The multiplier's high half serves if it is rounded down, as `docs/proofs.md` shows.
#[inline(always)]
pub const fn by_reciprocal<K: Ask>(n: T, d: T, by: &Reciprocal, chosen: Rounding) -> Pair<T> {
    let multiplier = ((by.multiplier >> HALF) as narrower::width::U).wrapping_sub(1);
    let by = &narrower::width::Reciprocal {
        multiplier,
        increment: 1,
        shift: by.shift,
        above_nearest: 0,
        inverse: 0,
        zeros: 0,
    };
    widened(narrower::by_reciprocal::<K>(n as _, d as _, by, chosen))
}

/// Even an unsigned remainder is extended by its sign, as it is negative after a step.
#[inline(always)]
const fn widened(Pair(q, r): Pair<narrower::T>) -> Pair<T> {
    Pair(q as T, r as narrower::width::S as T)
}
