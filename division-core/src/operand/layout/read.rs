//! Reading the number in an operand.

use super::{Form, Operand};
use crate::operand::divisor::Divisor;
use crate::operand::primitive::Scalar;
use crate::operand::wide::Wide;
use core::marker::PhantomData;

/// What an operand turned out to be.
pub(crate) enum View<T> {
    Number(T),
    Wide(Wide<T>),
    Prepared(Divisor<T>),
}

/// Proof that `O` is an operand over `T`, for code that cannot carry the bound.
pub struct Reader<O, T>(Form, PhantomData<*mut (O, T)>);

impl<O: Operand> Reader<O, O::Scalar> {
    /// The only way to make one.
    pub const NEW: Self = Self(O::FORM, PhantomData);
}

impl<O, T: Scalar> Reader<O, T> {
    #[inline(always)]
    pub(crate) const fn view(self, operand: &O) -> View<T> {
        let start = core::ptr::from_ref(operand);
        // SAFETY: the form is `O::FORM`, which `Operand` vouches for, and each type read is `Copy`.
        unsafe {
            match self.0 {
                Form::Holds(offset) => View::Number(start.byte_add(offset).cast::<T>().read_unaligned()),
                Form::Reference => View::Number(**start.cast::<&T>()),
                Form::Wide => View::Wide(*start.cast::<Wide<T>>()),
                Form::Prepared => View::Prepared(*start.cast::<Divisor<T>>()),
            }
        }
    }
}
