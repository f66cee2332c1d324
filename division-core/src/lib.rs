//! The algorithms behind `idiv`. Depend on that crate, which re-exports all of this.
#![cfg_attr(docsrs, feature(doc_cfg))]
#![no_std]

// From the lowest layer up. Each may use only those above it in this list.
mod rules;

mod kernel;

mod adapt;

mod operand;

mod entry;

mod traits;

#[cfg(feature = "simd")]
mod slice;

#[cfg(feature = "simd")]
pub mod columns;
#[cfg(any(feature = "num-bigint", feature = "num-bigint-04", feature = "ruint", feature = "ethnum"))]
mod foreign;
pub mod forth;

#[doc(hidden)]
#[path = "expansion/mod.rs"]
pub mod __private;

pub use operand::divisor::Divisor;
pub use operand::primitive::Primitive;
pub use operand::scale::Scale;
pub use operand::wide::Wide;
pub use rules::answer::Answer;
pub use rules::error::DivisionError;
pub use rules::request::Request;
pub use rules::rounding::{ParseRoundingError, Rounding};
pub use traits::integer_division::IntegerDivision;
pub use traits::mul_div::MulDiv;
pub use traits::product_division::ProductDivision;
pub use traits::sign_magnitude::SignMagnitude;
