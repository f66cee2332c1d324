//! A product or a `Wide`, by the cheapest way that its types and its divisor allow.

use super::mixed::{Pair, common, widest};
use super::{REGISTER, is_prepared, preparation};
use crate::arithmetic::integer::{Fitted, Integer, Job, Range};
use crate::arithmetic::prepared::{Fixed, Preparation};
use crate::arithmetic::{Known, by_width, cold_path};
use crate::operand::bits::{range, to_bits, value};
use crate::operand::layout::{Operand, cast};
use crate::operand::primitive::Scalar;
use crate::operand::wide::Wide;
use crate::rules::request::Rest;
use crate::rules::rounding::set::Modes;
use core::marker::PhantomData;

/// A dividend of up to twice the width of its parts.
trait Double {
    /// Its values, if 128 bits hold them.
    const RANGE: Option<Range>;
}

impl<A: Operand, B: Operand> Double for (A, B) {
    const RANGE: Option<Range> = range::<A>().times(range::<B>());
}

impl<T: Scalar> Double for Wide<T> {
    const RANGE: Option<Range> =
        if size_of::<T>() < 16 { Some(Range::of_integer(2 * size_of::<T>(), T::SIGNED)) } else { None };
}

/// An `N` by a `D`, as a single-width division in a primitive that holds `N`.
struct Native<const MODES: Modes, N, D>(PhantomData<(N, D)>);

impl<const MODES: Modes, N: Double, D: Operand> Native<MODES, N, D> {
    /// That primitive. If there is none, this is not used.
    const TYPE: Range = if let Some(n) = N::RANGE { n.to_divide_by(range::<D>()) } else { range::<u128>() };

    /// Within a register the compiler does best, and can vectorise the user's loop. Beyond one, only a shift
    /// is worth having. A reciprocal beats both, if d has one for parts of this size.
    ///
    /// The dividend is a·b. It is multiplied out late, or every other divisor would pay for that too.
    #[inline(always)]
    const fn divide<const BYTES: usize>((a, b): (Integer, Integer), d: Integer, job: &Job) -> Option<Fitted> {
        if const { N::RANGE.is_none() || is_prepared::<D>(BYTES) } {
            return None;
        }
        by_width!({ Self::TYPE.bytes() } bytes, w => if const { size_of::<w::U>() <= REGISTER } {
            Some(w::mixed::divide::<Self>(a.times(b, Self::SIGNED), d, &Preparation::None, job))
        } else if d.may_be_power_of_two() {
            cold_path();
            w::mixed::shift::<Self>(a.times(b, Self::SIGNED), d, job)
        } else {
            None
        })
    }
}

impl<const MODES: Modes, N: Double, D: Operand> Known for Native<MODES, N, D> {
    const MODES: Modes = MODES;
    const SIGNED: bool = Self::TYPE.signed;
    const ROOMY: bool = matches!(N::RANGE, Some(n) if n.leaves_room_for(range::<D>()));
}

#[inline(always)]
pub(super) const fn divide_wide<const MODES: Modes, T: Scalar, D: Operand>(
    n: &Wide<T>,
    d: &D,
    hint: u128,
    job: &Job,
) -> Fitted {
    let high = value(&n.high);
    let whole = Integer { bits: high.bits << const { 8 * size_of::<T>() % 128 } | to_bits(n.low), ..high };
    let factors = (whole, Integer::unsigned(1));
    by_width!(T, w => {
        if let Some(fitted) = Native::<MODES, Wide<T>, D>::divide::<{ size_of::<w::U>() }>(factors, value(d), job) {
            return fitted;
        }
        let n = w::double::Dividend::from_halves(cast(n.high), cast(n.low), T::SIGNED);
        w::double::divide(n, value(d), &preparation::<D, w::U, 2>(d, hint), job)
    })
}

/// Divides a·b by d. `MIXED` if they were given with `=>`.
#[inline(always)]
pub(crate) const fn divide_product<
    const MODES: Modes,
    A: Operand,
    B: Operand,
    D: Operand,
    const MIXED: bool,
>(
    (a, b, divisor): (&A, &B, &D),
    (hint, fixed): (u128, &Fixed),
    job: &Job,
) -> Fitted {
    let (a, b, d) = (value(a), value(b), value(divisor));
    if let Fixed::Constant(_, reduced @ 1..) = *fixed {
        if const { common::<A, D>().bytes() <= REGISTER } && matches!(job.request.rest, Rest::Unwanted) {
            let d = Integer::from_magnitude(d.negative, reduced as u128);
            return by_width!({ common::<A, D>().bytes() } bytes, w => {
                w::mixed::divide::<Pair<MODES, A, D>>(a, d, &Preparation::None, job)
            });
        }
    }
    macro_rules! by_parts {
        ($w:ident) => {
            match *fixed {
                Fixed::Constant(by, _) | Fixed::Scale(by) if const { size_of::<$w::U>() < 16 } => {
                    $w::ratio::divide(a, (b, d), $w::ratio::narrow(by), job)
                }
                _ => {
                    let n = $w::double::Dividend::from_factors(a, b);
                    $w::double::divide(n, d, &preparation::<D, $w::U, 2>(divisor, hint), job)
                }
            }
        };
    }
    by_width!({ widest([range::<A>(), range::<B>(), range::<D>()]) } bytes, w => {
        if !matches!(fixed, Fixed::Scale(_)) {
            if let Some(fitted) = Native::<MODES, (A, B), D>::divide::<{ size_of::<w::U>() }>((a, b), d, job) {
                return fitted;
            }
        }
        // As for a single dividend, most values of the larger types are small.
        if const { size_of::<w::U>() == 16 && (MIXED || range::<A>().is_duration) && !is_prepared::<D>(16) }
            && a.magnitude() | b.magnitude() | d.magnitude() <= u64::MAX as u128
        {
            use crate::arithmetic::w64;
            return by_parts!(w64);
        }
        by_parts!(w)
    })
}
