//! The call behind `muldiv!` and `muldivrem!`. It finds its method as [`Operands`](super::Operands) does,
//! but only ever borrows the operands, so that a `const fn` need not drop them.

use super::constant::{Hinted, Ratio};
use super::operands::{ByReference, ByValue};
use super::pending::{Pending, pending};
use crate::division::mul_div::{MulDiv, Readable};
use crate::division::primitives::Borrowed;
use crate::division::product_division::{ProductDivision, ProductTypes};
use crate::operand::dispatch;
use crate::operand::layout::{Operand, make};
use crate::rules::request::OnOverflow;
use crate::rules::rounding::Rounding;
use crate::rules::rounding::set::Modes;
use crate::rules::want::{self, Want};
use core::marker::PhantomData;
use core::mem::ManuallyDrop;

/// A mode, a, b and d, in the order that they are evaluated. Lookup infers `How`.
pub struct Factors<A, B, D, How>(pub Rounding, pub A, pub Ratio<B, D>, pub PhantomData<How>);

/// Generic code knows nothing of b and d but the bound [`MulDiv`].
pub struct ByBound;

/// Types that always divide, for a method that needs no report against `ProductDivision`.
type Unneeded = ProductTypes<(u8, u8, u8), u8, i8>;

macro_rules! methods {
    ($($method:ident: $want:ident, |$q:pat_param, $rest:pat_param| $output:expr;)*) => {
        $(
            #[inline(always)]
            const fn $method<const MODES: Modes, T: Readable, Any, How>(
                Factors(rounding, a, Ratio(b, Hinted(_, hint), fixed), _): &Factors<T::A, T::B, Any, How>,
                d: &T::D,
                on_overflow: OnOverflow,
            ) -> Pending<<want::$want as Want>::Output<T::Q, T::Q, T::S>> {
                let request = want::request::<want::$want>(*rounding, on_overflow);
                let both = dispatch::divide_product::<MODES, _, _, _>((a, b, d), (*hint, fixed), request);
                pending!(both, |$q, $rest| $output)
            }
        )*

        // The bounds on `B` and `D` turn other types away even while `A` is unknown, as it is in `x << 1`.
        impl<A: MulDiv<B, D>, B: Operand, D: Operand> Factors<A, B, D, ByValue> {$(
            #[doc = concat!("Divides for `", stringify!($want), "`.")]
            #[cfg_attr(debug_assertions, inline)]
            #[cfg_attr(not(debug_assertions), inline(always))]
            pub const fn $method<const MODES: Modes>(
                &self,
                _: Unneeded,
                on_overflow: OnOverflow,
            ) -> Pending<<want::$want as Want>::Output<A::Output, A::Output, A::SignedOutput>> {
                $method::<MODES, A::__Factors, _, _>(self, &self.2.1.0, on_overflow)
            }
        )*}

        /// The same methods, for all other operands. The compiler quotes the next line to anyone who
        /// calls them in a constant.
        pub trait ProductOnlyAtRunTime<A, B, D> // In a constant, multiply primitives, newtypes over them, or `Duration`.
        where
            Self: core::borrow::Borrow<Factors<A, B, D, ByValue>>,
            A: ProductDivision<B, D>,
        {$(
            #[doc = concat!("Divides for `", stringify!($want), "`.")]
            #[cfg_attr(debug_assertions, inline)]
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn $method<const MODES: Modes>(
                &self,
                _: Unneeded,
                on_overflow: OnOverflow,
            ) -> Pending<<want::$want as Want>::Output<A::Output, A::Output, A::SignedOutput>> {
                let Factors(rounding, a, Ratio(b, Hinted(d, _), _), _) = self.borrow();
                let request = want::request::<want::$want>(*rounding, on_overflow).among::<MODES>();
                Pending(A::divide_product(a, b, d, request).take::<want::$want, _>(ManuallyDrop::new))
            }
        )*}

        impl<A: MulDiv<B, D>, B, D> Factors<A, B, D, ByBound> {$(
            #[doc = concat!("Divides for `", stringify!($want), "`.")]
            #[cfg_attr(debug_assertions, inline)]
            #[cfg_attr(not(debug_assertions), inline(always))]
            pub const fn $method<const MODES: Modes>(
                &mut self,
                _: Unneeded,
                on_overflow: OnOverflow,
            ) -> Pending<<want::$want as Want>::Output<A::Output, A::Output, A::SignedOutput>> {
                $method::<MODES, A::__Factors, _, _>(self, &self.2.1.0, on_overflow)
            }
        )*}

        impl<A: MulDiv<B, D>, B, D: Borrowed> Factors<A, B, &D, ByReference> {$(
            #[doc = concat!("Divides for `", stringify!($want), "`.")]
            #[cfg_attr(debug_assertions, inline)]
            #[cfg_attr(not(debug_assertions), inline(always))]
            pub const fn $method<const MODES: Modes>(
                &mut self,
                _: Unneeded,
                on_overflow: OnOverflow,
            ) -> Pending<<want::$want as Want>::Output<A::Output, A::Output, A::SignedOutput>> {
                $method::<MODES, A::__Factors, _, _>(self, self.2.1.0, on_overflow)
            }
        )*}

        /// The same methods, for operands that do not divide.
        pub trait ProductMismatch<A, B, D, Q, S> {$(
            /// Never compiles, as there are no such types to give it.
            fn $method<const MODES: Modes>(
                &mut self,
                _: ProductTypes<(A, B, D), Q, S>,
                _: OnOverflow,
            ) -> Pending<<want::$want as Want>::Output<Q, Q, S>> {
                unreachable!()
            }
        )*}
    };
}

methods! {
    imuldiv: Quotient, |q, _| make(q);
    imuldivrem: QuotRem, |q, r| (make(q), make(r));
    imuldivrem_signed: QuotSignedRem, |q, r| (make(q), make(r));
}

impl<A: ProductDivision<B, D>, B, D> ProductOnlyAtRunTime<A, B, D> for Factors<A, B, D, ByValue> {}
impl<A, B, D, Q, S> ProductMismatch<A, B, D, Q, S> for Factors<A, B, D, ByValue> {}
