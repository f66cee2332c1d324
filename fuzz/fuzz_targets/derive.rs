//! The derive never panics, and gives valid items for any valid item.
#![no_main]

// A procedural macro crate cannot be linked to, so its modules are mounted here.
#[path = "../../division-macros/src/derive/mod.rs"]
mod derive;
#[allow(dead_code, reason = "the derive needs only its hints")]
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

libfuzzer_sys::fuzz_target!(|text: &str| {
    let Ok(input) = text.parse::<proc_macro2::TokenStream>() else { return };
    let output = derive::expand(input);
    if let Err(error) = syn::parse2::<syn::File>(output.clone()) {
        panic!("{error}: {output}");
    }
});
