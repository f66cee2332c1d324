//! An operand, taken apart as far as it may be arithmetic on literals.
//!
//! `&((1 << bits) - 1)` becomes `Borrowed(Binary("sub", Shift("shl", 1, bits), 1))`. Nothing here looks into `bits`, as
//! a shift has the type of its left side. The compiler has checked already that the whole is an expression.
//!
//! This knows little of Rust, and need not know more. Whatever is in doubt is `Other`, which `settle` takes whole.

use crate::tokens::{is_block, is_one_of, is_punct, is_word};
use proc_macro2::{Delimiter, Spacing, TokenStream, TokenTree};
use syn::Lit;

pub enum Syntax {
    Literal(Lit),
    Negated(Box<Syntax>),
    /// `!`.
    Inverted(Box<Syntax>),
    Borrowed(Box<Syntax>),
    Dereferenced(Box<Syntax>),
    /// The name of the core's function for the operator, and its two sides.
    Binary(&'static str, Box<Syntax>, Box<Syntax>),
    /// The same for a shift, whose count stays as it was written.
    Shift(&'static str, Box<Syntax>, Vec<TokenTree>),
    /// Any statements, and the last expression.
    Block(Vec<TokenTree>, Box<Syntax>),
    ConstBlock(Vec<TokenTree>, Box<Syntax>),
    /// Each block, after the words and the condition that lead to it.
    If(Vec<(Vec<TokenTree>, Syntax)>),
    /// A `return` or a panic, which has any type.
    Diverging(Vec<TokenTree>),
    /// An operand of the operators, such as a name or a call.
    Term(Vec<TokenTree>),
    Other,
}

pub const PANICS: &[&str] = &["panic", "unreachable", "todo", "unimplemented"];
const JUMPS: &[&str] = &["return", "break", "continue"];

/// The binary operators from the loosest to the tightest, with the core's functions. Any other gives `Other`.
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

    pub fn parse(tokens: &[TokenTree]) -> Self {
        let boxed = |tokens| Box::new(Self::parse(tokens));
        match tokens {
            [TokenTree::Literal(literal)] => return Self::Literal(Lit::new(literal.clone())),
            [TokenTree::Group(group)] => match group.delimiter() {
                Delimiter::Parenthesis | Delimiter::None => return Self::of(&group.stream()),
                Delimiter::Brace => return block(&Vec::from_iter(group.stream())),
                Delimiter::Bracket => {}
            },
            _ if diverges(tokens) => return Self::Diverging(tokens.to_vec()),
            _ => {}
        }
        match (outermost_operator(tokens), tokens) {
            (Err(InDoubt), _) => Self::Other,
            (Ok(Some(Operator { function, start, end, .. })), _) => match function {
                "shl" | "shr" => Self::Shift(function, boxed(&tokens[..start]), tokens[end..].to_vec()),
                _ => Self::Binary(function, boxed(&tokens[..start]), boxed(&tokens[end..])),
            },
            (_, [word, body]) if is_word(word, "const") => match Self::parse(std::slice::from_ref(body)) {
                Self::Block(statements, last) => Self::ConstBlock(statements, last),
                _ => Self::Other,
            },
            (_, [word, _, ..]) if is_word(word, "if") => branches(tokens),
            (_, [sign, rest @ ..]) if is_punct(sign, '-') => Self::Negated(boxed(rest)),
            (_, [sign, rest @ ..]) if is_punct(sign, '!') => Self::Inverted(boxed(rest)),
            (_, [sign, rest @ ..]) if is_punct(sign, '&') => Self::Borrowed(boxed(rest)),
            (_, [sign, rest @ ..]) if is_punct(sign, '*') => Self::Dereferenced(boxed(rest)),
            _ => Self::Term(tokens.to_vec()),
        }
    }
}

/// Splits off a block's last expression. A statement ends at `;`, or at braces that the next token cannot continue.
fn block(tokens: &[TokenTree]) -> Syntax {
    let (mut start, mut in_doubt) = (0, false);
    for at in 1..tokens.len() {
        let (before, token) = (&tokens[at - 1], &tokens[at]);
        let goes_on = || match token {
            TokenTree::Punct(_) => true,
            token => is_block(token) || is_one_of(token, &["else", "as", "in"]),
        };
        if is_punct(before, ';') || is_block(before) && !goes_on() {
            (start, in_doubt) = (at, false);
        } else if let TokenTree::Punct(sign) = token {
            // In `{ … } - 1`, the braces may be a statement or a number.
            in_doubt |= "-!&*".contains(sign.as_char()) && is_block(before);
        }
    }
    let (statements, last) = tokens.split_at(start);
    let has_no_value = last.last().is_none_or(|token| is_punct(token, ';')) && !diverges(last);
    let last = if in_doubt || has_no_value { Syntax::Other } else { Syntax::parse(last) };
    Syntax::Block(statements.to_vec(), Box::new(last))
}

/// Splits `if … { a } else if … { b } else { c }` into its branches.
fn branches(tokens: &[TokenTree]) -> Syntax {
    let (mut branches, mut start) = (Vec::new(), 0);
    for at in 0..tokens.len() {
        if tokens.get(at + 1).is_none_or(|next| is_word(next, "else")) {
            branches.push((tokens[start..at].to_vec(), Syntax::parse(&tokens[at..=at])));
            start = at + 1;
        }
    }
    if length_of_if(tokens) == Ok(tokens.len()) { Syntax::If(branches) } else { Syntax::Other }
}

/// The number of tokens from an `if` to the block of its last `else`.
fn length_of_if(tokens: &[TokenTree]) -> Result<usize, InDoubt> {
    for at in 1..tokens.len() {
        match (is_word(&tokens[at - 1], "else"), is_word(&tokens[at], "if")) {
            (true, false) => return Ok(at + 1),
            (false, true) => break, // a second `if`, within a condition
            _ => {}
        }
    }
    Err(InDoubt)
}

fn diverges(tokens: &[TokenTree]) -> bool {
    match tokens {
        [name, bang, ..] if is_punct(bang, '!') && is_one_of(name, PANICS) => true,
        [word, ..] => is_one_of(word, JUMPS),
        [] => false,
    }
}

#[derive(PartialEq)]
struct InDoubt;

/// An operator, and the tokens that it takes up.
struct Operator {
    tightness: usize,
    function: &'static str,
    start: usize,
    end: usize,
}

/// The last of the loosest binary operators outside all brackets.
fn outermost_operator(tokens: &[TokenTree]) -> Result<Option<Operator>, InDoubt> {
    let (mut outermost, mut at, mut after_operand) = (None::<Operator>, 0, false);
    while at + 1 < tokens.len() {
        let (start, token) = (at, &tokens[at]);
        at += 1;
        let TokenTree::Punct(punct) = token else {
            if is_word(token, "if") {
                at = start + length_of_if(&tokens[start..])?;
            } else if is_word(token, "match") {
                at += tokens[at..].iter().position(is_block).ok_or(InDoubt)?;
            } else if is_one_of(token, JUMPS) {
                return Err(InDoubt);
            }
            after_operand = true;
            continue;
        };
        match punct.as_char() {
            '<' if !after_operand => {
                (at, after_operand) = (start + length_of_generics(&tokens[start..]), true)
            }
            '?' => {}
            // These belong to a path, a field, a macro call or a unary operator, so they split nothing.
            ':' | '.' | '!' => after_operand = false,
            '-' | '&' | '*' if !after_operand => {}
            _ if !after_operand => return Err(InDoubt),
            first => {
                let may_double = punct.spacing() == Spacing::Joint && "<>&|".contains(first);
                at += usize::from(may_double && is_punct(&tokens[at], first));
                let text = first.to_string().repeat(at - start);
                let (tightness, function) = operator_named(&text).ok_or(InDoubt)?;
                if outermost.as_ref().is_none_or(|earlier| tightness <= earlier.tightness) {
                    outermost = Some(Operator { tightness, function, start, end: at });
                }
                after_operand = false;
            }
        }
    }
    Ok(outermost)
}

fn operator_named(text: &str) -> Option<(usize, &'static str)> {
    let find = |(tightness, level): (usize, &&[(&str, &'static str)])| {
        Some((tightness, level.iter().find(|(sign, _)| *sign == text)?.1))
    };
    OPERATORS.iter().enumerate().find_map(find)
}

/// The number of tokens from a `<` to the `>` that closes it.
fn length_of_generics(tokens: &[TokenTree]) -> usize {
    let mut depth = 0;
    let closes = |(at, token): (usize, &TokenTree)| {
        let is_arrow = at > 0 && is_punct(&tokens[at - 1], '-');
        depth += i32::from(is_punct(token, '<')) - i32::from(is_punct(token, '>') && !is_arrow);
        depth == 0
    };
    tokens.iter().enumerate().position(closes).map_or(tokens.len(), |at| at + 1)
}
