//! A `Duration` without `=>`. It is divided as its nanoseconds, in a `u128`.

use crate::adapt::narrowing::Narrowing;
use crate::adapt::of_u128::{narrow, policy};
use crate::adapt::range::Range;
use crate::kernel::Pair;
use crate::operand::built_in::{range, value};
use crate::operand::layout::{Scalar, cast};
use crate::operand::output::ConstOperands;
use crate::rules::ask::{Ask, Run};
use crate::rules::policy::OnOverflow;

/// `N` is always `u128`. It is a parameter because the generic caller cannot prove that.
#[inline(always)]
pub const fn division<K: Ask, T: ConstOperands, N: Scalar>(
    n: &T::First,
    d: &T::Divisor,
    run: &mut Run,
) -> Pair<N> {
    let d = value(d).bits;
    never_wrap::<K>(run);
    fit::<K, T, N>(policy::plain::<K::Inner>(value(n).bits, d, run), d, run)
}

#[inline(always)]
pub const fn product<K: Ask, T: ConstOperands, N: Scalar>(
    a: &T::First,
    b: &T::Factor,
    d: &T::Divisor,
    run: &mut Run,
) -> Pair<N> {
    let (a, b, d) = (value(a).bits, value(b).bits, value(d).bits);
    never_wrap::<K>(run);
    // A `Duration` has 94 bits, so its product with a `u32` leaves room in a `u128`.
    let results = if const { range::<T::Factor>().max <= u32::MAX as u128 } {
        policy::product::<K::Inner, true>(a, b, d, 1, run)
    } else {
        policy::product::<K::Inner, false>(a, b, d, 1, run)
    };
    fit::<K, T, N>(results, d, run)
}

/// Sets the policy for the `u128`. A result that had wrapped there might pass for a `Duration`.
#[inline(always)]
const fn never_wrap<K: Ask>(run: &mut Run) {
    let policy = run.policy::<K>();
    run.on_overflow = if let OnOverflow::Wrap = policy { OnOverflow::Fail } else { policy };
}

#[inline(always)]
const fn fit<K: Ask, T: ConstOperands, N: Scalar>(results: Pair<u128>, d: u128, run: &mut Run) -> Pair<N> {
    let to = const {
        let second =
            if K::SIGNED_REMAINDER { range::<T::SignedRemainder>() } else { range::<T::Remainder>() };
        &Narrowing::new::<K>(Range::of_integer(16, false), range::<T::Quotient>(), second)
    };
    let Pair(quotient, second) = narrow::results::<K>(results, d, to, false, run);
    Pair(cast(quotient), cast(second))
}
