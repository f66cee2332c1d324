//! Reading the number inside a generic operand, and building a result around one.
//!
//! A `const fn` cannot call a trait's methods, but it can read a trait's constants. So each [`Operand`] has a
//! constant, its [`Layout`], that says where its number lies. For `struct Cents(i64)` that is "a plain `i64`,
//! at offset 0", and [`number`] reads it from there.
//!
//! The traits are safe to implement, because a `Layout<O, T>` is a proof about `O` and `T` that only `unsafe`
//! code can make. Each choice here is made in a `const` block, so that even an unoptimised build holds just
//! the one read.

use core::marker::PhantomData;
use core::mem::{ManuallyDrop, MaybeUninit};

/// A type that a `const fn` can read.
pub trait Operand: Sized {
    /// The number inside.
    type Scalar: Scalar;
    /// Where that number is.
    const __LAYOUT: Layout<Self, Self::Scalar>;
}

/// A scalar, or a derived newtype over one: an operand whose form is `Form::Plain`.
pub trait Plain: Operand {}

/// An operand that is neither a newtype nor a reference. Only these are read through a reference, as dividing
/// by a reference to a newtype is left to its owner to define.
pub trait BuiltIn: Operand {}

/// A scalar, or a reference to one.
pub trait Number: Operand {
    /// That scalar. Unlike [`Operand::Scalar`] it exists for no other type, so the compiler infers nothing
    /// from a dividend that it is about to refuse, and its error names only what was written.
    type __Of: Scalar;
}

impl<T: Scalar> Number for &T {
    type __Of = T::__Of;
}

/// A primitive integer or float. Only this crate implements it.
pub trait Scalar: Plain<Scalar = Self> + Number<__Of = Self> + BuiltIn + Copy + Sealed + 'static {
    /// The type that holds a negative remainder.
    type Signed: Scalar;
    /// The same for a newtype `N` over it: `N` itself, unless this is unsigned.
    type __SignedOf<N: Operand>: Operand;
    /// Whether it has negative values.
    const SIGNED: bool;
    /// Whether it is `f32` or `f64`.
    const FLOAT: bool = false;
}

/// No other crate can name this, and so none can add a [`Scalar`].
pub trait Sealed {}

/// What an operand over the scalar `T` is.
#[derive(Clone, Copy)]
pub(crate) enum Form {
    /// Nothing but a `T`. Any `T` makes a valid one, whatever its other bytes are.
    Plain,
    NonZero,
    Divisor,
    Scale,
    Wide,
    Duration,
    /// The value of arithmetic on bare literals.
    Untyped,
}

/// Proof of how every `O` holds its scalar `T`.
pub struct Layout<O, T> {
    form: Form,
    /// Where the number lies, aligned or not, in the forms that [`number`] reads.
    offset: usize,
    /// `O` is a reference to something of that form.
    indirect: bool,
    /// Invariant, so that a proof cannot pass for one about other lifetimes.
    types: PhantomData<*mut (O, T)>,
}

impl<T: Scalar> Layout<T, T> {
    // SAFETY: a scalar is its own number, and all of its bit patterns are valid.
    pub(super) const SCALAR: Self = unsafe { Self::new(Form::Plain, 0) };
}

impl<O, T> Layout<O, T> {
    /// # Safety
    /// `O` has no interior mutability, and is what `form` says: for all but `Plain`, the very type that the
    /// form is named after. If [`number`] reads that form, `O` has an initialised `T` at `offset`.
    pub(super) const unsafe fn new(form: Form, offset: usize) -> Self {
        Self { form, offset, indirect: false, types: PhantomData }
    }
}

impl<O: BuiltIn> Operand for &O {
    type Scalar = O::Scalar;
    const __LAYOUT: Layout<Self, O::Scalar> = {
        let Layout { form, offset, indirect, .. } = O::__LAYOUT;
        assert!(!indirect, "only one reference is followed");
        Layout { form, offset, indirect: true, types: PhantomData }
    };
}

/// Whether the operand has this form, or refers to one that does.
pub(crate) const fn is<O: Operand>(form: Form) -> bool {
    O::__LAYOUT.form as u8 == form as u8
}

/// Whether the operand has this form itself, and is no reference.
pub(super) const fn is_exactly<O: Operand>(form: Form) -> bool {
    is::<O>(form) && !O::__LAYOUT.indirect
}

/// Where the number of a plain operand lies, if it is one.
pub(super) const fn plain_offset<O: Operand>() -> Option<usize> {
    if is_exactly::<O>(Form::Plain) { Some(O::__LAYOUT.offset) } else { None }
}

/// The address of the operand, or if it is a reference, of what it refers to.
#[inline(always)]
pub(super) const fn start<O: Operand>(operand: &O) -> *const u8 {
    if const { O::__LAYOUT.indirect } {
        // SAFETY: by the proof, `O` is a reference to a sized type, which has the layout of a pointer.
        unsafe { *(operand as *const O as *const *const u8) }
    } else {
        operand as *const O as *const u8
    }
}

/// The number in a scalar, a newtype, a `NonZero` or a `Divisor`.
#[inline(always)]
pub(crate) const fn number<O: Operand>(operand: &O) -> O::Scalar {
    #[repr(C, packed)]
    struct Unaligned<T>(T);

    if const { !(is::<O>(Form::Plain) || is::<O>(Form::NonZero) || is::<O>(Form::Divisor)) } {
        unreachable!()
    }
    let mut address = start(operand);
    if const { O::__LAYOUT.offset != 0 } {
        address = address.wrapping_add(const { O::__LAYOUT.offset });
    }
    // SAFETY: by the proof, these forms have an initialised scalar at their offset.
    unsafe { (*(address as *const Unaligned<O::Scalar>)).0 }
}

/// Both fields start at the same byte, which only `repr(C)` guarantees.
#[repr(C)]
pub(super) union Overlay<Bits: Copy, O> {
    pub bits: Bits,
    pub value: ManuallyDrop<O>,
}

/// Builds the scalar or newtype whose number has the same bits as `scalar`.
#[inline(always)]
pub(crate) const fn cast<T: Scalar, P: Operand>(scalar: T) -> P {
    if const { plain_offset::<P>().is_none() || size_of::<T>() != size_of::<P::Scalar>() } {
        panic!("only a plain number is built, and from bits of its own width");
    }
    // SAFETY: the write is in bounds, by the proof and the test above. Scalars have no padding and no
    // invalid bits, so it leaves a valid number in place, and a plain operand needs no more.
    unsafe {
        // Unoptimised, this is several times shorter than the general case.
        if const { size_of::<P>() == size_of::<T>() } {
            return ManuallyDrop::into_inner(Overlay { bits: scalar }.value);
        }
        let mut value = MaybeUninit::<P>::uninit();
        value.as_mut_ptr().byte_add(P::__LAYOUT.offset).cast::<T>().write_unaligned(scalar);
        value.assume_init()
    }
}
