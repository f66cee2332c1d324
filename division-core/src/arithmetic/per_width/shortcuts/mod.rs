//! Quicker ways to what the general rule gives for a single-width dividend.
//!
//! Each is a function in `identities.rs`, which says why it is right and gives `None` where it is not.
//! The table here says in which modes it holds, and where it is worth taking. The tests hold every row
//! to the rule, wherever it holds.

mod identities;
#[cfg(test)]
mod tests;

pub use identities::shifted;

use super::U;
use super::outcome::Outcome;
use super::single::Division;
use crate::arithmetic::{StaticFacts, target};
use crate::rules::request::SecondResult;
use crate::rules::rounding::Rounding::*;
use crate::rules::rounding::set::{ANY_MODE, BY_PARITY, Modes, NEAREST, mode_in, modes};

const NONE: Modes = 0;
const TRUNCATING: Modes = modes(&[Truncate, Exact]);
const DOWNWARD: Modes = modes(&[Floor, Euclidean]);
const CEILING: Modes = modes(&[Ceiling]);
const AWAY: Modes = modes(&[Away]);
/// To the nearest, with ties settled by the signs alone.
const HALF: Modes = NEAREST & !BY_PARITY;
/// The same, whatever the signs.
const SYMMETRIC_HALF: Modes = modes(&[HalfAway, HalfTruncate]);

/// Vectors multiply lanes of up to 32 bits, so up to there a branch would cost a loop its vector code.
const ONE_AT_A_TIME: bool = U::BITS > 32 || !target::HAS_VECTORS;

/// Code for every mode has few rows, as each has a divide of its own.
const fn one_mode<K: StaticFacts>() -> bool {
    K::MODES.is_power_of_two()
}

/// On a Cortex-M4 the compiler divides even by a constant, in one instruction. Moving the dividend first then
/// costs more than it saves.
const MOVING_PAYS: bool = target::REGISTER > 4 || size_of::<U>() > target::WIDEST_DIVIDE;

/// Moving the dividend first gives the quotient quickly, but the other results then take a multiplication.
#[inline(always)]
const fn quotients(division: &Division<'_>) -> bool {
    division.wants_quotient
}

#[inline(always)]
const fn multiples(division: &Division<'_>) -> bool {
    matches!(division.second, SecondResult::Multiple)
}

#[inline(always)]
const fn all_but_multiples(division: &Division<'_>) -> bool {
    !multiples(division)
}

/// In a register of 64 bits, `%` alone is quicker than folding.
#[inline(always)]
const fn all_but_64_bit_remainders(division: &Division<'_>) -> bool {
    division.wants_quotient || multiples(division) || U::BITS != 64 || division.prepared.is_some()
}

/// A constant has a reciprocal only beyond a register. There, folding shows the optimiser a remainder's range.
#[inline(always)]
const fn all_but_wide_remainders(division: &Division<'_>) -> bool {
    division.wants_quotient || multiples(division) || size_of::<U>() <= target::REGISTER
}

macro_rules! shortcuts {
    ($($name:ident: signed $signed:expr, unsigned $unsigned:expr $(, worth it if $worth:expr)? $(=> $wanted:ident)?;)*) => {
        /// Takes the first shortcut that applies.
        #[inline(always)]
        pub const fn divide<K: StaticFacts>(division: &Division<'_>) -> Outcome {
            $(if $(const { $worth } &&)? $($wanted(division) &&)? mode_in!(division.rounding, K::MODES, if K::SIGNED { $signed } else { $unsigned }) {
                if let Some(outcome) = identities::$name::<K>(division) {
                    return outcome;
                }
            })*
            division.by_the_rule::<K>()
        }

        /// What each row gives, worth taking or not.
        #[cfg(test)]
        fn every_row<K: StaticFacts>(division: &Division<'_>) -> impl Iterator<Item = (&'static str, Option<Outcome>)> {
            let holds = |signed, unsigned| division.rounding.is_in(if K::SIGNED { signed } else { unsigned });
            [$((stringify!($name), holds($signed, $unsigned).then(|| identities::$name::<K>(division)).flatten())),*].into_iter()
        }
    };
}

// The first row that applies is taken. Each has the modes in which it holds, for signed and for unsigned operands;
// then any condition on the types and the target; and after `=>`, any on the results that are wanted. A function
// has a second row where it is worth taking earlier, or on other terms.
shortcuts! {
    adjusted:     signed TRUNCATING,         unsigned TRUNCATING | DOWNWARD, worth it if one_mode::<K>();
    shifted:      signed ANY_MODE,           unsigned ANY_MODE,              worth it if K::SIGNED | MOVING_PAYS;
    shifted:      signed NONE,               unsigned ANY_MODE,              worth it if !MOVING_PAYS => multiples;
    centred:      signed DOWNWARD | CEILING, unsigned NONE                   => all_but_wide_remainders;
    folded:       signed DOWNWARD,           unsigned NONE,                  worth it if MOVING_PAYS => all_but_64_bit_remainders;
    biased:       signed AWAY | HALF,        unsigned CEILING | AWAY | HALF, worth it if one_mode::<K>() & K::HAS_HEADROOM;
    nudged:       signed CEILING,            unsigned CEILING | AWAY,        worth it if one_mode::<K>() & MOVING_PAYS => quotients;
    biased:       signed SYMMETRIC_HALF,     unsigned HALF,                  worth it if one_mode::<K>() & ONE_AT_A_TIME & !K::HAS_HEADROOM;
    halved:       signed NONE,               unsigned HALF,                  worth it if one_mode::<K>() & (U::BITS == 32) & !ONE_AT_A_TIME => quotients;
    by_magnitude: signed AWAY | NEAREST,     unsigned NONE,                  worth it if one_mode::<K>() => all_but_multiples;
    adjusted:     signed ANY_MODE,           unsigned ANY_MODE;
}
