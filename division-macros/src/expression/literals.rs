//! What an operand's [`Syntax`] says: whether it is known at compile time, and whether it has a type.

use super::syntax::Syntax::{self, *};
use super::{Hinted, Kind, emit, regroup, settle};
use crate::tokens::{error_on, is_integer_type};
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote, quote_spanned};
use syn::{Lit, LitInt, Result};

impl Syntax {
    /// The literal, if the operand is no more than signs, references and `const` around one, and whether the
    /// signs negate it.
    fn lone_literal(&self) -> Option<(&Lit, bool)> {
        match self {
            Literal(literal) => {
                Some((literal, matches!(literal, Lit::Int(int) if int.base10_digits().starts_with('-'))))
            }
            Negated(inner) => inner.lone_literal().map(|(literal, negative)| (literal, !negative)),
            Borrowed(inner) => inner.lone_literal(),
            ConstBlock(statements, last) if statements.is_empty() => last.lone_literal(),
            _ => None,
        }
    }

    /// The lone literal in decimal, without its sign, if it is a number.
    fn digits(&self) -> Option<String> {
        match self.lone_literal()?.0 {
            // syn reads a malformed literal such as `0b12` as a zero with a suffix. The compiler reports it.
            literal
                if !matches!(literal.suffix(), "" | "f32" | "f64") && !is_integer_type(literal.suffix()) =>
            {
                None
            }
            Lit::Int(integer) => Some(integer.base10_digits().trim_start_matches('-').to_owned()),
            Lit::Float(float) => Some(float.base10_digits().to_owned()),
            Lit::Byte(byte) => Some(byte.value().to_string()),
            _ => None,
        }
    }

    fn kind(&self) -> Kind {
        match self {
            Literal(_) => self.digits().map_or(Kind::Variable, |digits| Kind::Literal(digits.parse().ok())),
            ConstBlock(..) => Kind::ConstBlock,
            // Only a negated literal is surely a constant: a user's `Neg` is not `const`.
            Negated(inner) => {
                Some(inner.kind()).filter(|kind| matches!(kind, Kind::Literal(_))).unwrap_or(Kind::Variable)
            }
            Borrowed(inner) if inner.kind() != Kind::Variable && !matches!(**inner, Negated(_)) => {
                Kind::ConstBlock
            }
            _ => Kind::Variable,
        }
    }

    /// Whether only bare literals would settle its type.
    pub fn is_untyped(&self) -> bool {
        match self {
            Literal(literal) => matches!(literal, Lit::Int(_) | Lit::Float(_)) && literal.suffix().is_empty(),
            Negated(inner) | Inverted(inner) | Borrowed(inner) | Dereferenced(inner) => inner.is_untyped(),
            Shift(_, inner, _) | Block(_, inner) | ConstBlock(_, inner) => inner.is_untyped(),
            Binary(_, a, b) => a.is_untyped() && b.is_untyped(),
            If(branches) => {
                let mut values =
                    branches.iter().map(|(_, block)| block).filter(|block| !block.diverges()).peekable();
                values.peek().is_some() && values.all(Self::is_untyped)
            }
            Diverging(_) | Term(_) | Other => false,
        }
    }

    fn diverges(&self) -> bool {
        matches!(self, Block(_, last) if matches!(**last, Diverging(_)))
    }

    /// Whether it names nothing, so that it can be worked out at compile time.
    pub fn has_only_literals(&self) -> bool {
        match self {
            Literal(_) => true,
            Negated(inner) | Inverted(inner) | Borrowed(inner) | Dereferenced(inner) => {
                inner.has_only_literals()
            }
            Binary(_, a, b) => a.has_only_literals() && b.has_only_literals(),
            Shift(_, inner, count) => inner.has_only_literals() && Self::parse(count).has_only_literals(),
            Block(statements, last) => statements.is_empty() && last.has_only_literals(),
            ConstBlock(..) | If(..) | Diverging(_) | Term(_) | Other => false,
        }
    }

    /// An untyped operand as calls of the core's exact arithmetic, or `None` if it holds a float or cannot be
    /// written out again.
    fn exactly(&self, krate: &Ident) -> Option<TokenStream> {
        let span = krate.span();
        let call = |function: &str, arguments: TokenStream| {
            let function = format_ident!("{function}", span = span);
            Some(quote_spanned!(span=> #krate::__private::untyped::#function(#arguments)))
        };
        let both = |a: TokenStream, b: &TokenStream| quote!(#a, #b);
        match self {
            Literal(literal @ Lit::Int(_)) => {
                let magnitude = LitInt::new(&self.digits()?, span.located_at(literal.span()));
                let magnitude = call("literal", quote!(#magnitude))?;
                if self.lone_literal()?.1 { call("neg", magnitude) } else { Some(magnitude) }
            }
            Negated(inner) => call("neg", inner.exactly(krate)?),
            Inverted(inner) => call("not", inner.exactly(krate)?),
            Borrowed(inner) | Dereferenced(inner) => inner.exactly(krate),
            Binary(function, a, b) => call(function, both(a.exactly(krate)?, &b.exactly(krate)?)),
            Shift(function, inner, count) => {
                let count = regroup::expression(count, span)?;
                call(function, both(inner.exactly(krate)?, &quote_spanned!(span=> (#count,).0)))
            }
            Block(statements, last) => {
                let statements = regroup::statements(statements, span)?;
                last.exactly(krate).map(|last| quote_spanned!(span=> { #statements #last }))
            }
            ConstBlock(statements, last) => {
                let statements = regroup::statements(statements, span)?;
                last.exactly(krate).map(|last| quote_spanned!(span=> const { #statements #last }))
            }
            If(branches) => {
                let mut whole = TokenStream::new();
                for (lead, block) in branches {
                    let (lead, block) = (regroup::expression(lead, span)?, block.exactly(krate)?);
                    whole.extend(quote!(#lead #block));
                }
                Some(whole)
            }
            Diverging(tokens) => regroup::expression(tokens, span),
            Literal(_) | Term(_) | Other => None,
        }
    }
}

pub fn factor(tokens: &TokenStream) -> Hinted {
    Hinted::new(tokens, Syntax::of(tokens).kind())
}

/// As [`factor`], but a literal zero is refused.
pub fn divisor(tokens: &TokenStream) -> Result<Hinted> {
    let syntax = Syntax::of(tokens);
    if syntax.digits().is_some_and(|digits| digits.parse() == Ok(0.0)) {
        let message = "division by zero: a constant divisor cannot be zero, under any policy";
        return Err(error_on(tokens.clone(), message));
    }
    Ok(Hinted::new(tokens, syntax.kind()))
}

/// Gives an operand after `=>` its type. A bare integer literal gets the narrowest that holds it, and arithmetic on
/// bare literals is made exact. Any other operand is left to `settle`.
pub fn typed(operand: &TokenStream, krate: &Ident) -> Result<TokenStream> {
    let syntax = Syntax::of(operand);
    if !syntax.is_untyped() {
        return Ok(settle::widened(operand, &syntax, krate));
    }
    let Some((Lit::Int(literal), negative)) = syntax.lone_literal() else {
        return Ok(match syntax.exactly(krate) {
            Some(exact) if syntax.has_only_literals() => emit::constant(&exact, krate),
            exact => exact.unwrap_or_else(|| settle::widened(operand, &syntax, krate)),
        });
    };
    let narrowest = syntax
        .digits()
        .and_then(|digits| emit::literal(digits.parse().ok()?, negative, literal.span(), krate));
    let beyond = "this is beyond 128 bits: a literal goes from `i128::MIN` to `u128::MAX`";
    narrowest.ok_or_else(|| error_on(operand.clone(), beyond))
}
