//! The built-in number types, as generic code sees them.

use crate::operand::layout::{Operand, Output, Plain, Referent};
use core::fmt::Debug;
use core::hash::Hash;

/// A primitive integer or float. Only this crate implements it.
pub trait Scalar: Plain<Scalar = Self> + Referent + Number + Copy + sealed::Sealed + 'static {
    /// The type that holds a negative remainder.
    type Signed: Scalar;
    /// The same for a newtype `N` over it: `N` itself, unless this is unsigned.
    type __SignedOf<N: Output>: Output;
    /// Whether it has negative values.
    const SIGNED: bool;
    /// Whether it is `f32` or `f64`.
    const FLOAT: bool = false;
}

/// A scalar, or a reference to one.
pub trait Number: Operand {}

impl<T: Scalar> Number for &T {}

/// What `=>` takes as any operand: an integer, a `NonZero` or a `Duration`, or a reference to one.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be this operand of a division with `=>`",
    label = "expected a primitive integer, a `NonZero` or a `Duration`",
    note = "a derived newtype can only be the first operand: pass its number here",
    note = "floats and big integers divide without `=>`, by their own type"
)]
pub trait Term: Operand {}

#[diagnostic::do_not_recommend]
impl<T: Term + Referent> Term for &T {}
#[diagnostic::do_not_recommend]
impl Term for core::time::Duration {}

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
pub trait Primitive: Scalar + Term + Debug + Ord + Hash + Send + Sync {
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

/// Picks the first of two types if `FIRST`.
pub struct Choice<const FIRST: bool>;

pub trait Choose {
    type Either<A: Output, B: Output>: Output;
}

impl Choose for Choice<true> {
    type Either<A: Output, B: Output> = A;
}

impl Choose for Choice<false> {
    type Either<A: Output, B: Output> = B;
}

macro_rules! integer {
    ($integer:ty, $signed:ty, $unsigned:ty) => {
        impl sealed::Sealed for $integer {}
        impl Number for $integer {}
        #[diagnostic::do_not_recommend]
        impl Term for $integer {}
        #[diagnostic::do_not_recommend]
        impl Term for core::num::NonZero<$integer> {}
        impl Scalar for $integer {
            type Signed = $signed;
            type __SignedOf<N: Output> = <Choice<{ <$integer>::MIN != 0 }> as Choose>::Either<N, $signed>;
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
            type __SignedOf<N: Output> = N;
            const SIGNED: bool = true;
            const FLOAT: bool = true;
        }
    )*};
}
float!(f32, f64);
