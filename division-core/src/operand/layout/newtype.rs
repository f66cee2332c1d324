//! The layout of a derived struct.

use super::{Form, Plain};
use core::marker::PhantomData;

/// A field that holds nothing.
///
/// # Safety
/// The type is `PhantomData`.
pub unsafe trait Marker {
    /// Its one value.
    const VALUE: Self;
}

// SAFETY: it is.
unsafe impl<T: ?Sized> Marker for PhantomData<T> {
    const VALUE: Self = Self;
}

/// Implements [`Plain`] for a struct whenever its field `$member` is `Plain`.
///
/// The derive calls this and holds no `unsafe` itself, so that nothing in a user's crate, nor the
/// `crate` option, can put something else behind the paths that the proof relies on.
#[doc(hidden)]
#[macro_export]
macro_rules! __plain_newtype {
    ([$($parameters:tt)*] $newtype:ty, [$($bounds:tt)*] $member:tt: $field:ty $(, $marker:tt: $marker_type:ty)*) => {
        // SAFETY: `newtype_form` compiles only for a struct of one `Plain` field and real
        // `PhantomData`s, and the offset is the compiler's.
        #[automatically_derived]
        unsafe impl<$($parameters)* __Scalar: $crate::__private::Scalar> $crate::__private::Operand for $newtype
        where
            for<'__unused> $field: $crate::__private::Plain<Scalar = __Scalar>,
            $(for<'__unused> $marker_type: $crate::__private::Marker,)*
            $($bounds)*
        {
            type Scalar = __Scalar;
            const FORM: $crate::__private::Form = $crate::__private::newtype_form::<Self, _, __Scalar>(
                $crate::__private::offset_of!(Self, $member),
                |__newtype| __newtype.$member,
                |__field| Self { $member: __field, $($marker: <$marker_type as $crate::__private::Marker>::VALUE,)* },
            );
        }
        // SAFETY: as above.
        #[automatically_derived]
        unsafe impl<$($parameters)* __Scalar: $crate::__private::Scalar> $crate::__private::Plain for $newtype
        where
            for<'__unused> Self: $crate::__private::Operand<Scalar = __Scalar>,
            $($bounds)*
        {
        }
    };
}

/// The form of a struct `N` with a field `F` at `offset`. The two functions are never called: that
/// they compile shows that safe code can take `F` out of `N`, and make `N` from `F` alone.
pub const fn newtype_form<N, F: Plain<Scalar = T>, T>(offset: usize, _: fn(N) -> F, _: fn(F) -> N) -> Form {
    Form::Holds(offset + offset_in::<F>())
}

#[inline(always)]
pub(super) const fn offset_in<P: Plain>() -> usize {
    const {
        offset_within(P::FORM, size_of::<P::Scalar>(), size_of::<P>())
            .expect("a number lies within its newtype")
    }
}

pub(super) const fn offset_within(form: Form, length: usize, whole: usize) -> Option<usize> {
    match form {
        Form::Holds(offset) if offset + length <= whole => Some(offset),
        _ => None,
    }
}
