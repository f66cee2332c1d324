//! `#[division(…)]`.

use super::shape::struct_fields;
use crate::mode::NamedMode;
use crate::spelling::nearest;
use crate::tokens::{error_on, is_punct, visible};
use crate::verbatim;
use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::ToTokens;
use quote::quote;
use syn::parse::Parser;
use syn::{Attribute, DeriveInput, Error, Meta, Path, Result, Type};

const NAMES: [&str; 4] = ["unit", "ops", "via", "crate"];
const CHOICES: &str = "write `unit`, `ops = <mode>`, `via = <type>` or `crate = <path>`";

#[derive(Default)]
pub struct Options {
    pub unit: bool,
    pub ops: Option<NamedMode>,
    pub via: Option<Type>,
    pub krate: Option<TokenStream>,
    seen: Vec<String>,
}

impl Options {
    /// Reads every option, past a faulty one too, since the stand-in needs `crate` and `ops`.
    pub fn read(&mut self, input: &DeriveInput) -> Result<()> {
        let mut result = Ok(());
        for attribute in ours(&input.attrs) {
            result = result.and(self.read_attribute(attribute));
        }
        for field in struct_fields(input) {
            for attribute in ours(&field.attrs) {
                let misplaced =
                    Error::new_spanned(attribute, "move `#[division(…)]` from the field to the struct");
                result = result.and::<()>(Err(misplaced)).and(self.read_attribute(attribute));
            }
        }
        result
    }

    fn read_attribute(&mut self, attribute: &Attribute) -> Result<()> {
        let Meta::List(list) = &attribute.meta else {
            return Err(Error::new_spanned(
                attribute,
                "expected options in parentheses, as in `#[division(unit)]`",
            ));
        };
        let tokens = visible(list.tokens.clone());
        // The comma in `via = Uint<256, 4>` ends no option.
        let mut open_angles = 0;
        let ends_option = |token: &TokenTree| {
            open_angles += i32::from(is_punct(token, '<')) - i32::from(is_punct(token, '>'));
            open_angles <= 0 && is_punct(token, ',')
        };
        let options = tokens.split(ends_option).filter_map(<[_]>::split_first);
        let mut result = Ok(());
        for (name, rest) in options {
            result = result.and(self.read_option(name, rest));
        }
        result
    }

    fn read_option(&mut self, name: &TokenTree, rest: &[TokenTree]) -> Result<()> {
        let typed = name.to_string();
        let whole = || quote!(#name #(#rest)*);
        let fault = |message: &str| Err(error_on(whole(), message));
        if self.seen.contains(&typed) {
            return fault(&format!("`{typed}` is given twice: remove one"));
        }
        self.seen.push(typed.clone());
        let value = match rest {
            [equals, value @ ..] if is_punct(equals, '=') => value,
            _ => &[],
        };
        match (typed.as_str(), value) {
            ("unit", _) if rest.is_empty() => self.unit = true,
            ("unit", _) => {
                return fault("`unit` takes no value: write it alone, with a comma before any other option");
            }
            ("ops", [TokenTree::Ident(word)]) => self.read_ops(word)?,
            ("ops", _) => {
                self.ops = Some(NamedMode::FLOOR);
                return fault("`ops` takes the bare name of a mode, as in `ops = floor`");
            }
            ("via", _) => match syn::parse2(verbatim::hide(value.iter().cloned().collect())) {
                Ok(ty) => self.via = Some(ty),
                Err(_) => return fault("`via` takes a type without quotes, as in `via = i128`"),
            },
            ("crate", _) => match Path::parse_mod_style.parse2(value.iter().cloned().collect()) {
                Ok(path) => self.krate = Some(path.into_token_stream()),
                Err(_) => return fault("`crate` takes a path without quotes, as in `crate = my_idiv`"),
            },
            _ => return Err(Error::new(name.span(), self.unknown(&typed))),
        }
        Ok(())
    }

    /// Sets `ops` even if the mode is wrong, so that the stand-in has the operators too.
    fn read_ops(&mut self, word: &Ident) -> Result<()> {
        self.ops = Some(NamedMode::FLOOR);
        self.ops = Some(NamedMode::parse(word, &String::new)?);
        Ok(())
    }

    fn unknown(&mut self, typed: &str) -> String {
        if let Some(mode) = NamedMode::resembling(typed) {
            self.ops = Some(mode);
            return format!("a mode is not an option by itself: write `ops = {}`", mode.name());
        }
        match nearest(typed, &NAMES) {
            Some(name) => {
                if name == "ops" {
                    self.ops = Some(NamedMode::FLOOR);
                }
                format!("unknown option: did you mean `{name}`?")
            }
            None => format!("unknown option: {CHOICES}"),
        }
    }
}

fn ours(attributes: &[Attribute]) -> impl Iterator<Item = &Attribute> {
    attributes.iter().filter(|attribute| attribute.path().is_ident("division"))
}
