//! The type, or the pair of types, after `=>`.

use super::arguments::Usage;
use crate::tokens::{error_on, is_punct};
use crate::verbatim;
use proc_macro2::{TokenStream, TokenTree};
use quote::ToTokens;
use syn::{Result, Type};

/// `tokens` start with the arrow, or are empty.
pub fn read(tokens: &[TokenTree], usage: &Usage) -> Result<Vec<TokenStream>> {
    let Some((arrow, written)) = tokens.split_at_checked(2) else { return Ok(Vec::new()) };
    let written: TokenStream = match written {
        [written @ .., comma] if is_punct(comma, ',') => written.iter().cloned().collect(),
        written => written.iter().cloned().collect(),
    };
    let pair = usage.operation.gives_pair();
    let (what, example) = if pair { ("a pair of types", "(i64, u32)") } else { ("one type", "i64") };
    let expected =
        format!("expected {what} after `=>`, to end the call, as in `{} => {example})`", usage.unclosed);
    if written.is_empty() {
        return Err(error_on(arrow.iter().cloned().collect(), expected));
    }
    // A lone name has nothing to hide, and most are that.
    let is_name = matches!(tokens, [_, _, TokenTree::Ident(_)]);
    let hidden = if is_name { written.clone() } else { verbatim::hide(written.clone()) };
    let restored =
        |ty: &Type| if is_name { written.clone() } else { verbatim::restore(ty.to_token_stream()) };
    match (syn::parse2(hidden).map(bare), pair) {
        (Ok(Type::Tuple(types)), true) if types.elems.len() == 2 => {
            Ok(types.elems.iter().map(restored).collect())
        }
        (Ok(Type::Macro(call)), _) if call.mac.path.is_ident(verbatim::ARRAY) => {
            Err(error_on(written, expected))
        }
        (Ok(infer @ Type::Infer(_)), true) => Ok(vec![infer.to_token_stream(); 2]),
        (Ok(ty @ (Type::Path(_) | Type::Infer(_) | Type::Macro(_))), false) => Ok(vec![restored(&ty)]),
        _ => Err(error_on(written, expected)),
    }
}

fn bare(ty: Type) -> Type {
    match ty {
        Type::Group(group) => bare(*group.elem),
        Type::Paren(paren) => bare(*paren.elem),
        ty => ty,
    }
}
