//! The traits that users divide through, and their impls: a file for each family of types.
//!
//! It may use `operand`, `arithmetic` and `rules`.

#[cfg(feature = "num-bigint")]
mod big;
pub(crate) mod field;
pub(crate) mod integer_division;
pub(crate) mod mul_div;
pub(crate) mod newtype;
pub(crate) mod primitives;
