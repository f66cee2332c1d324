//! Running the kernel along slices. The instruction set and the mode are chosen outside every loop.

use super::columns::{Columns, has_second_result};
use super::kernel::Kernel;
use super::lane::{Lane, padded};
use super::look_ahead::look_ahead;
use super::outputs::Outputs;
use super::plan::{Shape, VectorPlan};
use crate::operand::divisor::Divisor;
use crate::operand::primitive::Primitive;
use crate::rules::error::DivisionError;
use crate::rules::rounding::Rounding;
use fearless_simd::prelude::*;
use fearless_simd::{Level, dispatch};

#[inline(always)]
pub fn divide<T: Primitive, U: Lane, W: Outputs, const IN_PLACE: bool>(
    divisor: &Divisor<T>,
    columns: Columns<'_, U, W, IN_PLACE>,
    rounding: Rounding,
    level: Level,
) -> Result<(), DivisionError> {
    let hazards = divisor.hazards::<W>(rounding);
    let none_steps = hazards.any() && look_ahead(divisor, columns.source(), hazards, rounding, level)?;
    let call = &mut Call { divisor, columns, rounding, none_steps };
    dispatch!(level, simd => write(simd, call));
    Ok(())
}

/// One pointer to this is all that the chosen instruction set's function is passed.
struct Call<'a, T, C> {
    divisor: &'a Divisor<T>,
    columns: C,
    rounding: Rounding,
    /// It is known that no element needs rounding.
    none_steps: bool,
}

#[inline(always)]
fn write<S: Simd, T: Primitive, U: Lane, W: Outputs, const IN_PLACE: bool>(
    simd: S,
    call: &mut Call<'_, T, Columns<'_, U, W, IN_PLACE>>,
) {
    // If no element needs rounding, the fastest mode will do.
    let mut plan =
        VectorPlan::<U>::new(call.divisor, if call.none_steps { Rounding::Floor } else { call.rounding });
    if call.none_steps && matches!(plan.shape, Shape::Truncated) {
        // A remainder of m − 1 would have stepped.
        plan.drop_increment();
    }
    let columns = call.columns.reborrow();
    let kernel = Kernel::<S, U>::new(simd, &plan, T::SIGNED);
    let multiples = W::MULTIPLE;
    macro_rules! sweep {
        ($n:ident => $quotient:expr) => {
            sweep(
                simd,
                columns,
                #[inline(always)]
                |$n| {
                    let q = $quotient;
                    (q, if multiples { kernel.multiple(q) } else { kernel.remainder($n, q) })
                },
            )
        };
    }
    match plan.shape {
        Shape::Unit => sweep!(n => kernel.unit(n)),
        Shape::Tied { odd_steps } if multiples => sweep!(n => kernel.tied(n, odd_steps).0),
        Shape::Tied { odd_steps } => sweep(
            simd,
            columns,
            #[inline(always)]
            |n| kernel.tied(n, odd_steps),
        ),
        Shape::Lowered if !T::SIGNED => sweep!(n => kernel.lowered(n, plan.kept)),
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
fn sweep<S: Simd, U: Lane, W: Outputs, const IN_PLACE: bool>(
    simd: S,
    mut columns: Columns<'_, U, W, IN_PLACE>,
    divide: impl Fn(U::Vector<S>) -> (U::Vector<S>, U::Vector<S>),
) {
    // Knowing this, the compiler drops the bounds checks.
    assert!(columns.lengths_agree());
    let (length, lanes) = (columns.source().len(), U::Vector::<S>::LEN);
    let Some(last) = length.checked_sub(lanes) else {
        let n = padded(simd, columns.source());
        return store(&mut columns, 0..length, divide(n));
    };
    let load = |columns: &Columns<'_, U, W, IN_PLACE>, at: usize| {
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
fn store<S: Simd, U: Lane, W: Outputs, const IN_PLACE: bool>(
    columns: &mut Columns<'_, U, W, IN_PLACE>,
    range: core::ops::Range<usize>,
    (q, r): (U::Vector<S>, U::Vector<S>),
) {
    let count = range.end - range.start;
    if W::QUOTIENT {
        columns.quotients[range.clone()].copy_from_slice(&q.as_slice()[..count]);
    }
    if has_second_result::<W>() {
        columns.second_results[range].copy_from_slice(&r.as_slice()[..count]);
    }
}
