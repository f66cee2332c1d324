//! Reading a slice for failures before anything is written.

use super::hazards::Hazards;
use super::kernel::Kernel;
use super::lane::{Lane, padded};
use super::plan::{VectorPlan, Way};
use crate::operand::divisor::Divisor;
use crate::operand::layout::cast;
use crate::operand::primitive::Primitive;
use crate::rules::error::DivisionError;
use crate::rules::rounding::Rounding;
use fearless_simd::prelude::*;
use fearless_simd::{Level, dispatch};

/// Fails if any element would fail. Otherwise it returns whether it has shown that no quotient steps.
#[inline(never)]
pub fn look_ahead<T: Primitive, U: Lane>(
    divisor: &Divisor<T>,
    source: &[U],
    hazards: Hazards,
    rounding: Rounding,
    level: Level,
) -> Result<bool, DivisionError> {
    let must_not_step = hazards.inexact || hazards.negative_remainder;
    if must_not_step {
        // To find any remainder, ask whether `away` would step.
        let (probe, error) = if hazards.inexact {
            (Rounding::Away, DivisionError::Inexact)
        } else {
            (rounding, DivisionError::Overflow)
        };
        if any_steps::<T, U>(source, VectorPlan::new(divisor, probe), level) {
            return Err(error);
        }
    }
    let overflows = hazards.negated_minimum && source.contains(&U::TOP_BIT)
        || hazards.multiple_beyond_limit
            && !divisor.multiples_fit(dispatch!(level, _ => ends(source)), rounding);
    if overflows { Err(DivisionError::Overflow) } else { Ok(must_not_step) }
}

/// The least and the greatest of the values and zero. The compiler vectorises this by itself.
#[cfg_attr(not(debug_assertions), inline(always))]
fn ends<T: Primitive, U: Lane>(source: &[U]) -> [T; 2] {
    let (mut least, mut greatest): (T, T) = (cast(U::default()), cast(U::default()));
    for &n in source {
        let n: T = cast(n);
        least = if n < least { n } else { least };
        greatest = if n > greatest { n } else { greatest };
    }
    [least, greatest]
}

/// Whether any quotient steps away from zero. The dividends must be unsigned, or the mode must ignore signs.
#[inline]
fn any_steps<T: Primitive, U: Lane>(source: &[U], mut plan: VectorPlan<U>, level: Level) -> bool {
    match plan.way {
        Way::Unit => return false,
        Way::Tied { .. } => {}
        // Dropping the increment saves work. A remainder of m − 1 may then wrap to −1, but both count as a step.
        _ => plan.drop_increment(),
    }
    dispatch!(level, simd => scan::<_, T, U>(simd, source, &plan))
}

/// Finds the largest remainder, and compares only that with the plan's limit.
#[cfg_attr(not(debug_assertions), inline(always))]
fn scan<S: Simd, T: Primitive, U: Lane>(simd: S, source: &[U], plan: &VectorPlan<U>) -> bool {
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
    let largest = match plan.way {
        Way::Tied { odd_steps: true } if !T::SIGNED => largest!(n => kernel.tied_remainder(n, true)),
        Way::Tied { odd_steps: false } if !T::SIGNED => largest!(n => kernel.tied_remainder(n, false)),
        _ => largest!(n => kernel.truncated_remainder(n)),
    };
    kernel.trim(largest).simd_gt(plan.kept).any_true()
}
