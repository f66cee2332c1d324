//! The results that a use wants, as types.

use crate::rules::answer::Answer;

/// The result that is wanted beside the quotient, or instead of it.
#[derive(Clone, Copy, Debug)]
pub enum SecondResult {
    Unwanted,
    Remainder,
    SignedRemainder,
    Multiple,
}

/// One result or two, of a quotient `Q`, a remainder or multiple `R`, and a signed remainder `S`.
///
/// # Safety
/// `Picked` is `Q` if only the quotient is wanted, the type that `SECOND` names if only that is, and otherwise their pair.
pub unsafe trait Wanted {
    type Picked<Q, R, S>;
    /// The first and the last type in `Picked`. They are the same unless it is a pair.
    type First<Q, R, S>;
    type Last<Q, R, S>;
    const QUOTIENT: bool;
    const SECOND: SecondResult;
    const HAS_SECOND: bool = !matches!(Self::SECOND, SecondResult::Unwanted);
    const MULTIPLE: bool = matches!(Self::SECOND, SecondResult::Multiple);

    /// Takes the wanted results out of an answer that has no error.
    fn pick<Q, R, S>(answer: Answer<Q, R, S>) -> Self::Picked<Q, R, S>;
    /// Puts the wanted results into an answer.
    fn answer<Q, R, S>(picked: Self::Picked<Q, R, S>) -> Answer<Q, R, S>;
}

const UNANSWERED: &str = "`IntegerDivision::divide` must answer the request that it is given";

macro_rules! wanted {
    ($($(#[$doc:meta])* $name:ident: $quotient:literal, $second:ident => $($field:ident: $type:ident),+; from $first:ident to $last:ident;)*) => {$(
        $(#[$doc])*
        pub struct $name;

        #[allow(unused_parens, reason = "one result is no pair")]
        // SAFETY: each row below lists the types that its constants name.
        unsafe impl Wanted for $name {
            type Picked<Q, R, S> = ($($type),+);
            type First<Q, R, S> = $first;
            type Last<Q, R, S> = $last;
            const QUOTIENT: bool = $quotient;
            const SECOND: SecondResult = SecondResult::$second;

            #[track_caller]
            #[inline(always)]
            fn pick<Q, R, S>(answer: Answer<Q, R, S>) -> ($($type),+) {
                ($(answer.$field.expect(UNANSWERED)),+)
            }

            #[inline(always)]
            fn answer<Q, R, S>(($($field),+): ($($type),+)) -> Answer<Q, R, S> {
                Answer { $($field: Some($field),)+ ..Answer::EMPTY }
            }
        }
    )*};
}

wanted! {
    /// Of `idiv!` and `muldiv!`.
    JustQuotient: true, Unwanted => quotient: Q; from Q to Q;
    /// Of `irem!`.
    JustRemainder: false, Remainder => remainder_or_multiple: R; from R to R;
    /// The same in a mode that can round up.
    JustSignedRemainder: false, SignedRemainder => signed_remainder: S; from S to S;
    /// Of `multiple!`.
    JustMultiple: false, Multiple => remainder_or_multiple: R; from R to R;
    /// Of `idivrem!` and `muldivrem!`.
    QuotRem: true, Remainder => quotient: Q, remainder_or_multiple: R; from Q to R;
    /// The same in a mode that can round up.
    QuotSignedRem: true, SignedRemainder => quotient: Q, signed_remainder: S; from Q to S;
}
