//! One method call that is `const` where the operands allow it, and goes through the trait where not.
//!
//! [`Operands`] has each method four times. Lookup takes the first whose bounds can hold:
//!
//! 1. inherent and `const`;
//! 2. in [`OnlyAtRunTime`], for all else that the trait divides;
//! 3. inherent again, for a divisor that only the macros take by reference;
//! 4. in [`Mismatch`], for a mistake.
//!
//! Each is given the trait's `__TYPES`, so that a mistake is reported against the public trait alone.

use super::constant::Hinted;
use super::pending::{Pending, pending};
use crate::division::integer_division::{IntegerDivision, Types, Wanted};
use crate::division::primitives::{Borrowed, ConstDivision};
use crate::operand::dispatch;
use crate::operand::layout::{Operand, Output, make};
use crate::rules::request::OnOverflow;
use crate::rules::rounding::Rounding;
use crate::rules::rounding::set::Modes;
use crate::rules::want::{self, Want};
use core::marker::PhantomData;
use core::mem::{ManuallyDrop, forget};

/// A mode, a dividend and a divisor, in the order that they are evaluated. Lookup infers `How`.
pub struct Operands<N, D, How>(pub Rounding, pub N, pub Hinted<D>, pub PhantomData<How>);

/// The traits take the divisor as it is.
pub struct ByValue;

/// They take what it refers to.
pub struct ByReference;

/// All that the `const` methods need of their types. Lookup also takes those methods while a type is
/// unknown. If it turns out not to fit, one bound gives one error.
#[diagnostic::on_unimplemented(
    message = "the type of an operand is inferred too late for this division",
    label = "write out the operands' types where they are declared, as in `|n: BigInt|`"
)]
pub trait Direct {
    type N: Operand;
    type D: Operand;
    type Q: Output;
    type R: Output;
    type S: Output;
}

/// An `N`, a divisor as it is `Given`, and the results of dividing by a `D`.
type All<N, Given, D, How> = (
    N,
    Given,
    <N as IntegerDivision<D>>::Quotient,
    <N as IntegerDivision<D>>::Remainder,
    <N as IntegerDivision<D>>::SignedRemainder,
    How,
);

macro_rules! direct {
    ([$($lifetime:lifetime)?] $divisor:ty, $how:ty, $($bounds:tt)*) => {
        #[diagnostic::do_not_recommend]
        impl<$($lifetime,)? N, D, Q: Output, R: Output, S: Output> Direct for (N, $divisor, Q, R, S, $how)
        where
            N: ConstDivision<D> + Operand,
            $($bounds)*
        {
            type N = N;
            type D = $divisor;
            type Q = Q;
            type R = R;
            type S = S;
        }
    };
}
direct!([] D, ByValue, N: Copy, D: Operand + Copy);
direct!(['a] &'a D, ByReference, D: Borrowed);

macro_rules! methods {
    ($($method:ident: $want:ident, |$q:pat_param, $rest:pat_param| $output:expr;)*) => {
        $(
            #[inline(always)]
            const fn $method<const MODES: Modes, T: Direct, How>(
                operands: &Operands<T::N, T::D, How>,
                on_overflow: OnOverflow,
            ) -> Pending<<want::$want as Want>::Output<T::Q, T::R, T::S>> {
                let request = want::request::<want::$want>(operands.0, on_overflow);
                let both = dispatch::divide::<MODES, _, _>(&operands.1, &operands.2.0, operands.2.1, request);
                pending!(both, |$q, $rest| $output)
            }
        )*

        impl<N: IntegerDivision<D>, D> Operands<N, D, ByValue>
        where
            All<N, D, D, ByValue>: Direct<N = N, D = D, Q = N::Quotient, R = N::Remainder, S = N::SignedRemainder>,
        {$(
            #[doc = concat!("Divides for `", stringify!($want), "`.")]
            #[cfg_attr(debug_assertions, inline)]
            #[cfg_attr(not(debug_assertions), inline(always))]
            pub const fn $method<const MODES: Modes>(
                self,
                _: Types<(N, D), N::Quotient, N::Remainder, N::SignedRemainder>,
                on_overflow: OnOverflow,
            ) -> Pending<Wanted<want::$want, N, D>> {
                let result = $method::<MODES, All<N, D, D, ByValue>, _>(&self, on_overflow);
                // The operands are `Copy`, but the bound does not show it here.
                forget(self);
                result
            }
        )*}

        /// The same methods, for all other operands. The compiler quotes the next line to anyone who
        /// calls them in a constant.
        pub trait OnlyAtRunTime<N, D> // In a constant, divide primitives, floats, `Duration`, or `Copy` newtypes over primitives.
        where
            Self: Into<Operands<N, D, ByValue>>,
            N: IntegerDivision<D>,
        {$(
            #[doc = concat!("Divides for `", stringify!($want), "`.")]
            #[cfg_attr(debug_assertions, inline)]
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn $method<const MODES: Modes>(
                self,
                _: Types<(N, D), N::Quotient, N::Remainder, N::SignedRemainder>,
                on_overflow: OnOverflow,
            ) -> Pending<Wanted<want::$want, N, D>> {
                let Operands(rounding, n, Hinted(d, _), _) = self.into();
                let request = want::request::<want::$want>(rounding, on_overflow);
                Pending(N::__divide::<MODES>(n, d, request).take::<want::$want, _>(ManuallyDrop::new))
            }
        )*}

        impl<'a, N: IntegerDivision<D>, D> Operands<N, &'a D, ByReference>
        where
            All<N, &'a D, D, ByReference>: Direct<N = N, D = &'a D, Q = N::Quotient, R = N::Remainder, S = N::SignedRemainder>,
        {$(
            #[doc = concat!("Divides for `", stringify!($want), "`.")]
            #[cfg_attr(debug_assertions, inline)]
            #[cfg_attr(not(debug_assertions), inline(always))]
            pub const fn $method<const MODES: Modes>(
                &self,
                _: Types<(N, D), N::Quotient, N::Remainder, N::SignedRemainder>,
                on_overflow: OnOverflow,
            ) -> Pending<Wanted<want::$want, N, D>> {
                $method::<MODES, All<N, &'a D, D, ByReference>, _>(self, on_overflow)
            }
        )*}

        /// The same methods, for operands that do not divide.
        pub trait Mismatch<N, D, Q, R, S> {$(
            /// Never compiles, as there are no such types to give it.
            fn $method<const MODES: Modes>(
                &self,
                _: Types<(N, D), Q, R, S>,
                _: OnOverflow,
            ) -> Pending<<want::$want as Want>::Output<Q, R, S>> {
                unreachable!()
            }
        )*}
    };
}

methods! {
    idiv: Quotient, |q, _| make(q);
    irem: Remainder, |_, r| make(r);
    irem_signed: SignedRemainder, |_, r| make(r);
    idivrem: QuotRem, |q, r| (make(q), make(r));
    idivrem_signed: QuotSignedRem, |q, r| (make(q), make(r));
    imultiple: Multiple, |_, multiple| make(multiple);
}

impl<N: IntegerDivision<D>, D> OnlyAtRunTime<N, D> for Operands<N, D, ByValue> {}
impl<N, D, Q, R, S> Mismatch<N, D, Q, R, S> for Operands<N, D, ByValue> {}
