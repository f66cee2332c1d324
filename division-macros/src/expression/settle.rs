//! Steering the type that the compiler infers for an operand, by calls into the core's `expansion/settle.rs`.
//!
//! After `=>`, Rust would make `max(1 << k, 9)` an `i32`, so we make it an `i128`. Which operands need that is a guess
//! from their tokens. Any change to the guess changes what some program means, so add no rule to it.

use super::syntax::{PANICS, Syntax, Syntax::*};
use super::{By, Hinted, Invocation, Kind, Mode, Operation, emit};
use crate::mode::NamedMode;
use crate::tokens::{ends, is_block, is_one_of, is_punct, is_word, visible};
use proc_macro2::{Delimiter, Ident, TokenStream, TokenTree};
use quote::quote_spanned;
use syn::Lit;

/// Functions that only store their arguments or pick one, and so cannot overflow.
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
    /// Whether a name or a suffix gives it its type. We leave a name alone, as later code may yet give it a type.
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

    /// Whether a branch ends in a call. One such as `exit(1)` never returns, and so gives the `if` no type.
    fn may_diverge(&self) -> bool {
        match self {
            Block(_, last) | ConstBlock(_, last) => last.may_diverge(),
            Term(tokens) => !is_place(tokens),
            _ => false,
        }
    }
}

/// Whether the tokens are a name with any fields and indices, such as `rows[i].width`.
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
    /// Arithmetic, a call or a large literal that could take an integer beyond an `i32`.
    growth: bool,
    /// Arithmetic such as `x + 1`. It has the type of `x`, so it counts only if these tokens may declare `x`.
    growth_of_a_name: bool,
    /// A `let`, a `for`, a `fn`, a closure or a pattern, which could declare a name.
    may_declare: bool,
    /// A macro call, which may expand to any of the above.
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

    /// Whether the operand might overflow an `i32`. If it cannot, we leave it one, as that is quicker to divide.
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
                        // A user's method may do arithmetic too, as in `3.billion()`.
                        self.growth |= matches!(after, [dot, TokenTree::Ident(_), ..] if is_punct(dot, '.'));
                        self.growth |= integer.base10_parse::<i32>().is_err();
                    }
                    _ => {}
                },
                TokenTree::Punct(sign) => match (sign.as_char(), after.first().map_or(' ', character)) {
                    ('-', _) if before.last().is_none_or(|token| is_punct(token, ',')) => {} // only a sign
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

/// Whether the pattern of the last arm is a lone literal or `_`, which declares no name.
fn ends_in_plain_pattern(arms: &[TokenTree]) -> bool {
    let [earlier @ .., pattern] = arms else { return false };
    (matches!(pattern, TokenTree::Literal(_)) || is_word(pattern, "_"))
        && earlier.last().is_none_or(|token| is_punct(token, ',') || is_block(token))
}

/// Whether a `!` after this token calls a macro. After a keyword such as `if`, it negates.
fn is_name(token: &TokenTree) -> bool {
    matches!(visible(token.clone().into()).last(), Some(TokenTree::Ident(_)))
        && !is_one_of(token, &["if", "match", "while", "return", "break", "in", "mut"])
}

/// The expansion of a call such as `irem!(round, 1 << k, 7)`, or `None` for any other kind. If the operands' type is
/// still open, it is kept signed, so that the compiler can infer it from the result's. It may not be open: a user's
/// own `Shl` can make `1 << k` a `u64`.
pub fn signed_remainder(call: &mut Invocation) -> Option<TokenStream> {
    let (Mode::Named(mode, _), By::Divisor(divisor)) = (&call.mode, &call.by) else { return None };
    if call.operation != Operation::Remainder
        || !mode.can_overshoot()
        || !call.result_types.is_empty()
        || call.origin.is_some()
    {
        return None;
    }
    let Hinted { kind, hint, .. } = *divisor;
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
        call.by = By::Divisor(Hinted { tokens: quote_spanned!(span=> __d), kind: Kind::Variable, hint });
    }
    let signed = emit::call(call);
    call.mode = Mode::Named(NamedMode::FLOOR, span); // only the type of this call is used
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
