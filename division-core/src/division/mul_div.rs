//! The operands of `muldiv!`.

use crate::division::primitives::{DivisorOf, NumberOf};
use crate::operand::layout::{Operand, Plain, Reader, Writer};
use crate::operand::primitive::{Number, Primitive};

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
    note = "for other types, widen `a` and `b` until their product cannot overflow or round, and divide that with `idiv!`"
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
    Access(A::READER, B::READER, D::READER, Q::WRITER)
}

#[diagnostic::do_not_recommend]
impl<T: Primitive, A, B: NumberOf<T>, D: DivisorOf<T>> MulDiv<B, D> for A
where
    A: Number<Scalar = T> + NumberOf<T>,
{
    type Output = T;
    const ACCESS: Access<A, B, D, T> = access();
}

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
