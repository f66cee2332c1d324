//! Running the kernel along slices. The instruction set and the mode are chosen outside every loop.

use super::columns::Columns;
use super::kernel::Kernel;
use super::lane::Lane;
use super::plan::{Plan, Shape};
use crate::dispatch::resize;
use crate::layout::cast;
use crate::{DivisionError, Divisor, Primitive, Rounding};
use fearless_simd::prelude::*;
use fearless_simd::{Level, dispatch};

#[inline]
pub fn divide<T: Primitive, U: Lane, const Q: bool, const R: bool, const IN_PLACE: bool>(
    divisor: &Divisor<T>,
    columns: Columns<'_, U, Q, R, IN_PLACE>,
    mut rounding: Rounding,
    level: Level,
) -> Result<(), DivisionError> {
    let plan = |rounding| U::plan(cast(divisor.value), resize(&divisor.reciprocal), T::SIGNED, rounding);
    let hazards = divisor.hazards(rounding, Q, R);
    let must_not_step = hazards.inexact || hazards.negative_remainder;
    if must_not_step {
        // `away` steps whenever there is a remainder.
        let (probe, error) = if hazards.inexact {
            (Rounding::Away, DivisionError::Inexact)
        } else {
            (rounding, DivisionError::Overflow)
        };
        if any_steps::<T, U>(columns.source(), plan(probe), level) {
            return Err(error);
        }
        // No element needs rounding, so the fastest mode will do.
        rounding = Rounding::Floor;
    }
    if hazards.negated_minimum && columns.source().contains(&U::TOP_BIT) {
        return Err(DivisionError::Overflow);
    }
    let mut plan = plan(rounding);
    if must_not_step && matches!(plan.shape, Shape::Truncated) {
        // A remainder of m − 1 would have stepped.
        plan.drop_increment();
    }
    dispatch!(level, simd => write::<_, T, U, Q, R, IN_PLACE>(simd, columns, &plan));
    Ok(())
}

/// Whether any quotient steps away from zero, in a mode that does not depend on signs.
#[inline]
fn any_steps<T: Primitive, U: Lane>(source: &[U], mut plan: Plan<U>, level: Level) -> bool {
    if matches!(plan.shape, Shape::Unit) {
        return false;
    }
    if plan.kept_if_even == plan.kept_if_odd {
        // A remainder of m − 1 may then wrap around to −1, which steps too.
        plan.drop_increment();
    }
    dispatch!(level, simd => scan::<_, T, U>(simd, source, &plan))
}

#[inline(always)]
fn scan<S: Simd, T: Primitive, U: Lane>(simd: S, source: &[U], plan: &Plan<U>) -> bool {
    let kernel = Kernel::<S, U>::new(simd, plan, T::SIGNED);
    let most = plan.kept_if_even.max(plan.kept_if_odd);
    let worst = if plan.kept_if_even == plan.kept_if_odd {
        largest(
            simd,
            source,
            #[inline(always)]
            |n| kernel.divide_as_odd(n).1,
        )
    } else {
        // Only an even m has ties, and one parity then keeps one less. Raising its remainders by one
        // leaves the same limit for all.
        let even_keeps_less = most - plan.kept_if_even;
        largest(
            simd,
            source,
            #[inline(always)]
            |n| {
                let (q, r) = kernel.divide_as_odd(n);
                r + ((q ^ even_keeps_less) & U::from(true))
            },
        )
    };
    worst.simd_gt(most).any_true()
}

/// The largest measure in each lane.
#[inline(always)]
fn largest<S: Simd, U: Lane>(
    simd: S,
    source: &[U],
    measure: impl Fn(U::Vector<S>) -> U::Vector<S>,
) -> U::Vector<S> {
    let chunks = source.chunks_exact(U::Vector::<S>::LEN);
    let mut largest = measure(padded(simd, chunks.remainder()));
    for chunk in chunks {
        largest = largest.max(measure(U::Vector::<S>::from_slice(simd, chunk)));
    }
    largest
}

/// Less than a vector, filled up with zeros, which never fail.
#[inline(always)]
fn padded<S: Simd, U: Lane>(simd: S, values: &[U]) -> U::Vector<S> {
    let mut vector = U::Vector::<S>::splat(simd, U::default());
    if !values.is_empty() {
        vector.as_mut_slice()[..values.len()].copy_from_slice(values);
    }
    vector
}

#[inline(always)]
fn write<S: Simd, T: Primitive, U: Lane, const Q: bool, const R: bool, const IN_PLACE: bool>(
    simd: S,
    columns: Columns<'_, U, Q, R, IN_PLACE>,
    plan: &Plan<U>,
) {
    let kernel = Kernel::<S, U>::new(simd, plan, T::SIGNED);
    macro_rules! sweep {
        ($n:ident => $quotient:expr) => {
            sweep(
                simd,
                columns,
                plan.d,
                #[inline(always)]
                |$n| $quotient,
            )
        };
    }
    match plan.shape {
        Shape::Unit => sweep!(n => kernel.unit(n)),
        Shape::Stepped => sweep!(n => kernel.stepped(n, (plan.kept_if_even, plan.kept_if_odd))),
        Shape::Biased { if_positive, if_negative } if T::SIGNED => {
            sweep!(n => kernel.biased(n, if_positive, if_negative))
        }
        Shape::Floored { as_odd: true } if T::SIGNED && size_of::<U>() == 4 && S::u8s::LEN > 16 => {
            sweep!(n => kernel.floored_as_odd(n))
        }
        Shape::Truncated if T::SIGNED => sweep!(n => kernel.truncated_with_sign(n)),
        _ if T::SIGNED => sweep!(n => kernel.folded(n)),
        _ if plan.by.increment == 1 => sweep!(n => kernel.truncated_with_increment(n)),
        _ => sweep!(n => kernel.truncated(n)),
    }
}

#[inline(always)]
fn sweep<S: Simd, U: Lane, const Q: bool, const R: bool, const IN_PLACE: bool>(
    simd: S,
    mut columns: Columns<'_, U, Q, R, IN_PLACE>,
    d: U,
    quotient: impl Fn(U::Vector<S>) -> U::Vector<S>,
) {
    // Knowing this, the compiler drops the bounds checks.
    assert!(columns.lengths_agree());
    let (length, lanes) = (columns.source().len(), U::Vector::<S>::LEN);
    let Some(last) = length.checked_sub(lanes) else {
        let n = padded(simd, columns.source());
        return store(&mut columns, 0..length, n, quotient(n), d);
    };
    let load = |columns: &Columns<'_, U, Q, R, IN_PLACE>, at: usize| {
        U::Vector::<S>::from_slice(simd, &columns.source()[at..][..lanes])
    };
    // The body's stores are aligned. The two ends overlap it, so they are read before it is written.
    let (head, tail) = (load(&columns, 0), load(&columns, last));
    let misalignment = columns.first_output().as_ptr().addr() / size_of::<U>() % lanes;
    let mut at = lanes - misalignment;
    while at < last {
        let n = load(&columns, at);
        store(&mut columns, at..at + lanes, n, quotient(n), d);
        at += lanes;
    }
    store(&mut columns, 0..lanes, head, quotient(head), d);
    store(&mut columns, last..length, tail, quotient(tail), d);
}

#[inline(always)]
fn store<S: Simd, U: Lane, const Q: bool, const R: bool, const IN_PLACE: bool>(
    columns: &mut Columns<'_, U, Q, R, IN_PLACE>,
    range: core::ops::Range<usize>,
    n: U::Vector<S>,
    q: U::Vector<S>,
    d: U,
) {
    let count = range.end - range.start;
    if Q {
        columns.quotients[range.clone()].copy_from_slice(&q.as_slice()[..count]);
    }
    if R {
        columns.remainders[range].copy_from_slice(&(n - q * d).as_slice()[..count]);
    }
}
