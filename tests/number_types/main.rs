//! The values of floats, big integers, `Uint` and hand-written types, held to the definition.

#[macro_use]
#[path = "../support/mod.rs"]
mod support;

#[cfg(feature = "alloy-primitives")]
mod alloy;
#[cfg(feature = "num-bigint")]
mod big;
#[cfg(any(feature = "num-bigint", feature = "num-bigint-04"))]
mod big_products;
#[cfg(feature = "ethnum")]
mod ethnum;
mod floats;
mod lanes;
mod own_type;
#[cfg(feature = "ruint")]
mod ruint;
