//! The impls that follow an error, so that it is the only one.
//!
//! Every result has the type `__Failed`, whose definition holds the `compile_error!`. The compiler reports nothing more
//! about code that uses a broken type, even in a constant.

use super::header::Header;
use super::operators::{OPERATORS, identifiers};
use super::options::Options;
use proc_macro2::TokenStream;
use quote::{format_ident, quote};

pub fn impls(header: &Header, options: &Options, error: syn::Error) -> TokenStream {
    let error = error.into_compile_error();
    let nothing = TokenStream::new();
    let mut impls = quote!(type __Failed = <[(); #error] as __idiv::__private::ops::Deref>::Target;);
    let mut implement =
        |parameters, what, body| impls.extend(header.implement(&parameters, &what, &nothing, &body));
    implement(
        quote!(__D,),
        quote!(__idiv::IntegerDivision<__D>),
        quote! {
            type Quotient = __Failed;
            type Remainder = __Failed;
            type SignedRemainder = __Failed;
            fn divide(_: Self, _: __D, _: __idiv::Request) -> __Failed { loop {} }
        },
    );
    implement(
        quote!(__B, __D,),
        quote!(__idiv::MulDiv<__B, __D>),
        quote! {
            type Output = __Failed;
            type SignedOutput = __Failed;
            type __Operands = __Failed;
        },
    );
    implement(
        quote!(__B, __D,),
        quote!(__idiv::ProductDivision<__B, __D>),
        quote! {
            type Output = __Failed;
            type SignedOutput = __Failed;
            fn divide_product(_: &Self, _: &__B, _: &__D, _: __idiv::Request) -> __Failed { loop {} }
        },
    );
    if options.ops.is_none() {
        return impls;
    }
    for names in OPERATORS {
        let [operator, method, _] = identifiers(names);
        let (assign, assign_method) = (format_ident!("{operator}Assign"), format_ident!("{method}_assign"));
        implement(
            quote!(__D,),
            quote!(__idiv::__private::ops::#operator<__D>),
            quote! {
                type Output = __Failed;
                fn #method(self, _: __D) -> __Failed { loop {} }
            },
        );
        implement(
            quote!(__D,),
            quote!(__idiv::__private::ops::#assign<__D>),
            quote!(fn #assign_method(&mut self, _: __D) {}),
        );
    }
    impls
}
