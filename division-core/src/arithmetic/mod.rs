//! Bits in, bits out: integers at each width, reciprocals, floats, and magnitudes of any size.
//!
//! It may use `rules`.
//!
//! A `const fn` cannot be generic over arithmetic, so the files in `per_width/` are written against the
//! names `U` and `S`, and mounted five times. They work on bit patterns. Their sums and products
//! are written as wrapping, so that a build with overflow checks runs the same code as one without.
#![expect(clippy::duplicate_mod)]

#[cfg(test)]
mod bounds_tests;
pub(crate) mod duration;
pub(crate) mod float;
pub(crate) mod integer;
pub(crate) mod magnitude;
pub(crate) mod prepared;
pub(crate) mod range;
pub mod target;
pub(crate) mod typed_request;
#[cfg(feature = "simd")]
pub(crate) mod vector_plan;

use crate::rules::error::DivisionError;
use crate::rules::rounding::set::Modes;

/// The bits of the quotient and of the second result. One that was not asked for is meaningless.
///
/// They have 128 bits at every width. What fits a register is packed into one integer between calls, and
/// after inlining the optimiser does not always unpack it, which can double the time of a loop.
pub(crate) type ResultBits = Result<(u128, u128), DivisionError>;

/// What is known of a division before it runs. Each use compiles only the code that this leaves open.
pub(crate) trait StaticFacts {
    /// The modes that it may have.
    const MODES: Modes;
    /// Whether the bits are read as signed.
    const SIGNED: bool;
    /// Whether the dividend has room to move by a whole divisor, as a product at double width has.
    const HAS_HEADROOM: bool = false;
}

/// Nothing more than the modes and the signedness.
pub(crate) struct Facts<const MODES: Modes, const SIGNED: bool>;

impl<const MODES: Modes, const SIGNED: bool> StaticFacts for Facts<MODES, SIGNED> {
    const MODES: Modes = MODES;
    const SIGNED: bool = SIGNED;
}

/// `K`, once the mode has turned out to be this one.
#[cfg(not(debug_assertions))]
struct InMode<K, const MODE: Modes>(core::marker::PhantomData<K>);

#[cfg(not(debug_assertions))]
impl<K: StaticFacts, const MODE: Modes> StaticFacts for InMode<K, MODE> {
    const MODES: Modes = MODE;
    const SIGNED: bool = K::SIGNED;
}

/// Marks its branch as rare, as `core::hint::cold_path` does from Rust 1.95 on.
#[cold]
#[inline]
pub(crate) const fn cold_path() {}

#[path = "."]
pub(crate) mod w8 {
    pub type U = u8;
    type S = i8;
    type Double = u16;
    type SignedDouble = i16;
    mod native;
    mod per_width;
    pub use native::*;
    pub use per_width::*;
}

#[path = "."]
pub(crate) mod w16 {
    pub type U = u16;
    type S = i16;
    type Double = u32;
    type SignedDouble = i32;
    mod native;
    mod per_width;
    pub use native::*;
    pub use per_width::*;
}

#[path = "."]
pub(crate) mod w32 {
    pub type U = u32;
    type S = i32;
    type Double = u64;
    type SignedDouble = i64;
    mod native;
    mod per_width;
    pub use native::*;
    pub use per_width::*;
}

#[path = "."]
pub(crate) mod w64 {
    pub type U = u64;
    type S = i64;
    type Double = u128;
    type SignedDouble = i128;
    use super::w32 as half;
    mod double_64;
    mod long;
    mod native;
    mod per_width;
    pub use double_64::*;
    pub use per_width::*;
}

#[path = "."]
pub(crate) mod w128 {
    pub type U = u128;
    type S = i128;
    use super::w64 as half;
    mod long;
    mod per_width;
    pub use long::*;
    pub use per_width::*;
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
