//! The operands of `muldiv!`.

use crate::division::primitives::DivisorOf;
use crate::operand::layout::{Operand, Plain, Reader, Writer};
use crate::operand::primitive::{Primitive, Scalar, for_each_primitive};

/// The operands that `muldiv!` takes: `Self`·`B` ÷ `D`. It is only a bound, not for implementing.
///
/// ```
/// use idiv::{MulDiv, muldiv};
///
/// fn percent<N: MulDiv<i64, i64>>(amount: N, rate: i64) -> N::Output {
///     muldiv!(half_away, amount, rate, 100)
/// }
/// assert_eq!(percent(i64::MAX, 100), i64::MAX);
/// ```
#[diagnostic::on_unimplemented(
    message = "`muldiv!` cannot multiply `{Self}` by `{B}` and divide by `{D}`",
    label = "no double-width product of these types",
    note = "it takes primitive integers of one type, or a derived newtype over one with `b` and `d` both that newtype or both its field's type",
    note = "floats and big integers have no double width: write `idiv!(mode, a * b, d)`"
)]
pub trait MulDiv<B, D>: Sized {
    /// The type of the quotient: that of `a`, without a reference.
    type Output: Plain;

    #[doc(hidden)]
    const ACCESS: Access<Self, B, D, Self::Output>;
}

/// The means to read three operands over `T`, and to build their quotient `Q`.
pub struct Access<A, B, D, Q, T = <Q as Operand>::Scalar>(
    pub(crate) Reader<A, T>,
    pub(crate) Reader<B, T>,
    pub(crate) Reader<D, T>,
    pub(crate) Writer<Q, T>,
);

/// The [`MulDiv::ACCESS`] of operands over one integer type.
const fn access<A, B, D, Q: Plain<Scalar = T>, T: Primitive>() -> Access<A, B, D, Q>
where
    A: Operand<Scalar = T>,
    B: Operand<Scalar = T>,
    D: Operand<Scalar = T>,
{
    Access(Reader::NEW, Reader::NEW, Reader::NEW, Writer::NEW)
}

/// What the integer `T` can be multiplied by.
pub trait FactorOf<T>: Operand<Scalar = T> {}

impl<T: Scalar> FactorOf<T> for T {}
impl<T: Scalar> FactorOf<T> for &T {}

macro_rules! mul_div {
    ($a:ty, $integer:ty $(, $parameter:ident)?) => {
        #[diagnostic::do_not_recommend]
        impl<$($parameter: Primitive,)? B: FactorOf<$integer>, D: DivisorOf<$integer>> MulDiv<B, D> for $a {
            type Output = $integer;
            const ACCESS: Access<Self, B, D, $integer> = access();
        }
    };
}
mul_div!(T, T, T);

macro_rules! reference {
    ($integer:ty, $signed:ty, $unsigned:ty) => {
        mul_div!(&$integer, $integer);
    };
}
for_each_primitive!(reference);

/// What the derive's [`MulDiv`] passes on to, once it knows whether the field is a `NUMBER`.
pub trait NewtypeMulDiv<B, D, const NUMBER: bool>: Sized {
    /// `Self`.
    type Output: Plain;
    /// For [`MulDiv::ACCESS`].
    const ACCESS: Access<Self, B, D, Self::Output>;
}

impl<N, B, D, T: Primitive> NewtypeMulDiv<B, D, true> for N
where
    N: Plain<Scalar = T>,
    B: Operand<Scalar = T>,
    D: Operand<Scalar = T>,
{
    type Output = N;
    const ACCESS: Access<N, B, D, N> = access();
}

/// A stand-in, as for [`FieldDivision`](super::field::FieldDivision).
impl<N, B, D> NewtypeMulDiv<B, D, false> for N {
    type Output = u8;
    const ACCESS: Access<N, B, D, u8> = unreachable!();
}
