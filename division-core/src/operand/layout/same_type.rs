//! Finding out that two generic types are one, which no bound can ask without also requiring it.

use core::any::{TypeId, type_name};
use core::marker::PhantomData;
use core::mem::{ManuallyDrop, transmute, transmute_copy};

/// Proof that `A` is `B`.
pub(crate) struct SameType<A, B>(PhantomData<*mut (A, B)>);

impl<A, B> SameType<A, B> {
    /// Lifetimes are gone by the time that this runs, so it gives up on any type that may have one.
    #[inline(always)]
    pub(crate) fn prove() -> Option<Self> {
        (id_without_lifetimes::<A>() == id_without_lifetimes::<B>() && has_no_lifetime::<A>())
            .then_some(Self(PhantomData))
    }

    #[inline(always)]
    pub(crate) fn convert(&self, value: A) -> B {
        // SAFETY: the types are equal but for their lifetimes, and they have none.
        unsafe { transmute_copy(&ManuallyDrop::new(value)) }
    }
}

#[inline(always)]
fn id_without_lifetimes<T>() -> TypeId {
    trait Identified {
        fn id(&self) -> TypeId
        where
            Self: 'static;
    }
    impl<T> Identified for PhantomData<T> {
        #[inline(always)]
        fn id(&self) -> TypeId
        where
            Self: 'static,
        {
            TypeId::of::<T>()
        }
    }
    // SAFETY: only the lifetime changes, of an object that holds nothing.
    unsafe { transmute::<&dyn Identified, &(dyn Identified + 'static)>(&PhantomData::<T>) }.id()
}

/// By the type's name. Older compilers leave lifetimes out of names, and then no name is trusted.
#[inline(always)]
fn has_no_lifetime<T>() -> bool {
    struct Borrowing<'a>(PhantomData<&'a ()>);
    let names_show_lifetimes = type_name::<Borrowing<'_>>().ends_with("<'_>");
    // A reference, a closure and a trait object can each hide one.
    let hides = |name: &[u8]| matches!(name, [b'\'' | b'&' | b'{', ..] | [b'd', b'y', b'n', b' ', ..]);
    let name = type_name::<T>().as_bytes();
    names_show_lifetimes && !(0..name.len()).any(|at| hides(&name[at..]))
}
