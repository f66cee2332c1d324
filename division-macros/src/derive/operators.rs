//! `/`, `%`, `/=` and `%=`, for the option `ops`.

use super::header::Header;
use super::shape::{Access, Newtype};
use crate::expression::Hint;
use crate::mode::NamedMode;
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

/// Each operator's trait and method, and its result.
pub const OPERATORS: [[&str; 3]; 2] = [["Div", "div", "Quotient"], ["Rem", "rem", "Remainder"]];

pub fn identifiers([operator, method, result]: [&str; 3]) -> [Ident; 3] {
    [format_ident!("{operator}"), format_ident!("{method}"), format_ident!("{result}")]
}

pub fn impls(header: &Header, newtype: &Newtype, mode: NamedMode, unit: bool) -> TokenStream {
    let field = newtype.field;
    let (place, hint) = (mode.number(), Hint::Alignment as u8);
    let variant = format_ident!("{}", mode.variant());
    let by_field = if newtype.projection {
        (quote!(__Divisor: __idiv::__private::Plays<__idiv::__private::Bare>,), quote!(__Divisor), false)
    } else {
        (TokenStream::new(), quote!(#field), false)
    };
    // Dividing a copy leaves the value whole if the division panics.
    let (borrowable, number) = (newtype.borrowable(), newtype.borrow(&quote!(self)));
    let (cloneable, copy) = match newtype.access {
        Access::Member { .. } => (
            Some(quote!(for<'__unused> #field: __idiv::__private::Clone,)),
            newtype.wrap(&quote!(__idiv::__private::Clone::clone(#number))),
        ),
        Access::Via { .. } => (None, newtype.cloned(&quote!(self))),
    };
    let mut impls = TokenStream::new();
    for (parameters, divisor, counts) in [(TokenStream::new(), quote!(Self), unit), by_field] {
        for names in OPERATORS {
            let [operator, method, result] = identifiers(names);
            let division = quote!(__idiv::IntegerDivision<#divisor>);
            let wanted = format_ident!("__{result}");
            let ask = quote!(__Use<#place, #hint, #wanted, __Panic>);
            let divide = |dividend| quote!(use __idiv::__private::prelude::*; __idiv::__private::by_trait::<#ask, Self, #divisor>(#dividend, __d, __Rounding::#variant));
            let (by_value, in_place) = (divide(&quote!(self)), divide(&copy));
            impls.extend(header.implement(
                &parameters,
                &quote!(__idiv::__private::ops::#operator<#divisor>),
                &quote!(for<'__unused> Self: #division,),
                &quote! {
                    type Output = <Self as #division>::#result;
                    #[track_caller]
                    #[cfg_attr(not(debug_assertions), inline(always))]
                    fn #method(self, __d: #divisor) -> Self::Output { #by_value }
                },
            ));
            // A bare count cannot be assigned to the newtype.
            if counts && operator == "Div" {
                continue;
            }
            let (operator, method) = (format_ident!("{operator}Assign"), format_ident!("{method}_assign"));
            impls.extend(header.implement(
                &parameters,
                &quote!(__idiv::__private::ops::#operator<#divisor>),
                &quote! {
                    for<'__unused> Self: __idiv::IntegerDivision<#divisor, #result = Self>,
                    #borrowable #cloneable
                },
                &quote! {
                    #[track_caller]
                    #[cfg_attr(not(debug_assertions), inline(always))]
                    fn #method(&mut self, __d: #divisor) { *self = { #in_place }; }
                },
            ));
        }
    }
    impls
}
