//! The values of primitives, `Duration` and newtypes, held to the definition.

#[macro_use]
#[path = "../support/mod.rs"]
mod support;

mod durations;
mod forth;
mod hard_cases;
mod mixed;
mod names;
mod narrow;
mod newtypes;
mod origins;
mod prepared;
mod scales;
#[cfg(feature = "simd")]
mod slices;
mod sums;
mod wide;
