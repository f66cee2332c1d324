//! Expands every use in `src/uses.rs`, and writes a rival for each name in the expansions.
//!
//! Names that start with two underscores are the macros' own, and get none.
#![allow(dead_code, reason = "not all of the macros' code is needed here")]

// A procedural macro crate cannot be linked to, so its modules are mounted here.
#[path = "../../../division-macros/src/derive/mod.rs"]
mod derive;
#[path = "../../../division-macros/src/expression/mod.rs"]
mod expression;
#[path = "../../../division-macros/src/mode.rs"]
mod mode;
#[path = "../../../division-macros/src/spelling.rs"]
mod spelling;
#[path = "../../../division-macros/src/tokens.rs"]
mod tokens;
#[path = "../../../division-macros/src/verbatim.rs"]
mod verbatim;

use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::quote;
use std::collections::BTreeSet;
use tokens::{is_one_of, is_punct, is_word};

const MACROS: &[&str] = &["idiv", "irem", "idivrem", "multiple", "muldiv", "muldivrem"];

#[derive(Default)]
struct Names {
    all: BTreeSet<Ident>,
    methods: BTreeSet<Ident>,
}

impl Names {
    fn collect(&mut self, tokens: TokenStream) {
        let mut after_dot = false;
        for token in tokens {
            match &token {
                TokenTree::Group(group) => self.collect(group.stream()),
                TokenTree::Ident(name) if is_free(name) => {
                    self.all.insert(name.clone());
                    self.methods.extend(after_dot.then(|| name.clone()));
                }
                _ => {}
            }
            after_dot = is_punct(&token, '.');
        }
    }

    /// Adds the names that the macro wrote itself.
    fn add(&mut self, input: TokenStream, output: TokenStream) {
        assert!(!output.to_string().contains("compile_error"), "{input} gives {output}");
        let (mut given, mut written) = (Self::default(), Self::default());
        given.collect(input);
        written.collect(output);
        self.all.extend(written.all.difference(&given.all).cloned());
        self.methods.extend(written.methods.difference(&given.all).cloned());
    }

    fn add_uses(&mut self, code: TokenStream) {
        let tokens = Vec::from_iter(code);
        for (at, token) in tokens.iter().enumerate() {
            match (token, &tokens[at + 1..]) {
                (name, [bang, TokenTree::Group(input), ..])
                    if is_one_of(name, MACROS) && is_punct(bang, '!') =>
                {
                    let input = input.stream();
                    self.add(input.clone(), expression::expand(quote!(__idiv #name matched #input)));
                }
                // Each derived struct is alone in a module.
                (word, [_, TokenTree::Group(item), ..])
                    if is_word(word, "mod") && !item.stream().is_empty() =>
                {
                    let item = TokenStream::from_iter(
                        item.stream().into_iter().skip_while(|token| !is_punct(token, '#')),
                    );
                    self.add(item.clone(), derive::expand(item));
                }
                (TokenTree::Group(group), _) => self.add_uses(group.stream()),
                _ => {}
            }
        }
    }
}

/// Whether a user may declare it. syn refuses keywords.
fn is_free(name: &Ident) -> bool {
    !name.to_string().starts_with("__") && syn::parse2::<Ident>(quote!(#name)).is_ok()
}

fn main() {
    let mut names = Names::default();
    names.add_uses(include_str!("src/uses.rs").parse().unwrap());
    assert!(!names.all.is_empty(), "no use was found");
    if std::env::var_os("CARGO_FEATURE_MACROS").is_none() {
        names.collect(include_str!("../../../src/declarative.rs").parse().unwrap());
    }
    // Each is a pattern too, so that no variable can have its name.
    let items = names.all.iter().map(|name| match name.to_string().contains(char::is_lowercase) {
        true => quote!(pub struct #name;),
        false => quote!(pub const #name: () = ();),
    });
    // By value, a method comes first in lookup. That would always clash with a method of our own traits, which is
    // why those bear the crate's name.
    let methods = names.methods.iter().map(|name| match name.to_string().starts_with("idiv_") {
        true => quote!(fn #name(&self) {}),
        false => quote!(fn #name(self) {}),
    });
    let rivals = quote! {
        #(#items)*
        pub trait Everything: ::core::marker::Sized { #(#methods)* }
        impl<T> Everything for T {}
    };
    std::fs::write(std::env::var("OUT_DIR").unwrap() + "/rivals.rs", rivals.to_string()).unwrap();
}
