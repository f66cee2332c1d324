//! One row at a time, by the kernels that the macros use.

use super::batch::RowLoop;
use super::operation::{Operation, PRODUCT, QUOTIENT, REMAINDER};
use crate::entry::any_types::{DISTANCE, Mixed};
use crate::entry::own_type;
use crate::operand::output::{Operands, assemble};
use crate::operand::primitive::Primitive;
use crate::rules::ask::{CHOSEN, Mode, Use, named, start};
use crate::rules::error::DivisionError;
use crate::rules::hint::VARIABLE;
use crate::rules::policy::Try;
use crate::rules::rounding::{Rounding, by_mode};
use crate::rules::wanted::{JustMultiple, JustQuotient, JustRemainder};

/// The loop that is compiled for this one mode.
pub fn loop_in_mode<const OPERATION: Operation, T: Primitive>(rounding: Rounding) -> RowLoop<T> {
    by_mode!(rounding, MODE => |operands, out| each_row::<{ named(MODE) }, OPERATION, T>(operands, out, MODE))
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn each_row<const MODE: Mode, const OPERATION: Operation, T: Primitive>(
    [n, b, d]: [&[T]; 3],
    out: &mut [T],
    rounding: Rounding,
) -> u64 {
    // Knowing that the lengths are equal, the compiler drops the bounds checks.
    let (n, b, d, mut failed) = (&n[..out.len()], &b[..out.len()], &d[..out.len()], 0);
    for row in 0..out.len() {
        match divide_row::<MODE, OPERATION, T>(&[n[row], b[row], d[row]], rounding) {
            Ok(result) => out[row] = result,
            Err(_) => failed |= 1 << row,
        }
    }
    failed
}

/// The error of a row that has failed.
#[cold]
pub fn why_it_fails<const OPERATION: Operation, T: Primitive>(
    row: [T; 3],
    rounding: Rounding,
) -> DivisionError {
    divide_row::<CHOSEN, OPERATION, T>(&row, rounding).expect_err("every route fails on the same rows")
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn divide_row<const MODE: Mode, const OPERATION: Operation, T: Primitive>(
    [n, b, d]: &[T; 3],
    rounding: Rounding,
) -> Result<T, DivisionError> {
    type Tried<const MODE: Mode, W> = Use<MODE, VARIABLE, W, Try>;
    type All<T> = Operands<T, T, T, T, T, T>;
    let run = start!(rounding);
    match OPERATION {
        QUOTIENT => own_type::division::<Tried<MODE, JustQuotient>, All<T>>(n, d, run),
        REMAINDER => own_type::division::<Tried<MODE, JustRemainder>, All<T>>(n, d, run),
        PRODUCT => own_type::product::<Tried<MODE, JustQuotient>, All<T>, u8>(n, b, d, 1, &0, run),
        _ => {
            let results = Mixed::<Tried<MODE, JustMultiple>, All<T>, DISTANCE>::from_origin(n, d, b, run);
            assemble::<Tried<MODE, JustMultiple>, All<T>, u128>(&results, &run.error)
        }
    }
}
