//! Running the kernel along slices. The instruction set and the mode are chosen outside every loop.

use super::buffers::Buffers;
use super::kernel::{Kernel, by_way};
use super::lane::{Lane, padded};
use super::look_ahead::look_ahead;
use super::plan::{VectorPlan, Way};
use crate::operand::divisor::Divisor;
use crate::operand::primitive::Primitive;
use crate::rules::error::DivisionError;
use crate::rules::rounding::Rounding;
use crate::rules::wanted::Wanted;
use fearless_simd::prelude::*;
use fearless_simd::{Level, dispatch};

#[cfg_attr(not(debug_assertions), inline(always))]
pub fn divide_in_vectors<T: Primitive, U: Lane, W: Wanted, const IN_PLACE: bool>(
    divisor: &Divisor<T>,
    buffers: Buffers<'_, U, W, IN_PLACE>,
    rounding: Rounding,
    level: Level,
) -> Result<(), DivisionError> {
    let hazards = divisor.hazards::<W>(rounding);
    let none_steps = hazards.any() && look_ahead(divisor, buffers.source(), hazards, rounding, level)?;
    let arguments = &mut WriteArguments { divisor, buffers, rounding, none_steps };
    dispatch!(level, simd => write(simd, arguments));
    Ok(())
}

/// The function for the chosen instruction set is never inlined. Passing it one pointer is quicker than copying
/// these.
struct WriteArguments<'a, T, C> {
    divisor: &'a Divisor<T>,
    buffers: C,
    rounding: Rounding,
    /// Whether the look ahead has shown that no quotient steps.
    none_steps: bool,
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn write<S: Simd, T: Primitive, U: Lane, W: Wanted, const IN_PLACE: bool>(
    simd: S,
    arguments: &mut WriteArguments<'_, T, Buffers<'_, U, W, IN_PLACE>>,
) {
    // If no quotient steps, `floor` gives the same results, and is the quickest mode.
    let mut plan = VectorPlan::<U>::new(
        arguments.divisor,
        if arguments.none_steps { Rounding::Floor } else { arguments.rounding },
    );
    if arguments.none_steps && matches!(plan.way, Way::Truncated) {
        // Only a remainder of m − 1 needs the increment, and such a quotient would have stepped.
        plan.drop_increment();
    }
    let buffers = arguments.buffers.reborrow();
    let kernel = Kernel::<S, U>::new(simd, &plan, T::SIGNED);
    let multiples = W::MULTIPLE;
    macro_rules! sweep {
        ($n:ident => $quotient:expr) => {
            sweep(
                simd,
                buffers,
                #[cfg_attr(not(debug_assertions), inline(always))]
                |$n| {
                    let q = $quotient;
                    (q, if multiples { kernel.multiple(q) } else { kernel.remainder($n, q) })
                },
            )
        };
    }
    match plan.way {
        // This kernel has the remainder already.
        Way::Tied { odd_steps } if !multiples => sweep(
            simd,
            buffers,
            #[cfg_attr(not(debug_assertions), inline(always))]
            |n| kernel.tied(n, odd_steps),
        ),
        _ => by_way!(plan, kernel, sweep),
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn sweep<S: Simd, U: Lane, W: Wanted, const IN_PLACE: bool>(
    simd: S,
    mut buffers: Buffers<'_, U, W, IN_PLACE>,
    results_of: impl Fn(U::Vector<S>) -> (U::Vector<S>, U::Vector<S>),
) {
    // Knowing this, the compiler drops the bounds checks.
    assert!(buffers.lengths_agree());
    let (length, lanes) = (buffers.source().len(), U::Vector::<S>::LEN);
    let Some(last) = length.checked_sub(lanes) else {
        let n = padded(simd, buffers.source());
        return store(&mut buffers, 0..length, results_of(n));
    };
    let load = |buffers: &Buffers<'_, U, W, IN_PLACE>, at: usize| {
        U::Vector::<S>::from_slice(simd, &buffers.source()[at..][..lanes])
    };
    // The loop starts at an aligned address, and one more vector at each end covers what it misses. Those two overlap
    // the loop's, so for work in place they must be read first.
    let (head, tail) = (load(&buffers, 0), load(&buffers, last));
    let misalignment = buffers.first_output().as_ptr().addr() / size_of::<U>() % lanes;
    let mut at = lanes - misalignment;
    while at < last {
        let n = load(&buffers, at);
        store(&mut buffers, at..at + lanes, results_of(n));
        at += lanes;
    }
    store(&mut buffers, 0..lanes, results_of(head));
    store(&mut buffers, last..length, results_of(tail));
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn store<S: Simd, U: Lane, W: Wanted, const IN_PLACE: bool>(
    buffers: &mut Buffers<'_, U, W, IN_PLACE>,
    range: core::ops::Range<usize>,
    (q, r): (U::Vector<S>, U::Vector<S>),
) {
    let count = range.end - range.start;
    if W::QUOTIENT {
        buffers.quotients[range.clone()].copy_from_slice(&q.as_slice()[..count]);
    }
    if W::HAS_SECOND {
        buffers.second_results[range].copy_from_slice(&r.as_slice()[..count]);
    }
}
