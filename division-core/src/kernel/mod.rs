//! The arithmetic: short `const fn`s on plain numbers, which know nothing of policies or of users' types.
//!
//! It may use `rules`.
//!
//! A `const fn` cannot be generic over arithmetic, so each file is written once and mounted several times:
//!
//! | folder | mounted as | written against | holds |
//! |---|---|---|---|
//! | `primitive/` | `of_i8` to `of_u128` | `T` | the divisions: signed, unsigned, of a product |
//! | `width/` | `w8` to `w128` | `U` and `S` | what those share: arithmetic on magnitudes |
//!
//! Each file has at least one mount that is written out, as rustfmt and cargo-mutants do not look inside macros.
//!
//! Throughout, n is the dividend and d the divisor, and x and m are their magnitudes. A quotient *steps* when
//! it goes one further from zero than the truncated one. No divisor here is zero.
#![expect(clippy::duplicate_mod)]
#![allow(clippy::unnecessary_cast, reason = "a cast is needed in the other mounts")]

#[macro_use]
mod steps;

pub(crate) mod prepared;
pub mod target;

/// A quotient, and then a remainder or a multiple. It is no tuple, as `operand` reinterprets a pair of one scalar as
/// a pair of another, which needs `repr(C)`.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct Pair<T>(pub T, pub T);

/// The results of a division whose quotient may not fit.
pub struct Divided<T> {
    /// Wrapped into `T`.
    pub quotient: T,
    /// Wrapped too, as an unsigned one is negative after a step.
    pub remainder: T,
    pub overflowed: bool,
    /// The end of `T`'s range that the quotient has passed, if it has overflowed.
    pub limit: T,
}

/// What the caller of a kernel knows about n and d. It is a number so that it can be a const parameter.
pub type Known = u8;
pub const NOTHING: Known = 0;
/// n ± d cannot overflow.
pub const ROOM: Known = 1;
/// As `ROOM`, and the caller has made any test for a power of two. It must be the greater, as kernels ask `>= ROOM`.
pub const ROOM_AND_NO_SHIFT: Known = 2;

/// Marks its branch as rare, as `core::hint::cold_path` does from Rust 1.95 on.
#[cold]
#[inline]
pub(crate) const fn cold_path() {}

/// Mounts `width/` at a width that has a primitive twice its size.
macro_rules! widths {
    ($($name:ident: $unsigned:ty, $signed:ty, in $double:ty, $signed_double:ty;)*) => {$(
        #[path = "."]
        pub(crate) mod $name {
            pub type U = $unsigned;
            pub type S = $signed;
            type Double = $double;
            type SignedDouble = $signed_double;
            mod native;
            mod width;
            pub use {native::*, width::*};
        }
    )*};
}
widths! {
    w8: u8, i8, in u16, i16;
    w16: u16, i16, in u32, i32;
    w32: u32, i32, in u64, i64;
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

#[path = "primitive"]
pub(crate) mod of_i8 {
    pub type T = i8;
    pub(crate) use super::{of_i8 as narrower, of_i16 as wider, w8 as width};
    pub mod double;
    pub mod shift;
    pub mod short;
    mod signed;
    pub use signed::*;
}

#[path = "primitive"]
pub(crate) mod of_u8 {
    pub type T = u8;
    pub(crate) use super::{of_u8 as narrower, of_u16 as wider, w8 as width};
    #[cfg_attr(mutants, mutants::skip)]
    pub mod double;
    #[cfg_attr(mutants, mutants::skip)]
    pub mod shift;
    #[cfg_attr(mutants, mutants::skip)]
    pub mod short;
    mod unsigned;
    pub use unsigned::*;
}

/// Mounts `primitive/` for the other types. `narrower` and `wider` have half and twice the width. A type that has no
/// such neighbour names itself, and never takes the routes that use it.
macro_rules! primitives {
    ($($name:ident: $type:ty, $sign:ident, $width:ident, $narrower:ident, $wider:ident;)*) => {$(
        #[path = "primitive"]
        pub(crate) mod $name {
            pub type T = $type;
            pub(crate) use super::{$narrower as narrower, $wider as wider, $width as width};
            pub mod double;
            pub mod shift;
            pub mod short;
            mod $sign;
            pub use $sign::*;
        }
    )*};
}
primitives! {
    of_i16: i16, signed, w16, of_i8, of_i32;
    of_u16: u16, unsigned, w16, of_u8, of_u32;
    of_i32: i32, signed, w32, of_i16, of_i64;
    of_u32: u32, unsigned, w32, of_u16, of_u64;
    of_i64: i64, signed, w64, of_i32, of_i128;
    of_u64: u64, unsigned, w64, of_u32, of_u128;
    of_i128: i128, signed, w128, of_i64, of_i128;
    of_u128: u128, unsigned, w128, of_u64, of_u128;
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
