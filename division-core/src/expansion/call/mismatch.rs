//! The last rung, for operands that do not divide. It never compiles: its job is to choose the error's advice.
//!
//! A trait can have only one error message, so each piece of advice is a trait of its own. The operands are sorted into
//! a *kind*, and the method asks that kind to implement every advice trait. Each kind implements all of them but one,
//! so just one bound fails, and the compiler prints its message.
//!
//! For `idiv!(floor, 7.0f64, 2)`, [`HasKind`] finds that the first operand is [`AFloat`]. That kind lacks
//! [`MatchTheFloat`], whose message says to write `2.0`.
//!
//! If the first operand is an integer or a newtype, the fault is more likely in another. [`Shows`] then looks at them
//! all for a second kind: for an `i32` by an `i64` it finds [`MixedTypes`], which lacks [`NameTheResult`]. If it finds
//! none, the first kind's own advice is given.

use super::super::mixed_roles::{AsDenominator, AsDividend, AsDivisor, AsFirst, AsNumerator, Mixes};
use super::{AsGiven, Division, Product, Unreported};
use crate::operand::layout::Operand;
use crate::operand::primitive::{Primitive, for_each_primitive};
use crate::operand::wide::Wide;
use crate::rules::ask::{Ask, Output};
use crate::rules::rounding::Rounding;
use crate::traits::integer_division::Types;
use crate::traits::roles::Newtype;
use core::num::NonZero;
use core::time::Duration;

/// Rung 5.
///
/// | parameter | is |
/// |---|---|
/// | `First`, `Operands` | the first operand's type, and the tuple of them all |
/// | `Given` | the type of the method's argument. It names operands that do divide, so that the public trait does not report the mistake too |
/// | `Kind`, `Next` | the first kind, and the second |
/// | `Subject`, `NextSubject` | the type that each kind's advice names |
/// | `Tag`, `NextTag` | any type that keeps two impls from overlapping |
/// | `Q`, `R`, `S` | the results' types. They are left open, so that the code around the call gives no second error |
///
/// The bounds are all on the method, as the compiler would add a note for each trait or impl in between.
pub trait Mismatch<First, Operands, Given, Kind, Subject, Tag, Next, NextSubject, NextTag, Q, R, S> {
    fn idiv_call<K: Ask>(&mut self, _: Given, _: Rounding) -> Output<K, Q, R, S>
    where
        First: HasKind<Operands, (Kind, Subject, Tag)>,
        Kind: AllIntegers<Operands, Subject, (Next, NextSubject, NextTag)>,
        Kind: SuitTheField<Operands, Subject, (Next, NextSubject, NextTag)>,
        Kind: Dereference<Operands, Subject, ()>,
        Kind: MatchTheFloat<Operands, Subject, ()>,
        Kind: MatchTheBigInteger<Operands, Subject, ()>,
        Kind: MultiplyFirst<Operands, Subject, ()>,
        Next: NameTheResult<Operands, NextSubject, ()>,
        Next: Dereference<Operands, NextSubject, ()>,
    {
        unreachable!()
    }
}

impl<N, D, K1, S1, T1, K2, S2, T2, Q, R, S>
    Mismatch<N, (N, D), Types<(u8, u8), u8, u8, i8>, K1, S1, T1, K2, S2, T2, Q, R, S>
    for Division<N, D, AsGiven>
{
}
impl<A, B, D, K, K1, S1, T1, K2, S2, T2, Q, R, S>
    Mismatch<A, (A, B, D), Unreported, K1, S1, T1, K2, S2, T2, Q, R, S> for Product<'_, A, B, D, K, AsGiven>
{
}

/// Finds the first operand's kind. `Found` is that kind with its subject and its tag. A type that we do not know has no
/// impl, and so gets this message.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no division with the operands `{Operands}`",
    label = "expected numbers that divide",
    note = "if `{Self}` is a type parameter, add the bound `idiv::Primitive`; to take any number, `IntegerDivision`, or `ProductDivision` for a product",
    note = "if it is a struct of yours, write `#[derive(IntegerDivision)]`, or implement that trait or `ProductDivision` for these operands",
    note = "if it is another crate's number, turn on its feature of `idiv` (`ruint`, `alloy-primitives`, `ethnum`, `num-bigint` for 0.5, `num-bigint-04` for 0.4), or wrap it and derive with `#[division(via = …)]`"
)]
pub trait HasKind<Operands, Found> {}

#[diagnostic::on_unimplemented(
    message = "these operands do not divide: `{Operands}`",
    label = "expected an integer, like the first operand"
)]
pub trait AllIntegers<Operands, Subject, Next> {}

#[diagnostic::on_unimplemented(
    message = "`{Subject}` has no division with the operands `{Operands}`",
    label = "expected `{Subject}` or its field's type, in a division that the field has",
    note = "if the field's type is a parameter `T`, it must have the bound `idiv::Primitive`; to take any number, `IntegerDivision<Quotient = T, Remainder = T, SignedRemainder = T> + 'static`, or `ProductDivision<Output = T, SignedOutput = T>` for a product"
)]
pub trait SuitTheField<Operands, Subject, Next> {}

#[diagnostic::on_unimplemented(
    message = "the operands `{Operands}` divide only if the result's type is named",
    label = "write `=> {Subject}` after this, or whichever type it should be; for two results, write a pair",
    note = "`=>` needs the feature `macros`, which is on by default; without it, convert the operands to one type"
)]
pub trait NameTheResult<Operands, Subject, Next> {}

#[diagnostic::on_unimplemented(
    message = "`{Subject}` is a reference, which cannot stand there in a division",
    label = "write `*` before the operand that is a `{Subject}`, or clone it"
)]
pub trait Dereference<Operands, Subject, Next> {}

#[diagnostic::on_unimplemented(
    message = "these operands do not divide: `{Operands}`",
    label = "expected a float of the dividend's type: write a literal as in `2.0`, or convert with `as`"
)]
pub trait MatchTheFloat<Operands, Subject, Next> {}

#[diagnostic::on_unimplemented(
    message = "these operands do not divide: `{Operands}`",
    label = "expected the first operand's type, or else `u64` if that is unsigned and `i64` if it is signed"
)]
pub trait MatchTheBigInteger<Operands, Subject, Next> {}

#[diagnostic::on_unimplemented(
    message = "`{Subject}` has no product of double width",
    label = "the factors must be integers: otherwise multiply first, and use `idiv!`"
)]
pub trait MultiplyFirst<Operands, Subject, Next> {}

/// Writes an empty impl for each row. They are marked so that the compiler does not list them in an error.
macro_rules! rows {
    ($([$($parameters:tt)*] $type:ty: $trait:path;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($parameters)*> $trait for $type {}
    )*};
}

/// Defines each kind, and implements for it every advice trait but its own.
macro_rules! kinds {
    () => {};
    ($kind:ident: $advice:ident; $($others:ident: $other_advice:ident;)*) => {
        #[allow(dead_code, reason = "each big integer needs a feature")]
        pub struct $kind;
        rows!($([O, S, Next] $kind: $other_advice<O, S, Next>; [O, S, Next] $others: $advice<O, S, Next>;)*);
        kinds!($($others: $other_advice;)*);
    };
}
kinds! {
    AnInteger: AllIntegers;
    ANewtype: SuitTheField;
    MixedTypes: NameTheResult;
    AReference: Dereference;
    AFloat: MatchTheFloat;
    ABigInteger: MatchTheBigInteger;
    NoFactor: MultiplyFirst;
}

/// Finds the second kind from the tuple of operands. `Result` is the type to suggest after `=>`, and `Next` is that kind
/// with its subject and its tag.
pub trait Shows<Result, Next> {}
/// A reference that must be dereferenced before it can be divided without `=>`.
pub trait IsUnread<Tag> {}

rows! {
    [O, T: Primitive] T: HasKind<O, (AnInteger, i64, T)>;
    [O, T: Primitive] &T: HasKind<O, (AnInteger, i64, T)>;
    [O] Duration: HasKind<O, (AnInteger, Duration, ())>;
    [D, T] Wide<T>: HasKind<(Self, D), (AnInteger, T, ())>;
    [O, N: Newtype] N: HasKind<O, (ANewtype, N, ())>;
    [O, R: IsUnread<Tag>, Tag] R: HasKind<O, (AReference, R, (Tag,))>;
    [O] &Duration: HasKind<O, (AReference, Self, ())>;
    [O, T] &Wide<T>: HasKind<O, (AReference, Self, ())>;
    [B, D, T] Wide<T>: HasKind<(Self, B, D), (NoFactor, Self, T)>;

    // If `Shows` finds a second kind, these two implement their own advice trait too, so only the second kind's fails.
    [O: Shows<R, Next>, R, Next] AnInteger: AllIntegers<O, R, Next>;
    [O: Shows<R, Next>, R, Next] ANewtype: SuitTheField<O, R, Next>;

    [N: Mixes<AsDividend<C>> + Operand, D: Mixes<AsDivisor<C>> + Operand, C, R] (N, D): Shows<R, (MixedTypes, R, C)>;
    [A: Mixes<AsFirst<C>> + Operand, B: Mixes<AsNumerator<C>> + Operand, D: Mixes<AsDenominator<C>> + Operand, C, R] (A, B, D): Shows<R, (MixedTypes, R, C)>;
    [N, D: IsUnread<Tag>, Tag, R] (N, D): Shows<R, (AReference, D, Tag)>;
    [A, B: IsUnread<Tag>, D, Tag, R] (A, B, D): Shows<R, (AReference, B, (Tag,))>;
    [A, B: Operand, D: IsUnread<Tag>, Tag, R] (A, B, D): Shows<R, (AReference, D, (Tag, ()))>;

    [N: Newtype] &N: IsUnread<N>;
    [T] &&T: IsUnread<T>;
    [T] &mut T: IsUnread<T>;
}

/// A float cannot be a factor. As a dividend, it takes only a float of its own type.
macro_rules! floats {
    ($($float:ty),*) => {$(rows! {
        [D] $float: HasKind<(Self, D), (AFloat, Self, ())>;
        [B, D] $float: HasKind<(Self, B, D), (NoFactor, Self, ())>;
    })*};
}
floats!(f32, f64, &f32, &f64);

/// These divide both by value and by reference.
#[allow(unused_macros, reason = "each big integer needs a feature")]
macro_rules! big_integer {
    ([$($parameters:tt)*] $type:ty) => {rows! {
        [O, $($parameters)*] $type: HasKind<O, (ABigInteger, Self, ())>;
        [O, $($parameters)*] &$type: HasKind<O, (ABigInteger, Self, ())>;
    }};
}
#[cfg(feature = "num-bigint")]
big_integer!([] num_bigint::BigInt);
#[cfg(feature = "num-bigint")]
big_integer!([] num_bigint::BigUint);
#[cfg(feature = "num-bigint-04")]
big_integer!([] num_bigint_04::BigInt);
#[cfg(feature = "num-bigint-04")]
big_integer!([] num_bigint_04::BigUint);
#[cfg(feature = "ruint")]
big_integer!([const BITS: usize, const LIMBS: usize] ruint::Uint<BITS, LIMBS>);
#[cfg(feature = "alloy-primitives")]
big_integer!([const BITS: usize, const LIMBS: usize] alloy_primitives::Signed<BITS, LIMBS>);
// Unlike the others, these divide only by value.
#[cfg(feature = "ethnum")]
rows! {
    [O] ethnum::U256: HasKind<O, (ABigInteger, Self, ())>;
    [O] ethnum::I256: HasKind<O, (ABigInteger, Self, ())>;
    [O] &ethnum::U256: HasKind<O, (AReference, Self, ())>;
    [O] &ethnum::I256: HasKind<O, (AReference, Self, ())>;
}

macro_rules! non_zero {
    ($integer:ty, $signed:ty, $unsigned:ty) => {
        rows!([O] NonZero<$integer>: HasKind<O, (AnInteger, $integer, ())>;);
    };
}
for_each_primitive!(non_zero);
