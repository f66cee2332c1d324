//! One integer or `Duration` by another, of any types, at the least width that the types allow.

use super::{is_prepared, preparation};
use crate::arithmetic::integer::{Fitted, Integer, Job, Range};
use crate::arithmetic::{Known, by_width, w64};
use crate::operand::bits::{range, value};
use crate::operand::layout::Operand;
use crate::rules::rounding::set::Modes;
use core::marker::PhantomData;

/// An `N` by a `D`, in the primitive that suits the two.
pub(super) struct Pair<const MODES: Modes, N, D>(PhantomData<(N, D)>);

impl<const MODES: Modes, N: Operand, D: Operand> Known for Pair<MODES, N, D> {
    const MODES: Modes = MODES;
    const SIGNED: bool = common::<N, D>().signed;
    const ROOMY: bool = range::<N>().leaves_room_for(range::<D>());
}

/// A division with the signedness of `N`.
struct Like<const MODES: Modes, N>(PhantomData<N>);

impl<const MODES: Modes, N: Operand> Known for Like<MODES, N> {
    const MODES: Modes = MODES;
    const SIGNED: bool = range::<N>().signed;
}

pub(super) const fn common<N: Operand, D: Operand>() -> Range {
    range::<N>().to_divide_by(range::<D>())
}

/// Whether to look if 64 bits will do. Most values of the larger types are small, as is any `Duration` of
/// under 584 years.
const fn narrows<N: Operand, D: Operand>() -> bool {
    common::<N, D>().bytes() == 16 && !is_prepared::<D>(16)
}

#[inline(always)]
const fn is_small<K: Known>(x: Integer) -> bool {
    const { Range::of_integer(8, K::SIGNED) }.holds(x)
}

#[inline(always)]
pub(crate) const fn divide<const MODES: Modes, N: Operand, D: Operand>(
    n: &N,
    d: &D,
    hint: u128,
    job: &Job,
) -> Fitted {
    let (x, y) = (value(n), value(d));
    if const { narrows::<N, D>() }
        && is_small::<Like<MODES, N>>(x) & is_small::<Like<MODES, N>>(y)
        && !y.may_be_power_of_two()
    {
        return w64::mixed::divide::<Like<MODES, N>>(x, y, &preparation::<D, u64, 1>(d, hint), job);
    }
    by_width!({ common::<N, D>().bytes() } bytes, w => {
        w::mixed::divide::<Pair<MODES, N, D>>(x, y, &preparation::<D, w::U, 1>(d, hint), job)
    })
}

/// The multiple of d, counted from the origin.
#[inline(always)]
pub(crate) const fn multiple_from<const MODES: Modes, N: Operand, D: Operand, O: Operand>(
    (n, d, origin): (&N, &D, &O),
    hint: u128,
    job: &Job,
) -> Fitted {
    let (x, y, origin) = (value(n), value(d), value(origin));
    macro_rules! at {
        ($w:ident) => {
            $w::mixed::multiple_from::<Like<MODES, N>>(
                (x, origin),
                y,
                &preparation::<D, $w::U, 1>(d, hint),
                job,
            )
        };
    }
    if const { narrows::<N, D>() || narrows::<O, D>() }
        && is_small::<Like<MODES, N>>(x) & is_small::<Like<MODES, N>>(y) & is_small::<Like<MODES, N>>(origin)
    {
        return at!(w64);
    }
    by_width!({ widest([range::<N>(), range::<D>(), range::<O>()]) } bytes, w => at!(w))
}

pub(super) const fn widest([a, b, c]: [Range; 3]) -> usize {
    a.to_divide_by(b).to_divide_by(c).bytes()
}
