//! The values of primitives, `Duration` and newtypes, held to the definition.

#[macro_use]
#[path = "../support/mod.rs"]
mod support;

mod durations;
mod forth;
mod hard_cases;
#[cfg(feature = "macros")]
mod mixed;
mod names;
mod narrow;
#[cfg(feature = "macros")]
mod newtypes;
#[cfg(feature = "macros")]
mod origins;
mod prepared;
mod scales;
#[cfg(all(feature = "simd", feature = "macros"))]
mod slices;
mod sums;
mod wide;
