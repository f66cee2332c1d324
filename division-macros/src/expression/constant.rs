//! Telling whether a divisor is known at compile time.

use super::DivisorKind;
use crate::tokens::{error_on, is_punct, visible};
use proc_macro2::{Delimiter, TokenStream, TokenTree};
use syn::Lit;

/// Classifies the divisor, and refuses a literal zero.
pub fn classify(divisor: &TokenStream) -> syn::Result<DivisorKind> {
    kind(&visible(divisor.clone())).ok_or_else(|| {
        error_on(divisor.clone(), "division by zero: a constant divisor cannot be zero, under any policy")
    })
}

/// `None` for a zero.
fn kind(tokens: &[TokenTree]) -> Option<DivisorKind> {
    Some(match tokens {
        [TokenTree::Literal(literal)] => match syn::parse2(TokenTree::from(literal.clone()).into()) {
            Ok(Lit::Int(integer)) => nonzero(integer.base10_digits())?,
            Ok(Lit::Float(float)) => nonzero(float.base10_digits())?,
            Ok(Lit::Byte(byte)) => nonzero(&byte.value().to_string())?,
            _ => DivisorKind::Variable,
        },
        [TokenTree::Group(group)] if group.delimiter() == Delimiter::Parenthesis => {
            kind(&visible(group.stream()))?
        }
        [TokenTree::Ident(word), TokenTree::Group(block)]
            if word == "const" && block.delimiter() == Delimiter::Brace =>
        {
            kind(&visible(block.stream()))?;
            DivisorKind::ConstBlock
        }
        [minus, rest @ ..] if is_punct(minus, '-') => match kind(rest)? {
            DivisorKind::Literal => DivisorKind::Literal,
            // Negating any other type may not be `const`.
            _ => DivisorKind::Variable,
        },
        [ampersand, rest @ ..] if is_punct(ampersand, '&') => match kind(rest)? {
            DivisorKind::Variable => DivisorKind::Variable,
            _ => DivisorKind::ConstBlock,
        },
        _ => DivisorKind::Variable,
    })
}

fn nonzero(digits: &str) -> Option<DivisorKind> {
    (digits.parse() != Ok(0.0)).then_some(DivisorKind::Literal)
}

/// Whether the operand is made of bare literals alone, so that only its context can give it a type.
pub fn is_untyped(operand: &TokenStream) -> bool {
    visible(operand.clone()).into_iter().all(|token| match token {
        TokenTree::Literal(literal) => match Lit::new(literal) {
            Lit::Int(integer) => integer.suffix().is_empty(),
            Lit::Float(float) => float.suffix().is_empty(),
            _ => false,
        },
        TokenTree::Group(group) => group.delimiter() == Delimiter::Parenthesis && is_untyped(&group.stream()),
        TokenTree::Punct(_) => true,
        TokenTree::Ident(_) => false,
    })
}
