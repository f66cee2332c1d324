//! Bits in, bits out: integers at each width, reciprocals, floats, and magnitudes of any size.
//!
//! It may use `rules`.
//!
//! A `const fn` cannot be generic over arithmetic, so the files in `each/` are written against the
//! names `U` and `S`, and mounted five times. They work on bit patterns. Their sums and products
//! are written as wrapping, so that a build with overflow checks runs the same code as one without.
#![expect(clippy::duplicate_mod)]

pub(crate) mod duration;
pub(crate) mod float;
pub(crate) mod integer;
mod long;
pub(crate) mod magnitude;
mod native;
pub(crate) mod prepared;
#[cfg(feature = "simd")]
pub(crate) mod vector_plan;

use crate::rules::rounding::set::Modes;

/// What is known of a division before it runs. Each use compiles only the code that this leaves open.
pub(crate) trait Known {
    /// The modes that it may have.
    const MODES: Modes;
    /// Whether the bits are read as signed.
    const SIGNED: bool;
    /// Whether the dividend has room to move by a whole divisor, as a product at double width has.
    const ROOMY: bool = false;
}

/// Nothing more than the modes and the signedness.
pub(crate) struct Given<const MODES: Modes, const SIGNED: bool>;

impl<const MODES: Modes, const SIGNED: bool> Known for Given<MODES, SIGNED> {
    const MODES: Modes = MODES;
    const SIGNED: bool = SIGNED;
}

/// `K`, once the mode has turned out to be this one.
#[cfg(not(debug_assertions))]
struct Narrowed<K, const MODE: Modes>(core::marker::PhantomData<K>);

#[cfg(not(debug_assertions))]
impl<K: Known, const MODE: Modes> Known for Narrowed<K, MODE> {
    const MODES: Modes = MODE;
    const SIGNED: bool = K::SIGNED;
    const ROOMY: bool = K::ROOMY;
}

/// Marks its branch as rare, as `core::hint::cold_path` does from Rust 1.95 on.
#[cold]
#[inline]
pub(crate) const fn cold_path() {}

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
    pub use super::long::{divide_double, multiply_add, multiply_add_double};
    mod each;
    pub use each::*;
}

/// Evaluates `$body` with `$w` naming the module that is as wide as `$scalar`, or as so many `bytes`. Only that arm is
/// compiled, in debug builds too.
macro_rules! by_width {
    ($bytes:block bytes, $w:ident => $body:expr) => {
        match const $bytes {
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
    ($scalar:ty, $w:ident => $body:expr) => {
        $crate::arithmetic::by_width!({ size_of::<$scalar>() } bytes, $w => $body)
    };
}
pub(crate) use by_width;
