//! The procedural macros behind `idiv`. Depend on that crate, which documents and re-exports them.
//!
//! Every user compiles this crate, without optimisation, and each chain of iterators instantiates much generic code. So
//! it has plain loops in place of `flat_map`, `chain` and the like.

mod derive;
mod expression;
mod mode;
mod spelling;
mod tokens;
mod verbatim;

use proc_macro::TokenStream;

#[expect(missing_docs, reason = "documented where `idiv` re-exports it")]
#[proc_macro_derive(IntegerDivision, attributes(division))]
pub fn derive_integer_division(input: TokenStream) -> TokenStream {
    derive::expand(input.into()).into()
}

/// The work behind `idiv!` and its kin. Not for use by hand.
#[doc(hidden)]
#[proc_macro]
pub fn expression(input: TokenStream) -> TokenStream {
    expression::expand(input.into()).into()
}
