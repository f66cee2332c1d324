//! What the way that an operand is written suggests about it. The core's `hint` says what that is for.

use crate::tokens::{is_integer_type, is_punct};
use proc_macro2::{TokenStream, TokenTree};

/// Each has the number of the core's constant of the same name, in `rules/hint.rs`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Hint {
    Variable = 0,
    Alignment = 1,
    Shift = 2,
    Constant = 3,
    Ratio = 4,
    Ordinary = 5,
    OrdinaryRatio = 6,
}

impl Hint {
    /// `Constant` if the operand names no variable or function, as `4 * Self::PAGE as u64` does not.
    pub fn of(operand: &TokenStream) -> Self {
        let (mut varies, mut shifts) = (false, false);
        look_through(operand.clone(), &mut varies, &mut shifts);
        match (varies, shifts) {
            (false, _) => Self::Constant,
            (true, true) => Self::Shift,
            (true, false) => Self::Variable,
        }
    }
}

fn look_through(tokens: TokenStream, varies: &mut bool, shifts: &mut bool) {
    let mut tokens = tokens.into_iter().peekable();
    while let Some(token) = tokens.next() {
        let mut next_is = |character| tokens.peek().is_some_and(|next| is_punct(next, character));
        match &token {
            TokenTree::Group(group) => look_through(group.stream(), varies, shifts),
            // A word before `::` is a module, or is like `size_of`.
            TokenTree::Ident(word) => *varies |= !next_is(':') && !is_constant_or_type(&word.to_string()),
            _ => *shifts |= is_punct(&token, '<') && next_is('<'),
        }
    }
}

fn is_constant_or_type(word: &str) -> bool {
    word.starts_with(|first: char| first.is_ascii_uppercase()) || word == "as" || is_integer_type(word)
}

#[cfg(test)]
mod tests {
    use super::Hint::{self, *};
    use division_core::__private::hint;

    #[test]
    fn the_numbers_are_the_cores() {
        let ours =
            [Variable, Alignment, Shift, Constant, Ratio, Ordinary, OrdinaryRatio].map(|hint| hint as u8);
        assert_eq!(
            ours,
            [
                hint::VARIABLE,
                hint::ALIGNMENT,
                hint::SHIFT,
                hint::CONSTANT,
                hint::RATIO,
                hint::ORDINARY,
                hint::ORDINARY_RATIO
            ]
        );
    }

    #[test]
    fn each_spelling_has_its_hint() {
        for (hint, spellings) in [
            (
                Constant,
                &["60 * 60", "PAGE", "Self::N as u64", "1 << BITS", "Cents(100)", "size_of::<T>()"][..],
            ),
            (Shift, &["1 << k", "(2 << self.bits) as i64"]),
            (Variable, &["d", "index", "Cents(d)", "N * n", "TABLE.len()", "Pool::size()", "a < b"]),
        ] {
            for spelling in spellings {
                assert_eq!(Hint::of(&spelling.parse().unwrap()), hint, "{spelling}");
            }
        }
    }
}
