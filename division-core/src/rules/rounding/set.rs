//! Sets of modes, as bits.
//!
//! A set can be a const parameter, which a `Rounding` cannot. So code that is given the modes that a
//! division may have is compiled for those alone, with or without optimisation. `idiv!(floor, …)` has the set
//! `0b1`, and a mode in braces has all thirteen bits.

use super::{Rounding, Signs};

/// A bit for each mode.
pub type Modes = u16;

/// Every mode: the set of one that is chosen at run time.
pub const ANY_MODE: Modes = (1 << Rounding::ALL.len()) - 1;

/// The set of these modes.
pub(crate) const fn modes(mut list: &[Rounding]) -> Modes {
    let mut set = 0;
    while let [mode, rest @ ..] = list {
        set |= 1 << *mode as u8;
        list = rest;
    }
    set
}

/// The modes for which the condition holds.
macro_rules! modes_where {
    (|$mode:ident| $condition:expr) => {{
        let (mut set, mut list) = (0, Rounding::ALL);
        while let [$mode, rest @ ..] = list {
            set |= ($condition as Modes) << *$mode as u8;
            list = rest;
        }
        set
    }};
}

const fn leaning(dividend: bool, divisor: bool, odd: bool) -> Modes {
    modes_where!(|mode| mode.decide(Signs { dividend, divisor }, odd))
}

pub(crate) const NEAREST: Modes = modes_where!(|mode| mode.takes_the_nearer());
/// The modes that lean away from an even quotient of positive operands.
pub(crate) const LEANS: Modes = leaning(false, false, false);
/// The modes whose leaning is turned round by a negative dividend, a negative divisor, or an odd quotient.
const BY_DIVIDEND: Modes = LEANS ^ leaning(true, false, false);
pub(crate) const BY_DIVISOR: Modes = LEANS ^ leaning(false, true, false);
pub(crate) const BY_PARITY: Modes = LEANS ^ leaning(false, false, true);

impl Rounding {
    #[inline(always)]
    pub(crate) const fn is_in(self, set: Modes) -> bool {
        set >> self as u8 & 1 == 1
    }

    /// The mode of a set that holds just one.
    pub(crate) const fn first_of(set: Modes) -> Self {
        Self::ALL[set.trailing_zeros() as usize]
    }

    /// The same mode, given that it is in `MODES`. If that leaves no choice, it is a constant.
    #[inline(always)]
    pub(crate) const fn among<const MODES: Modes>(self) -> Self {
        if const { MODES.is_power_of_two() } { const { Self::first_of(MODES) } } else { self }
    }

    /// Whether the nearer quotient wins, which leaves only ties to [`Self::leans_away`].
    #[inline(always)]
    pub(crate) const fn is_nearest(self) -> bool {
        self.is_in(NEAREST)
    }

    /// Whether [`leans_away`](Self::leans_away) looks at the quotient.
    #[inline(always)]
    pub(crate) const fn depends_on_parity(self) -> bool {
        self.is_in(BY_PARITY)
    }

    /// [`Self::decide`] without a jump on the mode. Each input either turns the decision round or is
    /// ignored, whatever the others are.
    #[inline(always)]
    pub(crate) const fn leans_away(self, signs: Signs, odd: bool) -> bool {
        self.is_in(LEANS)
            ^ (self.is_in(BY_DIVIDEND) & signs.dividend)
            ^ (self.is_in(BY_DIVISOR) & signs.divisor)
            ^ (self.is_in(BY_PARITY) & odd)
    }
}

/// Whether `$rounding`, which is one of the constant `$possible`, is in the constant `$set`. Where that
/// is settled beforehand, the branch not taken is never compiled.
macro_rules! mode_in {
    ($rounding:expr, $possible:expr, $set:expr) => {
        const { $possible & $set != 0 }
        &&(const { $possible & !$set == 0 } || $rounding.is_in(const { $set }))
    };
}
pub(crate) use mode_in;

/// Evaluates `$body` with `$set` as the constant that holds just this mode.
#[cfg(any(feature = "simd", not(debug_assertions)))]
macro_rules! by_mode {
    ($rounding:expr, $set:ident => $body:expr) => {
        $crate::rules::rounding::set::by_mode!(
            $rounding, $set => $body,
            Floor Ceiling Truncate Round Euclidean Balanced Away HalfAway HalfTruncate HalfFloor HalfCeiling HalfOdd Exact
        )
    };
    ($rounding:expr, $set:ident => $body:expr, $($mode:ident)*) => {
        match $rounding {
            $(Rounding::$mode => {
                const $set: $crate::rules::rounding::set::Modes = 1 << Rounding::$mode as u8;
                $body
            })*
        }
    };
}
#[cfg(any(feature = "simd", not(debug_assertions)))]
pub(crate) use by_mode;

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_sets_make_the_decision_as_it_is_stated() {
        for (position, &mode) in Rounding::ALL.iter().enumerate() {
            assert_eq!(modes(&[mode]), 1 << position);
            for [dividend, divisor, odd] in (0..8).map(|bits| [1, 2, 4].map(|bit| bits & bit != 0)) {
                let signs = Signs { dividend, divisor };
                assert_eq!(mode.leans_away(signs, odd), mode.decide(signs, odd), "{mode}");
            }
        }
        assert_eq!(modes(Rounding::ALL), ANY_MODE);
        assert_eq!([BY_PARITY & !NEAREST, BY_DIVISOR & !BY_DIVIDEND], [0; 2]);
    }
}
