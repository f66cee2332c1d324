//! A call's arguments as they were written, and how its macro expects them.

use super::Operation;
use crate::tokens::{ends, error_on, is_punct};
use proc_macro2::{Span, TokenStream, TokenTree};
use syn::Error;

/// How one of the macros is written.
pub struct Usage {
    pub operation: Operation,
    pub roles: &'static [&'static str],
    pub example: String,
    /// The example's start, up to its last operand.
    pub unclosed: String,
}

impl Usage {
    pub fn of(name: String) -> Self {
        let operation = match name.as_str() {
            "irem" => Operation::Remainder,
            "idivrem" => Operation::QuotRem,
            "multiple" => Operation::Multiple,
            "muldiv" => Operation::MulDiv,
            "muldivrem" => Operation::MulDivRem,
            _ => Operation::Quotient,
        };
        let (roles, letters): (&[_], _) = if operation.is_product() {
            (&["first factor", "second factor", "divisor"], "a, b, d")
        } else {
            (&["dividend", "divisor"], "n, d")
        };
        let unclosed = format!("{name}!(floor, {letters}");
        Self { operation, roles, example: format!("`{unclosed})`"), unclosed }
    }

    pub fn missing(&self, what: &str) -> String {
        format!("missing the {what}: write it as in {}", self.example)
    }
}

pub struct Argument {
    pub tokens: TokenStream,
    /// Its last token, or if it is empty, a comma beside it.
    pub end: Span,
}

impl Argument {
    pub fn error(&self, message: String) -> Error {
        if self.tokens.is_empty() {
            Error::new(self.end, message)
        } else {
            error_on(self.tokens.clone(), message)
        }
    }
}

pub fn split_at_commas(tokens: &[TokenTree]) -> Vec<Argument> {
    // An empty argument is reported at the comma before it, as the one after may be the `macro_rules!`'s own.
    let mut comma_before = None;
    let argument = |piece: &[TokenTree]| {
        let tokens: TokenStream = piece.iter().filter(|token| !is_punct(token, ',')).cloned().collect();
        let comma = comma_before.replace(piece.last()?.span()).or(comma_before)?;
        let end = ends(tokens.clone()).map_or(comma, |(_, end)| end);
        Some(Argument { tokens, end })
    };
    tokens.split_inclusive(|token| is_punct(token, ',')).filter_map(argument).collect()
}
