//! The impls for a valid newtype.
//!
//! For `struct Cents(i64)`, they divide `Cents` by `Cents` and by whatever stands for an `i64`, and likewise for
//! products. Each unwraps its operands and calls the core's `traits/field.rs`, which wraps the results.
//!
//! A derive cannot see through a type alias, so it emits every impl, under bounds that switch it off where it does not
//! apply. A false bound on a concrete type would fail the build, but not with `for<'__unused>` before it. Types that
//! come from the field, such as `__Count`, are parameters of the impl, so that a private type stays out of its
//! interface. The compiler's errors show the operands' parameters, so those have names such as `ItsFieldType`.

use super::header::{Header, generated};
use super::operators;
use super::options::Options;
use super::shape::{Access, Newtype};
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::spanned::Spanned;

pub fn impls(header: &Header, newtype: &Newtype, options: &Options) -> TokenStream {
    let nothing = TokenStream::new();
    let marker = header.implement_hidden(&nothing, &quote!(__idiv::__private::Newtype), &nothing, &nothing);
    let (layout, examined) = (layout(header, newtype), examine_field(newtype));
    let (by_itself, by_field) = (by_itself(header, newtype, options.unit), by_field(header, newtype));
    let products = products(header, newtype);
    let operators = options.ops.map(|mode| operators::impls(header, newtype, mode, options.unit));
    quote!(#marker #layout #examined #by_itself #by_field #products #operators)
}

/// What lets a `const fn` read and build the struct, if it can do so with the field.
fn layout(header: &Header, newtype: &Newtype) -> TokenStream {
    let Newtype { field, access: Access::Member { member, markers, .. }, .. } = newtype else {
        return TokenStream::new();
    };
    let marker_types = markers.iter().map(|marker| marker.1);
    let only_if = quote! {
        for<'__unused> #field: __idiv::__private::Plain<Scalar = __Scalar>,
        #(for<'__unused> #marker_types: __idiv::__private::Marker,)*
    };
    let scalar = quote!(__Scalar: __idiv::__private::Scalar,);
    let markers = markers.iter().map(|marker| &marker.0);
    let operand = quote! {
        type Scalar = __Scalar;
        const __LAYOUT: __idiv::__private::Layout<Self, __Scalar> = __idiv::__private::newtype_layout!(#member #(, #markers)*);
    };
    let operand = header.implement_hidden(&scalar, &quote!(__idiv::__private::Operand), &only_if, &operand);
    let plain =
        header.implement_hidden(&scalar, &quote!(__idiv::__private::Plain), &only_if, &TokenStream::new());
    quote!(#operand #plain)
}

/// Defines the two const arguments of the core's `Field`. If a concrete field is no number, the first fails the build,
/// and the error shows its name. A generic field cannot be examined here, so it gets the defaults.
fn examine_field(newtype: &Newtype) -> TokenStream {
    let field = newtype.field;
    if newtype.generic {
        return quote! {
            const THE_FIELD_IS_A_NUMBER: __idiv::__private::bool = true;
            const __BARE: __idiv::__private::bool = false;
        };
    }
    quote_spanned! {generated(field.span())=>
        use __idiv::__private::FieldDefaults as _;
        const THE_FIELD_IS_A_NUMBER: __idiv::__private::bool =
            __idiv::__private::require_number(__idiv::__private::Field::<#field>::NUMBER);
        const __BARE: __idiv::__private::bool = __idiv::__private::Field::<#field>::BARE;
    }
}

/// The field, with what [`examine_field`] found.
fn examined(newtype: &Newtype) -> TokenStream {
    let field = newtype.field;
    quote!(__idiv::__private::Field<#field, THE_FIELD_IS_A_NUMBER, __BARE>)
}

fn by_itself(header: &Header, newtype: &Newtype, unit: bool) -> TokenStream {
    let field = newtype.field;
    let (quotient, function) =
        if unit { (quote!(__Count), quote!(count)) } else { (quote!(Self), quote!(share)) };
    let division = DivisionImpl {
        divisor: quote!(Self),
        field_divisor: quote!(#field),
        unwrapped: newtype.unwrap(&quote!(__d)),
        quotient,
        function,
    };
    division.emit(header, newtype, &TokenStream::new())
}

fn by_field(header: &Header, newtype: &Newtype) -> TokenStream {
    let division = DivisionImpl {
        divisor: quote!(ItsFieldType),
        field_divisor: quote!(ItsFieldType),
        unwrapped: quote!(__d),
        quotient: quote!(Self),
        function: quote!(share),
    };
    let bound = plays_role(newtype, &quote!(DivisorOfField));
    division.emit(header, newtype, &quote!(ItsFieldType: #bound,))
}

/// The bound on an operand that stands for the field's type.
fn plays_role(newtype: &Newtype, role: &TokenStream) -> TokenStream {
    let field = newtype.field;
    let surely_not_self =
        newtype.projection.then(|| quote!(+ __idiv::__private::Plays<__idiv::__private::Bare>));
    quote!(__idiv::__private::Plays<__idiv::__private::#role<#field, THE_FIELD_IS_A_NUMBER>> #surely_not_self)
}

struct DivisionImpl {
    divisor: TokenStream,
    /// What the field is divided by: its type, and its value.
    field_divisor: TokenStream,
    unwrapped: TokenStream,
    quotient: TokenStream,
    function: TokenStream,
}

impl DivisionImpl {
    fn emit(&self, header: &Header, newtype: &Newtype, parameters: &TokenStream) -> TokenStream {
        let Self { divisor, field_divisor, unwrapped, quotient, function } = self;
        let field = newtype.field;
        let (n, wrapped) = (newtype.unwrap(&quote!(__n)), newtype.wrap(&quote!(__number)));
        let nothing = TokenStream::new();
        let examined = examined(newtype);
        let division = quote!(__idiv::__private::FieldDivision);
        let mut impls = header.implement(
            &quote!(#parameters __Count, __Signed,),
            &quote!(__idiv::IntegerDivision<#divisor>),
            &quote!(for<'__unused> #examined: #division<#field, #field_divisor, Self, Count = __Count, Signed = __Signed>,),
            &quote! {
                type Quotient = #quotient;
                type Remainder = Self;
                type SignedRemainder = __Signed;

                #[cfg_attr(not(debug_assertions), inline(always))]
                fn divide(__n: Self, __d: #divisor, __request: __idiv::Request) -> __idiv::Answer<#quotient, Self, __Signed> {
                    <Self as __idiv::IntegerDivision<#divisor>>::__divide::<__idiv::__private::Unknown>(__n, __d, __request)
                }

                #[inline(always)]
                fn __divide<__K: __idiv::__private::Ask>(__n: Self, __d: #divisor, __request: __idiv::Request) -> __idiv::Answer<#quotient, Self, __Signed> {
                    <#examined as #division<#field, #field_divisor, Self>>::#function::<__K>(#n, #unwrapped, __request, |__number| #wrapped)
                }
            },
        );
        impls.extend(header.implement_hidden(
            parameters,
            &quote!(__idiv::__private::ConstDivision<#divisor>),
            &nothing,
            &nothing,
        ));
        impls
    }
}

fn products(header: &Header, newtype: &Newtype) -> TokenStream {
    let field = newtype.field;
    let copyable = newtype.borrowable();
    let [a, b, d] = [quote!(__a), quote!(__b), quote!(__d)].map(|name| newtype.borrow(&name));
    let (factor, divisor) =
        (plays_role(newtype, &quote!(FactorOfField)), plays_role(newtype, &quote!(DivisorOfField)));
    let (examined, wrapped) = (examined(newtype), newtype.wrap(&quote!(__number)));
    let emit = |parameters: TokenStream,
                [b, d]: [TokenStream; 2],
                field_types: TokenStream,
                field_operands: TokenStream| {
        let signed = quote!(<__Scalar as __idiv::__private::Scalar>::__SignedOf<Self>);
        let product = quote!(__idiv::__private::FieldProduct);
        let mut impls = header.implement_hidden(
            &quote!(#parameters __Scalar: __idiv::Primitive,),
            &quote!(__idiv::MulDiv<#b, #d>),
            &quote! {
                for<'__unused> Self: __idiv::__private::Plain<Scalar = __Scalar>,
                for<'__unused> #b: __idiv::__private::Operand<Scalar = __Scalar>,
                for<'__unused> #d: __idiv::__private::Operand<Scalar = __Scalar>,
            },
            &quote! {
                type Output = Self;
                type SignedOutput = #signed;
                type __Operands = __idiv::__private::Operands<Self, #b, #d, Self, Self, #signed>;
            },
        );
        impls.extend(header.implement(
            &quote!(#parameters __Signed,),
            &quote!(__idiv::ProductDivision<#b, #d>),
            &quote!(#copyable for<'__unused> #examined: #product<#field, #field_types, Self, Signed = __Signed>,),
            &quote! {
                type Output = Self;
                type SignedOutput = __Signed;

                #[cfg_attr(not(debug_assertions), inline(always))]
                fn divide_product(__a: &Self, __b: &#b, __d: &#d, __request: __idiv::Request) -> __idiv::Answer<Self, Self, __Signed> {
                    <#examined as #product<#field, #field_types, Self>>::divide_product(#a, #field_operands, __request, |__number| #wrapped)
                }
            },
        ));
        impls
    };
    let by_itself =
        emit(TokenStream::new(), [quote!(Self), quote!(Self)], quote!(#field, #field), quote!(#b, #d));
    let by_field = emit(
        quote!(ItsFieldAsFactor: #factor, ItsFieldType: #divisor,),
        [quote!(ItsFieldAsFactor), quote!(ItsFieldType)],
        quote!(ItsFieldAsFactor, ItsFieldType),
        quote!(__b, __d),
    );
    quote!(#by_itself #by_field)
}
