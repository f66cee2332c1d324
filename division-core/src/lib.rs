//! The algorithms behind `idiv`. Depend on that crate, which re-exports all of this.
#![no_std]

mod builtin;
mod dispatch;
mod division;
mod divisor;
mod error;
mod float;
pub mod forth;
mod layout;
mod magnitude;
mod policy;
mod primitive;
mod request;
mod rounding;
mod wide;
mod width;

#[cfg(feature = "num-bigint")]
mod big;
#[cfg(test)]
mod shortcut_tests;
#[cfg(feature = "simd")]
mod slice;

#[doc(hidden)]
#[path = "support/mod.rs"]
pub mod __private;
use __private as support;

pub use division::IntegerDivision;
pub use divisor::Divisor;
pub use error::DivisionError;
pub use magnitude::SignMagnitude;
pub use primitive::Primitive;
pub use request::{Answer, Request};
pub use rounding::{ParseRoundingError, Rounding};
pub use support::mul_div::MulDiv;
pub use wide::Wide;
