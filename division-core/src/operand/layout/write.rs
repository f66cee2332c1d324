//! Building a value around a number.

use super::Plain;
use super::newtype::offset_in;
use crate::operand::primitive::Scalar;
use core::marker::PhantomData;
use core::mem::MaybeUninit;

/// Proof that `P` is [`Plain`] over `T`, for code that cannot carry the bound.
pub struct Writer<P, T>(usize, PhantomData<*mut (P, T)>);

impl<P: Plain> Writer<P, P::Scalar> {
    /// The only way to make one.
    pub const NEW: Self = Self(offset_in::<P>(), PhantomData);
}

impl<P, T> Writer<P, T> {
    #[inline(always)]
    pub(crate) const fn build<Bits: Scalar>(self, scalar: Bits) -> P {
        assert!(size_of::<Bits>() == size_of::<T>());
        let mut value = MaybeUninit::<P>::uninit();
        // SAFETY: the write is in bounds, by `offset_in` and the assertion. Scalars have no padding and
        // no invalid bits, so it leaves a valid `T` in place, and `Plain` asks for no more.
        unsafe {
            value.as_mut_ptr().byte_add(self.0).cast::<Bits>().write_unaligned(scalar);
            value.assume_init()
        }
    }
}

/// Makes a `P` whose scalar has the bits of `scalar`.
#[inline(always)]
pub(crate) const fn cast<T: Scalar, P: Plain>(scalar: T) -> P {
    Writer::<P, _>::NEW.build(scalar)
}
