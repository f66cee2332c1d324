//! The algorithms behind `idiv`. Depend on that crate, which re-exports all of this.
#![no_std]

// From the lowest layer up. Each may use only those above it in this list.
mod rules;

mod arithmetic;

mod operand;

mod division;

pub mod forth;
#[cfg(feature = "simd")]
mod slice;

#[doc(hidden)]
#[path = "expansion/mod.rs"]
pub mod __private;

pub use arithmetic::magnitude::SignMagnitude;
pub use division::integer_division::IntegerDivision;
pub use division::mul_div::MulDiv;
pub use division::product_division::ProductDivision;
pub use operand::divisor::Divisor;
pub use operand::primitive::Primitive;
pub use operand::scale::Scale;
pub use operand::wide::Wide;
pub use rules::answer::Answer;
pub use rules::error::DivisionError;
pub use rules::request::Request;
pub use rules::rounding::{ParseRoundingError, Rounding};
