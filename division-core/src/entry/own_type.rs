//! Division without `=>` or an origin, where all the numbers have one width.

use super::durations;
use crate::adapt::float;
use crate::kernel::Pair;
use crate::operand::bits::{self, retype, retype_fraction};
use crate::operand::built_in::{as_divisor, as_scale, as_wide};
use crate::operand::layout::{Form, Operand, Scalar, cast, in_common_primitive, in_primitive, is, number};
use crate::operand::output::{ConstOperands, OutputOf, output};
use crate::operand::scale::Scale;
use crate::rules::ask::{Ask, Run};

/// The scalar that the operands `T` are divided in.
type ScalarOf<T> = <<T as ConstOperands>::First as Operand>::Scalar;

/// Divides n by d.
#[track_caller]
#[inline(always)]
pub(crate) const fn division<K: Ask, T: ConstOperands>(
    n: &T::First,
    d: &T::Divisor,
    run: &mut Run,
) -> OutputOf<K, T> {
    let results = in_common_primitive!(
        <T::First, T::First, T::Divisor>,
        p,
        |n, d| p::policy::plain::<K>(n, d, run),
        division_of_others::<K, T>(n, d, run)
    );
    output!(K, T, results: ScalarOf<T>, run.error)
}

/// Divides a·b by d. `common` is a factor of both b and d, or else 1. `scale` is their `Scale`, or else a dummy `u8`.
#[track_caller]
#[inline(always)]
pub(crate) const fn product<K: Ask, T: ConstOperands, MaybeScale: Operand>(
    a: &T::First,
    b: &T::Factor,
    d: &T::Divisor,
    common: u64,
    scale: &MaybeScale,
    run: &mut Run,
) -> OutputOf<K, T> {
    let results = in_common_primitive!(
        <T::First, T::Factor, T::Divisor> if !is::<MaybeScale>(Form::Scale),
        p,
        |a, b, d| p::policy::product::<K, false>(a, b, d, common as _, run),
        product_of_others::<K, T, _>(a, b, d, common, scale, run)
    );
    output!(K, T, results: ScalarOf<T>, run.error)
}

/// For operands that are more than plain integers.
#[inline(always)]
const fn division_of_others<K: Ask, T: ConstOperands>(
    n: &T::First,
    d: &T::Divisor,
    run: &mut Run,
) -> Pair<ScalarOf<T>> {
    if const { ScalarOf::<T>::FLOAT } {
        of_floats::<K, _>(bits::float(n), bits::float(d), run)
    } else if const { is::<T::First>(Form::Duration) } {
        durations::division::<K, T, _>(n, d, run)
    } else if const { is::<T::First>(Form::Wide) } {
        of_wide::<K, _, _>(n, d, run)
    } else if const { is::<T::Divisor>(Form::Divisor) } {
        by_divisor::<K, _, _>(number(n), d, run)
    } else {
        let (n, d): (ScalarOf<T>, ScalarOf<T>) = (number(n), number(d));
        in_primitive!(ScalarOf<T>, p, |n, d| p::policy::plain::<K>(n, d, run))
    }
}

#[inline(always)]
const fn product_of_others<K: Ask, T: ConstOperands, MaybeScale: Operand>(
    a: &T::First,
    b: &T::Factor,
    d: &T::Divisor,
    common: u64,
    scale: &MaybeScale,
    run: &mut Run,
) -> Pair<ScalarOf<T>> {
    if const { is::<T::First>(Form::Duration) } {
        durations::product::<K, T, _>(a, b, d, run)
    } else if const { is::<MaybeScale>(Form::Scale) } {
        by_scale::<K, _, _>(number(a), scale, run)
    } else if const { is::<T::Divisor>(Form::Divisor) } {
        product_by_divisor::<K, _, _>(number(a), number(b), d, run)
    } else {
        let (a, b, d): (ScalarOf<T>, ScalarOf<T>, ScalarOf<T>) = (number(a), number(b), number(d));
        in_primitive!(ScalarOf<T>, p, |a, b, d| p::policy::product::<K, false>(a, b, d, common as _, run))
    }
}

#[inline(always)]
const fn by_divisor<K: Ask, N: Scalar, D: Operand>(n: N, divisor: &D, run: &mut Run) -> Pair<N> {
    let (d, by) = (number(divisor), &as_divisor(divisor).reciprocal);
    in_primitive!(N, p, |n, d| p::policy::by_divisor::<K>(n, d, &retype(by), run))
}

#[inline(always)]
const fn of_wide<K: Ask, N: Operand, D: Operand>(n: &N, divisor: &D, run: &mut Run) -> Pair<N::Scalar> {
    let (high, low, d) = (as_wide(n).high, as_wide(n).low, number(divisor));
    if const { is::<D>(Form::Divisor) } {
        let by = &as_divisor(divisor).reciprocal;
        in_primitive!(N::Scalar, p, |high, low, d| p::policy::halves_by_divisor::<K>(
            high,
            low as _,
            d,
            &retype(by),
            run
        ))
    } else {
        in_primitive!(N::Scalar, p, |high, low, d| p::policy::halves::<K>(high, low as _, d, run))
    }
}

#[inline(always)]
const fn of_floats<K: Ask, F: Scalar>(n: f64, d: f64, run: &mut Run) -> Pair<F> {
    if const { size_of::<F>() == size_of::<f32>() } {
        let Pair(quotient, second) = float::whole::<K, true>(n, d, run);
        Pair(cast(quotient as f32), cast(second as f32))
    } else {
        let Pair(quotient, second) = float::whole::<K, false>(n, d, run);
        Pair(cast(quotient), cast(second))
    }
}

#[inline(always)]
const fn product_by_divisor<K: Ask, N: Scalar, D: Operand>(
    a: N,
    b: N,
    divisor: &D,
    run: &mut Run,
) -> Pair<N> {
    let (d, by) = (number(divisor), &as_divisor(divisor).reciprocal);
    in_primitive!(N, p, |a, b, d| p::policy::product_by_divisor::<K>(a, b, d, &retype(by), run))
}

#[inline(always)]
const fn by_scale<K: Ask, N: Scalar, S: Operand>(a: N, scale: &S, run: &mut Run) -> Pair<N> {
    let Scale { numerator, denominator, fraction } = as_scale(scale);
    let (b, d): (N, N) = (cast(*numerator), cast(denominator.value));
    in_primitive!(N, p, |a, b, d| {
        p::policy::by_scale::<K>(a, b, d, (&retype(&denominator.reciprocal), &retype_fraction(fraction)), run)
    })
}
