//! The policy and the mode, which come before the first comma.

use super::arguments::{Argument, Usage};
use super::{Mode, Policy};
use crate::mode::NamedMode;
use crate::spelling::nearest;
use crate::tokens::visible;
use proc_macro2::{Delimiter, Ident, TokenTree};
use syn::ext::IdentExt;
use syn::{Error, Result};

const POLICIES: [(&str, Policy); 4] = [
    ("checked", Policy::Checked),
    ("try", Policy::Try),
    ("wrapping", Policy::Wrapping),
    ("saturating", Policy::Saturating),
];

pub fn policy_and_mode(head: &Argument, operand_count: usize, usage: &Usage) -> Result<(Policy, Mode)> {
    let one_short = operand_count + 1 == usage.roles.len();
    match visible(head.tokens.clone()).as_slice() {
        [TokenTree::Ident(word)] if is_policy(word) => Err(head.error(format!(
            "`{word}` is a policy: follow it with a rounding mode and no comma, as in `{word} floor`"
        ))),
        [TokenTree::Ident(word)] if one_short && NamedMode::resembling(&word.to_string()).is_none() => {
            Err(head.error(usage.missing("rounding mode")))
        }
        [mode] if is_mode(mode) => Ok((Policy::Panic, read_mode(mode)?)),
        [mode, next, ..] if !matches!(mode, TokenTree::Ident(word) if is_policy(word)) && is_mode(mode) && read_mode(mode).is_ok() => {
            Err(Error::new(next.span(), match next {
                TokenTree::Ident(word) if is_policy(word) => format!("the policy comes first: write `{word} {mode}`"),
                _ => format!("expected a comma after the rounding mode, as in {}", usage.example),
            }))
        }
        [TokenTree::Ident(word), mode] if is_mode(mode) => Ok((policy(word)?, read_mode(mode)?)),
        [TokenTree::Ident(first), TokenTree::Ident(second), ..] if is_policy(first) && is_policy(second) => {
            Err(Error::new(second.span(), format!("only one policy can apply: remove `{first}` or `{second}`")))
        }
        tokens if one_short || tokens.is_empty() => Err(head.error(usage.missing("rounding mode"))),
        _ => Err(head.error(format!(
            "expected a rounding mode: a bare name, as in {}, or a `Rounding` in braces, as in `{{ Rounding::Floor }}`",
            usage.example
        ))),
    }
}

/// Whether the token is a word or a block.
fn is_mode(token: &TokenTree) -> bool {
    match token {
        TokenTree::Group(block) => block.delimiter() == Delimiter::Brace,
        token => matches!(token, TokenTree::Ident(_)),
    }
}

fn read_mode(token: &TokenTree) -> Result<Mode> {
    match token {
        TokenTree::Ident(word) => {
            let otherwise = || format!("\nif `{word}` is a `Rounding`, put it in braces: `{{ {word} }}`");
            NamedMode::parse(word, &otherwise).map(|mode| Mode::Named(mode, word.span()))
        }
        TokenTree::Group(block) if !block.stream().is_empty() => Ok(Mode::Braced(block.clone())),
        _ => Err(Error::new(
            token.span(),
            "the braces are empty: put a `Rounding` in them, as in `{ Rounding::Floor }`",
        )),
    }
}

fn is_policy(word: &Ident) -> bool {
    let typed = word.unraw().to_string();
    POLICIES.iter().any(|(name, _)| *name == typed)
}

fn policy(word: &Ident) -> Result<Policy> {
    let typed = word.unraw().to_string();
    if let Some(&(_, policy)) = POLICIES.iter().find(|(name, _)| *name == typed) {
        return Ok(policy);
    }
    let message = match nearest(&typed, &POLICIES.map(|(name, _)| name)) {
        Some(name) => format!("unknown policy: did you mean `{name}`?"),
        None => {
            "unknown policy: write `checked`, `try`, `wrapping` or `saturating`, or none to panic".to_owned()
        }
    };
    Err(Error::new(word.span(), message))
}
