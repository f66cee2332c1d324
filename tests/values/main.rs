//! Every operation's value, held to the definition.

#[macro_use]
#[path = "../support/mod.rs"]
mod support;
#[macro_use]
mod subject;

#[cfg(feature = "num-bigint")]
mod big;
#[cfg(any(feature = "num-bigint", feature = "num-bigint-04"))]
mod big_products;
mod durations;
mod floats;
mod forth;
mod hard_cases;
mod mixed;
mod names;
mod narrow;
mod newtypes;
mod own_type;
mod prepared;
#[cfg(feature = "ruint")]
mod ruint;
mod scales;
#[cfg(feature = "simd")]
mod slices;
mod wide;
