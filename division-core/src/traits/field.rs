//! Dividing the field `F` of a derived newtype `N`, and wrapping the results.
//!
//! The remainder and the multiple are always `F`s, and are wrapped. The other two results need more care.
//!
//! - **The quotient** may be a count of another type, as for `Duration` by `Duration`. So the newtype asks for
//!   it [as a remainder](QuotientForm::AsRemainder). If the field's quotient is an `F` already, it is asked for
//!   as usual instead, since a hand-written `divide` may convert the two differently.
//! - **The signed remainder** of `Bytes(u32)` is an `i32`, which stays bare. That of `Cents(i64)` is wrapped.

use super::integer_division::IntegerDivision;
use super::product_division::ProductDivision;
use crate::rules::answer::Answer;
use crate::rules::ask::{Ask, ByRequest};
use crate::rules::hint::VARIABLE;
use crate::rules::policy::Policy;
use crate::rules::request::{QuotientForm, Request};
use crate::rules::wanted::QuotRem;
use core::any::{Any, TypeId};
use core::marker::PhantomData;
use core::time::Duration;

/// A field, and what the derive found out about it: whether it is a `NUMBER` at all, and whether its signed
/// remainder stays `BARE`.
///
/// The derive finds them by reading `Field::<F>::NUMBER` and `Field::<F>::BARE`. Each names the inherent constant below
/// if `F` meets its bound, and otherwise the one in [`FieldDefaults`]. That works only for a concrete `F`.
pub struct Field<F, const NUMBER: bool = true, const BARE: bool = false>(PhantomData<F>);

impl<F: IntegerDivision<Remainder = F>> Field<F> {
    /// It can be a field.
    pub const NUMBER: bool = true;
}

impl<F: IntegerDivision<SignedRemainder = F>> Field<F> {
    /// The signed remainder is an `F`.
    pub const BARE: bool = false;
}

/// The other cases of [`Field`].
pub trait FieldDefaults {
    /// It cannot be a field.
    const NUMBER: bool = false;
    /// The signed remainder is not an `F`.
    const BARE: bool = true;
}

impl<F> FieldDefaults for Field<F> {}

/// Fails the constant that calls it, unless [`Field::NUMBER`] holds. The compiler reports that once. It then lets the
/// failed constant match the stand-in impls for `NUMBER = false`, and skips its `const` checks on their uses. So no
/// division of the newtype gives a second error.
#[track_caller]
pub const fn require_number(is_number: bool) -> bool {
    assert!(
        is_number,
        "this type cannot hold every quotient and remainder: use an integer, a float, or another type that implements `IntegerDivision` and is its own `Remainder`"
    );
    is_number
}

/// The `K` that a derived `divide` passes on, as it knows only the request. [`FieldDivision::count`] tells it from a
/// macro's `K` by its policy, which is read at run time, and then calls the field's `divide` in place of `__divide`.
pub type Unknown = ByRequest<VARIABLE, QuotRem>;

/// Divides an `F` by a `D`, for the newtype `N`.
pub trait FieldDivision<F, D, N> {
    /// The field's own quotient.
    type Count;
    /// The signed remainder: an `N`, or bare.
    type Signed;

    /// Wraps every result that has the field's type, but leaves the usual quotient bare.
    fn count<K: Ask>(
        field: F,
        d: D,
        request: Request,
        wrap: impl Fn(F) -> N,
    ) -> Answer<Self::Count, N, Self::Signed>;

    /// Wraps the quotient too, as a share of a length is a length. It asks for it in the remainder's type, which is
    /// always the field's.
    #[inline(always)]
    fn share<K: Ask>(field: F, d: D, request: Request, wrap: impl Fn(F) -> N) -> Answer<N, N, Self::Signed> {
        let usual = matches!(request.quotient, QuotientForm::Usual);
        let form = if usual { QuotientForm::AsRemainder } else { request.quotient };
        let Answer { quotient_as_remainder: wrapped, remainder_or_multiple, signed_remainder, error, .. } =
            Self::count::<K>(field, d, Request { quotient: form, ..request }, wrap);
        let (quotient, quotient_as_remainder) = if usual { (wrapped, None) } else { (None, wrapped) };
        Answer { quotient, quotient_as_remainder, remainder_or_multiple, signed_remainder, error }
    }
}

/// `F` and `Q` must be `'static`, as `count` uses `TypeId` to find out whether they are the same type.
impl<F: 'static, D, N, S, Q: 'static, const BARE: bool> FieldDivision<F, D, N> for Field<F, true, BARE>
where
    F: IntegerDivision<D, Quotient = Q, Remainder = F, SignedRemainder = S> + WrapSigned<S, N, BARE>,
{
    type Count = Q;
    type Signed = F::Output;

    #[inline(always)]
    fn count<K: Ask>(field: F, d: D, request: Request, wrap: impl Fn(F) -> N) -> Answer<Q, N, F::Output> {
        let usual_will_do =
            matches!(request.quotient, QuotientForm::AsRemainder) && TypeId::of::<Q>() == TypeId::of::<F>();
        let form = if usual_will_do { QuotientForm::Usual } else { request.quotient };
        let request = Request { quotient: form, ..request };
        let mut answer = if const { <K::Policy>::ON_OVERFLOW.is_none() } {
            F::divide(field, d, request)
        } else {
            F::__divide::<K>(field, d, request)
        };
        if usual_will_do {
            if let Some(quotient) = <dyn Any>::downcast_mut::<Option<F>>(&mut answer.quotient) {
                answer.quotient_as_remainder = quotient.take();
            }
        }
        answer.map(|count| count, &wrap, |remainder| F::wrap_signed(remainder, &wrap))
    }
}

/// A stand-in, so that the derive's error is not repeated at every division.
impl<F, D, N, const BARE: bool> FieldDivision<F, D, N> for Field<F, false, BARE> {
    type Count = F;
    type Signed = N;

    fn count<K: Ask>(_: F, _: D, _: Request, _: impl Fn(F) -> N) -> Answer<F, N, N> {
        unreachable!("a field that is no number fails the build")
    }
}

/// Divides the product of an `F` and a `B` by a `D`, for the newtype `N`.
pub trait FieldProduct<F, B, D, N> {
    /// The signed remainder: an `N`, or bare.
    type Signed;

    /// Wraps every result that has the field's type.
    fn divide_product(
        field: &F,
        b: &B,
        d: &D,
        request: Request,
        wrap: impl Fn(F) -> N,
    ) -> Answer<N, N, Self::Signed>;
}

impl<F, B, D, N, S, const BARE: bool> FieldProduct<F, B, D, N> for Field<F, true, BARE>
where
    F: ProductDivision<B, D, Output = F, SignedOutput = S> + WrapSigned<S, N, BARE>,
{
    type Signed = <F as WrapSigned<S, N, BARE>>::Output;

    #[inline(always)]
    fn divide_product(
        field: &F,
        b: &B,
        d: &D,
        request: Request,
        wrap: impl Fn(F) -> N,
    ) -> Answer<N, N, Self::Signed> {
        F::divide_product(field, b, d, request)
            .map(&wrap, &wrap, |remainder| F::wrap_signed(remainder, &wrap))
    }
}

/// A stand-in, as above.
impl<F, B, D, N, const BARE: bool> FieldProduct<F, B, D, N> for Field<F, false, BARE> {
    type Signed = N;

    fn divide_product(_: &F, _: &B, _: &D, _: Request, _: impl Fn(F) -> N) -> Answer<N, N, N> {
        unreachable!("a field that is no number fails the build")
    }
}

/// Turns the signed remainder `S` of a field into that of `N`: wrapped if it has the field's own type,
/// and bare if not. `BARE` if that is known beforehand.
pub trait WrapSigned<S, N, const BARE: bool>: Sized {
    /// `N` or `S`.
    type Output;
    /// Converts it.
    fn wrap_signed(remainder: S, wrap: impl FnOnce(Self) -> N) -> Self::Output;
}

impl<F, N> WrapSigned<F, N, false> for F {
    type Output = N;

    #[inline(always)]
    fn wrap_signed(remainder: F, wrap: impl FnOnce(F) -> N) -> N {
        wrap(remainder)
    }
}

/// Keeps `$signed` bare for the field `$unsigned`, and for any newtype that gives it bare. A generic
/// field needs these, as no bound can say that two types differ.
macro_rules! bare_remainder {
    ($signed:ty, $unsigned:ty) => {
        $crate::traits::field::bare_remainder!($signed, $unsigned, false, N);
        $crate::traits::field::bare_remainder!($signed, F, false, N, F: $crate::traits::roles::Newtype);
    };
    ($signed:ty, $field:ty, $known:literal, $($parameters:tt)*) => {
        impl<$($parameters)*> $crate::traits::field::WrapSigned<$signed, N, $known> for $field {
            type Output = $signed;

            #[inline(always)]
            fn wrap_signed(remainder: $signed, _: impl FnOnce(Self) -> N) -> $signed {
                remainder
            }
        }
    };
}
pub(crate) use bare_remainder;

// Where the derive has found that the remainder is `BARE`, this one impl serves every field.
bare_remainder!(S, F, true, N, F, S);
bare_remainder!(i8, u8);
bare_remainder!(i16, u16);
bare_remainder!(i32, u32);
bare_remainder!(i64, u64);
bare_remainder!(i128, u128);
bare_remainder!(isize, usize);
bare_remainder!(i128, Duration, false, N);
