//! One method call that is `const` where the operands allow it, and goes through the trait where not.
//!
//! A macro cannot see its operands' types, so it writes the same call for `i64` as for `BigInt`. The first must reach a
//! `const fn`, and the second a trait's method, which cannot be `const`. No bound can choose between the two, but
//! method lookup can. It tries the receivers `self`, `&self` and `&mut self` in turn, each first as an inherent method
//! and then as a trait's, and takes the first whose bounds may hold. So [`Call`] has several methods named `idiv_call`.
//! We call them the rungs of a ladder, as lookup tries them in order:
//!
//! | rung | receiver | for |
//! |---|---|---|
//! | 1 | `self`, `const` | operands that a `const fn` can read: `i64` by `i64` |
//! | 2 | `self`, in [`OnlyAtRunTime`] | all else that the trait divides: `BigInt` by `i64` |
//! | 3 | `&self`, `const` | as 1, by a reference that the trait does not take: `i64` by `&Divisor<i64>` |
//! | 4 | `&mut self` | as 2, likewise: a newtype over `BigInt` by `&i64` |
//! | 5 | `&mut self`, in [`Mismatch`] | a mistake |
//!
//! Each rung is written once for divisions and once for products.
//!
//! The method's first argument is a constant of the public trait, which holds no data. In a division it is `__TYPES`,
//! and is there for a type that is inferred only after lookup has chosen a rung. If that type turns out not to divide,
//! the error then names the public trait, and not a hidden bound of the rung. A product passes `__FACTORS`, which
//! checks nothing: see [`Unreported`].

mod mismatch;

pub use mismatch::Mismatch;

use super::constant::Ratio;
use crate::entry::own_type;
use crate::operand::layout::{BuiltIn, Operand};
use crate::operand::output::{ConstOperands, OutputOf};
use crate::rules::ask::{Ask, Output, start};
use crate::rules::request::{Request, output};
use crate::rules::rounding::Rounding;
use crate::traits::integer_division::{Divided, IntegerDivision, Types, by_trait};
use crate::traits::mul_div::MulDiv;
use crate::traits::product_division::ProductDivision;
use crate::traits::roles::ConstDivision;
use core::marker::PhantomData;

/// The operands, in the order that they are evaluated.
///
/// Rust allows two inherent methods of one name only on different types. So each inherent rung has its own marker as
/// `Rung`. The macro leaves that parameter open, and lookup infers it from the method that it finds.
#[derive(Clone, Copy)]
pub struct Call<First, Last, Rung>(pub First, pub Last, pub PhantomData<Rung>);

/// The dividend is in an `Option` so that rung 4, which has only `&mut self`, can move it out.
type Division<N, D, Rung> = Call<Option<N>, D, Rung>;
/// The operands are only borrowed, so that a `const fn` need not drop them.
type Product<'a, A, B, D, MaybeScale, Rung> = Call<&'a (A, Ratio<B, D, MaybeScale>), (), Rung>;

/// Rungs 1, 2 and 5.
#[derive(Clone, Copy)]
pub struct AsGiven;
/// Rung 3.
pub struct ConstByReference;
/// Rung 3 again, for generic code that knows nothing of b and d but the bound [`MulDiv`].
pub struct ConstByBound;
/// Rung 4.
pub struct RunTimeByReference;

type TypesOf<N, D> = Types<
    (N, D),
    <N as IntegerDivision<D>>::Quotient,
    <N as IntegerDivision<D>>::Remainder,
    <N as IntegerDivision<D>>::SignedRemainder,
>;
/// The first argument of a product's rungs. It makes the compiler take `__FACTORS` from `u8`, and so ask nothing of the
/// real operands. Generic code may know only that they are `MulDiv`, and not that they are `ProductDivision`.
type Unreported = Types<(u8, u8, u8), u8, u8, i8>;
/// What the use `K` gives for a product that a `const fn` can divide, and for any other.
type ConstProduct<K, A, B, D> =
    Output<K, <A as MulDiv<B, D>>::Output, <A as MulDiv<B, D>>::Output, <A as MulDiv<B, D>>::SignedOutput>;
type AnyProduct<K, A, B, D> = Output<
    K,
    <A as ProductDivision<B, D>>::Output,
    <A as ProductDivision<B, D>>::Output,
    <A as ProductDivision<B, D>>::SignedOutput,
>;

/// Names the operands of `N` by `D` for rung 3. That rung only borrows them, so they need not be `Copy`.
type Lent<N, D> = PhantomData<(N, D)>;

/// Implements [`ConstOperands`] where the division is ours or the derive's, and a `const fn` can read all its types.
macro_rules! const_operands {
    ($type:ty $(, if $copy:ident)?) => {
        #[diagnostic::do_not_recommend]
        impl<N, D, Q: Operand, R: Operand, S: Operand> ConstOperands for $type
        where
            N: IntegerDivision<D, Quotient = Q, Remainder = R, SignedRemainder = S> + ConstDivision<D> + Operand $(+ $copy)?,
            D: Operand $(+ $copy)?,
        {
            type First = N;
            type Factor = N;
            type Divisor = D;
            type Quotient = Q;
            type Remainder = R;
            type SignedRemainder = S;
        }
    };
}
const_operands!(Division<N, D, AsGiven>, if Copy);
const_operands!(Lent<N, D>);

// Rung 1.

impl<N: IntegerDivision<D>, D> Division<N, D, AsGiven>
where
    Self: ConstOperands<
            First = N,
            Divisor = D,
            Quotient = N::Quotient,
            Remainder = N::Remainder,
            SignedRemainder = N::SignedRemainder,
        >,
{
    #[track_caller]
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn idiv_call<K: Ask>(self, _: TypesOf<N, D>, rounding: Rounding) -> Divided<K, N, D> {
        let Some(n) = &self.0 else { unreachable!() };
        own_type::division::<K, Self>(n, &self.1, start!(rounding))
    }
}

// During lookup `A` may still be unknown, as the type of `x << 1` is, and then its bound is taken to hold. The bounds on
// `B` and `D` still send a product of types that a `const fn` cannot read on to rung 2.
impl<A: MulDiv<B, D>, B: Operand, D: Operand, MaybeScale: Operand> Product<'_, A, B, D, MaybeScale, AsGiven> {
    #[track_caller]
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn idiv_call<K: Ask>(self, _: Unreported, rounding: Rounding) -> ConstProduct<K, A, B, D> {
        let (a, ratio) = self.0;
        own_type::product::<K, A::__Operands, _>(a, &ratio.0, &ratio.1, ratio.2, &ratio.3, start!(rounding))
    }
}

/// Rung 2. If a constant reaches it, the compiler's error quotes the line that declares the trait. That is the only place
/// for our advice, so the comment must stay on that line.
#[rustfmt::skip]
pub trait OnlyAtRunTime: Sized { // In a constant, divide primitives, floats, `Duration`, or `Copy` newtypes over primitives.
    type Types;
    type Output<K: Ask>;
    #[track_caller]
    fn idiv_call<K: Ask>(self, _: Self::Types, _: Rounding) -> Self::Output<K>;
}

impl<N: IntegerDivision<D>, D> OnlyAtRunTime for Division<N, D, AsGiven> {
    type Types = TypesOf<N, D>;
    type Output<K: Ask> = Divided<K, N, D>;

    #[inline(always)]
    fn idiv_call<K: Ask>(self, _: Self::Types, rounding: Rounding) -> Self::Output<K> {
        let Call(Some(n), d, _) = self else { unreachable!() };
        by_trait::<K, N, D>(n, d, rounding)
    }
}

impl<A: ProductDivision<B, D>, B, D, MaybeScale> OnlyAtRunTime for Product<'_, A, B, D, MaybeScale, AsGiven> {
    type Types = Unreported;
    type Output<K: Ask> = AnyProduct<K, A, B, D>;

    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn idiv_call<K: Ask>(self, _: Unreported, rounding: Rounding) -> Self::Output<K> {
        let (a, Ratio(b, d, ..)) = self.0;
        output::<K, _, _, _>(A::divide_product(a, b, d, Request::of::<K>(rounding)))
    }
}

// Rung 3.

impl<N: IntegerDivision<D>, D: BuiltIn> Division<N, &D, ConstByReference>
where
    Lent<N, D>: ConstOperands<First = N, Divisor = D>,
{
    #[track_caller]
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn idiv_call<K: Ask>(&self, _: TypesOf<N, D>, rounding: Rounding) -> OutputOf<K, Lent<N, D>> {
        let Some(n) = &self.0 else { unreachable!() };
        own_type::division::<K, Lent<N, D>>(n, self.1, start!(rounding))
    }
}

impl<A: MulDiv<B, D>, B, D: BuiltIn, MaybeScale: Operand>
    Product<'_, A, B, &D, MaybeScale, ConstByReference>
{
    #[track_caller]
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn idiv_call<K: Ask>(&self, _: Unreported, rounding: Rounding) -> ConstProduct<K, A, B, D> {
        let (a, ratio) = self.0;
        own_type::product::<K, A::__Operands, _>(a, &ratio.0, ratio.1, ratio.2, &ratio.3, start!(rounding))
    }
}

impl<A: MulDiv<B, D>, B, D, MaybeScale: Operand> Product<'_, A, B, D, MaybeScale, ConstByBound> {
    #[track_caller]
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn idiv_call<K: Ask>(&self, _: Unreported, rounding: Rounding) -> ConstProduct<K, A, B, D> {
        let (a, ratio) = self.0;
        own_type::product::<K, A::__Operands, _>(a, &ratio.0, &ratio.1, ratio.2, &ratio.3, start!(rounding))
    }
}

// Rung 4.

impl<N: IntegerDivision<D>, D: BuiltIn + Copy> Division<N, &D, RunTimeByReference> {
    #[track_caller]
    #[inline(always)]
    pub fn idiv_call<K: Ask>(&mut self, _: TypesOf<N, D>, rounding: Rounding) -> Divided<K, N, D> {
        let Some(n) = self.0.take() else { unreachable!() };
        by_trait::<K, N, D>(n, *self.1, rounding)
    }
}

impl<A: ProductDivision<B, D>, B, D: BuiltIn, MaybeScale>
    Product<'_, A, B, &D, MaybeScale, RunTimeByReference>
{
    #[track_caller]
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn idiv_call<K: Ask>(&mut self, _: Unreported, rounding: Rounding) -> AnyProduct<K, A, B, D> {
        let (a, Ratio(b, d, ..)) = self.0;
        output::<K, _, _, _>(A::divide_product(a, b, d, Request::of::<K>(rounding)))
    }
}
