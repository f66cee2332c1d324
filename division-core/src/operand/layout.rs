//! Reading the number inside a generic operand, and building a result around one.
//!
//! A `const fn` cannot call a trait's methods, but it can read a trait's constants. So each [`Operand`] has a
//! constant, its [`Layout`], that says what it is. For `struct Cents(i64)` that is "nothing but an `i64`", and
//! [`number`] reads that from its first bytes.
//!
//! The traits are safe to implement, because a `Layout<O, T>` is a proof about `O` and `T` that only `unsafe`
//! code can make. Each choice here is made in a `const` block, so that even an unoptimised build holds just
//! the one read.

use crate::adapt::key;
use crate::adapt::range::Range;
use core::marker::PhantomData;
use core::mem::ManuallyDrop;

/// A type that a `const fn` can read.
pub trait Operand: Sized {
    /// The number inside.
    type Scalar: Scalar;
    /// How it holds that number.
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
    /// The signed remainder of a newtype `N` over this scalar: `N` itself, or the bare `Signed` if this is unsigned.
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
    /// `O` is a reference to something of that form.
    indirect: bool,
    /// The values of a literal, which are fewer than its type's.
    pub(super) values: Option<Range>,
    /// Invariant, so that a proof cannot pass for one about other lifetimes.
    types: PhantomData<*mut (O, T)>,
}

impl<T: Scalar> Layout<T, T> {
    // SAFETY: a scalar is its own number, and all of its bit patterns are valid.
    pub(super) const SCALAR: Self = unsafe { Self::new(Form::Plain) };
}

impl<O, T> Layout<O, T> {
    /// # Safety
    /// `O` has no interior mutability, and is what `form` says: for all but `Plain`, laid out as the type that the
    /// form is named after. If [`number`] reads that form, `O` starts with an initialised `T`, aligned or not.
    pub(super) const unsafe fn new(form: Form) -> Self {
        Self { form, indirect: false, values: None, types: PhantomData }
    }

    /// The proof for `R`, which in this file is always laid out as a `&O`.
    const fn behind_reference<R>(self) -> Layout<R, T> {
        assert!(!self.indirect, "only one reference is followed");
        Layout { form: self.form, indirect: true, values: self.values, types: PhantomData }
    }
}

impl<O: BuiltIn> Operand for &O {
    type Scalar = O::Scalar;
    const __LAYOUT: Layout<Self, O::Scalar> = O::__LAYOUT.behind_reference();
}

/// A reference to a newtype, where one may stand. The reference itself is no operand: see [`BuiltIn`].
#[repr(transparent)]
pub struct Borrowed<'a, N>(&'a N);

impl<N: Operand> Operand for Borrowed<'_, N> {
    type Scalar = N::Scalar;
    const __LAYOUT: Layout<Self, N::Scalar> = N::__LAYOUT.behind_reference();
}

/// A bare literal after `=>`, or arithmetic on them, which fits so many bits apart from its sign.
#[repr(transparent)]
pub struct Literal<const LENGTH: u32, const NEGATIVE: bool, O>(pub O);

impl<const LENGTH: u32, const NEGATIVE: bool, O: Operand> Operand for Literal<LENGTH, NEGATIVE, O> {
    type Scalar = O::Scalar;
    const __LAYOUT: Layout<Self, O::Scalar> = {
        let Layout { form, indirect, .. } = O::__LAYOUT;
        Layout { form, indirect, values: Some(Range::of_length(LENGTH, NEGATIVE)), types: PhantomData }
    };
}

/// The form of the operand, or of what it refers to.
pub(crate) const fn form<O: Operand>() -> Form {
    O::__LAYOUT.form
}

/// Whether the operand has this form, or refers to one that does.
pub(crate) const fn is<O: Operand>(form: Form) -> bool {
    O::__LAYOUT.form as u8 == form as u8
}

/// Whether the operand has this form itself, and is no reference.
pub(super) const fn is_exactly<O: Operand>(form: Form) -> bool {
    is::<O>(form) && !O::__LAYOUT.indirect
}

/// Whether it is a scalar or a newtype, whose number is as wide as `T`.
pub(super) const fn is_plain<O: Operand, T>() -> bool {
    is_exactly::<O>(Form::Plain) && size_of::<O::Scalar>() == size_of::<T>()
}

/// A reference to an operand, seen as one to a `T`, or to a reference to a `T`.
#[repr(C)]
pub(crate) union Reference<'a, O, T> {
    pub operand: &'a O,
    pub direct: &'a T,
    pub indirect: &'a &'a T,
}

#[repr(C, packed)]
pub(crate) struct Unaligned<T>(pub T);

/// Whether the operand is a reference.
pub(super) const fn is_indirect<O: Operand>() -> bool {
    O::__LAYOUT.indirect
}

/// Whether it starts with its number: a scalar, a newtype, a `NonZero` or a `Divisor`.
pub(crate) const fn is_number<O: Operand>() -> bool {
    matches!(O::__LAYOUT.form, Form::Plain | Form::NonZero | Form::Divisor)
}

/// How many references lead from the operand to a number as wide as `T`, or [`NO_NUMBER`].
pub(crate) const fn references_to_number<O: Operand, T: Scalar>() -> u8 {
    if is_number::<O>() && size_of::<O::Scalar>() == size_of::<T>() {
        O::__LAYOUT.indirect as u8
    } else {
        NO_NUMBER
    }
}
const NO_NUMBER: u8 = u8::MAX;

/// Where the number in `$operand` is, which is a reference to an `$O`. It panics unless that is as wide as the scalar `$T`.
///
/// This and others here are macros because rustc stops a constant after two million calls.
macro_rules! number_address {
    ($operand:ident: $O:ty => $T:ty) => {
        match const { $crate::operand::layout::references_to_number::<$O, $T>() } {
            0 => $operand as *const $O as *const u8,
            // SAFETY: by the proof, the operand is a reference.
            1 => unsafe { *($operand as *const $O as *const *const u8) },
            _ => panic!("this operand is more than a number"),
        }
    };
}
pub(crate) use number_address;

/// The number in an operand, as a scalar of the same width.
#[inline(always)]
pub(crate) const fn number<O: Operand, T: Scalar>(operand: &O) -> T {
    let address = number_address!(operand: O => T);
    // SAFETY: by the proof, an initialised scalar of this size is there. Any bits are a valid scalar.
    unsafe { (*(address as *const Unaligned<T>)).0 }
}

/// Reinterprets a scalar, or a pair of them, as another of the same size. Unlike `transmute`, it takes generic types.
#[repr(C)]
pub(crate) union Twins<A: Copy, B: Copy> {
    pub from: A,
    pub to: B,
}

/// Evaluates `$body` with `$p` naming the module of the integer `$T`, and gives its pair of results as `$T`s. Each
/// variable, a `$T`, is there as that module's own type.
macro_rules! in_primitive {
    ($T:ty, $p:ident, |$($x:ident),*| $body:expr) => {
        $crate::adapt::by_primitive!($crate::operand::layout::range_of_scalar::<$T>(), $p => {
            use $crate::operand::layout::Twins;
            // SAFETY: the arm was chosen by this scalar's size, and any bits are a valid scalar.
            $(let $x = unsafe { Twins::<$T, $p::T> { from: $x }.to };)*
            let results = Twins::<Pair<$p::T>, Pair<$T>> { from: $body };
            // SAFETY: likewise.
            unsafe { results.to }
        })
    };
}
pub(crate) use in_primitive;

/// The key of the primitive that all these operands start with, if they are plain numbers of one width.
pub(crate) const fn common_key<A: Operand, B: Operand, D: Operand>() -> u32 {
    const fn is_direct<O: Operand, T: Scalar>() -> bool {
        references_to_number::<O, T>() == 0 && !is::<O>(Form::Divisor) && !T::FLOAT
    }
    let are_direct =
        is_direct::<A, A::Scalar>() && is_direct::<B, A::Scalar>() && is_direct::<D, A::Scalar>();
    if are_direct { key::of(range_of_scalar::<A::Scalar>()) } else { key::NONE }
}

/// [`in_primitive`] in the fewest steps, for references to operands that have a [`common_key`], where `$condition` holds.
/// `$A` is the type of the first. Any others give `$otherwise`.
macro_rules! in_common_primitive {
    (<$A:ty, $B:ty, $D:ty> $(if $condition:expr)?, $p:ident, |$($x:ident),*| $body:expr, $otherwise:expr) => {
        $crate::adapt::by_key!(
            if true $(&& $condition)? { $crate::operand::layout::common_key::<$A, $B, $D>() } else { $crate::adapt::key::NONE },
            $p => {
                use $crate::operand::layout::{Twins, Unaligned};
                // SAFETY: by the key, each operand starts with an initialised integer of this size.
                $(let $x = unsafe { (*($x as *const _ as *const Unaligned<$p::T>)).0 };)*
                let results = Twins::<Pair<$p::T>, Pair<<$A as Operand>::Scalar>> { from: $body };
                // SAFETY: the two scalars have one size, and any bits are valid for both.
                unsafe { results.to }
            },
            $otherwise
        )
    };
}
pub(crate) use in_common_primitive;

/// The values of an integer. A float counts as the signed integer of its size.
pub(crate) const fn range_of_scalar<T: Scalar>() -> Range {
    Range::of_integer(size_of::<T>(), T::SIGNED)
}

/// Both fields start at the same byte, which only `repr(C)` guarantees.
#[repr(C)]
pub(crate) union Overlay<Bits: Copy, O> {
    pub bits: Bits,
    pub value: ManuallyDrop<O>,
}

/// Builds the scalar or newtype whose number has the same bits as `scalar`.
#[inline(always)]
pub(crate) const fn cast<T: Scalar, P: Operand>(scalar: T) -> P {
    if const { !is_plain::<P, T>() } {
        panic!("only a plain number is built, and from bits of its own width");
    }
    // SAFETY: scalars have no padding and no invalid bits, so this leaves a valid number at the start, and by the
    // proof a plain operand needs no more.
    ManuallyDrop::into_inner(unsafe { Overlay { bits: scalar }.value })
}
