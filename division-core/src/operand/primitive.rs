//! The built-in number types, as generic code sees them.

use super::layout::{BuiltIn, Layout, Number, Operand, Plain, Scalar, Sealed};
use core::fmt::Debug;
use core::hash::Hash;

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
///
/// Besides `Unsigned`, it inherits associated types called `Signed` and `Scalar`. If your trait has `Primitive` as a
/// supertrait and a type of one of these names, `T::Signed` is ambiguous (error E0221). Say whose you mean:
///
/// ```
/// trait Sample: idiv::Primitive {
///     type Signed;
///     fn centred(self) -> <Self as Sample>::Signed;
/// }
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

macro_rules! scalar {
    ($($scalar:ty),*: $items:tt) => {$(
        impl Sealed for $scalar {}
        impl Plain for $scalar {}
        impl BuiltIn for $scalar {}
        impl Number for $scalar {
            type __Of = Self;
        }
        impl Operand for $scalar {
            type Scalar = Self;
            const __LAYOUT: Layout<Self, Self> = Layout::SCALAR;
        }
        impl Scalar for $scalar $items
    )*};
}

scalar!(i8, i16, i32, i64, i128, isize: {
    type Signed = Self;
    type __SignedOf<N: Operand> = N;
    const SIGNED: bool = true;
});

scalar!(f32, f64: {
    type Signed = Self;
    type __SignedOf<N: Operand> = N;
    const SIGNED: bool = true;
    const FLOAT: bool = true;
});

macro_rules! unsigned {
    ($($unsigned:ty: $signed:ty),*) => {$(
        scalar!($unsigned: {
            type Signed = $signed;
            type __SignedOf<N: Operand> = $signed;
            const SIGNED: bool = false;
        });
    )*};
}
unsigned!(u8: i8, u16: i16, u32: i32, u64: i64, u128: i128, usize: isize);

macro_rules! primitive {
    ($integer:ty, $signed:ty, $unsigned:ty) => {
        impl Primitive for $integer {
            type Unsigned = $unsigned;
        }
    };
}
for_each_primitive!(primitive);
