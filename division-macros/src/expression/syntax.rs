//! An operand, taken apart as far as literals decide its type or its value.
//!
//! `&((1 << bits) - 1)` is a reference to a difference, of a shift of the literal 1 and the literal 1. Nothing
//! here looks into `bits`, as a shift has the type of its left side. The compiler has checked already that the
//! whole is an expression.

use crate::tokens::{is_punct, visible};
use proc_macro2::{Delimiter, Spacing, TokenStream, TokenTree};
use syn::Lit;

pub enum Syntax {
    Literal(Lit),
    Negated(Box<Syntax>),
    /// `!`.
    Inverted(Box<Syntax>),
    Borrowed(Box<Syntax>),
    Dereferenced(Box<Syntax>),
    /// With the name of the core's function for the operator.
    Binary(&'static str, Box<Syntax>, Box<Syntax>),
    /// The same, with the count as it was written.
    Shift(&'static str, Box<Syntax>, TokenStream),
    /// Any statements, and the last expression.
    Block(TokenStream, Box<Syntax>),
    ConstBlock(TokenStream, Box<Syntax>),
    /// Each block, after the words and the condition that lead to it.
    If(Vec<(TokenStream, Syntax)>),
    /// A `return` or a panic, which has any type.
    Diverging(TokenStream),
    Other,
}

/// From the loosest to the tightest, each with its function. Any other operator makes the operand `Other`.
const OPERATORS: [&[(&str, &str)]; 6] = [
    &[("|", "or")],
    &[("^", "xor")],
    &[("&", "and")],
    &[("<<", "shl"), (">>", "shr")],
    &[("+", "add"), ("-", "sub")],
    &[("*", "mul"), ("/", "div"), ("%", "rem")],
];

impl Syntax {
    pub fn of(tokens: &TokenStream) -> Self {
        Self::parse(&Vec::from_iter(tokens.clone()))
    }

    fn parse(tokens: &[TokenTree]) -> Self {
        let boxed = |tokens| Box::new(Self::parse(tokens));
        if diverges(tokens) {
            return Self::Diverging(tokens.iter().cloned().collect());
        }
        let Some(operators) = binary_operators(tokens) else { return Self::Other };
        // Of equally loose operators, the last is the outermost.
        if let Some(operator) = operators.iter().rev().min_by_key(|operator| operator.tightness) {
            let (left, right) = (boxed(&tokens[..operator.start]), &tokens[operator.end..]);
            return match operator.function {
                "shl" | "shr" => Self::Shift(operator.function, left, right.iter().cloned().collect()),
                function => Self::Binary(function, left, boxed(right)),
            };
        }
        match tokens {
            [TokenTree::Literal(literal)] => Self::Literal(Lit::new(literal.clone())),
            [TokenTree::Group(group)] => match group.delimiter() {
                Delimiter::Parenthesis | Delimiter::None => Self::of(&group.stream()),
                Delimiter::Brace => block(group.stream(), Self::Block),
                Delimiter::Bracket => Self::Other,
            },
            [word, body] if is_word(word, "const") => match Self::parse(std::slice::from_ref(body)) {
                Self::Block(statements, last) => Self::ConstBlock(statements, last),
                _ => Self::Other,
            },
            [word, ..] if is_word(word, "if") => branches(tokens),
            [sign, rest @ ..] if is_punct(sign, '-') => Self::Negated(boxed(rest)),
            [sign, rest @ ..] if is_punct(sign, '!') => Self::Inverted(boxed(rest)),
            [sign, rest @ ..] if is_punct(sign, '&') => Self::Borrowed(boxed(rest)),
            [sign, rest @ ..] if is_punct(sign, '*') => Self::Dereferenced(boxed(rest)),
            _ => Self::Other,
        }
    }
}

fn block(contents: TokenStream, variant: fn(TokenStream, Box<Syntax>) -> Syntax) -> Syntax {
    let tokens = Vec::from_iter(contents);
    // A last statement that diverges stands for the block's value.
    let (mut start, mut last) = (0, 0);
    while start < tokens.len() {
        last = start;
        start += length_of_statement(&tokens[start..]);
    }
    let (statements, last) = tokens.split_at(last);
    let ends_in_value = diverges(last) || !last.last().is_some_and(|token| is_punct(token, ';'));
    variant(
        statements.iter().cloned().collect(),
        Box::new(if ends_in_value { Syntax::parse(last) } else { Syntax::Other }),
    )
}

/// Up to its semicolon, or for a statement like `if` that needs none, its last block.
fn length_of_statement(tokens: &[TokenTree]) -> usize {
    let needs_none = match tokens {
        // An inner attribute.
        [hash, bang, _, ..] if is_punct(hash, '#') && is_punct(bang, '!') => return 3,
        [_, bang, body, ..] if is_punct(bang, '!') && is_block(body) => true,
        [first, ..] => is_block(first) || is_one_of(first, &["if", "match", "for", "while", "loop", "fn"]),
        [] => false,
    };
    if needs_none {
        return length_of_branches(tokens);
    }
    tokens.iter().position(|token| is_punct(token, ';')).map_or(tokens.len(), |at| at + 1)
}

/// `if … { a } else if … { b } else { c }`.
fn branches(tokens: &[TokenTree]) -> Syntax {
    let ends_branch = |last: &TokenTree, after: &[TokenTree]| match after {
        [word, next, more @ ..] => {
            is_block(last) && is_word(word, "else") && (more.is_empty() || is_word(next, "if"))
        }
        [] => is_block(last),
        [_] => false,
    };
    let (mut branches, mut start) = (Vec::new(), 0);
    for at in (0..tokens.len()).filter(|&at| ends_branch(&tokens[at], &tokens[at + 1..])) {
        branches.push((tokens[start..at].iter().cloned().collect(), Syntax::parse(&tokens[at..=at])));
        start = at + 1;
    }
    if start == tokens.len() && branches.len() > 1 { Syntax::If(branches) } else { Syntax::Other }
}

fn diverges(tokens: &[TokenTree]) -> bool {
    match tokens {
        [name, bang, ..]
            if is_punct(bang, '!') && is_one_of(name, &["panic", "unreachable", "todo", "unimplemented"]) =>
        {
            true
        }
        [word, _, ..] | [word] => is_one_of(word, &["return", "break", "continue"]),
        [] => false,
    }
}

fn is_block(token: &TokenTree) -> bool {
    matches!(&visible(token.clone().into())[..], [TokenTree::Group(group)] if group.delimiter() == Delimiter::Brace)
}

fn is_one_of(token: &TokenTree, words: &[&str]) -> bool {
    matches!(token, TokenTree::Ident(ident) if words.contains(&ident.to_string().as_str()))
}

fn is_word(token: &TokenTree, word: &str) -> bool {
    matches!(token, TokenTree::Ident(ident) if ident == word)
}

/// An operator, and the tokens that it takes up.
struct Operator {
    tightness: usize,
    function: &'static str,
    start: usize,
    end: usize,
}

/// The binary operators outside all brackets, or `None` if one of them gives no integer.
fn binary_operators(tokens: &[TokenTree]) -> Option<Vec<Operator>> {
    let (mut operators, mut at, mut after_operand) = (Vec::new(), 0, false);
    while let Some(token) = tokens.get(at) {
        let start = at;
        at += 1;
        let TokenTree::Punct(punct) = token else {
            if tokens.len() > 1 && (is_word(token, "if") || is_word(token, "match")) {
                at += length_of_branches(&tokens[at..]);
            }
            after_operand = true;
            continue;
        };
        match punct.as_char() {
            '<' if !after_operand => {
                (at, after_operand) = (start + length_of_generics(&tokens[start..]), true)
            }
            '?' => {}
            // A path, a field, a macro call or a unary operator.
            ':' | '.' | '!' => after_operand = false,
            _ if !after_operand => {}
            first => {
                let doubled = punct.spacing() == Spacing::Joint
                    && "<>&|".contains(first)
                    && is_punct(tokens.get(at)?, first);
                at += usize::from(doubled);
                let text = first.to_string().repeat(at - start);
                let (tightness, function) = OPERATORS.iter().enumerate().find_map(|(tightness, level)| {
                    Some((tightness, level.iter().find(|(sign, _)| *sign == text)?.1))
                })?;
                operators.push(Operator { tightness, function, start, end: at });
                after_operand = false;
            }
        }
    }
    Some(operators)
}

/// An `if` or a `match`, or what follows that word, up to its last block.
fn length_of_branches(tokens: &[TokenTree]) -> usize {
    let is_last = |at: usize| {
        // Braces can also be part of the condition, or of a pattern.
        let goes_on =
            |next: &TokenTree| is_one_of(next, &["else", "in"]) || is_punct(next, '=') || is_block(next);
        is_block(&tokens[at])
            && !tokens.get(at + 1).is_some_and(goes_on)
            && !(at > 0 && is_one_of(&tokens[at - 1], &["const", "unsafe"]))
    };
    (0..tokens.len()).find(|&at| is_last(at)).map_or(tokens.len(), |at| at + 1)
}

/// From a `<` to the `>` that closes it.
fn length_of_generics(tokens: &[TokenTree]) -> usize {
    let mut depth = 0;
    let closes = |(at, token): (usize, &TokenTree)| {
        let is_arrow = at > 0 && is_punct(&tokens[at - 1], '-');
        depth += i32::from(is_punct(token, '<')) - i32::from(is_punct(token, '>') && !is_arrow);
        depth == 0
    };
    tokens.iter().enumerate().position(closes).map_or(tokens.len(), |at| at + 1)
}
