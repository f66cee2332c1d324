//! The modes, and the one decision that tells them apart.
//!
//! Each mode is defined in one way, though kernels take shortcuts. It truncates the magnitudes, then either keeps that
//! quotient or steps one further from zero. For −7 by 2, the magnitudes give 3 with 1 left. `floor` steps when the
//! signs differ, and so gives −4. `ceiling` does not, and gives −3.

mod leaning;
mod name;
#[cfg(feature = "serde")]
mod serde;
mod spelling;

pub use name::ParseRoundingError;

use core::cmp::Ordering;

/// How the quotient q of n ÷ d is chosen. The remainder is always r = n − d·q.
///
/// It displays as the name that the macros take. It parses from that name in any letter case, with
/// `-`, `_`, a space or nothing between the words. With the feature `serde` it is stored by that
/// name.
///
/// ```
/// use idiv::{Rounding, idiv};
///
/// let rounding: Rounding = "Half Away".parse()?;
/// assert_eq!(rounding.to_string(), "half_away");
/// assert_eq!(idiv!({ rounding }, -5, 2), -3);
/// # Ok::<(), idiv::ParseRoundingError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Rounding {
    /// Toward −∞.
    Floor,
    /// Toward +∞.
    #[doc(alias = "ceil")]
    Ceiling,
    /// Toward zero, as `/` does.
    #[doc(alias = "trunc")]
    Truncate,
    /// To the nearest, ties to even, unlike `f64::round`. Also named `half_even`.
    #[doc(alias = "half_even", alias = "bankers")]
    Round,
    /// So that 0 ≤ r < |d|.
    #[doc(alias = "euclid")]
    Euclidean,
    /// So that −|d|/2 ≤ r < |d|/2.
    #[doc(alias = "centered")]
    Balanced,
    /// Away from zero.
    Away,
    /// To the nearest, ties away from zero.
    HalfAway,
    /// To the nearest, ties toward zero.
    HalfTruncate,
    /// To the nearest, ties toward −∞.
    HalfFloor,
    /// To the nearest, ties toward +∞.
    HalfCeiling,
    /// To the nearest, ties to odd.
    HalfOdd,
    /// Not at all: a remainder is [`Inexact`](crate::DivisionError::Inexact).
    Exact,
}

/// Which operands are negative.
#[derive(Clone, Copy)]
pub(crate) struct Signs {
    pub dividend: bool,
    pub divisor: bool,
}

impl Signs {
    pub const POSITIVE: Self = Self { dividend: false, divisor: false };

    #[inline(always)]
    pub const fn differ(self) -> bool {
        self.dividend != self.divisor
    }
}

impl Rounding {
    /// Another name for [`Round`](Self::Round), in patterns too.
    ///
    /// ```
    /// use idiv::Rounding;
    ///
    /// assert!(matches!("round".parse(), Ok(Rounding::HalfEven)));
    /// ```
    #[expect(non_upper_case_globals, reason = "it stands for a variant")]
    pub const HalfEven: Self = Self::Round;

    /// Every mode.
    ///
    /// ```
    /// assert!(idiv::Rounding::ALL.contains(&idiv::Rounding::Floor));
    /// ```
    pub const ALL: &'static [Self] = &[
        Self::Floor,
        Self::Ceiling,
        Self::Truncate,
        Self::Round,
        Self::Euclidean,
        Self::Balanced,
        Self::Away,
        Self::HalfAway,
        Self::HalfTruncate,
        Self::HalfFloor,
        Self::HalfCeiling,
        Self::HalfOdd,
        Self::Exact,
    ];

    /// Whether the nearer quotient wins, which leaves only ties to [`Self::decide`].
    const fn takes_the_nearer(self) -> bool {
        !matches!(
            self,
            Self::Floor | Self::Ceiling | Self::Truncate | Self::Euclidean | Self::Away | Self::Exact
        )
    }

    /// Whether the mode *leans away*: whether it steps from a truncated quotient that is `odd` or not. A mode to the
    /// nearest asks this only on a tie, and any other whenever there is a remainder.
    ///
    /// The kernels assume two things, which the test in `leaning.rs` checks. The result is a constant, XORed with some
    /// of the three inputs. Only modes to the nearest look at `odd`, and those then ignore the signs.
    const fn decide(self, signs: Signs, odd: bool) -> bool {
        match self {
            Self::Floor | Self::HalfFloor => signs.differ(),
            Self::Ceiling | Self::HalfCeiling => !signs.differ(),
            Self::Truncate | Self::HalfTruncate | Self::Exact => false,
            Self::Away | Self::HalfAway => true,
            // A truncated remainder has the dividend's sign, and a step turns it round.
            Self::Euclidean => signs.dividend,
            Self::Balanced => !signs.dividend,
            Self::Round => odd,
            Self::HalfOdd => !odd,
        }
    }

    /// Whether an inexact quotient steps away from zero. `against_half` compares r with |d| − r.
    #[inline(always)]
    pub(crate) const fn steps_away(self, signs: Signs, odd: bool, against_half: Ordering) -> bool {
        if self.is_nearest() && against_half.is_ne() {
            against_half.is_gt()
        } else {
            self.leans_away(signs, odd)
        }
    }
}

/// Whether unsigned operands can leave a negative remainder in this mode.
#[cfg(feature = "simd")]
#[inline]
pub(crate) const fn can_overshoot(rounding: Rounding) -> bool {
    rounding.steps_away(Signs::POSITIVE, false, Ordering::Greater)
}

/// Evaluates `$body` with `$mode` as a constant that holds this mode.
#[cfg(any(feature = "simd", test))]
macro_rules! by_mode {
    ($rounding:expr, $mode:ident => $body:expr) => {
        $crate::rules::rounding::by_mode!(
            $rounding, $mode => $body,
            Floor Ceiling Truncate Round Euclidean Balanced Away HalfAway HalfTruncate HalfFloor HalfCeiling HalfOdd Exact
        )
    };
    ($rounding:expr, $mode:ident => $body:expr, $($variant:ident)*) => {
        match $rounding {
            $(Rounding::$variant => {
                const $mode: Rounding = Rounding::$variant;
                $body
            })*
        }
    };
}
#[cfg(any(feature = "simd", test))]
pub(crate) use by_mode;
