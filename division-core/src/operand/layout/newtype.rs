//! The layout of a derived struct.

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

/// The [`Writer`](super::Writer) of `Self`, a struct of the field `$member` and the `$marker`s.
///
/// The derive calls this, so that no user's crate holds `unsafe`. Anyone else may call it too. It is an
/// expression, takes nothing but the names of fields, and keeps even those out of the `unsafe` block.
#[doc(hidden)]
#[macro_export]
macro_rules! __newtype_writer {
    ($member:tt $(, $marker:tt)*) => {{
        let __offset = $crate::__private::offset_of!(Self, $member);
        let __take = |__newtype: Self| __newtype.$member;
        let __make = |__field| Self { $member: __field, $($marker: $crate::__private::Marker::VALUE,)* };
        // SAFETY: the lines above compile only for such a struct, and the offset is the compiler's.
        unsafe { $crate::__private::Writer::of_newtype(__offset, __take, __make) }
    }};
}
