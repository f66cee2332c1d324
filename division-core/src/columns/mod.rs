//! Division of whole columns, row by row, with vector instructions. It needs the feature `simd`.
//!
//! | each row is | stops at a failure | makes a failure null |
//! |---|---|---|
//! | `idiv!(try { mode }, n, d)` | [`quotients`] | [`checked_quotients`] |
//! | `irem!(try { mode }, n, d)` | [`remainders`] | [`checked_remainders`] |
//! | `muldiv!(try { mode }, a, b, d)` | [`mul_divs`] | [`checked_mul_divs`] |
//! | `multiple!(try { mode }, n, d, origin = origin)` | [`multiples`] | [`checked_multiples`] |
//!
//! The operands and `out` have one type, which is any of the twelve primitive integers. An operand is a column, such
//! as a `&[T]`, a `&Vec<T>` or a `&[T; N]`, or else one `T` for every row. Nothing is allocated.
//!
//! ```
//! use idiv::{DivisionError, Rounding, columns};
//!
//! let (cents, people) = (vec![1_000, 999, -500], [3, 2, 4]);
//! let mut shares = [0; 3];
//! columns::quotients(&cents, &people, &mut shares, Rounding::Round)?;
//! assert_eq!(shares, [333, 500, -125]);
//!
//! let failure = columns::quotients(&cents, 10, &mut shares, Rounding::Exact).unwrap_err();
//! assert_eq!((failure.row, failure.error), (1, DivisionError::Inexact));
//! # Ok::<(), columns::RowError>(())
//! ```
//!
//! # Failures
//!
//! The plain functions stop at the first row that fails, and name it in a [`RowError`]. The rows before it have been
//! written, and the rest of `out` is unspecified.
//!
//! Columns of unequal length, `out` among them, are a [`LengthMismatch`](crate::DivisionError::LengthMismatch), and
//! nothing is written.
//!
//! # Nulls
//!
//! The checked functions take a bitmap, `valid`, in Arrow's layout: row i is bit i % 8 of byte i / 8, with no offset.
//!
//! - A row whose bit is clear is ignored, whatever its operands hold.
//! - A row that fails has its bit cleared, and the number of those rows is returned.
//! - Under a clear bit, `out` is unspecified.
//! - Bits beyond the last row stay as they are. Too short a bitmap is a `LengthMismatch`.
//!
//! If several operands have nulls, pass the AND of their bitmaps.
//!
//! # Speed
//!
//! Every value gives the exact result, but not every value is as quick.
//!
//! | rows | are divided |
//! |---|---|
//! | quotients and remainders by one divisor, up to 64 bits, if no row fails, not even a null one | in vectors, by multiplying, as a [`Divisor`](crate::Divisor) does |
//! | multiples, up to 64 bits, unless near a limit of their type, or unsigned and below their origin | the same |
//! | other quotients, remainders and products, if the operands and the product are below 2⁵¹ in size | in vectors, as floats, which is exact there |
//! | the rest | one at a time |
//!
//! Except for the first kind, vectors take 64 rows at a time, so pass long columns.
//!
//! The instructions are chosen as for [`Divisor`](crate::Divisor)'s methods on slices. Floats are used only with SSE2
//! or later, with NEON on 64-bit Arm, and with WebAssembly's `simd128`.

// `rows` takes a column in batches. It offers each to `by_reciprocal` or `by_floats`, and `scalar` does the rows that
// those leave. This module may use `slice` and the layers below it.
#![allow(clippy::incompatible_msrv, reason = "the feature `simd` needs Rust 1.89")]

mod batch;
mod by_floats;
mod by_reciprocal;
mod error;
mod functions;
mod input;
mod operation;
mod rows;
mod scalar;
#[cfg(all(test, feature = "std"))]
mod tests;

pub use error::RowError;
pub use functions::{
    checked_mul_divs, checked_multiples, checked_quotients, checked_remainders, mul_divs, multiples,
    quotients, remainders,
};
