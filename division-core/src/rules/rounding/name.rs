//! A mode's name, written and read. Users store these names, so none may ever change.

use super::Rounding::{self, *};
use super::spelling;
use core::fmt;
use core::str::FromStr;

/// Names from elsewhere, each with the modes that it can stand for. Those in capitals are Java's and Python's. They
/// must come last, as a search that ignores case takes the first match.
const FOREIGN: &[(&str, &[Rounding])] = &[
    ("up", &[Ceiling, Away]),
    ("down", &[Floor, Truncate]),
    ("half_up", &[HalfAway, HalfCeiling]),
    ("half_down", &[HalfTruncate, HalfFloor]),
    ("nearest", &[Round, HalfAway, HalfTruncate, HalfFloor, HalfCeiling, HalfOdd, Balanced]),
    ("ceil", &[Ceiling]),
    ("trunc", &[Truncate]),
    ("to_zero", &[Truncate]),
    ("toward_zero", &[Truncate]),
    ("symmetric", &[Truncate, HalfAway, Balanced]), // a division, in Forth; a rounding; a remainder
    ("euclid", &[Euclidean]),
    ("centered", &[Balanced]),
    ("bankers", &[Round]),
    ("ties_even", &[Round]),
    ("ties_away", &[HalfAway]),
    ("away_from_zero", &[Away, HalfAway]), // in Swift; in C#
    ("unnecessary", &[Exact]),
    ("round_up", &[Ceiling, Away]), // in Julia; in Python
    ("round_down", &[Floor, Truncate]),
    ("HALF_UP", &[HalfAway]),
    ("HALF_DOWN", &[HalfTruncate]),
    ("ROUND_UP", &[Away]),
    ("ROUND_DOWN", &[Truncate]),
    ("ROUND_FLOOR", &[Floor]),
    ("ROUND_CEILING", &[Ceiling]),
    ("ROUND_HALF_EVEN", &[Round]),
    ("ROUND_HALF_UP", &[HalfAway]),
    ("ROUND_HALF_DOWN", &[HalfTruncate]),
];

impl Rounding {
    pub(super) const fn name(self) -> &'static str {
        match self {
            Floor => "floor",
            Ceiling => "ceiling",
            Truncate => "truncate",
            Round => "round",
            Euclidean => "euclidean",
            Balanced => "balanced",
            Away => "away",
            HalfAway => "half_away",
            HalfTruncate => "half_truncate",
            HalfFloor => "half_floor",
            HalfCeiling => "half_ceiling",
            HalfOdd => "half_odd",
            Exact => "exact",
        }
    }
}

/// Every name that is accepted, with its mode.
#[inline]
fn mode_names() -> impl Iterator<Item = (&'static str, Rounding)> {
    let own = Rounding::ALL.iter().map(|&mode| (mode.name(), mode));
    own.chain([("half_even", Round)])
}

/// Whether `typed` is `name`, in any letter case and with any one separator, or none, between words.
#[inline]
fn spells(mut typed: &str, name: &str) -> bool {
    for (index, word) in name.split('_').enumerate() {
        if index > 0 {
            typed = typed.strip_prefix(['_', '-', ' ']).unwrap_or(typed);
        }
        match typed.split_at_checked(word.len()) {
            Some((start, rest)) if start.eq_ignore_ascii_case(word) => typed = rest,
            _ => return false,
        }
    }
    typed.is_empty()
}

/// Writes the mode's name. A mode that was read as `half_even` is written as `round`.
impl fmt::Display for Rounding {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl FromStr for Rounding {
    type Err = ParseRoundingError;

    #[inline]
    fn from_str(text: &str) -> Result<Self, ParseRoundingError> {
        let text = text.trim();
        if let Some((_, mode)) = mode_names().find(|(name, _)| spells(text, name)) {
            return Ok(mode);
        }
        // `HALF_UP` is Java's if it is written just so. In any other spelling it could be anyone's.
        let foreign = FOREIGN.iter().find(|(name, _)| *name == text);
        Err(ParseRoundingError(
            match foreign.or_else(|| FOREIGN.iter().find(|(name, _)| spells(text, name))) {
                Some(&(name, &[mode])) => Mistake::Foreign(name, mode),
                Some(&(name, modes)) => Mistake::Ambiguous(name, modes),
                None => spelling::nearest(text, mode_names().map(|(name, _)| name))
                    .map_or(Mistake::Unknown, Mistake::Misspelt),
            },
        ))
    }
}

/// The text is not the name of a [`Rounding`]. Its message says what to write.
///
/// ```
/// let error = "half_up".parse::<idiv::Rounding>().unwrap_err();
/// assert_eq!(
///     error.to_string(),
///     "`half_up` means different things in different systems: write `half_away` or `half_ceiling`",
/// );
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseRoundingError(Mistake);

#[derive(Clone, Debug, PartialEq, Eq)]
enum Mistake {
    Foreign(&'static str, Rounding),
    Ambiguous(&'static str, &'static [Rounding]),
    Misspelt(&'static str),
    Unknown,
}

impl fmt::Display for ParseRoundingError {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            Mistake::Foreign(name, mode) => write!(f, "`{name}` has another name here: write `{mode}`"),
            Mistake::Ambiguous(name, modes) => {
                write!(f, "`{name}` means different things in different systems: write ")?;
                write_choices(f, modes)
            }
            Mistake::Misspelt(name) => write!(f, "unknown rounding mode: did you mean `{name}`?"),
            Mistake::Unknown => {
                f.write_str("unknown rounding mode: write ")?;
                write_choices(f, Rounding::ALL)?;
                f.write_str("; `half_even` is another name for `round`")
            }
        }
    }
}

#[inline]
fn write_choices(f: &mut fmt::Formatter<'_>, modes: &[Rounding]) -> fmt::Result {
    for (index, mode) in modes.iter().enumerate() {
        let after = match modes.len() - index {
            1 => "",
            2 => " or ",
            _ => ", ",
        };
        write!(f, "`{mode}`{after}")?;
    }
    Ok(())
}

impl core::error::Error for ParseRoundingError {}
