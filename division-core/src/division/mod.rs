//! The traits that users divide through, and their impls: a file for each family of types.
//!
//! It may use `operand`, `arithmetic` and `rules`.

#[cfg(feature = "alloy-primitives")]
mod alloy;
mod built_in;
mod by_rounding;
pub(crate) mod const_operands;
pub(crate) mod field;
pub(crate) mod integer_division;
#[cfg(feature = "ruint")]
mod limbs;
pub(crate) mod mul_div;
pub(crate) mod product_division;
#[cfg(any(feature = "num-bigint", feature = "num-bigint-04", feature = "ruint"))]
mod promote;
pub(crate) mod roles;
#[cfg(feature = "ruint")]
mod ruint;
#[cfg(feature = "ruint")]
mod uint_magnitude;

// One source serves both releases of num-bigint.
#[cfg(feature = "num-bigint")]
#[path = "."]
mod num_bigint_05 {
    use num_bigint as release;
    mod big;
}

#[cfg(feature = "num-bigint-04")]
#[path = "."]
mod num_bigint_04 {
    use num_bigint_04 as release;
    #[allow(clippy::duplicate_mod)]
    mod big;
}
