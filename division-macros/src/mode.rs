//! A mode's name in source code, where only its one spelling is accepted.
//!
//! The core has the same names and advice. But depending on it would make every user compile it twice, so this is a
//! copy, and the tests below check that the two agree.

use crate::spelling::nearest;
use proc_macro2::Ident;
use syn::ext::IdentExt;

/// The names, in the order of the core's `Rounding::ALL`.
const NAMES: [&str; 13] = [
    "floor",
    "ceiling",
    "truncate",
    "round",
    "euclidean",
    "balanced",
    "away",
    "half_away",
    "half_truncate",
    "half_floor",
    "half_ceiling",
    "half_odd",
    "exact",
];

/// Names from elsewhere, each with the modes that it can stand for. Those in capitals are Java's and Python's.
const FOREIGN: [(&str, &str); 28] = [
    ("up", "ceiling away"),
    ("down", "floor truncate"),
    ("half_up", "half_away half_ceiling"),
    ("half_down", "half_truncate half_floor"),
    ("nearest", "round half_away half_truncate half_floor half_ceiling half_odd balanced"),
    ("ceil", "ceiling"),
    ("trunc", "truncate"),
    ("to_zero", "truncate"),
    ("toward_zero", "truncate"),
    ("symmetric", "truncate half_away balanced"),
    ("euclid", "euclidean"),
    ("centered", "balanced"),
    ("bankers", "round"),
    ("ties_even", "round"),
    ("ties_away", "half_away"),
    ("away_from_zero", "away half_away"),
    ("unnecessary", "exact"),
    ("round_up", "ceiling away"),
    ("round_down", "floor truncate"),
    ("HALF_UP", "half_away"),
    ("HALF_DOWN", "half_truncate"),
    ("ROUND_UP", "away"),
    ("ROUND_DOWN", "truncate"),
    ("ROUND_FLOOR", "floor"),
    ("ROUND_CEILING", "ceiling"),
    ("ROUND_HALF_EVEN", "round"),
    ("ROUND_HALF_UP", "half_away"),
    ("ROUND_HALF_DOWN", "half_truncate"),
];

/// A mode, as its place among the names.
#[derive(Clone, Copy)]
pub struct NamedMode(usize);

impl NamedMode {
    pub const FLOOR: Self = Self(0);
    /// The core's number for a mode in braces.
    pub const CHOSEN: u8 = u8::MAX;

    /// The mode of this name, in any letter case and with or without its underscore.
    pub fn resembling(typed: &str) -> Option<Self> {
        let name = *accepted().iter().find(|name| is_spelling_of(typed, name))?;
        Self::named(name)
    }

    fn named(name: &str) -> Option<Self> {
        let name = if name == "half_even" { "round" } else { name };
        NAMES.iter().position(|&known| known == name).map(Self)
    }

    /// Reads the name. If it resembles no mode, the error lists them all, and ends with the text from `otherwise`.
    pub fn parse(word: &Ident, otherwise: &dyn Fn() -> String) -> syn::Result<Self> {
        let typed = word.unraw().to_string();
        Self::named(&typed).ok_or_else(|| syn::Error::new(word.span(), explain(&typed, otherwise)))
    }

    pub fn name(self) -> &'static str {
        NAMES[self.0]
    }

    /// The name of its variant of `Rounding`.
    pub fn variant(self) -> String {
        self.name().split('_').map(|word| word[..1].to_ascii_uppercase() + &word[1..]).collect()
    }

    /// The const parameter that stands for it in the core.
    pub fn number(self) -> u8 {
        self.0 as u8
    }

    /// Whether unsigned operands can leave a negative remainder.
    pub fn can_overshoot(self) -> bool {
        !matches!(self.name(), "floor" | "truncate" | "euclidean" | "exact")
    }
}

fn accepted() -> Vec<&'static str> {
    let mut names = NAMES.to_vec();
    names.push("half_even");
    names
}

fn is_spelling_of(typed: &str, name: &str) -> bool {
    typed.eq_ignore_ascii_case(name) || typed.eq_ignore_ascii_case(&name.replace('_', ""))
}

fn explain(typed: &str, otherwise: &dyn Fn() -> String) -> String {
    if let Some(mode) = NamedMode::resembling(typed) {
        return format!("modes are named in snake case: write `{}`", mode.name());
    }
    let foreign = FOREIGN.into_iter().find(|(name, _)| *name == typed);
    match foreign.or_else(|| FOREIGN.into_iter().find(|(name, _)| is_spelling_of(typed, name))) {
        Some((name, modes)) if modes.contains(' ') => {
            format!("`{name}` means different things in different systems: write {}", choices(modes))
        }
        Some((name, mode)) => format!("`{name}` has another name here: write `{mode}`"),
        None => match nearest(typed, &accepted()) {
            Some(name) => format!("unknown rounding mode: did you mean `{name}`?"),
            None => format!(
                "unknown rounding mode: write {}; `half_even` is another name for `round`{}",
                choices(&NAMES.join(" ")),
                otherwise()
            ),
        },
    }
}

/// "a b c" as "`a`, `b` or `c`".
fn choices(names: &str) -> String {
    let (others, last) = names.rsplit_once(' ').unwrap_or_default();
    format!("`{}` or `{last}`", others.replace(' ', "`, `"))
}

#[cfg(test)]
mod tests {
    use super::*;
    use division_core::__private::{CHOSEN, named};
    use division_core::{IntegerDivision, Rounding};

    #[test]
    fn each_mode_is_the_cores() {
        assert_eq!((NAMES.len(), NamedMode::CHOSEN), (Rounding::ALL.len(), CHOSEN));
        for &rounding in Rounding::ALL {
            let mode = NamedMode::named(&rounding.to_string()).unwrap();
            assert_eq!((mode.variant(), mode.number()), (format!("{rounding:?}"), named(rounding)));
            assert_eq!(mode.can_overshoot(), 2.try_remainder(3, rounding) == Ok(-1), "{rounding}");
        }
        assert_eq!(NamedMode::FLOOR.name(), "floor");
    }

    #[test]
    fn each_name_and_each_slip_reads_as_in_the_core() {
        for name in accepted().into_iter().chain(FOREIGN.map(|(name, _)| name)).chain(["other"]) {
            let slips = (1..name.len()).flat_map(|at| {
                let (start, a, b, end) =
                    (&name[..at - 1], &name[at - 1..at], &name[at..=at], &name[at + 1..]);
                [
                    format!("{start}{a}{end}"),
                    format!("{start}{b}{a}{end}"),
                    format!("{start}xx{end}"),
                    format!("{start}{a}x{b}{end}"),
                ]
            });
            for typed in slips.chain([name.to_owned(), name.to_uppercase(), name.replace('_', "")]) {
                let ours = NamedMode::resembling(&typed).map(|mode| mode.name().to_owned());
                let cores =
                    typed.parse::<Rounding>().map(|mode| mode.to_string()).map_err(|error| error.to_string());
                // Only the core takes a name with some of its underscores.
                if typed.matches('_').count() != 1 || name.matches('_').count() < 2 {
                    assert_eq!(ours.ok_or_else(|| explain(&typed, &String::new)), cores, "{typed}");
                }
            }
        }
    }
}
