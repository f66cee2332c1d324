//! Which types may stand where in the forms with `=>` or an `origin`, and what to say when one may not.
//!
//! An operand implements [`Mixes<Place>`] for each place where it may stand, such as [`AsDivisor`]. Most places take
//! both any integer and any newtype. Those are two blanket impls, which the compiler would refuse as overlapping. So a
//! place has a type parameter, the operand's *class*, and the impls differ in that. The compiler infers the class from
//! the impl whose bounds hold: in `idiv!(floor, Cents(7), 2u8 => _)`, it is `Unit<Cents>` for the dividend and
//! [`NoUnit`] for the divisor. `mixed/named.rs` then uses the first operand's class to infer the `_`.

use crate::operand::divisor::Divisor;
use crate::operand::layout::{Borrowed, BuiltIn, Operand, Plain};
use crate::operand::output::{ConstOperands, Operands};
use crate::operand::primitive::{Primitive, for_each_primitive};
use crate::operand::wide::Wide;
use crate::rules::wanted::Wanted;
use crate::traits::integer_division::IntegerDivision;
use crate::traits::roles::{ConstDivision, IntegerOf, Newtype, Plays};
use core::marker::PhantomData;
use core::num::NonZero;
use core::time::Duration;

/// The class of a primitive integer, a `NonZero` or a `Duration`.
pub struct NoUnit;
/// The class of the newtype `N`.
pub struct Unit<N>(PhantomData<N>);
/// The class of a type that has only one place: a `Wide` or a `Divisor`.
pub struct OnlyHere;

/// The type may stand in this place after `=>`.
///
/// # Safety
/// `Read` is the type itself, or a transparent wrapper of it.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot stand here in a division with `=>`",
    label = "expected a primitive integer, a derived newtype over one, a `NonZero` or a `Duration`",
    note = "if it is a reference to a reference, or a `&mut`, write `*` before it; if it is another kind of number, or is derived with `via`, divide without `=>`",
    note = "if it is a `Divisor`, it must be the divisor; if it is a `Wide`, it must be a dividend that has no origin"
)]
pub unsafe trait Mixes<Place>: Sized {
    type Read: Operand;
}

/// The place of a plain number, such as an origin. A type that may stand here may stand anywhere.
pub struct AsNumber<Class>(PhantomData<Class>);
// All the operands of one call have the same `Classes`, and each fills in its own part. That is `(first, divisor)` in a
// division, and `(first, (b, d))` in a product.
/// The first factor, or a dividend that has an origin.
pub struct AsFirst<Classes>(PhantomData<Classes>);
/// A dividend that has no origin, and so may also be a `Wide`.
pub struct AsDividend<Classes>(PhantomData<Classes>);
pub struct AsDivisor<Classes>(PhantomData<Classes>);
pub struct AsNumerator<Classes>(PhantomData<Classes>);
pub struct AsDenominator<Classes>(PhantomData<Classes>);

macro_rules! mixes {
    ($([$($parameters:tt)*] $type:ty: $place:ty => $read:ty;)*) => {$(
        #[diagnostic::do_not_recommend]
        // SAFETY: each row below gives the type itself, its `Borrowed`, or what another row gives for it.
        unsafe impl<$($parameters)*> Mixes<$place> for $type {
            type Read = $read;
        }
    )*};
}
mixes! {
    [O: Operand + Plays<IntegerOf<O::Scalar>>] O: AsNumber<NoUnit> => O;
    [N: Newtype + Plain<Scalar: Primitive>] N: AsNumber<Unit<N>> => N;
    ['a, N: Newtype + Plain<Scalar: Primitive>] &'a N: AsNumber<Unit<N>> => Borrowed<'a, N>;

    [O: Mixes<AsNumber<First>>, First, By] O: AsFirst<(First, By)> => O::Read;

    [O: Mixes<AsNumber<NoUnit>>, By] O: AsDividend<(NoUnit, By)> => O::Read;
    [O: Mixes<AsNumber<Unit<N>>>, N, By] O: AsDividend<(Unit<N>, By)> => O::Read;
    [T: Primitive, By] Wide<T>: AsDividend<(OnlyHere, By)> => Self;
    [T: Primitive, By] &Wide<T>: AsDividend<(OnlyHere, By)> => Self;

    [O: Mixes<AsNumber<NoUnit>>, First] O: AsDivisor<(First, NoUnit)> => O::Read;
    [O: Mixes<AsNumber<Unit<N>>>, N, First] O: AsDivisor<(First, Unit<N>)> => O::Read;
    [T: Primitive, First] Divisor<T>: AsDivisor<(First, OnlyHere)> => Self;
    [T: Primitive, First] &Divisor<T>: AsDivisor<(First, OnlyHere)> => Self;

    [O: Mixes<AsNumber<B>>, First, B, D] O: AsNumerator<(First, (B, D))> => O::Read;
    [O: Mixes<AsDivisor<(First, D)>>, First, B, D] O: AsDenominator<(First, (B, D))> => O::Read;
}

/// The type may be named after `=>`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be the type of this division's result",
    label = "expected a primitive integer, a derived newtype over one, or `Duration`"
)]
pub trait ResultType: Operand {}

#[diagnostic::do_not_recommend]
impl<P: Plain<Scalar: Primitive>> ResultType for P {}
#[diagnostic::do_not_recommend]
impl ResultType for Duration {}

/// A result of the type `T` keeps the unit of an operand of this class: the operand has no unit, or is itself a `T`.
#[diagnostic::on_unimplemented(
    message = "the type of an operand is inferred too late for this division to change its unit",
    label = "write out the operands' types where they are declared, as in `|n: Cents|`"
)]
pub trait Keeps<T> {}

#[diagnostic::do_not_recommend]
impl<T> Keeps<T> for NoUnit {}
#[diagnostic::do_not_recommend]
impl<T> Keeps<T> for OnlyHere {}
#[diagnostic::do_not_recommend]
impl<N> Keeps<N> for Unit<N> {}

/// The type may be the origin when an `N` is divided by a `D`, and no `=>` follows.
///
/// `Inferred` only keeps the two impls from overlapping. They put bounds only on the results that `W` wants, as generic
/// code may know nothing of the others' types.
#[diagnostic::on_unimplemented(
    message = "these operands cannot be divided from this origin",
    label = "expected a divisor that the first operand takes, and an origin of its type: a primitive integer, a derived newtype over one, or `Duration`",
    note = "if each is one of those, mix them by naming the result's type, as in `idiv!(floor, n, d, origin = o => i64)`"
)]
pub trait OriginFor<N, D, W, Inferred> {
    type Operands: ConstOperands<First = N, Factor = Self, Divisor = D>;
}

/// The role of an `R`, or of a reference to one.
pub struct ValueOf<R>(PhantomData<R>);

impl<R> Plays<ValueOf<R>> for R {}
impl<R> Plays<ValueOf<R>> for &R {}

/// The role of a divisor that the traits take only by value. The second impl of [`OriginFor`] takes a reference to one.
pub struct OnlyByValue;

impl<T: Primitive> Plays<OnlyByValue> for Divisor<T> {}

macro_rules! non_zero {
    ($integer:ty, $signed:ty, $unsigned:ty) => {
        impl Plays<OnlyByValue> for NonZero<$integer> {}
    };
}
for_each_primitive!(non_zero);

/// Implements [`OriginFor`] where `N` divides by `D`. The divisor is written as `$given`: a `D`, or a reference to one.
macro_rules! origin_for {
    ([$($parameters:tt)*] $given:ty, $inferred:ty) => {
        #[diagnostic::do_not_recommend]
        impl<$($parameters)*, N, O, R, First: Operand, Last: Operand, W, Class> OriginFor<N, $given, W, $inferred> for O
        where
            N: Mixes<AsNumber<Class>> + Operand + IntegerDivision<D, Remainder = R> + ConstDivision<D>,
            O: Plays<ValueOf<R>> + Operand,
            W: Wanted<First<N::Quotient, R, N::SignedRemainder> = First, Last<N::Quotient, R, N::SignedRemainder> = Last>,
        {
            type Operands = Operands<N, O, $given, First, Last, Last>;
        }
    };
}
origin_for!([D: Operand] D, (Class,));
origin_for!(['a, D: BuiltIn + Plays<OnlyByValue>] &'a D, (Class, OnlyByValue));
