//! One method call that is `const` where the operands allow it, and goes through the trait where not.
//!
//! [`Operands`] has each method twice: inherent and `const`, and in [`OnlyAtRunTime`]. Method lookup
//! takes the inherent one whenever its bounds can hold.
//!
//! Both take `IntegerDivision::divide` as an argument, rather than being bound by the trait. It
//! gives the types of the results, and a mismatch is then reported against the public trait alone.

use super::constant::Hinted;
use super::want::{self, Want};
use crate::layout::{Operand, Plain, cast};
use crate::policy::Pending;
use crate::request::{Answer, OnOverflow, Request};
use crate::{Rounding, dispatch};
use core::mem::ManuallyDrop;

/// Marks an `IntegerDivision<D>` that does nothing but divide the scalars within.
pub trait ConstDivision<D> {}

/// A mode, a dividend and a divisor, in the order that they are evaluated.
pub struct Operands<N, D>(pub Rounding, pub N, pub Hinted<D>);

type Divide<N, D, Q, R, S> = fn(N, D, Request) -> Answer<Q, R, S>;

macro_rules! methods {
    ($($method:ident: $want:ident, |$q:pat_param, $rest:pat_param| $output:expr;)*) => {
        impl<N: ConstDivision<D> + Operand + Copy, D: Operand + Copy> Operands<N, D> {$(
            #[doc = concat!("Divides for [`want::", stringify!($want), "`].")]
            #[cfg_attr(not(debug_assertions), inline(always))]
            pub const fn $method<Q: Plain, R: Plain, S: Plain>(
                self,
                _: Divide<N, D, Q, R, S>,
                on_overflow: OnOverflow,
            ) -> Pending<<want::$want as Want>::Output<Q, R, S>> {
                let request = want::request::<want::$want>(self.0, on_overflow);
                Pending(match dispatch::divide(&self.1, &self.2.0, self.2.1, request) {
                    Ok(($q, $rest)) => Ok(ManuallyDrop::new($output)),
                    Err(error) => Err(error),
                })
            }
        )*}

        /// The same methods, for all other operands. The compiler quotes the next line to anyone who
        /// calls them in a constant.
        pub trait OnlyAtRunTime<N, D> // In a constant, divide primitives, floats, or `Copy` newtypes over them.
        where
            Self: Into<Operands<N, D>>,
        {$(
            #[doc = concat!("Divides for [`want::", stringify!($want), "`].")]
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn $method<Q, R, S>(
                self,
                divide: Divide<N, D, Q, R, S>,
                on_overflow: OnOverflow,
            ) -> Pending<<want::$want as Want>::Output<Q, R, S>> {
                let Operands(rounding, n, Hinted(d, _)) = self.into();
                let request = want::request::<want::$want>(rounding, on_overflow);
                Pending(divide(n, d, request).take(want::$want::pick).map(ManuallyDrop::new))
            }
        )*}
    };
}

methods! {
    idiv: Quotient, |q, _| cast(q);
    irem: Remainder, |_, r| cast(r);
    irem_signed: SignedRemainder, |_, r| cast(r);
    idivrem: QuotRem, |q, r| (cast(q), cast(r));
    idivrem_signed: QuotSignedRem, |q, r| (cast(q), cast(r));
    imultiple: Multiple, |_, multiple| cast(multiple);
}

impl<N, D> OnlyAtRunTime<N, D> for Operands<N, D> {}
