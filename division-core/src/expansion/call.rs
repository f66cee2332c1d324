//! One method call that is `const` where the operands allow it, and goes through the trait where not.
//!
//! A trait's method cannot be `const`, and a bound cannot ask "if". But method lookup can: it tries `self`,
//! `&self` and `&mut self` in turn, each first as an inherent method and then as a trait's, and takes the first
//! whose bounds may hold. So [`Call`] has the method `idiv_call` on five rungs:
//!
//! | rung | receiver | for |
//! |---|---|---|
//! | 1 | `self`, `const` | operands that a `const fn` can read: `i64` by `i64` |
//! | 2 | `self`, in [`OnlyAtRunTime`] | all else that the trait divides: `BigInt` by `i64` |
//! | 3 | `&self`, `const` | as 1, by a reference that the trait does not take: `i64` by `&Divisor<i64>` |
//! | 4 | `&mut self` | as 2, likewise: a newtype over `BigInt` by `&i64` |
//! | 5 | `&mut self`, in [`Mismatch`] | a mistake |
//!
//! Divisions and products climb the same ladder. Each rung is given the public trait's `__TYPES` or `__FACTORS`,
//! so that a mistake is reported against that trait alone.

use super::constant::Prepared;
use crate::division::const_operands::{ConstOperands, Dividing};
use crate::division::integer_division::{AnswerOf, IntegerDivision, Types};
use crate::division::mul_div::MulDiv;
use crate::division::product_division::ProductDivision;
use crate::operand::dispatch;
use crate::operand::layout::{BuiltIn, Operand};
use crate::rules::answer::Answer;
use crate::rules::overflow::OnOverflow;
use crate::rules::request::{Request, Wanted};
use crate::rules::rounding::Rounding;
use crate::rules::rounding::set::Modes;
use core::marker::PhantomData;

/// A mode and the operands, in the order that they are evaluated. Inherent methods of one name must differ in a
/// type, which is `Rung`. Lookup infers it.
pub struct Call<First, Last, Rung>(pub Rounding, pub First, pub Last, pub PhantomData<Rung>);

/// n is in an `Option` so that rung 4 can take it.
type Division<N, D, Rung> = Call<Option<N>, Prepared<D>, Rung>;
/// The operands are only borrowed, so that a `const fn` need not drop them.
type Product<'a, A, B, D, Rung> = Call<&'a (A, (B, Prepared<D>)), (), Rung>;

/// Rungs 1, 2 and 5.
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
/// Makes `__FACTORS` that of `u8`, which always holds. A product's rung has its own bound, which in generic code
/// may be `MulDiv` alone, so only rung 5 ties `__FACTORS` to the real operands.
type Unreported = Types<(u8, u8, u8), u8, u8, i8>;
type ConstAnswer<T> = Answer<
    <T as ConstOperands>::Quotient,
    <T as ConstOperands>::Remainder,
    <T as ConstOperands>::SignedRemainder,
>;
type ProductAnswer<A, B, D> = Answer<
    <A as ProductDivision<B, D>>::Output,
    <A as ProductDivision<B, D>>::Output,
    <A as ProductDivision<B, D>>::SignedOutput,
>;

// Rung 1.

impl<N: IntegerDivision<D>, D> Division<N, D, AsGiven>
where
    Dividing<N, D, (N, D)>: ConstOperands<
            First = N,
            Divisor = D,
            Quotient = N::Quotient,
            Remainder = N::Remainder,
            SignedRemainder = N::SignedRemainder,
        >,
{
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn idiv_call<const MODES: Modes>(
        self,
        _: TypesOf<N, D>,
        wanted: Wanted,
        on_overflow: OnOverflow,
    ) -> AnswerOf<N, D> {
        let answer = const_division::<MODES, Dividing<N, D, (N, D)>, _, _>(
            &self,
            &self.2.0,
            Request::new(self.0, wanted, on_overflow),
        );
        // The operands are `Copy`, but the bound does not show it here.
        core::mem::forget(self);
        answer
    }
}

// The bounds on `B` and `D` turn other types away even while `A` is unknown, as it is in `x << 1`.
impl<A: MulDiv<B, D>, B: Operand, D: Operand> Product<'_, A, B, D, AsGiven> {
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn idiv_call<const MODES: Modes>(
        self,
        _: Unreported,
        wanted: Wanted,
        on_overflow: OnOverflow,
    ) -> Answer<A::Output, A::Output, A::SignedOutput> {
        const_product::<MODES, A::__Operands, _>(
            self.1,
            divisor_of(self.1),
            Request::new(self.0, wanted, on_overflow),
        )
    }
}

/// Rung 2. The compiler quotes the next line to anyone who reaches it in a constant.
pub trait OnlyAtRunTime
where
    Self: Sized,
{
    type Types;
    type Answer;
    fn idiv_call<const MODES: Modes>(
        self,
        _: Self::Types,
        wanted: Wanted,
        on_overflow: OnOverflow,
    ) -> Self::Answer;
}

impl<N: IntegerDivision<D>, D> OnlyAtRunTime for Division<N, D, AsGiven> {
    type Types = TypesOf<N, D>;
    type Answer = AnswerOf<N, D>;

    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn idiv_call<const MODES: Modes>(
        self,
        _: Self::Types,
        wanted: Wanted,
        on_overflow: OnOverflow,
    ) -> Self::Answer {
        let Call(rounding, Some(n), Prepared(d, _), _) = self else { unreachable!() };
        N::__divide::<MODES>(n, d, Request::new(rounding, wanted, on_overflow))
    }
}

impl<A: ProductDivision<B, D>, B, D> OnlyAtRunTime for Product<'_, A, B, D, AsGiven> {
    type Types = Unreported;
    type Answer = ProductAnswer<A, B, D>;

    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn idiv_call<const MODES: Modes>(
        self,
        _: Unreported,
        wanted: Wanted,
        on_overflow: OnOverflow,
    ) -> Self::Answer {
        let (a, (b, Prepared(d, _))) = self.1;
        A::divide_product(a, b, d, Request::new(self.0, wanted, on_overflow).among::<MODES>())
    }
}

// Rung 3.

impl<N: IntegerDivision<D>, D: BuiltIn> Division<N, &D, ConstByReference>
where
    Dividing<N, D>: ConstOperands<First = N, Divisor = D>,
{
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn idiv_call<const MODES: Modes>(
        &self,
        _: TypesOf<N, D>,
        wanted: Wanted,
        on_overflow: OnOverflow,
    ) -> ConstAnswer<Dividing<N, D>> {
        const_division::<MODES, Dividing<N, D>, _, _>(
            self,
            self.2.0,
            Request::new(self.0, wanted, on_overflow),
        )
    }
}

impl<A: MulDiv<B, D>, B, D: BuiltIn> Product<'_, A, B, &D, ConstByReference> {
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn idiv_call<const MODES: Modes>(
        &self,
        _: Unreported,
        wanted: Wanted,
        on_overflow: OnOverflow,
    ) -> Answer<A::Output, A::Output, A::SignedOutput> {
        const_product::<MODES, A::__Operands, _>(
            self.1,
            *divisor_of(self.1),
            Request::new(self.0, wanted, on_overflow),
        )
    }
}

impl<A: MulDiv<B, D>, B, D> Product<'_, A, B, D, ConstByBound> {
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn idiv_call<const MODES: Modes>(
        &self,
        _: Unreported,
        wanted: Wanted,
        on_overflow: OnOverflow,
    ) -> Answer<A::Output, A::Output, A::SignedOutput> {
        const_product::<MODES, A::__Operands, _>(
            self.1,
            divisor_of(self.1),
            Request::new(self.0, wanted, on_overflow),
        )
    }
}

// Rung 4.

impl<N: IntegerDivision<D>, D: BuiltIn + Copy> Division<N, &D, RunTimeByReference> {
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn idiv_call<const MODES: Modes>(
        &mut self,
        _: TypesOf<N, D>,
        wanted: Wanted,
        on_overflow: OnOverflow,
    ) -> AnswerOf<N, D> {
        let Some(n) = self.1.take() else { unreachable!() };
        N::__divide::<MODES>(n, *self.2.0, Request::new(self.0, wanted, on_overflow))
    }
}

impl<A: ProductDivision<B, D>, B, D: BuiltIn> Product<'_, A, B, &D, RunTimeByReference> {
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn idiv_call<const MODES: Modes>(
        &mut self,
        _: Unreported,
        wanted: Wanted,
        on_overflow: OnOverflow,
    ) -> ProductAnswer<A, B, D> {
        let (a, (b, Prepared(d, _))) = self.1;
        A::divide_product(a, b, d, Request::new(self.0, wanted, on_overflow).among::<MODES>())
    }
}

/// Rung 5.
pub trait Mismatch<Operands, Q, R, S> {
    /// Never compiles, as there are no such types to give it.
    fn idiv_call<const MODES: Modes>(
        &mut self,
        _: Types<Operands, Q, R, S>,
        _: Wanted,
        _: OnOverflow,
    ) -> Answer<Q, R, S> {
        unreachable!()
    }
}

impl<N, D, Q, R, S> Mismatch<(N, D), Q, R, S> for Division<N, D, AsGiven> {}
impl<A, B, D, Q, R, S> Mismatch<(A, B, D), Q, R, S> for Product<'_, A, B, D, AsGiven> {}

#[inline(always)]
const fn divisor_of<A, B, D>((_, (_, Prepared(d, _))): &(A, (B, Prepared<D>))) -> &D {
    d
}

/// `d` is the divisor that was `Given`, or what that refers to.
#[inline(always)]
const fn const_division<const MODES: Modes, T: ConstOperands, Given, Rung>(
    Call(_, n, Prepared(_, preparation), _): &Division<T::First, Given, Rung>,
    d: &T::Divisor,
    request: Request,
) -> ConstAnswer<T> {
    let Some(n) = n else { unreachable!() };
    dispatch::answer(dispatch::divide::<MODES, _, _>((n, d), preparation, request), request)
}

#[inline(always)]
const fn const_product<const MODES: Modes, T: ConstOperands, Given>(
    (a, (b, Prepared(_, preparation))): &(T::First, (T::Factor, Prepared<Given>)),
    d: &T::Divisor,
    request: Request,
) -> ConstAnswer<T> {
    dispatch::answer(dispatch::divide_product::<MODES, _, _, _>((a, b, d), preparation, request), request)
}
