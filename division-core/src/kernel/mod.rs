//! The arithmetic: short `const fn`s on plain numbers, which know nothing of policies or of users' types.
//!
//! It may use `rules`.
//!
//! A `const fn` cannot be generic over arithmetic, so each file is written once and mounted several times:
//!
//! | folder | mounted as | written against | holds |
//! |---|---|---|---|
//! | `primitive/` | `of_i8` to `of_u128` | `T` | the divisions: signed, unsigned, of a product |
//! | `width/` | `w8` to `w128` | `U` and `S` | what those share: steps on magnitudes |
//!
//! All but one mount of each file has `mutants::skip`, or cargo-mutants would try each change once for every mount.
//!
//! Throughout, n is the dividend and d the divisor, and x and m are their magnitudes. A quotient *steps* when
//! it goes one further from zero than the truncated one. No divisor here is zero.
#![expect(clippy::duplicate_mod)]
#![allow(clippy::unnecessary_cast, reason = "a cast is needed in the other mounts")]

pub(crate) mod prepared;
pub mod target;

/// The results of a division whose quotient may not fit.
pub struct Divided<T> {
    /// Wrapped.
    pub quotient: T,
    /// Wrapped too, as an unsigned one is negative after a step.
    pub remainder: T,
    pub overflowed: bool,
    /// The end of `T`'s range that the quotient has passed, if it has overflowed.
    pub limit: T,
}

/// Marks its branch as rare, as `core::hint::cold_path` does from Rust 1.95 on.
#[cold]
#[inline]
pub(crate) const fn cold_path() {}

/// The quotient and n − d·q. The other way, `if r < 0 { r + d }`, compiles to a branch that cannot be predicted.
///
/// This is a macro because a constant has only so many calls to spend.
macro_rules! with_remainder {
    ($quotient:expr, $n:ident, $d:ident) => {{
        let quotient: T = $quotient;
        (quotient, $n.wrapping_sub(quotient.wrapping_mul($d)))
    }};
}

/// Whether n by d is the minimum by −1, whose quotient alone does not fit.
macro_rules! overflows {
    ($n:ident, $d:ident) => {
        SIGNED && $d == !0 && {
            $crate::kernel::cold_path();
            $n == T::MIN
        }
    };
}
pub(crate) use overflows;

#[cfg_attr(mutants, mutants::skip)]
#[path = "."]
pub(crate) mod w8 {
    pub type U = u8;
    pub type S = i8;
    type Double = u16;
    type SignedDouble = i16;
    mod native;
    mod width;
    pub use {native::*, width::*};
}

#[cfg_attr(mutants, mutants::skip)]
#[path = "."]
pub(crate) mod w16 {
    pub type U = u16;
    pub type S = i16;
    type Double = u32;
    type SignedDouble = i32;
    mod native;
    mod width;
    pub use {native::*, width::*};
}

#[cfg_attr(mutants, mutants::skip)]
#[path = "."]
pub(crate) mod w32 {
    pub type U = u32;
    pub type S = i32;
    type Double = u64;
    type SignedDouble = i64;
    mod native;
    mod width;
    pub use {native::*, width::*};
}

#[path = "."]
pub(crate) mod w64 {
    pub type U = u64;
    pub type S = i64;
    type Double = u128;
    type SignedDouble = i128;
    use super::w32 as half;
    mod double_64;
    mod long;
    mod native;
    mod width;
    pub use {double_64::*, width::*};
}

#[cfg_attr(mutants, mutants::skip)]
#[path = "."]
pub(crate) mod w128 {
    pub type U = u128;
    pub type S = i128;
    use super::w64 as half;
    mod long;
    mod width;
    pub use {long::*, width::*};
}

// `wider` is the primitive of twice the width. 128 bits have none, and never take the routes that use it.

#[path = "primitive"]
pub(crate) mod of_i8 {
    pub type T = i8;
    pub(crate) use super::{of_i16 as wider, w8 as width};
    pub mod double;
    pub mod shift;
    mod signed;
    pub use signed::*;
}

#[path = "primitive"]
pub(crate) mod of_u8 {
    pub type T = u8;
    pub(crate) use super::{of_u16 as wider, w8 as width};
    #[cfg_attr(mutants, mutants::skip)]
    pub mod double;
    #[cfg_attr(mutants, mutants::skip)]
    pub mod shift;
    mod unsigned;
    pub use unsigned::*;
}

#[cfg_attr(mutants, mutants::skip)]
#[path = "primitive"]
pub(crate) mod of_i16 {
    pub type T = i16;
    pub(crate) use super::{of_i32 as wider, w16 as width};
    pub mod double;
    pub mod shift;
    mod signed;
    pub use signed::*;
}

#[cfg_attr(mutants, mutants::skip)]
#[path = "primitive"]
pub(crate) mod of_u16 {
    pub type T = u16;
    pub(crate) use super::{of_u32 as wider, w16 as width};
    pub mod double;
    pub mod shift;
    mod unsigned;
    pub use unsigned::*;
}

#[cfg_attr(mutants, mutants::skip)]
#[path = "primitive"]
pub(crate) mod of_i32 {
    pub type T = i32;
    pub(crate) use super::{of_i64 as wider, w32 as width};
    pub mod double;
    pub mod shift;
    mod signed;
    pub use signed::*;
}

#[cfg_attr(mutants, mutants::skip)]
#[path = "primitive"]
pub(crate) mod of_u32 {
    pub type T = u32;
    pub(crate) use super::{of_u64 as wider, w32 as width};
    pub mod double;
    pub mod shift;
    mod unsigned;
    pub use unsigned::*;
}

#[cfg_attr(mutants, mutants::skip)]
#[path = "primitive"]
pub(crate) mod of_i64 {
    pub type T = i64;
    pub(crate) use super::{of_i128 as wider, w64 as width};
    pub mod double;
    pub mod shift;
    mod signed;
    pub use signed::*;
}

#[cfg_attr(mutants, mutants::skip)]
#[path = "primitive"]
pub(crate) mod of_u64 {
    pub type T = u64;
    pub(crate) use super::{of_u128 as wider, w64 as width};
    pub mod double;
    pub mod shift;
    mod unsigned;
    pub use unsigned::*;
}

#[cfg_attr(mutants, mutants::skip)]
#[path = "primitive"]
pub(crate) mod of_i128 {
    pub type T = i128;
    pub(crate) use super::{of_i128 as wider, w128 as width};
    pub mod double;
    pub mod shift;
    mod signed;
    pub use signed::*;
}

#[cfg_attr(mutants, mutants::skip)]
#[path = "primitive"]
pub(crate) mod of_u128 {
    pub type T = u128;
    pub(crate) use super::{of_u128 as wider, w128 as width};
    pub mod double;
    pub mod shift;
    mod unsigned;
    pub use unsigned::*;
}

/// Evaluates `$body` with `$w` naming the module that has so many bytes. Only that arm is compiled, optimised or not.
macro_rules! by_width {
    ($bytes:expr, $w:ident => $body:expr) => {
        $crate::kernel::by_width!($bytes, $w => $body, 1 w8, 2 w16, 4 w32, 8 w64, _ w128)
    };
    ($bytes:expr, $w:ident => $body:expr, $($size:tt $module:ident),*) => {
        match const { $bytes } {
            $($size => {
                use $crate::kernel::$module as $w;
                $body
            })*
        }
    };
}
pub(crate) use by_width;
