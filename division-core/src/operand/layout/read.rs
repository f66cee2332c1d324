//! Reading the number in an operand.
//!
//! Each choice here is made in a `const` block, so that even an unoptimised build holds just the one read.

use super::Operand;
use crate::operand::divisor::Divisor;
use crate::operand::wide::Wide;
use core::marker::PhantomData;
use core::mem::offset_of;
use core::time::Duration;

/// What an operand over `T` is.
#[derive(Clone, Copy)]
pub(crate) enum Form {
    /// Nothing but a `T`.
    Number,
    Prepared,
    Wide,
    Duration,
}

/// Proof of how every `O` holds its scalar `T`.
pub struct Reader<O, T> {
    form: Form,
    /// Where a number or a `Divisor` has an initialised `T`, aligned or not.
    offset: usize,
    /// `O` is a reference to something of that form.
    indirect: bool,
    types: PhantomData<*mut (O, T)>,
}

impl<T> Reader<Wide<T>, T> {
    pub(super) const WIDE: Self = Self::of(Form::Wide, 0);
}

impl<T> Reader<Divisor<T>, T> {
    pub(super) const PREPARED: Self = Self::of(Form::Prepared, offset_of!(Divisor<T>, value));
}

impl Reader<Duration, u128> {
    pub(super) const DURATION: Self = Self::of(Form::Duration, 0);
}

impl<O, T> Reader<O, T> {
    const fn of(form: Form, offset: usize) -> Self {
        Self { form, offset, indirect: false, types: PhantomData }
    }

    /// # Safety
    /// Every `O` has an initialised `T` at this offset, and no interior mutability.
    pub(super) const unsafe fn at(offset: usize) -> Self {
        Self::of(Form::Number, offset)
    }

    pub(super) const fn through_reference<'a>(self) -> Reader<&'a O, T> {
        assert!(!self.indirect, "only one reference is followed");
        Reader { form: self.form, offset: self.offset, indirect: true, types: PhantomData }
    }
}

pub(crate) const fn is<O: Operand>(form: Form) -> bool {
    O::READER.form as u8 == form as u8
}

/// What lies at the operand's start, or `AT_OFFSET`, behind any reference.
///
/// # Safety
/// That is a `T`, and is aligned for one.
#[inline(always)]
const unsafe fn inside<O: Operand, T, const AT_OFFSET: bool>(operand: &O) -> &T {
    let mut start = operand as *const O as *const u8;
    // SAFETY: the reader vouches for whether `O` is a reference, and the caller for the rest.
    unsafe {
        if const { O::READER.indirect } {
            start = *(start as *const *const u8);
        }
        if const { AT_OFFSET && O::READER.offset != 0 } {
            start = start.wrapping_add(const { O::READER.offset });
        }
        &*(start as *const T)
    }
}

#[inline(always)]
pub(crate) const fn number<O: Operand>(operand: &O) -> O::Scalar {
    #[repr(C, packed)]
    struct Unaligned<T>(T);

    if const { is::<O>(Form::Number) || is::<O>(Form::Prepared) } {
        // SAFETY: these forms have a scalar at their offset.
        unsafe { inside::<O, Unaligned<O::Scalar>, true>(operand).0 }
    } else {
        unreachable!()
    }
}

/// Defines the reading of an operand that is known to have one form.
macro_rules! whole {
    ($($name:ident: $form:ident -> $type:ty;)*) => {$(
        #[inline(always)]
        pub(crate) const fn $name<O: Operand>(operand: &O) -> &$type {
            if const { is::<O>(Form::$form) } {
                // SAFETY: only this type's reader has this form.
                unsafe { inside::<O, _, false>(operand) }
            } else {
                unreachable!()
            }
        }
    )*};
}
whole! {
    prepared: Prepared -> Divisor<O::Scalar>;
    wide: Wide -> Wide<O::Scalar>;
    duration: Duration -> Duration;
}
