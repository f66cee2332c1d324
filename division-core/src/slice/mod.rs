//! `Divisor`'s methods on slices.
//!
//! A call that fails must write nothing. So it first asks whether any dividend could fail (`hazards`), and only if so
//! reads the slice to see whether one does (`look_ahead`). An `i32` floored by 60 cannot fail, and is read once. By
//! −1, the slice is first searched for `i32::MIN`. Then the divisor and the mode choose one loop (`plan`), and that
//! loop (`vector`) divides each vector by multiplying (`kernel`).
//!
//! Vector code is quick only if it is all inlined into the function that enables its instructions. With debug
//! assertions that is left to the compiler, as it would make an unoptimised build take twenty times as long. The price
//! is that these loops are slow in an optimised build with debug assertions.
//!
//! It may use `traits` and the layers below it.
#![allow(clippy::incompatible_msrv, reason = "the feature `simd` needs Rust 1.89")]

mod buffers;
mod element;
mod hazards;
mod instructions;
mod kernel;
mod lane;
mod look_ahead;
mod methods;
mod plan;
mod route;
mod scalar;
#[cfg(all(test, feature = "std"))]
mod tests;
mod vector;

use element::Element;
pub(crate) use kernel::{Kernel, by_way};
pub(crate) use lane::Lane;
pub(crate) use plan::{VectorPlan, Way};
#[cfg(all(test, feature = "std"))]
pub(crate) use tests::levels;

/// In bytes.
const WIDEST_VECTOR: usize = 64;
