//! A mode's name in source code, where only its one spelling is accepted.

use division_core::__private::{is_unrecognised, mode_names};
use division_core::Rounding;
use proc_macro2::Ident;
use syn::ext::IdentExt;

/// Reads the name. If it resembles none, `otherwise` is added to the list of modes.
pub fn parse(word: &Ident, otherwise: &str) -> syn::Result<Rounding> {
    let typed = word.unraw().to_string();
    let message = match typed.parse::<Rounding>() {
        Ok(mode) if mode_names().any(|(name, _)| name == typed) => return Ok(mode),
        Ok(mode) => format!("modes are named in snake case: write `{mode}`"),
        Err(error) if is_unrecognised(&error) => format!("{error}{otherwise}"),
        Err(error) => error.to_string(),
    };
    Err(syn::Error::new(word.span(), message))
}
