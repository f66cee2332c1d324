//! Operands of any types that are no wider than `U`, and results of any types.
//!
//! Where the operands' values fit one type, this is the single-width division of that type, with all of
//! its shortcuts. The tests for that fold away wherever the types or a constant settle them.

use super::double::{self, Dividend, magnitude_of};
use super::single::{Division, is_zero};
use super::{Reciprocal, U, extend, shortcuts};
use crate::arithmetic::integer::Integer;
use crate::arithmetic::range::Range;
use crate::arithmetic::typed_request::TypedRequest;
use crate::arithmetic::{ResultBits, StaticFacts};
use crate::rules::error::DivisionError;

/// Whether x fits the integer of this width that has `K`'s signedness.
#[inline(always)]
pub(super) const fn fits<K: StaticFacts>(x: Integer) -> bool {
    const { Range::of_integer(size_of::<U>(), K::SIGNED) }.holds(x)
}

/// a·b, which fits `K`'s type.
#[inline(always)]
pub const fn product<K: StaticFacts>(a: Integer, b: Integer) -> Integer {
    extend((a.bits as U).wrapping_mul(b.bits as U), K::SIGNED)
}

/// a·b, if it fits `K`'s type and is not its minimum. For a constant b, that is one comparison.
#[inline(always)]
pub const fn checked_product<K: StaticFacts>(a: Integer, b: Integer) -> Option<Integer> {
    if !fits::<K>(a) || !fits::<K>(b) || b.bits == 0 {
        return None;
    }
    let most = const { Range::of_integer(size_of::<U>(), K::SIGNED).max as U } / magnitude_of(b);
    let holds = if K::SIGNED { (a.bits as U).wrapping_add(most) <= most << 1 } else { a.bits as U <= most };
    if holds { Some(product::<K>(a, b)) } else { None }
}

/// Divides n by d. Any reciprocal is for `K`'s signedness.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn divide<K: StaticFacts>(
    n: Integer,
    d: Integer,
    prepared: Option<&Reciprocal>,
    typed: &TypedRequest,
) -> ResultBits {
    // Only arithmetic on bare literals gives a dividend that may not fit.
    if fits::<K>(d) && (const { U::BITS < 128 } || !typed.first.is_unbounded() || fits::<K>(n)) {
        if is_zero(d.bits as U, prepared) {
            return Err(DivisionError::DivisionByZero);
        }
        let division = Division::new::<K>(n.bits as U, d.bits as U, prepared, typed.request);
        shortcuts::divide::<K>(&division).in_any_types::<K>(&division, typed)
    } else {
        double::divide(Dividend(n.negative, (0, magnitude_of(n))), d, (prepared, K::SIGNED), typed)
    }
}

/// The same, if d is a positive power of two. n fits `K`'s type.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn shift<K: StaticFacts>(n: Integer, d: Integer, typed: &TypedRequest) -> Option<ResultBits> {
    if !fits::<K>(d) || d.bits == 0 {
        return None;
    }
    let division = Division::new::<K>(n.bits as U, d.bits as U, None, typed.request);
    match shortcuts::shifted::<K>(&division) {
        Some(outcome) => Some(outcome.in_any_types::<K>(&division, typed)),
        None => None,
    }
}
