//! Running the kernel along slices. The instruction set and the mode are chosen outside every loop.

use super::columns::Columns;
use super::kernel::Kernel;
use super::lane::Lane;
use crate::arithmetic::vector_plan::{Plan, Shape};
use crate::operand::bits::retype;
use crate::operand::divisor::Divisor;
use crate::operand::layout::cast;
use crate::operand::primitive::Primitive;
use crate::rules::error::DivisionError;
use crate::rules::rounding::Rounding;
use fearless_simd::prelude::*;
use fearless_simd::{Level, dispatch};

#[inline]
pub fn divide<T: Primitive, U: Lane, const Q: bool, const R: bool, const IN_PLACE: bool>(
    divisor: &Divisor<T>,
    columns: Columns<'_, U, Q, R, IN_PLACE>,
    mut rounding: Rounding,
    level: Level,
) -> Result<(), DivisionError> {
    let plan = |rounding| U::plan(cast(divisor.value), retype(&divisor.reciprocal), T::SIGNED, rounding);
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
    match plan.shape {
        Shape::Unit => return false,
        Shape::Tied { .. } => {}
        // A remainder of m − 1 may then wrap around to −1, which steps too.
        _ => plan.drop_increment(),
    }
    dispatch!(level, simd => scan::<_, T, U>(simd, source, &plan))
}

#[inline(always)]
fn scan<S: Simd, T: Primitive, U: Lane>(simd: S, source: &[U], plan: &Plan<U>) -> bool {
    let kernel = Kernel::<S, U>::new(simd, plan, T::SIGNED);
    macro_rules! largest {
        ($n:ident => $remainder:expr) => {{
            let chunks = source.chunks_exact(U::Vector::<S>::LEN);
            let $n = padded(simd, chunks.remainder());
            let mut largest = $remainder;
            for chunk in chunks {
                let $n = U::Vector::<S>::from_slice(simd, chunk);
                largest = kernel.larger_remainder(largest, $remainder);
            }
            largest
        }};
    }
    // A loop for each parity is one operation shorter than a loop for both.
    let largest = match plan.shape {
        Shape::Tied { odd_steps: true } if !T::SIGNED => largest!(n => kernel.tied_remainder(n, true)),
        Shape::Tied { odd_steps: false } if !T::SIGNED => largest!(n => kernel.tied_remainder(n, false)),
        _ => largest!(n => kernel.truncated_remainder(n)),
    };
    kernel.trim(largest).simd_gt(plan.kept).any_true()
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
                #[inline(always)]
                |$n| {
                    let q = $quotient;
                    (q, kernel.remainder($n, q))
                },
            )
        };
    }
    // A copy, which the loops need not read again after each store.
    let kept = plan.kept;
    match plan.shape {
        Shape::Unit => sweep!(n => kernel.unit(n)),
        Shape::Tied { odd_steps } => sweep(
            simd,
            columns,
            #[inline(always)]
            |n| kernel.tied(n, odd_steps),
        ),
        Shape::Lowered if !T::SIGNED => sweep!(n => kernel.lowered(n, kept)),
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
    divide: impl Fn(U::Vector<S>) -> (U::Vector<S>, U::Vector<S>),
) {
    // Knowing this, the compiler drops the bounds checks.
    assert!(columns.lengths_agree());
    let (length, lanes) = (columns.source().len(), U::Vector::<S>::LEN);
    let Some(last) = length.checked_sub(lanes) else {
        let n = padded(simd, columns.source());
        return store(&mut columns, 0..length, divide(n));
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
        store(&mut columns, at..at + lanes, divide(n));
        at += lanes;
    }
    store(&mut columns, 0..lanes, divide(head));
    store(&mut columns, last..length, divide(tail));
}

#[inline(always)]
fn store<S: Simd, U: Lane, const Q: bool, const R: bool, const IN_PLACE: bool>(
    columns: &mut Columns<'_, U, Q, R, IN_PLACE>,
    range: core::ops::Range<usize>,
    (q, r): (U::Vector<S>, U::Vector<S>),
) {
    let count = range.end - range.start;
    if Q {
        columns.quotients[range.clone()].copy_from_slice(&q.as_slice()[..count]);
    }
    if R {
        columns.remainders[range].copy_from_slice(&r.as_slice()[..count]);
    }
}
