//! One job each around a kernel: the policies, the results' types after `=>`, and floats.
//!
//! It may use `kernel` and `rules`. The files in `primitive/` are mounted for each primitive `T`, beside that
//! type's kernels.
#![expect(clippy::duplicate_mod)]
#![allow(clippy::unnecessary_cast, reason = "a cast is needed in the other mounts")]

pub(crate) mod float;
pub(crate) mod general;
pub(crate) mod integer;
pub(crate) mod narrowing;
pub(crate) mod range;

// One mount is written out, as rustfmt and cargo-mutants do not look inside macros.
#[path = "primitive"]
pub(crate) mod of_u8 {
    use crate::kernel::of_u8 as kernel;
    pub use kernel::T;
    pub mod magnitudes;
    pub mod narrow;
    pub mod policy;
}

macro_rules! primitives {
    ($($name:ident $(+ $magnitudes:ident)?),*) => {$(
        #[path = "primitive"]
        pub(crate) mod $name {
            use crate::kernel::$name as kernel;
            pub use kernel::T;
            $(pub mod $magnitudes;)?
            pub mod narrow;
            pub mod policy;
        }
    )*};
}
primitives!(of_i8, of_i16, of_i32, of_i64, of_i128);
primitives!(of_u16 + magnitudes, of_u32 + magnitudes, of_u64 + magnitudes, of_u128 + magnitudes);

/// A number for each primitive. It is no enum, as an unoptimised build compiles every arm of a `match` on one.
pub(crate) mod key {
    use super::range::Range;

    /// The key that no primitive has.
    pub const NONE: u32 = 0;

    pub const fn of(primitive: Range) -> u32 {
        2 * primitive.bytes as u32 + primitive.signed as u32
    }

    macro_rules! keys {
        ($($name:ident: $type:ty),*) => {$(
            pub const $name: u32 = of(Range::of_integer(size_of::<$type>(), <$type>::MIN != 0));
        )*};
    }
    keys!(U8: u8, U16: u16, U32: u32, U64: u64, U128: u128, I8: i8, I16: i16, I32: i32, I64: i64, I128: i128);
}

/// Evaluates `$body` with `$p` naming the module of the primitive that has the constant `$key`, or else `$otherwise`.
/// Only that arm is compiled, optimised or not. A list of keys and modules at the end limits the choice.
macro_rules! by_key {
    ($key:expr, $p:ident => $body:expr, $otherwise:expr) => {
        $crate::adapt::by_key!(
            $key, $p => $body, $otherwise, U8 of_u8, U16 of_u16, U32 of_u32, U64 of_u64, U128 of_u128,
            I8 of_i8, I16 of_i16, I32 of_i32, I64 of_i64, I128 of_i128
        )
    };
    ($key:expr, $p:ident => $body:expr, $otherwise:expr, $($name:ident $module:ident),*) => {
        match const { $key } {
            $($crate::adapt::key::$name => {
                use $crate::adapt::$module as $p;
                $body
            })*
            _ => $otherwise,
        }
    };
}
pub(crate) use by_key;

/// The same for the primitive whose values are `$range`.
macro_rules! by_primitive {
    ($range:expr, $p:ident => $body:expr $(, $($only:tt)*)?) => {
        $crate::adapt::by_key!($crate::adapt::key::of($range), $p => $body, unreachable!() $(, $($only)*)?)
    };
}
pub(crate) use by_primitive;
