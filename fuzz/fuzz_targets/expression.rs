//! The expression macros never panic, and add no error of syntax to those in their arguments.
#![no_main]

// A procedural macro crate cannot be linked to, so its modules are mounted here.
#[path = "../../division-macros/src/expression/mod.rs"]
mod expression;
#[allow(dead_code, reason = "the other macro uses the rest")]
#[path = "../../division-macros/src/mode.rs"]
mod mode;
#[path = "../../division-macros/src/spelling.rs"]
mod spelling;
#[path = "../../division-macros/src/tokens.rs"]
mod tokens;
#[path = "../../division-macros/src/verbatim.rs"]
mod verbatim;

use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use quote::{ToTokens, format_ident, quote};
use syn::parse::{ParseStream, Parser};
use syn::{Block, Expr, Ident, Token};

/// What the arms of each `macro_rules!` do, but for the last.
fn matched(input: ParseStream, takes_origin: bool) -> syn::Result<TokenStream> {
    let mut head = vec![input.parse::<TokenTree>()?];
    if !input.peek(Token![,]) {
        head.push(input.parse()?);
    }
    input.parse::<Token![,]>()?;
    let mut operands = Vec::new();
    loop {
        let named =
            input.fork().parse::<Ident>().is_ok_and(|name| name == "origin") && input.peek2(Token![=]);
        let name = (takes_origin
            && named
            && operands.len() == 2
            && !input.peek2(Token![==])
            && !input.peek2(Token![=>]))
        .then(|| {
            input.parse::<Ident>().and_then(|name| input.parse::<Token![=]>().map(|sign| quote!(#name #sign)))
        })
        .transpose()?;
        let operand = Group::new(Delimiter::None, input.parse::<Expr>()?.to_token_stream());
        operands.push(quote!(#name #operand));
        if input.parse::<Option<Token![,]>>()?.is_none() || input.is_empty() || input.peek(Token![=>]) {
            break;
        }
    }
    let types: TokenStream = if input.peek(Token![=>]) { input.parse()? } else { TokenStream::new() };
    Ok(quote!(matched #(#head)*, #(#operands),* #types))
}

libfuzzer_sys::fuzz_target!(|text: &str| {
    let Ok(input) = text.parse::<TokenStream>() else { return };
    // A mode in braces is passed on as it is, for the compiler to judge.
    let bad_block = input.clone().into_iter().take(2).any(|token| {
        matches!(&token, TokenTree::Group(group) if group.delimiter() == Delimiter::Brace)
            && syn::parse2::<Block>(token.into()).is_err()
    });
    for name in
        ["idiv", "irem", "idivrem", "multiple", "muldiv", "muldivrem"].map(|name| format_ident!("{name}"))
    {
        let arms = |input: ParseStream| matched(input, !name.to_string().starts_with("muldiv"));
        let matched = arms.parse2(input.clone()).ok();
        let arguments = matched.clone().unwrap_or_else(|| quote!(unmatched #input));
        let output = expression::expand(quote!(idiv #name #arguments));
        if let Err(error) = syn::parse2::<Expr>(output.clone()) {
            // So are the operands of an unfinished call, for an editor to complete.
            let is_unfinished =
                matched.is_none() && output.to_string().starts_with("idiv :: __private :: must_use");
            assert!(bad_block || is_unfinished, "{error}: {output}");
        }
    }
});
