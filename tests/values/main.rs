//! Every operation's value, held to the definition.

#[macro_use]
#[path = "../support/mod.rs"]
mod support;

#[cfg(feature = "num-bigint")]
mod big;
mod floats;
mod forth;
mod hard_cases;
mod names;
mod narrow;
mod newtypes;
mod own_type;
mod prepared;
#[cfg(feature = "simd")]
mod slices;
mod wide;
