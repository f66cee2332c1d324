//! Telling whether an operand is known at compile time, and giving types to bare literals.

use super::{Kind, Operand};
use crate::tokens::{error_on, is_punct, visible};
use proc_macro2::{Delimiter, Ident, TokenStream, TokenTree};
use quote::{quote, quote_spanned};
use syn::{Lit, LitInt, Result};

/// An operand, taken apart as far as it is signs, references and brackets around something.
#[derive(Default)]
struct Spelling {
    /// What is inside them all, if that is a literal.
    literal: Option<Lit>,
    negative: bool,
    negated: bool,
    borrowed: bool,
    in_const_block: bool,
}

impl Spelling {
    fn of(tokens: &[TokenTree]) -> Self {
        match tokens {
            [TokenTree::Literal(literal)] => {
                Self { literal: syn::parse2(TokenTree::from(literal.clone()).into()).ok(), ..Self::default() }
            }
            [TokenTree::Group(group)] if group.delimiter() == Delimiter::Parenthesis => {
                Self::of(&visible(group.stream()))
            }
            [TokenTree::Ident(word), TokenTree::Group(block)]
                if word == "const" && block.delimiter() == Delimiter::Brace =>
            {
                Self { negated: false, in_const_block: true, ..Self::of(&visible(block.stream())) }
            }
            [minus, rest @ ..] if is_punct(minus, '-') => {
                let inner = Self::of(rest);
                Self { negative: !inner.negative, negated: true, ..inner }
            }
            [ampersand, rest @ ..] if is_punct(ampersand, '&') => Self { borrowed: true, ..Self::of(rest) },
            _ => Self::default(),
        }
    }

    /// The literal in decimal, without its sign, if it is a number.
    fn digits(&self) -> Option<String> {
        match self.literal.as_ref()? {
            Lit::Int(integer) => Some(integer.base10_digits().trim_start_matches('-').to_owned()),
            Lit::Float(float) => Some(float.base10_digits().to_owned()),
            Lit::Byte(byte) => Some(byte.value().to_string()),
            _ => None,
        }
    }

    fn kind(&self) -> Kind {
        match self.digits() {
            Some(digits) if !self.borrowed && !self.in_const_block => {
                Kind::Literal(digits.parse().unwrap_or(0))
            }
            // Negating any other type may not be `const`.
            digits if (digits.is_some() || self.in_const_block) && !self.negated => Kind::ConstBlock,
            _ => Kind::Variable,
        }
    }
}

pub fn factor(tokens: &TokenStream) -> Operand {
    Operand { tokens: tokens.clone(), kind: Spelling::of(&visible(tokens.clone())).kind() }
}

/// The same, but a literal zero is refused.
pub fn divisor(tokens: &TokenStream) -> Result<Operand> {
    let spelling = Spelling::of(&visible(tokens.clone()));
    if spelling.digits().is_some_and(|digits| digits.parse() == Ok(0.0)) {
        let message = "division by zero: a constant divisor cannot be zero, under any policy";
        return Err(error_on(tokens.clone(), message));
    }
    Ok(Operand { tokens: tokens.clone(), kind: spelling.kind() })
}

/// A bare integer literal in the narrowest type that holds it, arithmetic on such literals in `i128`, and
/// any other operand as it is.
pub fn typed(operand: &TokenStream, krate: &Ident) -> Result<TokenStream> {
    let spelling = Spelling::of(&visible(operand.clone()));
    let literal = match &spelling.literal {
        Some(Lit::Int(literal)) if literal.suffix().is_empty() => literal,
        None if is_untyped(operand) => {
            return Ok(quote_spanned!(krate.span()=> #krate::__private::widest(#operand)));
        }
        _ => return Ok(operand.clone()),
    };
    let negative = spelling.negative != literal.base10_digits().starts_with('-');
    let (sign, letter) = if negative { (quote!(-), 'i') } else { (quote!(), 'u') };
    let narrowest = |magnitude: u128| {
        let largest = |bits: &u32| if negative { 1 << (bits - 1) } else { u128::MAX >> (128 - bits) };
        let bits = [8, 16, 32, 64, 128].into_iter().find(|bits| magnitude <= largest(bits))?;
        Some(LitInt::new(&format!("{magnitude}{letter}{bits}"), krate.span().located_at(literal.span())))
    };
    match spelling.digits().and_then(|digits| narrowest(digits.parse().ok()?)) {
        Some(literal) => Ok(quote!(#sign #literal)),
        None => Err(error_on(
            operand.clone(),
            "this is beyond 128 bits: a literal goes from `i128::MIN` to `u128::MAX`",
        )),
    }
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
