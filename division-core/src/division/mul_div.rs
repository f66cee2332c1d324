//! The operands that `muldiv!` takes in a constant.

use crate::operand::layout::{Operand, Output, Plain};
use crate::operand::primitive::{Primitive, Scalar};

/// The operands that `muldiv!` and `muldivrem!` take in `const`: `Self`·`B` ÷ `D`. It is only a bound,
/// not for implementing.
///
/// They are primitives, derived newtypes over them, and `Duration`. To take every other type too, but not
/// in `const`, ask for [`ProductDivision`](crate::ProductDivision) instead.
///
/// ```
/// use idiv::{MulDiv, muldiv};
///
/// const fn percent<N: MulDiv<i64, i64> + Copy>(amount: N, rate: i64) -> N::Output {
///     muldiv!(half_away, amount, rate, 100)
/// }
/// assert_eq!(percent(i64::MAX, 100), i64::MAX);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` times `{B}` by `{D}` is not a `MulDiv`",
    label = "expected primitives of one type, a derived newtype over one, or `Duration`",
    note = "for other types, write out the operands' types where they are declared, and in generic code ask for `ProductDivision`"
)]
pub trait MulDiv<B, D>: Sized {
    /// The type of the quotient and the remainder: that of `a`, without a reference.
    type Output: Output;
    /// The type of the remainder in a named mode that can make it negative for positive operands.
    type SignedOutput: Output;

    #[doc(hidden)]
    type __Factors: Readable<A = Self, B = B, D = D, Q = Self::Output, S = Self::SignedOutput>;
}

/// The operands and results of a product, with the bounds that let a `const fn` handle them.
pub trait Readable {
    type A: Operand;
    type B: Operand;
    type D: Operand;
    type Q: Output;
    type S: Output;
}

impl<A: Operand, B: Operand, D: Operand, Q: Output, S: Output> Readable for (A, B, D, Q, S) {
    type A = A;
    type B = B;
    type D = D;
    type Q = Q;
    type S = S;
}

/// What the derive's [`MulDiv`] passes on to.
pub trait NewtypeMulDiv<B, D>: Plain {
    /// [`MulDiv::SignedOutput`].
    type Signed: Output;
    /// For the hidden type.
    type Factors: Readable<A = Self, B = B, D = D, Q = Self, S = Self::Signed>;
}

impl<N, B, D, T: Primitive> NewtypeMulDiv<B, D> for N
where
    N: Plain<Scalar = T>,
    B: Operand<Scalar = T>,
    D: Operand<Scalar = T>,
{
    type Signed = <T as Scalar>::__SignedOf<N>;
    type Factors = (N, B, D, N, Self::Signed);
}
