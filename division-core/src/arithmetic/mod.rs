//! Bits in, bits out: integers at each width, reciprocals, floats, and magnitudes of any size.
//!
//! It may use `rules`.
//!
//! A `const fn` cannot be generic over arithmetic, so the files in `each/` are written against the
//! names `U` and `S`, and mounted five times. They work on bit patterns, and take signedness as an
//! argument that folds away.
#![expect(clippy::duplicate_mod)]

pub(crate) mod float;
mod long;
pub(crate) mod magnitude;
mod native;
#[cfg(test)]
mod tests;
#[cfg(feature = "simd")]
pub(crate) mod vector_plan;

/// Marks its branch as rare, as `core::hint::cold_path` does from Rust 1.95 on.
#[cold]
#[inline]
const fn cold_path() {}

/// A divisor's magnitude, prepared for division by multiplication.
#[derive(Clone, Copy, Debug)]
pub struct Reciprocal<U> {
    /// For single-width dividends: x ÷ m = (x + increment) · multiplier >> (bits + shift).
    pub(crate) multiplier: U,
    /// 0 or 1. An enum would keep its tag in a `bool`'s spare values, where the optimiser loses track
    /// of it, and so keeps the code for divisors that are not prepared.
    pub(crate) increment: u8,
    pub(crate) shift: u8,
    /// For double-width dividends: (2^(2·bits) − 1) ÷ (m << zeros), without its top bit.
    pub(crate) inverse: U,
    pub(crate) zeros: u8,
}

#[path = "."]
pub(crate) mod w8 {
    pub type U = u8;
    type S = i8;
    super::native::double_width!(u16);
    mod each;
    pub use each::*;
}

#[path = "."]
pub(crate) mod w16 {
    pub type U = u16;
    type S = i16;
    super::native::double_width!(u32);
    mod each;
    pub use each::*;
}

#[path = "."]
pub(crate) mod w32 {
    pub type U = u32;
    type S = i32;
    super::native::double_width!(u64);
    mod each;
    pub use each::*;
}

#[path = "."]
pub(crate) mod w64 {
    pub type U = u64;
    type S = i64;
    super::native::double_width!(u128);
    mod each;
    pub use each::*;
}

#[path = "."]
pub(crate) mod w128 {
    pub type U = u128;
    type S = i128;
    pub use super::long::{divide_double, multiply_add};
    mod each;
    pub use each::*;
}

/// Evaluates `$body` with `$w` naming the module that is as wide as `$scalar`. Only that arm is
/// compiled, in debug builds too.
macro_rules! by_width {
    ($scalar:ty, $w:ident => $body:expr) => {
        match const { size_of::<$scalar>() } {
            1 => {
                use $crate::arithmetic::w8 as $w;
                $body
            }
            2 => {
                use $crate::arithmetic::w16 as $w;
                $body
            }
            4 => {
                use $crate::arithmetic::w32 as $w;
                $body
            }
            8 => {
                use $crate::arithmetic::w64 as $w;
                $body
            }
            _ => {
                use $crate::arithmetic::w128 as $w;
                $body
            }
        }
    };
}
pub(crate) use by_width;
