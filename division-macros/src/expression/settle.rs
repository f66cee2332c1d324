//! Letting the compiler settle an operand's type, where its spelling does not tell. The core's `settle` says how.

use super::syntax::PANICS;
use super::syntax::Syntax::{self, *};
use super::{By, Call, Kind, Mode, Operand, Operation, emit};
use crate::mode::NamedMode;
use crate::tokens::{ends, is_block, is_one_of, is_punct, is_word, visible};
use proc_macro2::{Delimiter, Ident, TokenStream, TokenTree};
use quote::quote_spanned;
use syn::Lit;

/// Functions that only store their arguments, or pick one.
const NO_ARITHMETIC: &[&str] = &["new", "min", "max", "clamp"];

/// The operand as an `i128`, if Rust would make it an `i32` that may overflow. Its tokens are passed on whole.
pub fn widened(operand: &TokenStream, syntax: &Syntax, krate: &Ident) -> TokenStream {
    if syntax.is_given_a_type() || !Contents::of(&visible(operand.clone())).may_overflow() {
        return operand.clone();
    }
    let (start, end) = ends(operand.clone()).unwrap_or((krate.span(), krate.span()));
    let (start, end) = (krate.span().located_at(start), krate.span().located_at(end));
    let arms = quote_spanned!(end=> {
        (__value,) => {
            if false { #krate::__private::settle::of(&__value).__widen() }
            __value
        }
    });
    // Unlike `let`, `match` keeps the operand's temporaries alive.
    quote_spanned!(start=> match (#operand,) #arms)
}

impl Syntax {
    /// Whether a name or a suffix gives it its type. Later code may yet settle a name's, so we must not.
    fn is_given_a_type(&self) -> bool {
        let declares = |tokens: &[TokenTree]| {
            visible(tokens.iter().cloned().collect()).iter().any(|token| is_word(token, "let"))
        };
        match self {
            Term(tokens) => is_place(tokens) || !Contents::of(tokens).may_be_open(),
            Negated(inner) | Inverted(inner) | Borrowed(inner) | Dereferenced(inner) | Shift(_, inner, _) => {
                inner.is_given_a_type()
            }
            Binary(_, a, b) => a.is_given_a_type() || b.is_given_a_type(),
            Block(statements, last) | ConstBlock(statements, last) => {
                last.is_given_a_type() && !declares(statements)
            }
            If(branches) => branches
                .iter()
                .any(|(lead, block)| block.is_given_a_type() && !block.may_diverge() && !declares(lead)),
            Literal(literal) => !literal.suffix().is_empty(),
            Diverging(_) | Other => false,
        }
    }

    /// A branch that ends in a call, such as `exit(1)`, may have no value to give a type.
    fn may_diverge(&self) -> bool {
        match self {
            Block(_, last) | ConstBlock(_, last) => last.may_diverge(),
            Term(tokens) => !is_place(tokens),
            _ => false,
        }
    }
}

/// A name, with any fields and indices.
fn is_place(tokens: &[TokenTree]) -> bool {
    let calls = |token: &TokenTree| match token {
        TokenTree::Group(group) => group.delimiter() != Delimiter::Bracket,
        token => is_punct(token, '!'),
    };
    matches!(tokens, [TokenTree::Ident(_), ..]) && !tokens.iter().any(calls)
}

/// What some tokens hold, at any depth.
#[derive(Default)]
struct Contents {
    bare_integer: bool,
    /// Anything by which an integer could get beyond an `i32`.
    growth: bool,
    /// Arithmetic such as `x + 1`. That is the business of `x`, unless the tokens may declare it themselves.
    growth_of_a_name: bool,
    may_declare: bool,
    /// It may expand to anything.
    macro_call: bool,
}

impl Contents {
    fn of(tokens: &[TokenTree]) -> Self {
        let mut contents = Self::default();
        contents.search(tokens);
        contents
    }

    fn may_be_open(&self) -> bool {
        self.bare_integer || self.macro_call
    }

    /// Any other is right as an `i32`, which is quicker to divide.
    fn may_overflow(&self) -> bool {
        self.bare_integer && (self.growth || self.growth_of_a_name && self.may_declare) || self.macro_call
    }

    fn search(&mut self, tokens: &[TokenTree]) {
        for (at, token) in tokens.iter().enumerate() {
            let (before, after) = (&tokens[..at], &tokens[at + 1..]);
            match token {
                TokenTree::Group(group) => match before {
                    [.., name, bang] if is_punct(bang, '!') && is_name(name) && !is_word(name, "dbg") => {
                        self.macro_call |= !is_one_of(name, PANICS)
                    }
                    _ => {
                        let inside = visible(group.stream());
                        // A function may do the arithmetic, as in `pow(10, k)`.
                        self.growth |= matches!(before, [.., name @ TokenTree::Ident(_)] if !is_one_of(name, NO_ARITHMETIC))
                            && matches!(&inside[..], [TokenTree::Literal(_), comma, _, ..] if is_punct(comma, ','));
                        self.search(&inside)
                    }
                },
                TokenTree::Literal(literal) => match Lit::new(literal.clone()) {
                    Lit::Int(integer) if integer.suffix().is_empty() => {
                        self.bare_integer = true;
                        // So may a method, as in `1.shl(k)`.
                        self.growth |= matches!(after, [dot, TokenTree::Ident(_), ..] if is_punct(dot, '.'));
                        self.growth |= integer.base10_parse::<i32>().is_err();
                    }
                    _ => {}
                },
                TokenTree::Punct(sign) => match (sign.as_char(), after.first().map_or(' ', character)) {
                    ('-', _) if before.last().is_none_or(|token| is_punct(token, ',')) => {}
                    ('+' | '-' | '*', _) | ('<', '<') => match before {
                        [.., TokenTree::Ident(_)] => self.growth_of_a_name = true,
                        _ => self.growth = true,
                    },
                    ('|', _) => self.may_declare = true,
                    ('=', '>') => self.may_declare |= !ends_in_plain_pattern(before),
                    _ => {}
                },
                TokenTree::Ident(_) => self.may_declare |= is_one_of(token, &["let", "for", "fn"]),
            }
        }
    }
}

fn character(token: &TokenTree) -> char {
    if let TokenTree::Punct(punct) = token { punct.as_char() } else { ' ' }
}

/// Whether the pattern of the last arm is a lone literal or `_`.
fn ends_in_plain_pattern(arms: &[TokenTree]) -> bool {
    let [earlier @ .., pattern] = arms else { return false };
    (matches!(pattern, TokenTree::Literal(_)) || is_word(pattern, "_"))
        && earlier.last().is_none_or(|token| is_punct(token, ',') || is_block(token))
}

/// Whether a `!` after it calls a macro.
fn is_name(token: &TokenTree) -> bool {
    matches!(visible(token.clone().into()).last(), Some(TokenTree::Ident(_)))
        && !is_one_of(token, &["if", "match", "while", "return", "break", "in", "mut"])
}

/// The expansion of a signed remainder whose operands look like bare literals, yet depend on a name. They are kept
/// to the signed types only if their type is still open: `1 << count` is a `u64` if only that shifts by `count`.
pub fn signed_remainder(call: &mut Call) -> Option<TokenStream> {
    let (Mode::Named(mode, _), By::Divisor(divisor)) = (&call.mode, &call.by) else { return None };
    if call.operation != Operation::Remainder || !mode.can_overshoot() || !call.result_types.is_empty() {
        return None;
    }
    let Operand { kind, hint, .. } = *divisor;
    let n = Some(Syntax::of(&call.first)).filter(Syntax::is_untyped)?;
    let d = Some(Syntax::of(&divisor.tokens)).filter(Syntax::is_untyped)?;
    if n.has_only_literals() && d.has_only_literals() {
        return None;
    }
    let (krate, name, span) = (call.krate.clone(), call.name.clone(), call.krate.span());
    let n = std::mem::replace(&mut call.first, quote_spanned!(span=> __n));
    // The call is emitted twice, and any operand but a literal must appear only once: it may declare items.
    let mut d = quote_spanned!(span=> ());
    if !matches!(kind, Kind::Literal(_)) {
        d = emit::by(call, &krate);
        call.by = By::Divisor(Operand { tokens: quote_spanned!(span=> __d), kind: Kind::Variable, hint });
    }
    let signed = emit::call(call);
    call.mode = Mode::Named(NamedMode::FLOOR, span);
    let plain = emit::call(call);
    Some(quote_spanned!(span=> #krate::__private::must_use::#name({
        use #krate::__private::prelude::*;
        match (#n, #d) { (__n, __d) => {
            let __signed = #signed;
            if false { #krate::__private::settle::of(&__n).__keep_signed(&__signed, &#plain) }
            __signed
        } }
    })))
}
