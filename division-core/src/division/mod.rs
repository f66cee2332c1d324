//! The traits that users divide through, and their impls: a file for each family of types.
//!
//! It may use `operand`, `arithmetic` and `rules`.

mod built_in;
mod by_rounding;
pub(crate) mod const_operands;
pub(crate) mod field;
pub(crate) mod integer_division;
pub(crate) mod mul_div;
pub(crate) mod product_division;
#[cfg(any(feature = "num-bigint", feature = "num-bigint-04", feature = "ruint"))]
mod promote;
pub(crate) mod roles;
#[cfg(feature = "ruint")]
mod ruint;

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
