//! The results that can be asked for, as types, since each has a type of its own.

use crate::rules::answer::Results;
use crate::rules::request::{OnOverflow, Request, Rest};
use crate::rules::rounding::Rounding;

/// A choice among the quotient `Q`, the remainder or multiple `R`, and the signed remainder `S`.
pub trait Want {
    /// The choice.
    type Output<Q, R, S>;
    /// Whether it includes the quotient.
    const QUOTIENT: bool;
    /// What else it includes.
    const REST: Rest;
    /// Makes the choice.
    fn pick<Q, R, S>(results: Results<Q, R, S>) -> Option<Self::Output<Q, R, S>>;
}

macro_rules! want {
    ($name:ident: $output:ty, $quotient:literal, $rest:ident, |$results:ident| $pick:expr) => {
        #[doc = concat!("Asks for `", stringify!($output), "`.")]
        pub struct $name;

        impl Want for $name {
            type Output<Q, R, S> = $output;
            const QUOTIENT: bool = $quotient;
            const REST: Rest = Rest::$rest;

            #[inline(always)]
            fn pick<Q, R, S>($results: Results<Q, R, S>) -> Option<$output> {
                $pick
            }
        }
    };
}
want!(Quotient: Q, true, Unwanted, |all| all.quotient);
want!(Remainder: R, false, Remainder, |all| all.rest);
want!(SignedRemainder: S, false, SignedRemainder, |all| all.signed_remainder);
want!(QuotRem: (Q, R), true, Remainder, |all| all.quotient.zip(all.rest));
want!(QuotSignedRem: (Q, S), true, SignedRemainder, |all| all.quotient.zip(all.signed_remainder));
want!(Multiple: R, false, Multiple, |all| all.rest);

#[inline(always)]
pub(crate) const fn request<W: Want>(rounding: Rounding, on_overflow: OnOverflow) -> Request {
    Request::new(rounding, on_overflow, W::QUOTIENT, W::REST)
}
