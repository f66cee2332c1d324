//! From tokens to an [`Invocation`], or to the one error that says what to mend.

use super::arguments::{Argument, Usage, split_at_commas};
use super::{Invocation, head, operands, result_types, unfinished};
use crate::tokens::is_punct;
use proc_macro2::{Span, TokenStream, TokenTree};
use syn::{Error, Result};

/// `Err` is the whole expansion of a call with a mistake. A call that only lacks a part may still be `Ok`, with the
/// error in that part's place: `unfinished.rs` says why.
pub fn call(input: TokenStream) -> std::result::Result<Invocation, TokenStream> {
    let mut tokens = input.into_iter();
    let mut word = || match tokens.next() {
        Some(TokenTree::Ident(word)) => Ok(word),
        _ => Err(Error::new(Span::call_site(), "not for use by hand: call `idiv!`").into_compile_error()),
    };
    let (krate, name, matched) = (word()?, word()?, word()? == "matched");
    let usage = Usage::of(name.to_string());
    let tokens: Vec<_> = tokens.collect();
    let arrow = tokens.windows(2).position(|pair| is_punct(&pair[0], '=') && is_punct(&pair[1], '>'));
    let (before, after) = tokens.split_at(arrow.unwrap_or(tokens.len()));

    let arguments = split_at_commas(before);
    let nothing = Argument { tokens: TokenStream::new(), end: krate.span() };
    let (head, operands) = arguments.split_first().unwrap_or((&nothing, &[]));
    let (policy, mode) = head::policy_and_mode(head, operands.len(), &usage)
        .map_err(|error| unfinished::offer_modes(head.tokens.clone(), error, &krate))?;
    let rest = || -> Result<Invocation> {
        let (first, by, origin) = operands::read(head, operands, matched, &usage, &krate)?;
        let mut call = Invocation {
            krate,
            name,
            operation: usage.operation,
            policy,
            mode,
            is_compiled: unfinished::is_from_compiler(&first),
            first,
            by,
            origin,
            result_types: result_types::read(after, &usage)?,
            after_arrow: after.iter().skip(2).cloned().collect(),
        };
        if arrow.is_some() {
            operands::type_literals(&mut call)?;
        }
        Ok(call)
    };
    rest().map_err(Error::into_compile_error)
}
