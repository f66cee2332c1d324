//! The types that a `const fn` can read as numbers, and build as results.
//!
//! It may use `adapt` and the layers below it. Nearly all of the `unsafe` code is here.

// Each file may use only those above it in this list.
pub(crate) mod layout;

pub(crate) mod newtype;
pub(crate) mod primitive;
#[cfg(feature = "simd")]
pub(crate) mod slices;

pub(crate) mod bits;

pub(crate) mod divisor;
pub(crate) mod scale;
pub(crate) mod wide;

pub(crate) mod built_in;

pub(crate) mod output;

#[cfg(test)]
mod tests;
