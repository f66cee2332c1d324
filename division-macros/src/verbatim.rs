//! Carrying types past syn with their meaning unchanged.
//!
//! A type can hold an expression, as `[u8; $k * 2]` and `Uint<{ N + 1 }>` do. syn parses every expression only with a
//! feature that slows each user's build. Parsing would also lose the invisible brackets around `$k`, and so could
//! change the value. So [`hide`] wraps each such part in a macro call, whose tokens syn leaves alone, and [`restore`]
//! unwraps it. A type fragment such as `dyn Send + Sync` would lose its brackets too, so it is given real ones.

use crate::tokens::{is_block, is_one_of, is_punct};
use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};
use quote::quote_spanned;

/// The macros that stand for an array type, and for a const argument.
pub const ARRAY: &str = "__idiv_array";
const BLOCK: &str = "__idiv_block";

pub fn hide(item: TokenStream) -> TokenStream {
    let mut output = TokenStream::new();
    let mut before: Option<TokenTree> = None;
    let mut open_angles = 0usize;
    for token in item {
        let follows = |characters: &str| {
            before.as_ref().is_some_and(|before| characters.chars().any(|one| is_punct(before, one)))
        };
        if is_punct(&token, '<') {
            open_angles += 1;
        } else if is_punct(&token, '>') && !follows("-") {
            open_angles = open_angles.saturating_sub(1);
        }
        output.extend(match &token {
            // Attributes and macro calls are not parsed anyway.
            TokenTree::Group(group) if !follows("#!") => hide_group(group, open_angles > 0 && follows("<,=")),
            token => token.clone().into(),
        });
        before = Some(token);
    }
    output
}

fn hide_group(group: &Group, is_argument: bool) -> TokenStream {
    let call = |name| {
        let name = Ident::new(name, group.span());
        quote_spanned!(group.span()=> #name!(#group))
    };
    match group.delimiter() {
        Delimiter::Bracket if group.stream().into_iter().any(|token| is_punct(&token, ';')) => call(ARRAY),
        _ if is_argument && is_block(&group.clone().into()) => {
            let call = call(BLOCK);
            quote_spanned!(group.span()=> { #call })
        }
        Delimiter::None if is_open_ended(group) => {
            let contents = hide(group.stream());
            // The brackets are marked as generated, so that no lint calls them needless.
            quote_spanned!(group.span().resolved_at(Span::call_site())=> (#contents))
        }
        _ => TokenTree::from(with_contents(group, hide(group.stream()))).into(),
    }
}

/// Whether the fragment is a type that could run into the tokens around it.
fn is_open_ended(fragment: &Group) -> bool {
    fragment.stream().into_iter().next().is_some_and(|first| {
        is_punct(&first, '&')
            || is_punct(&first, '*')
            || is_one_of(&first, &["dyn", "fn", "for", "unsafe", "extern"])
    })
}

pub fn restore(output: TokenStream) -> TokenStream {
    let tokens = Vec::from_iter(output);
    let (mut restored, mut rest) = (TokenStream::new(), tokens.as_slice());
    while let [token, after @ ..] = rest {
        rest = after;
        restored.extend(match (token, after) {
            (TokenTree::Ident(name), [_, TokenTree::Group(hidden), after @ ..]) if name == ARRAY => {
                rest = after;
                hidden.stream()
            }
            (TokenTree::Group(group), _) => restore_group(group),
            _ => token.clone().into(),
        });
    }
    restored
}

fn restore_group(group: &Group) -> TokenStream {
    fn hides_any(tokens: TokenStream) -> bool {
        tokens.into_iter().any(|token| match token {
            TokenTree::Group(group) => hides_any(group.stream()),
            token => matches!(token, TokenTree::Ident(name) if name == ARRAY || name == BLOCK),
        })
    }
    match Vec::from_iter(group.stream()).as_slice() {
        [TokenTree::Ident(name), _, TokenTree::Group(hidden)] if name == BLOCK => hidden.stream(),
        _ if hides_any(group.stream()) => {
            TokenTree::from(with_contents(group, restore(group.stream()))).into()
        }
        _ => TokenTree::from(group.clone()).into(),
    }
}

fn with_contents(original: &Group, contents: TokenStream) -> Group {
    let mut group = Group::new(original.delimiter(), contents);
    group.set_span(original.span());
    group
}
