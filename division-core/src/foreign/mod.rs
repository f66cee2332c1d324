//! Other crates' numbers. They divide through the public trait `SignMagnitude`, as a user's own number type would.
//!
//! It may use `traits` and the layers below it. Nothing uses it.

#[cfg(feature = "alloy-primitives")]
mod alloy;
#[cfg(feature = "ethnum")]
mod ethnum;
#[cfg(feature = "ruint")]
mod limbs;
mod promote;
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
    #[cfg_attr(mutants, mutants::skip)]
    mod big;
}
