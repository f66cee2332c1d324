//! The expression macros never panic, and give a valid expression for any arguments.
#![no_main]

// A procedural macro crate cannot be linked to, so its modules are mounted here.
#[path = "../../division-macros/src/expression/mod.rs"]
mod expression;
#[path = "../../division-macros/src/mode.rs"]
mod mode;
#[path = "../../division-macros/src/tokens.rs"]
mod tokens;

use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use quote::{ToTokens, format_ident, quote};
use syn::parse::{ParseStream, Parser};
use syn::{Block, Expr, Token};

/// What the first two arms of each `macro_rules!` do.
fn matched(input: ParseStream) -> syn::Result<TokenStream> {
    let mut head = vec![input.parse::<TokenTree>()?];
    if !input.peek(Token![,]) {
        head.push(input.parse()?);
    }
    input.parse::<Token![,]>()?;
    input.fork().parse::<Expr>()?;
    let operands = input.parse_terminated(<Expr as syn::parse::Parse>::parse, Token![,])?;
    let operands = operands.iter().map(|operand| Group::new(Delimiter::None, operand.to_token_stream()));
    Ok(quote!(matched #(#head)*, #(#operands),*))
}

libfuzzer_sys::fuzz_target!(|text: &str| {
    let Ok(input) = text.parse::<TokenStream>() else { return };
    // A mode in braces is passed on as it is, for the compiler to judge.
    let bad_block = input.clone().into_iter().take(2).any(|token| {
        matches!(&token, TokenTree::Group(group) if group.delimiter() == Delimiter::Brace)
            && syn::parse2::<Block>(token.into()).is_err()
    });
    let arguments = matched.parse2(input.clone()).unwrap_or_else(|_| quote!(unmatched #input));
    for name in ["idiv", "irem", "idivrem", "multiple", "muldiv"].map(|name| format_ident!("{name}")) {
        let output = expression::expand(quote!(idiv #name #arguments));
        if let Err(error) = syn::parse2::<Expr>(output.clone()) {
            assert!(bad_block, "{error}: {output}");
        }
    }
});
