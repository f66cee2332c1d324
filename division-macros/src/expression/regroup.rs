//! Writing tokens out again, once the stream that held them has been taken apart.
//!
//! `macro_rules!` puts invisible brackets around a fragment, so that `8 * $k` is 24 if `$k` is `1 + 2`. The compiler
//! ignores those that a procedural macro has handled, so they must become real ones. Within real brackets that are
//! passed on whole, nothing is lost.

use crate::tokens::{is_block, is_punct, visible};
use proc_macro2::{Span, TokenStream, TokenTree};
use quote::quote_spanned;

/// Writes out an expression, or the `if` and condition before a block. `None` if we cannot tell where brackets go.
pub fn expression(tokens: &[TokenTree], span: Span) -> Option<TokenStream> {
    let mut output = TokenStream::new();
    for (at, token) in tokens.iter().enumerate() {
        let (fragment, after) = (compound_fragment(token), &tokens[at + 1..]);
        if fragment.is_some() && after.first().is_some_and(|next| is_punct(next, ':') || is_block(next)) {
            return None; // it may be the start of a path, or of a struct
        }
        let brackets = fragment.is_some_and(|fragment| needs_brackets(fragment, after));
        output.extend(if brackets { quote_spanned!(span=> (#token)) } else { token.clone().into() });
    }
    Some(output)
}

/// The same for statements. A fragment at the start of one may be a whole statement, which brackets would break.
pub fn statements(tokens: &[TokenTree], span: Span) -> Option<TokenStream> {
    let starts = |at: usize| at == 0 || is_punct(&tokens[at - 1], ';') || is_block(&tokens[at - 1]);
    let in_doubt = (0..tokens.len()).any(|at| starts(at) && compound_fragment(&tokens[at]).is_some());
    if in_doubt { None } else { expression(tokens, span) }
}

/// A fragment's tokens, unless they are a single token, a label, or a path without generics.
fn compound_fragment(token: &TokenTree) -> Option<Vec<TokenTree>> {
    let joins = |token: &TokenTree| is_punct(token, ':') || is_punct(token, '\'');
    let is_path = |pair: &[TokenTree]| match pair {
        [a, TokenTree::Ident(_)] => joins(a),
        [a, b] => joins(b) && (joins(a) || matches!(a, TokenTree::Ident(_))),
        _ => false,
    };
    Some(visible(token.clone().into())).filter(|tokens| !tokens.windows(2).all(is_path))
}

/// A path needs no brackets, and a negative literal needs them only before a method call. We add none to those, as they
/// may stand in a pattern or among generic arguments, where brackets can be an error.
fn needs_brackets(fragment: Vec<TokenTree>, after: &[TokenTree]) -> bool {
    if matches!(&fragment[..], [sign, TokenTree::Literal(_)] if is_punct(sign, '-')) {
        return matches!(after, [dot, TokenTree::Ident(_), ..] if is_punct(dot, '.'));
    }
    syn::parse2::<syn::TypePath>(TokenStream::from_iter(fragment)).is_err()
}
