//! Operands and results of any types, as after `=>`.
//!
//! The types choose one primitive to work in. Where the operands' values fit it, which the types mostly settle, they
//! are divided there as without `=>`, and the results are narrowed. All else takes the general routine.
//!
//! So `i32` by `usize` works in `i64`, and only a divisor of 2⁶³ or more takes the long way.
#![allow(clippy::unnecessary_cast, reason = "a cast is needed in the other arms")]

use super::plan::{Plan, Shape};
use crate::adapt::integer::{Dividend, Integer};
use crate::adapt::{by_primitive, general};
use crate::kernel::prepared::Reciprocal;
use crate::kernel::{Pair, by_width};
use crate::operand::bits::{extended, integer, retype, retype_fraction};
use crate::operand::built_in::{as_divisor, as_scale, as_wide, range, value};
use crate::operand::divisor::Divisor;
use crate::operand::layout::{Form, Operand, Scalar, is, is_number};
use crate::operand::output::ConstOperands;
use crate::rules::ask::{Ask, Run, fail, mode};
use crate::rules::error::DivisionError;
use core::marker::PhantomData;

/// The use `K` on the operands `T`. A product's ratio may have a `Scale`.
/// Each function gives the low bits of the quotient and of the second result.
pub struct Mixed<K, T, const SHAPE: u8, MaybeScale = u8>(PhantomData<(K, T, MaybeScale)>);

/// The [`Shape`]s, as const parameters.
pub const SINGLE: u8 = 0;
pub const DISTANCE: u8 = 1;
pub const PRODUCT: u8 = 2;

/// The bits of an operand's value, in the fewest steps.
macro_rules! bits {
    ($operand:ident: $type:ty) => {
        if const { is_number::<$type>() } { extended!($operand: $type) } else { value($operand).bits }
    };
}

/// Works out `$results` in the primitive `$p`, narrows them, and returns them from the caller. If the plan `retries`
/// and they overflow, it falls through to the general routine instead. `$fits` says that the quotient fits its type.
macro_rules! try_in_primitive {
    ($d:ident, $fits:expr, $run:ident, $p:ident => $results:expr $(, $($only:tt)*)?) => {{
        $run.on_overflow = const { Self::PLAN.on_overflow };
        by_primitive!(Self::PLAN.primitive, $p => {
            let results = $results;
            if !Self::RETRIES || !matches!($run.error, Some(DivisionError::Overflow)) {
                return $p::narrow::results::<K>(results, $d as _, const { &Self::PLAN.narrowing }, $fits, $run);
            }
        } $(, $($only)*)?)
    }};
}

impl<K: Ask, T: ConstOperands, const SHAPE: u8, MaybeScale: Operand> Mixed<K, T, SHAPE, MaybeScale> {
    const PLAN: &Plan = &Plan::of::<K, T>(match SHAPE {
        SINGLE => Shape::Single,
        DISTANCE => Shape::Distance,
        _ => Shape::Product { is_scaled: is::<MaybeScale>(Form::Scale) },
    });
    const HOLDS_ALL: bool = Self::PLAN.holds_all;
    const RETRIES: bool = Self::PLAN.retries;
    /// Only a use that can need the general routine links it.
    const NEEDS_GENERAL: bool = !Self::HOLDS_ALL || Self::RETRIES;
    const RATIO_MAY_FIT: bool = K::BY_RATIO && Self::PLAN.results.0.contains(range::<T::First>());
    const HAS_RECIPROCAL: bool = Self::is_prepared::<T::Divisor>(Form::Divisor);

    const fn is_prepared<O: Operand>(form: Form) -> bool {
        is::<O>(form) && size_of::<O::Scalar>() == Self::PLAN.primitive.bytes
    }

    /// Divides n by d.
    #[inline(always)]
    pub const fn division(n: &T::First, d: &T::Divisor, run: &mut Run) -> Pair<u128> {
        if const { is::<T::First>(Form::Wide) && size_of::<<T::First as Operand>::Scalar>() == 16 } {
            return Self::of_halves(integer(&as_wide(n).high), integer(&as_wide(n).low).bits, value(d), run);
        }
        if Self::HOLDS_ALL || Self::holds(n) & Self::takes(d) {
            let x = bits!(n: T::First);
            let y = bits!(d: T::Divisor);
            if Self::HAS_RECIPROCAL {
                try_in_primitive!(y, false, run, p => p::policy::by_divisor::<K::Inner>(x as _, y as _, &Self::reciprocal(as_divisor(d)), run));
            } else {
                try_in_primitive!(y, false, run, p => p::policy::plain::<K::Inner>(x as _, y as _, run));
            }
        }
        if Self::NEEDS_GENERAL {
            Self::in_general(Dividend::Distance(value(n), Integer::unsigned(0)), value(d), run)
        } else {
            Pair(0, 0)
        }
    }

    /// Divides n − origin by d. A multiple is counted from the origin too.
    #[inline(always)]
    pub const fn from_origin(n: &T::First, d: &T::Divisor, origin: &T::Factor, run: &mut Run) -> Pair<u128> {
        let (x, y, o) = (bits!(n: T::First), bits!(d: T::Divisor), bits!(origin: T::Factor));
        let distance = by_primitive!(Self::PLAN.primitive, p => {
            let (distance, overflowed) = (x as p::T).overflowing_sub(o as p::T);
            if overflowed { None } else { Some(distance as u128) }
        });
        if let (Some(x), true) =
            (distance, Self::HOLDS_ALL || Self::holds(n) & Self::holds(origin) & Self::takes(d))
        {
            try_in_primitive!(y, false, run, p => {
                let results = if Self::HAS_RECIPROCAL {
                    p::policy::by_divisor::<K::Inner>(x as _, y as _, &Self::reciprocal(as_divisor(d)), run)
                } else {
                    p::policy::plain::<K::Inner>(x as _, y as _, run)
                };
                if K::MULTIPLE { p::narrow::add_origin(results, o as _, run) } else { results }
            });
        }
        Self::in_general(Dividend::Distance(value(n), value(origin)), value(d), run)
    }

    /// Divides a·b by d.
    #[inline(always)]
    pub const fn product(
        a: &T::First,
        b: &T::Factor,
        d: &T::Divisor,
        common: u64,
        scale: &MaybeScale,
        run: &mut Run,
    ) -> Pair<u128> {
        if Self::HOLDS_ALL || Self::holds(a) & Self::holds(b) & Self::takes(d) {
            let a = bits!(a: T::First);
            let b = bits!(b: T::Factor);
            let y = bits!(d: T::Divisor);
            // The optimiser cannot see for itself that a ratio of at most one keeps a number within its range.
            let fits = Self::RATIO_MAY_FIT
                && by_primitive!(Self::PLAN.primitive, p => b as p::T > 0 && b as p::T <= y as p::T);
            if const { Self::is_prepared::<MaybeScale>(Form::Scale) } {
                let (by, fraction) = (&as_scale(scale).denominator, &as_scale(scale).fraction);
                try_in_primitive!(y, false, run, p => {
                    p::policy::by_scale::<K::Inner>(a as _, b as _, y as _, (&Self::reciprocal(by), &retype_fraction(fraction)), run)
                });
            } else if Self::HAS_RECIPROCAL {
                try_in_primitive!(y, false, run, p => {
                    p::policy::product_by_divisor::<K::Inner>(a as _, b as _, y as _, &Self::reciprocal(as_divisor(d)), run)
                });
            } else if const { Self::PLAN.has_room } {
                try_in_primitive!(y, fits, run, p => p::policy::product::<K::Inner, true>(a as _, b as _, y as _, common as _, run));
            } else {
                try_in_primitive!(y, fits, run, p => p::policy::product::<K::Inner, false>(a as _, b as _, y as _, common as _, run));
            }
        }
        if Self::NEEDS_GENERAL {
            Self::in_general(Dividend::Product(value(a), value(b)), value(d), run)
        } else {
            Pair(0, 0)
        }
    }

    /// Divides a `Wide` of 128 bits, which no primitive holds.
    #[inline(always)]
    const fn of_halves(high: Integer, low: u128, d: Integer, run: &mut Run) -> Pair<u128> {
        if Self::PLAN.primitive.holds(d) {
            let y = d.bits;
            try_in_primitive!(y, false, run, p => p::policy::halves::<K::Inner>(high.bits as _, low, y as _, run), U128 of_u128, I128 of_i128);
        }
        Self::in_general(Dividend::Halves(high, low), d, run)
    }

    #[inline(always)]
    const fn holds(operand: &impl Operand) -> bool {
        Self::PLAN.primitive.holds(value(operand))
    }

    #[inline(always)]
    const fn takes(d: &T::Divisor) -> bool {
        Self::PLAN.divisors.holds(value(d))
    }

    #[inline(always)]
    const fn in_general(dividend: Dividend, d: Integer, run: &mut Run) -> Pair<u128> {
        if d.bits == 0 {
            fail!(run, DivisionByZero);
        }
        let truncated = by_primitive!(
            Self::PLAN.magnitudes, p => p::magnitudes::truncate(&dividend, d),
            U8 of_u8, U16 of_u16, U32 of_u32, U64 of_u64, U128 of_u128
        );
        // `round` is not inlined, so it gets its own `Run`, and its results are copied into a new `Pair`. If it
        // shared either with the caller, the quick route would keep that in memory too.
        let own = &mut Run { rounding: mode!(run.rounding), on_overflow: run.on_overflow, error: None };
        let Pair(quotient, second) = general::round::<K>(truncated, (&dividend, d), &Self::PLAN.results, own);
        run.error = own.error;
        Pair(if K::QUOTIENT { quotient } else { 0 }, if K::HAS_SECOND { second } else { 0 })
    }

    /// A `Divisor`'s reciprocal, for use in the primitive. If only one of the two is signed, the multiplier is remade.
    #[inline(always)]
    const fn reciprocal<S: Scalar, U: Scalar>(divisor: &Divisor<S>) -> Reciprocal<U> {
        let (own, signed) = (&divisor.reciprocal, Self::PLAN.primitive.signed);
        if signed == S::SIGNED {
            return retype(own);
        }
        let (m, inverse) = (integer(&divisor.value).magnitude(), integer(&own.inverse).bits);
        by_width!(size_of::<U>(), w => retype(&w::reciprocal::with_inverse(m as _, inverse as _, signed)))
    }
}
