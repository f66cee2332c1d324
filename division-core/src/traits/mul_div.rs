//! The operands that `muldiv!` takes in a constant.

use crate::operand::layout::Operand;
use crate::operand::output::ConstOperands;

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
    type Output: Operand;
    /// The type of the remainder in a named mode that can round up, and so leave a negative one.
    type SignedOutput: Operand;

    #[doc(hidden)]
    type __Operands: ConstOperands<
            First = Self,
            Factor = B,
            Divisor = D,
            Quotient = Self::Output,
            Remainder = Self::Output,
            SignedRemainder = Self::SignedOutput,
        >;
}
