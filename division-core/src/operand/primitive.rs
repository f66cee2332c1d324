//! The built-in number types, as generic code sees them.

use crate::operand::layout::{Operand, Plain, Referent};
use core::fmt::Debug;
use core::hash::Hash;

/// A primitive integer or float. Only this crate implements it.
pub trait Scalar: Plain<Scalar = Self> + Referent + Number + Copy + sealed::Sealed + 'static {
    /// The type that holds a negative remainder.
    type Signed: Scalar;
    /// Whether it has negative values.
    const SIGNED: bool;
    /// Whether it is `f32` or `f64`.
    const FLOAT: bool = false;
}

/// A scalar, or a reference to one.
pub trait Number: Operand {}

impl<T: Scalar> Number for &T {}

mod sealed {
    pub trait Sealed {}
}

/// One of the twelve primitive integers: the bound on [`Wide`](crate::Wide),
/// [`Divisor`](crate::Divisor) and the [`forth`](crate::forth) words. No other type can implement it.
///
/// ```
/// use idiv::{Primitive, idiv};
///
/// const fn pages<T: Primitive>(items: T, per_page: T) -> T {
///     idiv!(ceiling, items, per_page)
/// }
/// assert_eq!((const { pages(10u8, 4) }), 3);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a primitive integer",
    label = "expected one of `i8` to `i128`, `u8` to `u128`, `isize` or `usize`"
)]
pub trait Primitive: Scalar + Debug + Ord + Hash + Send + Sync {
    /// The unsigned integer of the same width.
    type Unsigned: Primitive;
}

/// Calls `$each!(integer, its signed twin, its unsigned twin)` for all twelve.
macro_rules! for_each_primitive {
    ($each:ident) => {
        $crate::operand::primitive::for_each_primitive!($each: i8 u8, i16 u16, i32 u32, i64 u64, i128 u128, isize usize);
    };
    ($each:ident: $($signed:ident $unsigned:ident),*) => {$(
        $each!($signed, $signed, $unsigned);
        $each!($unsigned, $signed, $unsigned);
    )*};
}
pub(crate) use for_each_primitive;

macro_rules! integer {
    ($integer:ty, $signed:ty, $unsigned:ty) => {
        impl sealed::Sealed for $integer {}
        impl Number for $integer {}
        impl Scalar for $integer {
            type Signed = $signed;
            const SIGNED: bool = <$integer>::MIN != 0;
        }
        impl Primitive for $integer {
            type Unsigned = $unsigned;
        }
    };
}
for_each_primitive!(integer);

macro_rules! float {
    ($($float:ty),*) => {$(
        impl sealed::Sealed for $float {}
        impl Number for $float {}
        impl Scalar for $float {
            type Signed = Self;
            const SIGNED: bool = true;
            const FLOAT: bool = true;
        }
    )*};
}
float!(f32, f64);
