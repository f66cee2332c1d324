//! `Divisor`'s methods on slices: first a look for failures, where there can be any, then the writing.
//!
//! It may use `traits` and the layers below it. Nothing uses it.
#![allow(clippy::incompatible_msrv, reason = "the feature `simd` needs Rust 1.89")]

mod buffers;
mod element;
mod hazards;
mod instructions;
mod kernel;
mod lane;
mod look_ahead;
mod methods;
mod outputs;
mod plan;
mod route;
mod scalar;
#[cfg(all(test, feature = "std"))]
mod tests;
mod vector;

use element::Element;

/// In bytes.
const WIDEST_VECTOR: usize = 64;
