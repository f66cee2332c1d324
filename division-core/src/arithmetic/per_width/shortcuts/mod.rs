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
use crate::arithmetic::StaticFacts;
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
const ONE_AT_A_TIME: bool = U::BITS > 32;

macro_rules! shortcuts {
    ($($name:ident: signed $signed:expr, unsigned $unsigned:expr $(, worth it if $worth:expr)?;)*) => {
        /// Takes the first shortcut that applies.
        #[inline(always)]
        pub const fn divide<K: StaticFacts>(division: &Division<'_>) -> Outcome {
            $(if $(const { $worth } &&)? mode_in!(division.rounding, K::MODES, if K::SIGNED { $signed } else { $unsigned }) {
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

shortcuts! {
    native:       signed TRUNCATING,         unsigned TRUNCATING | DOWNWARD;
    shifted:      signed ANY_MODE,           unsigned ANY_MODE;
    centred:      signed DOWNWARD | CEILING, unsigned NONE;
    folded:       signed DOWNWARD,           unsigned NONE;
    biased:       signed AWAY | HALF,        unsigned CEILING | AWAY | HALF, worth it if K::HAS_HEADROOM;
    nudged:       signed CEILING,            unsigned CEILING | AWAY;
    biased:       signed SYMMETRIC_HALF,     unsigned HALF,                  worth it if ONE_AT_A_TIME & !K::HAS_HEADROOM;
    halved:       signed NONE,               unsigned HALF,                  worth it if !ONE_AT_A_TIME;
    by_magnitude: signed AWAY | NEAREST,     unsigned NONE;
}
