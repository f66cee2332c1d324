//! The traits that users divide through, their impls for our own operands, and the way in for other number types.
//!
//! It may use `entry` and the layers below it.

mod by_rounding;
pub(crate) mod field;
pub(crate) mod integer_division;
pub(crate) mod mul_div;
mod own_impls;
pub(crate) mod product_division;
pub(crate) mod roles;
pub(crate) mod sign_magnitude;
