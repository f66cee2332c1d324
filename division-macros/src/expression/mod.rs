//! `idiv!`, `irem!`, `idivrem!`, `multiple!`, `muldiv!` and `muldivrem!`.
//!
//! Each is a `macro_rules!` in `idiv` that passes on `$crate`, its own name, whether its arguments
//! matched as expressions, and the arguments. So the compiler parses the operands, and the
//! expansion finds the crate under any name.
//!
//! `parse` turns those tokens into an [`Invocation`], and `emit` writes that as one call into the core.

mod arguments;
mod emit;
mod head;
mod hint;
mod literals;
mod operands;
mod parse;
mod regroup;
mod result_types;
mod settle;
mod syntax;
#[cfg(test)]
mod tests;
mod unfinished;

pub use hint::Hint;

use crate::mode::NamedMode;
use proc_macro2::{Group, Ident, Span, TokenStream};

pub fn expand(input: TokenStream) -> TokenStream {
    match parse::call(input) {
        Ok(mut call) => settle::signed_remainder(&mut call).unwrap_or_else(|| emit::call(&call)),
        Err(error) => error,
    }
}

struct Invocation {
    krate: Ident,
    name: Ident,
    operation: Operation,
    policy: Policy,
    mode: Mode,
    first: TokenStream,
    by: By,
    origin: Option<TokenStream>,
    /// The one or two types after `=>`, or none.
    result_types: Vec<TokenStream>,
    /// All the tokens after `=>`, for an error to point at.
    after_arrow: TokenStream,
    /// Whether the compiler is calling, and not an editor.
    is_compiled: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum Operation {
    Quotient,
    Remainder,
    QuotRem,
    Multiple,
    MulDiv,
    MulDivRem,
}

impl Operation {
    fn is_product(self) -> bool {
        matches!(self, Self::MulDiv | Self::MulDivRem)
    }

    fn gives_pair(self) -> bool {
        matches!(self, Self::QuotRem | Self::MulDivRem)
    }
}

#[derive(Clone, Copy)]
enum Policy {
    Panic,
    Checked,
    Try,
    Wrapping,
    Saturating,
}

enum Mode {
    /// The span is that of the name.
    Named(NamedMode, Span),
    Braced(Group),
}

/// What the first operand is divided, or scaled, by.
enum By {
    Divisor(Hinted),
    Ratio(Hinted, Hinted),
    Scale(TokenStream),
}

struct Hinted {
    tokens: TokenStream,
    kind: Kind,
    hint: Hint,
}

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Variable,
    /// It holds the magnitude, if the literal is an integer of up to 128 bits.
    Literal(Option<u128>),
    ConstBlock,
}

impl Hinted {
    fn new(tokens: &TokenStream, kind: Kind) -> Self {
        let hint = match kind {
            Kind::Variable => Hint::of(tokens),
            Kind::Literal(Some(magnitude)) if magnitude >> 32 == 0 && !magnitude.is_power_of_two() => {
                Hint::Ordinary
            }
            _ => Hint::Constant,
        };
        Self { tokens: tokens.clone(), kind, hint }
    }
}
