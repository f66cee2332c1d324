//! One method call that is `const` where the operands allow it, and goes through the trait where not.
//!
//! [`Operands`] has each method twice: inherent and `const`, and in [`OnlyAtRunTime`]. Method lookup
//! takes the inherent one whenever its bounds can hold.
//!
//! [`Operands`] holds `IntegerDivision::divide` rather than being bound by the trait. That gives the types
//! of the results, and a mismatch is then reported against the public trait alone.

use super::constant::Hinted;
use super::pending::Pending;
use crate::division::primitives::ConstDivision;
use crate::operand::dispatch;
use crate::operand::layout::{Operand, Plain, cast};
use crate::rules::answer::Answer;
use crate::rules::request::{OnOverflow, Request};
use crate::rules::rounding::Rounding;
use crate::rules::want::{self, Want};
use core::mem::{ManuallyDrop, forget};

/// A mode, a dividend and a divisor, in the order that they are evaluated, and how they divide.
pub struct Operands<N, D, Q, R, S>(
    pub Rounding,
    pub N,
    pub Hinted<D>,
    pub fn(N, D, Request) -> Answer<Q, R, S>,
);

/// All that the `const` methods need of their types. Lookup also takes those methods while a type is
/// unknown. If it turns out not to fit, one bound gives one error.
#[diagnostic::on_unimplemented(
    message = "the type of an operand is inferred too late for this division",
    label = "write out the operands' types where they are declared, as in `|n: BigInt|`"
)]
pub trait Direct {
    type N: Operand;
    type D: Operand;
    type Q: Plain;
    type R: Plain;
    type S: Plain;
}

#[diagnostic::do_not_recommend]
impl<N, D, Q: Plain, R: Plain, S: Plain> Direct for (N, D, Q, R, S)
where
    N: ConstDivision<D> + Operand + Copy,
    D: Operand + Copy,
{
    type N = N;
    type D = D;
    type Q = Q;
    type R = R;
    type S = S;
}

macro_rules! methods {
    ($($method:ident: $want:ident, |$q:pat_param, $rest:pat_param| $output:expr;)*) => {
        impl<N, D, Q, R, S> Operands<N, D, Q, R, S>
        where
            (N, D, Q, R, S): Direct<N = N, D = D, Q = Q, R = R, S = S>,
        {$(
            #[doc = concat!("Divides for [`want::", stringify!($want), "`].")]
            #[cfg_attr(not(debug_assertions), inline(always))]
            pub const fn $method(self, on_overflow: OnOverflow) -> Pending<<want::$want as Want>::Output<Q, R, S>> {
                #[inline(always)]
                const fn divide<T: Direct>(
                    n: &T::N,
                    d: &Hinted<T::D>,
                    request: Request,
                ) -> Pending<<want::$want as Want>::Output<T::Q, T::R, T::S>> {
                    Pending(match dispatch::divide(n, &d.0, d.1, request) {
                        Ok(($q, $rest)) => Ok(ManuallyDrop::new($output)),
                        Err(error) => Err(error),
                    })
                }
                let request = want::request::<want::$want>(self.0, on_overflow);
                let result = divide::<(N, D, Q, R, S)>(&self.1, &self.2, request);
                // The operands are `Copy`, but the bound does not show it here.
                forget(self);
                result
            }
        )*}

        /// The same methods, for all other operands. The compiler quotes the next line to anyone who
        /// calls them in a constant.
        pub trait OnlyAtRunTime<N, D, Q, R, S> // In a constant, divide primitives, floats, or `Copy` newtypes over them.
        where
            Self: Into<Operands<N, D, Q, R, S>>,
        {$(
            #[doc = concat!("Divides for [`want::", stringify!($want), "`].")]
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn $method(self, on_overflow: OnOverflow) -> Pending<<want::$want as Want>::Output<Q, R, S>> {
                let Operands(rounding, n, Hinted(d, _), divide) = self.into();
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

impl<N, D, Q, R, S> OnlyAtRunTime<N, D, Q, R, S> for Operands<N, D, Q, R, S> {}

/// Keeps a bare literal to the signed types, where a signed remainder has the dividend's own type.
#[inline(always)]
pub const fn signed<T: core::ops::Neg>(literal: T) -> T {
    literal
}
