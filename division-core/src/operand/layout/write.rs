//! Building a value around a number.

use super::{Output, Plain, Reader};
use crate::arithmetic::duration;
use crate::operand::bits::to_bits;
use crate::operand::primitive::Scalar;
use core::marker::PhantomData;
use core::mem::{ManuallyDrop, MaybeUninit};
use core::time::Duration;

/// Proof that every `P` has a `T` at one offset, and that any `T` there makes a valid `P`, whatever the
/// other bytes are.
pub struct Writer<P, T>(pub(super) usize, PhantomData<*mut (P, T)>);

impl<T: Scalar> Writer<T, T> {
    pub(super) const SCALAR: Self = Self(0, PhantomData);
}

impl<P, T> Writer<P, T> {
    /// The proof for a struct with a field `F` at `offset`. The two functions are never called: that they
    /// compile shows that safe code can take `F` out of `P`, and make `P` from `F` alone.
    ///
    /// # Safety
    /// `P` is a struct of that field and of `PhantomData`s.
    pub const unsafe fn of_newtype<F: Plain<Scalar = T>>(
        offset: usize,
        _: fn(P) -> F,
        _: fn(F) -> P,
    ) -> Self {
        let offset = offset + F::WRITER.0;
        assert!(offset + size_of::<T>() <= size_of::<P>(), "a number lies within its newtype");
        Self(offset, PhantomData)
    }

    /// What can be built can be read.
    pub const fn reader(self) -> Reader<P, T> {
        // SAFETY: this proof says so, and neither a scalar nor a marker has interior mutability.
        unsafe { Reader::at(self.0) }
    }

    #[inline(always)]
    pub(crate) const fn build<Bits: Scalar>(self, scalar: Bits) -> P {
        if const { size_of::<Bits>() != size_of::<T>() } {
            panic!("a number is built from bits of its own width");
        }
        // SAFETY: the write is in bounds, by the proof and the test above. Scalars have no padding and no
        // invalid bits, so it leaves a valid `T` in place, and the proof asks for no more.
        unsafe {
            // Unoptimised, this is several times shorter than the general case.
            if const { size_of::<P>() == size_of::<T>() } {
                return ManuallyDrop::into_inner(Same { bits: scalar }.value);
            }
            let mut value = MaybeUninit::<P>::uninit();
            value.as_mut_ptr().byte_add(self.0).cast::<Bits>().write_unaligned(scalar);
            value.assume_init()
        }
    }
}

union Same<Bits: Copy, P> {
    bits: Bits,
    value: ManuallyDrop<P>,
}

/// Makes a `P` whose scalar has the bits of `scalar`.
#[inline(always)]
pub(crate) const fn cast<T: Scalar, P: Plain>(scalar: T) -> P {
    P::WRITER.build(scalar)
}

/// A [`Writer`], or if there is none, proof that `O` is `Duration`.
pub struct Maker<O, T>(Option<Writer<O, T>>);

impl<O, T> Maker<O, T> {
    pub(super) const fn plain(writer: Writer<O, T>) -> Self {
        Self(Some(writer))
    }
}

impl Maker<Duration, u128> {
    pub(super) const DURATION: Self = Self(None);
}

/// Makes the result that has these bits. Those of a `Duration` are [packed](duration::pack).
#[inline(always)]
pub(crate) const fn make<Bits: Scalar, O: Output>(bits: Bits) -> O {
    if const { O::MAKER.0.is_none() } {
        // SAFETY: `O` is `Duration`, by the proof.
        ManuallyDrop::into_inner(unsafe { Same { bits: duration::unpack(to_bits(bits)) }.value })
    } else {
        const {
            Writer(
                if let Some(writer) = O::MAKER.0 { writer.0 } else { 0 },
                PhantomData::<*mut (O, O::Scalar)>,
            )
        }
        .build(bits)
    }
}
