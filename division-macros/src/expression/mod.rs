//! `idiv!`, `irem!`, `idivrem!`, `multiple!` and `muldiv!`.
//!
//! Each is a `macro_rules!` in `idiv` that passes on `$crate`, its own name, whether its arguments
//! matched as expressions, and the arguments. So the compiler parses the operands, and the
//! expansion finds the crate under any name.

mod constant;
mod emit;
mod parse;
#[cfg(test)]
mod tests;

use division_core::Rounding;
use proc_macro2::{Group, Ident, TokenStream};

pub fn expand(input: TokenStream) -> TokenStream {
    parse::call(input).map_or_else(syn::Error::into_compile_error, |call| emit::call(&call))
}

struct Call {
    krate: Ident,
    name: Ident,
    operation: Operation,
    policy: Policy,
    mode: Mode,
    /// The dividend, or its two factors.
    dividend: Vec<TokenStream>,
    divisor: TokenStream,
    divisor_kind: DivisorKind,
}

#[derive(Clone, Copy, PartialEq)]
enum Operation {
    Quotient,
    Remainder,
    QuotRem,
    Multiple,
    MulDiv,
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
    Named(Rounding),
    Braced(Group),
}

#[derive(Clone, Copy)]
enum DivisorKind {
    Variable,
    Literal,
    ConstBlock,
}
