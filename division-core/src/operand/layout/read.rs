//! Reading the number in an operand.

use super::Operand;
use crate::operand::divisor::Divisor;
use crate::operand::primitive::Scalar;
use crate::operand::wide::Wide;
use core::marker::PhantomData;

/// What an operand turned out to be.
#[derive(Clone, Copy)]
pub(crate) enum View<'a, T> {
    Number(T),
    Wide(&'a Wide<T>),
    Prepared(&'a Divisor<T>),
}

#[derive(Clone, Copy)]
enum Form {
    /// It has an initialised `T` at this offset, aligned or not.
    Holds(usize),
    Wide,
    Prepared,
}

/// Proof of how every `O` holds its scalar `T`.
pub struct Reader<O, T> {
    form: Form,
    /// `O` is a reference to something of that form.
    indirect: bool,
    types: PhantomData<*mut (O, T)>,
}

impl<T> Reader<Wide<T>, T> {
    pub(super) const WIDE: Self = Self::of(Form::Wide);
}

impl<T> Reader<Divisor<T>, T> {
    pub(super) const PREPARED: Self = Self::of(Form::Prepared);
}

impl<O, T> Reader<O, T> {
    const fn of(form: Form) -> Self {
        Self { form, indirect: false, types: PhantomData }
    }

    /// # Safety
    /// Every `O` has an initialised `T` at this offset, and no interior mutability.
    pub(super) const unsafe fn at(offset: usize) -> Self {
        Self::of(Form::Holds(offset))
    }

    pub(super) const fn through_reference<'a>(self) -> Reader<&'a O, T> {
        assert!(!self.indirect, "only one reference is followed");
        Reader { form: self.form, indirect: true, types: PhantomData }
    }

    pub(crate) const fn is_wide(&self) -> bool {
        matches!(self.form, Form::Wide)
    }
}

#[repr(C, packed)]
struct Unaligned<T>(T);

impl<O, T: Scalar> Reader<O, T> {
    #[inline(always)]
    pub(crate) const fn view(self, operand: &O) -> View<'_, T> {
        let start = operand as *const O as *const u8;
        // SAFETY: each constructor vouches for the form, and for whether `O` is a reference.
        unsafe {
            let start = if self.indirect { *(start as *const *const u8) } else { start };
            match self.form {
                Form::Holds(offset) => View::Number((*(start.wrapping_add(offset) as *const Unaligned<T>)).0),
                Form::Wide => View::Wide(&*(start as *const Wide<T>)),
                Form::Prepared => View::Prepared(&*(start as *const Divisor<T>)),
            }
        }
    }
}

#[inline(always)]
pub(crate) const fn view<O: Operand>(operand: &O) -> View<'_, O::Scalar> {
    O::READER.view(operand)
}
