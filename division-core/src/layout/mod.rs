//! Seeing a generic operand as the number inside it, which a `const fn` cannot do through a trait's
//! methods. All of the crate's `unsafe` code is here.

#[cfg(test)]
mod tests;

use crate::primitive::{Scalar, for_each_primitive};
use crate::{Divisor, Primitive, Wide};
use core::marker::PhantomData;
use core::mem::MaybeUninit;
use core::num::NonZero;

/// How an [`Operand`] holds its scalar `T`.
#[derive(Clone, Copy)]
pub enum Form {
    /// It has an initialised `T` at this offset, aligned or not.
    Holds(usize),
    /// It is `&T`.
    Reference,
    /// It is `Wide<T>`.
    Wide,
    /// It is `Divisor<T>`.
    Prepared,
}

/// A type that a `const fn` can read.
///
/// # Safety
/// `FORM` is true of every value, and no value has interior mutability.
pub unsafe trait Operand: Sized {
    /// The number inside.
    type Scalar: Scalar;
    /// Where that number is.
    const FORM: Form;
}

/// A scalar in all but name, which a `const fn` can also build.
///
/// # Safety
/// `FORM` is `Holds`. Any scalar in that place makes a valid value, whatever the other bytes are.
pub unsafe trait Plain: Operand {}

macro_rules! scalar {
    ($scalar:ty) => {
        // SAFETY: it is its own scalar.
        unsafe impl Operand for $scalar {
            type Scalar = Self;
            const FORM: Form = Form::Holds(0);
        }
        // SAFETY: as above.
        unsafe impl Plain for $scalar {}
    };
    ($integer:ty, $signed:ty, $unsigned:ty) => {
        scalar!($integer);
        // SAFETY: `NonZero<T>` has the layout of `T`. It is not `Plain`, so none is ever built.
        unsafe impl Operand for NonZero<$integer> {
            type Scalar = $integer;
            const FORM: Form = Form::Holds(0);
        }
    };
}
for_each_primitive!(scalar);
scalar!(f32);
scalar!(f64);

// SAFETY: the form names this very type.
unsafe impl<T: Scalar> Operand for &T {
    type Scalar = T;
    const FORM: Form = Form::Reference;
}

// SAFETY: the form names this very type.
unsafe impl<T: Primitive> Operand for Wide<T> {
    type Scalar = T;
    const FORM: Form = Form::Wide;
}

// SAFETY: the form names this very type.
unsafe impl<T: Primitive> Operand for Divisor<T> {
    type Scalar = T;
    const FORM: Form = Form::Prepared;
}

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
const fn offset_in<P: Plain>() -> usize {
    const {
        offset_within(P::FORM, size_of::<P::Scalar>(), size_of::<P>())
            .expect("a number lies within its newtype")
    }
}

const fn offset_within(form: Form, length: usize, whole: usize) -> Option<usize> {
    match form {
        Form::Holds(offset) if offset + length <= whole => Some(offset),
        _ => None,
    }
}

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

#[cfg(feature = "simd")]
const fn same_layout<P: Plain, T: Scalar>() -> bool {
    size_of::<P>() == size_of::<P::Scalar>()
        && size_of::<P>() == size_of::<T>()
        && align_of::<P>() >= align_of::<T>()
}

/// The same memory as scalars, unless `P` is padded or less aligned.
#[cfg(feature = "simd")]
#[inline(always)]
pub(crate) fn as_scalars<P: Plain, T: Scalar>(values: &[P]) -> Option<&[T]> {
    // SAFETY: each `P` is exactly an aligned, initialised scalar, and any bits are a valid `T`.
    same_layout::<P, T>()
        .then(|| unsafe { core::slice::from_raw_parts(values.as_ptr().cast(), values.len()) })
}

/// The same memory as scalars, unless `P` is padded or less aligned.
#[cfg(feature = "simd")]
#[inline(always)]
pub(crate) fn as_scalars_mut<P: Plain, T: Scalar>(values: &mut [P]) -> Option<&mut [T]> {
    // SAFETY: as for `as_scalars`, and `Plain` makes any scalar that is written a valid `P`.
    same_layout::<P, T>()
        .then(|| unsafe { core::slice::from_raw_parts_mut(values.as_mut_ptr().cast(), values.len()) })
}
