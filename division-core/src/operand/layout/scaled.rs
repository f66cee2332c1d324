//! Reading a `Scale` that may be behind a reference.

use crate::operand::primitive::Primitive;
use crate::operand::scale::Scale;

/// A `Scale`, or a reference to one.
///
/// # Safety
/// `Self` is `Scale<Self::Number>`, or if `INDIRECT`, a reference to it.
#[diagnostic::on_unimplemented(
    message = "missing the divisor: `{Self}` is not a `Scale`",
    label = "write a divisor after this, as in `muldiv!(floor, a, b, d)`"
)]
pub unsafe trait Scaled: Copy {
    /// The type of b and d.
    type Number: Primitive;
    /// Whether it is a reference.
    const INDIRECT: bool;
}

// SAFETY: it is a `Scale`.
#[diagnostic::do_not_recommend]
unsafe impl<T: Primitive> Scaled for Scale<T> {
    type Number = T;
    const INDIRECT: bool = false;
}

// SAFETY: it is a reference to one.
#[diagnostic::do_not_recommend]
unsafe impl<T: Primitive> Scaled for &Scale<T> {
    type Number = T;
    const INDIRECT: bool = true;
}

#[inline(always)]
pub(crate) const fn scale_in<S: Scaled>(scaled: &S) -> &Scale<S::Number> {
    let start = scaled as *const S;
    // SAFETY: the trait says which of the two it is.
    unsafe { if S::INDIRECT { *start.cast() } else { &*start.cast() } }
}
