//! From tokens to a [`Call`], or to the one error that says what to mend.

use super::{Call, Mode, Operation, Policy, constant};
use crate::mode;
use crate::tokens::{ends, error_on, is_punct, visible};
use division_core::__private::nearest;
use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};
use syn::ext::IdentExt;
use syn::{Error, Result};

const POLICIES: [(&str, Policy); 4] = [
    ("checked", Policy::Checked),
    ("try", Policy::Try),
    ("wrapping", Policy::Wrapping),
    ("saturating", Policy::Saturating),
];

pub fn call(input: TokenStream) -> Result<Call> {
    let mut tokens = input.into_iter();
    let mut word = || match tokens.next() {
        Some(TokenTree::Ident(word)) => Ok(word),
        _ => Err(Error::new(Span::call_site(), "not for use by hand: call `idiv!`")),
    };
    let (krate, name, matched) = (word()?, word()?, word()? == "matched");
    let operation = match name.to_string().as_str() {
        "irem" => Operation::Remainder,
        "idivrem" => Operation::QuotRem,
        "multiple" => Operation::Multiple,
        "muldiv" => Operation::MulDiv,
        _ => Operation::Quotient,
    };
    let (roles, letters): (&[_], _) = match operation {
        Operation::MulDiv => (&["first factor", "second factor", "divisor"], "a, b, d"),
        _ => (&["dividend", "divisor"], "n, d"),
    };
    let usage = Usage { roles, example: format!("`{name}!(floor, {letters})`") };

    let mut arguments = split_at_commas(tokens).into_iter();
    let Some(head) = arguments.next() else {
        return Err(Error::new(krate.span(), usage.missing("rounding mode")));
    };
    let mut operands: Vec<_> = arguments.collect();
    let (policy, mode) = policy_and_mode(&head, operands.len(), &usage)?;
    check_operands(&head, &operands, matched, &usage)?;
    let divisor = operands.pop().map(|divisor| divisor.tokens).unwrap_or_default();
    Ok(Call {
        krate,
        name,
        operation,
        policy,
        mode,
        dividend: operands.into_iter().map(|operand| operand.tokens).collect(),
        divisor_kind: constant::classify(&divisor)?,
        divisor,
    })
}

struct Usage {
    roles: &'static [&'static str],
    example: String,
}

impl Usage {
    fn missing(&self, what: &str) -> String {
        format!("missing the {what}: write it as in {}", self.example)
    }
}

struct Argument {
    tokens: TokenStream,
    /// Its last token, or if it is empty, a comma beside it.
    end: Span,
}

impl Argument {
    fn error(&self, message: String) -> Error {
        if self.tokens.is_empty() {
            Error::new(self.end, message)
        } else {
            error_on(self.tokens.clone(), message)
        }
    }
}

fn split_at_commas(tokens: impl Iterator<Item = TokenTree>) -> Vec<Argument> {
    let tokens: Vec<_> = tokens.collect();
    // Of two commas in a row, the second may have been written by the `macro_rules!`.
    let mut comma_before = None;
    let argument = |piece: &[TokenTree]| {
        let tokens: TokenStream = piece.iter().filter(|token| !is_punct(token, ',')).cloned().collect();
        let comma = comma_before.replace(piece.last()?.span()).or(comma_before)?;
        let end = ends(tokens.clone()).map_or(comma, |(_, end)| end);
        Some(Argument { tokens, end })
    };
    tokens.split_inclusive(|token| is_punct(token, ',')).filter_map(argument).collect()
}

fn policy_and_mode(head: &Argument, operand_count: usize, usage: &Usage) -> Result<(Policy, Mode)> {
    let one_short = operand_count + 1 == usage.roles.len();
    match visible(head.tokens.clone()).as_slice() {
        [TokenTree::Ident(word)] if policy(word).is_ok() => Err(head.error(format!(
            "`{word}` is a policy: follow it with a rounding mode and no comma, as in `{word} floor`"
        ))),
        [TokenTree::Ident(word)] if one_short && word.to_string().parse::<division_core::Rounding>().is_err() => {
            Err(head.error(usage.missing("rounding mode")))
        }
        [mode] if is_mode(mode) => Ok((Policy::Panic, read_mode(mode)?)),
        [mode, next, ..] if is_mode(mode) && read_mode(mode).is_ok() => {
            Err(Error::new(next.span(), match next {
                TokenTree::Ident(word) if policy(word).is_ok() => format!("the policy comes first: write `{word} {mode}`"),
                _ => format!("expected a comma after the rounding mode, as in {}", usage.example),
            }))
        }
        [TokenTree::Ident(word), mode] if is_mode(mode) => Ok((policy(word)?, read_mode(mode)?)),
        [TokenTree::Ident(first), TokenTree::Ident(second), ..] if policy(first).and(policy(second)).is_ok() => {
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
            let otherwise = format!("\nif `{word}` is a `Rounding`, put it in braces: `{{ {word} }}`");
            mode::parse(word, &otherwise).map(Mode::Named)
        }
        TokenTree::Group(block) if !block.stream().is_empty() => Ok(Mode::Braced(block.clone())),
        _ => Err(Error::new(
            token.span(),
            "the braces are empty: put a `Rounding` in them, as in `{ Rounding::Floor }`",
        )),
    }
}

fn policy(word: &Ident) -> Result<Policy> {
    let typed = word.unraw().to_string();
    if let Some(&(_, policy)) = POLICIES.iter().find(|(name, _)| *name == typed) {
        return Ok(policy);
    }
    let message = match nearest(&typed, POLICIES.iter().map(|&(name, _)| (name, name))) {
        Some(name) => format!("unknown policy: did you mean `{name}`?"),
        None => {
            "unknown policy: write `checked`, `try`, `wrapping` or `saturating`, or none to panic".to_owned()
        }
    };
    Err(Error::new(word.span(), message))
}

fn check_operands(head: &Argument, operands: &[Argument], matched: bool, usage: &Usage) -> Result<()> {
    if let Some((empty, role)) =
        operands.iter().zip(usage.roles).find(|(operand, _)| operand.tokens.is_empty())
    {
        return Err(empty.error(usage.missing(role)));
    }
    if let Some(extra) = operands.get(usage.roles.len()) {
        return Err(extra.error(format!("too many arguments: remove this one, to leave {}", usage.example)));
    }
    if !matched {
        // The compiler does not say which operand it could not match. A lone token always does.
        let culprit = operands.iter().rfind(|operand| operand.tokens.clone().into_iter().count() > 1);
        if let Some(operand) = culprit.or(operands.last()) {
            return Err(
                operand.error(format!("expected expressions with commas between, as in {}", usage.example))
            );
        }
    }
    match usage.roles.get(operands.len()) {
        Some(role) => Err(Error::new(operands.last().unwrap_or(head).end, usage.missing(role))),
        None => Ok(()),
    }
}
