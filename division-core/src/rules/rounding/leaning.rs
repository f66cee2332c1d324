//! The modes' decision without a jump on the mode, so that one chosen at run time costs a few bit tests.
//!
//! Each constant is a set of modes, with a bit for each, worked out at compile time from `Rounding::decide`. `floor`
//! is not in `LEANS`, but is in `BY_DIVIDEND` and `BY_DIVISOR`. So it starts from "no step", each negative operand
//! reverses that, and it steps when just one of them is negative.

use super::{Rounding, Signs};

/// The modes for which the condition holds.
macro_rules! modes_where {
    (|$mode:ident| $condition:expr) => {{
        let (mut set, mut list) = (0, Rounding::ALL);
        while let [$mode, rest @ ..] = list {
            set |= ($condition as u16) << *$mode as u8;
            list = rest;
        }
        set
    }};
}

const fn leaning(dividend: bool, divisor: bool, odd: bool) -> u16 {
    modes_where!(|mode| mode.decide(Signs { dividend, divisor }, odd))
}

const NEAREST: u16 = modes_where!(|mode| mode.takes_the_nearer());
/// The modes that lean away from an even quotient of positive operands.
const LEANS: u16 = leaning(false, false, false);
/// The modes whose leaning is turned round by a negative dividend, a negative divisor, or an odd quotient.
const BY_DIVIDEND: u16 = LEANS ^ leaning(true, false, false);
const BY_DIVISOR: u16 = LEANS ^ leaning(false, true, false);
const BY_PARITY: u16 = LEANS ^ leaning(false, false, true);

/// A mode's place in each of those sets, as all ones or zero.
#[derive(Clone, Copy)]
pub(crate) struct Masks {
    pub nearest: i8,
    pub leans: i8,
    pub by_dividend: i8,
    pub by_divisor: i8,
    pub by_parity: i8,
}

/// Indexed by the mode's discriminant, which is also its bit in a set.
const MASKS: &[Masks; 16] = &{
    const fn mask(set: u16, bit: usize) -> i8 {
        -((set >> bit & 1) as i8)
    }
    let (mut table, mut bit) =
        ([Masks { nearest: 0, leans: 0, by_dividend: 0, by_divisor: 0, by_parity: 0 }; 16], 0);
    while bit < table.len() {
        table[bit] = Masks {
            nearest: mask(NEAREST, bit),
            leans: mask(LEANS, bit),
            by_dividend: mask(BY_DIVIDEND, bit),
            by_divisor: mask(BY_DIVISOR, bit),
            by_parity: mask(BY_PARITY, bit),
        };
        bit += 1;
    }
    table
};

impl Rounding {
    /// The masks come from a table to hide that each is only a flag. If the optimiser saw that, it would turn the
    /// kernels' arithmetic on them into branches on the operands' signs.
    #[inline(always)]
    pub(crate) const fn masks(self) -> Masks {
        MASKS[self as usize]
    }

    /// Whether the nearer quotient wins, which leaves only ties to [`Self::leans_away`].
    #[inline]
    pub(crate) const fn is_nearest(self) -> bool {
        NEAREST >> self as u8 & 1 == 1
    }

    /// Whether [`leans_away`](Self::leans_away) looks at the quotient. It then ignores the signs.
    #[inline]
    pub(crate) const fn depends_on_parity(self) -> bool {
        BY_PARITY >> self as u8 & 1 == 1
    }

    /// [`Self::decide`] without a jump. A XOR will do, as in each mode an input either always reverses it or never.
    #[inline]
    pub(crate) const fn leans_away(self, signs: Signs, odd: bool) -> bool {
        let turned = BY_DIVIDEND & -(signs.dividend as i16) as u16
            ^ BY_DIVISOR & -(signs.divisor as i16) as u16
            ^ BY_PARITY & -(odd as i16) as u16;
        (LEANS ^ turned) >> self as u8 & 1 == 1
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_sets_make_the_decision_as_it_is_stated() {
        for &mode in Rounding::ALL {
            for [dividend, divisor, odd] in (0..8).map(|bits| [1, 2, 4].map(|bit| bits & bit != 0)) {
                let signs = Signs { dividend, divisor };
                assert_eq!(mode.leans_away(signs, odd), mode.decide(signs, odd), "{mode}");
            }
        }
        assert_eq!(BY_PARITY & (!NEAREST | BY_DIVIDEND | BY_DIVISOR), 0);
    }
}
