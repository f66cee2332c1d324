//! One row at a time, by the kernels that the macros use.

use super::batch::RowLoop;
use super::operation::{MULTIPLE, Operation, PRODUCT, QUOTIENT, REMAINDER};
use crate::entry::any_types::FromOrigin;
use crate::entry::{own_type, plan};
use crate::operand::primitive::Primitive;
use crate::operand::results::Results;
use crate::rules::error::DivisionError;
use crate::rules::hint::VARIABLE;
use crate::rules::overflow::OnOverflow;
use crate::rules::request::{Request, Wanted};
use crate::rules::rounding::Rounding;
use crate::rules::rounding::family::{self, ANY, Family, by_mode};

/// The loop that is compiled for this one mode.
pub fn loop_in_mode<const OPERATION: Operation, T: Primitive>(rounding: Rounding) -> RowLoop<T> {
    by_mode!(rounding, MODE => |operands, out| each_row::<{ family::of(MODE) }, OPERATION, T>(operands, out, MODE))
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn each_row<const FAMILY: Family, const OPERATION: Operation, T: Primitive>(
    [n, b, d]: [&[T]; 3],
    out: &mut [T],
    rounding: Rounding,
) -> u64 {
    // Knowing that the lengths are equal, the compiler drops the bounds checks.
    let (n, b, d, mut failed) = (&n[..out.len()], &b[..out.len()], &d[..out.len()], 0);
    for row in 0..out.len() {
        match divide_row::<FAMILY, OPERATION, T>(&[n[row], b[row], d[row]], rounding) {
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
    divide_row::<ANY, OPERATION, T>(&row, rounding).expect_err("every route fails on the same rows")
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn divide_row<const FAMILY: Family, const OPERATION: Operation, T: Primitive>(
    [n, b, d]: &[T; 3],
    rounding: Rounding,
) -> Result<T, DivisionError> {
    let wanted = match OPERATION {
        QUOTIENT | PRODUCT => Wanted::QUOTIENT,
        REMAINDER => Wanted::REMAINDER,
        _ => Wanted::MULTIPLE,
    };
    let request = &Request::new(rounding, wanted, OnOverflow::Fail);
    let results = Results::<T, T, T>::new(&match OPERATION {
        PRODUCT => own_type::product::<FAMILY, VARIABLE, _, _, _, u64>(n, b, d, &1, request),
        MULTIPLE => FromOrigin::<FAMILY, VARIABLE, _, _, _, plan::Multiple<T>>::multiple(n, d, b, request),
        _ => own_type::divide::<FAMILY, VARIABLE, _, _>(n, d, request),
    });
    if matches!(OPERATION, QUOTIENT | PRODUCT) { results.__try_quotient() } else { results.__try_second() }
}
