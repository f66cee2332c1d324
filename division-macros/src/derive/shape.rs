//! Checking that the item is a newtype, and finding its number.

use super::field_type;
use super::header::generated;
use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::punctuated::Iter;
use syn::spanned::Spanned;
use syn::{Attribute, Data, DeriveInput, Error, Field, Fields, Index, Member, Result, Type};

pub struct Newtype<'a> {
    /// The number's type: that of the field, or the one named by `via`.
    pub field: &'a Type,
    pub access: Access<'a>,
    pub generic: bool,
    pub projection: bool,
}

/// The way to the number and back.
pub enum Access<'a> {
    Member {
        member: Member,
        markers: Vec<(Member, &'a Type)>,
        /// A packed field cannot be borrowed where it lies.
        packed: bool,
    },
    /// By `From`, which a struct with parameters may have for only some of them.
    Via { has_parameters: bool },
}

impl Newtype<'_> {
    /// The expression that builds the newtype around `number`.
    pub fn wrap(&self, number: &TokenStream) -> TokenStream {
        let field = self.field;
        let Access::Member { member, markers, .. } = &self.access else {
            return quote_spanned!(self.at_field()=> <Self as ::core::convert::From<#field>>::from(#number));
        };
        let markers = markers.iter().map(
            |(member, ty)| quote_spanned!(generated(ty.span())=> #member: __idiv::__private::PhantomData),
        );
        quote!(Self { #member: #number, #(#markers,)* })
    }

    /// The expression that takes the number out of `value`.
    pub fn unwrap(&self, value: &TokenStream) -> TokenStream {
        let field = self.field;
        match &self.access {
            Access::Member { member, .. } => quote!(#value.#member),
            Access::Via { .. } => {
                quote_spanned!(self.at_field()=> <#field as ::core::convert::From<Self>>::from(#value))
            }
        }
    }

    /// The expression that borrows the number, given a reference to the newtype.
    pub fn borrow(&self, reference: &TokenStream) -> TokenStream {
        match &self.access {
            Access::Member { member, packed: false, .. } => quote!(&#reference.#member),
            Access::Member { member, packed: true, .. } => quote!(&{ #reference.#member }),
            Access::Via { .. } => {
                let number = self.unwrap(&self.cloned(reference));
                quote!(&#number)
            }
        }
    }

    /// The expression that clones a struct with `via`, given a reference to it.
    pub fn cloned(&self, reference: &TokenStream) -> TokenStream {
        quote_spanned!(self.at_field()=> <Self as __idiv::__private::Clone>::clone(#reference))
    }

    /// The bounds that [`borrow`](Self::borrow) needs, beyond those of every impl.
    pub fn borrowable(&self) -> Option<TokenStream> {
        let field = self.field;
        matches!(self.access, Access::Member { packed: true, .. })
            .then(|| quote!(for<'__unused> #field: __idiv::__private::Copy,))
    }

    /// The bounds that every impl needs for `via`. A struct without parameters gets none, so that a missing `From` is
    /// reported at `via`, and not at each division.
    pub fn convertible(&self) -> Option<TokenStream> {
        let field = self.field;
        matches!(self.access, Access::Via { has_parameters: true }).then(|| {
            quote! {
                #field: ::core::convert::From<Self>,
                Self: ::core::convert::From<#field> + __idiv::__private::Clone,
            }
        })
    }

    /// One span for every conversion. The compiler merges equal errors at one span, so a missing `From` gives only one.
    fn at_field(&self) -> Span {
        generated(self.field.span())
    }
}

/// syn accepts `_` as a name, which no impl, not even a stand-in, could use.
pub fn check_names(input: &DeriveInput) -> Result<()> {
    let parameters = input.generics.type_params().map(|parameter| &parameter.ident);
    let mut names = parameters.chain(struct_fields(input).filter_map(|field| field.ident.as_ref()));
    match names.find(|name| *name == "_") {
        Some(blank) => Err(Error::new(blank.span(), "`_` cannot stand here: write a name")),
        None => Ok(()),
    }
}

pub fn struct_fields(input: &DeriveInput) -> Iter<'_, Field> {
    if let Data::Struct(data) = &input.data { data.fields.iter() } else { Fields::Unit.iter() }
}

pub fn check<'a>(input: &'a DeriveInput, via: Option<&'a Type>) -> Result<Newtype<'a>> {
    let wrong_kind = |span, kind| {
        Error::new(
            span,
            format!(
                "`IntegerDivision` cannot be derived for {kind}: use a struct with one number field, as in `struct Cents(i64);`"
            ),
        )
    };
    let fields = match &input.data {
        Data::Struct(data) => &data.fields,
        Data::Enum(data) => return Err(wrong_kind(data.enum_token.span, "an enum")),
        Data::Union(data) => return Err(wrong_kind(data.union_token.span, "a union")),
    };
    let (field, access) = match via {
        Some(via) if field_type::objection(via, &input.generics).is_some() => {
            let message =
                "`via` takes a number that can hold every quotient and remainder, as in `via = i128`";
            return Err(Error::new_spanned(via, message));
        }
        Some(via) => (via, Access::Via { has_parameters: !input.generics.params.is_empty() }),
        None => find_number(input, fields)?,
    };
    Ok(Newtype {
        field,
        access,
        generic: field_type::is_generic(field, &input.generics),
        projection: field_type::is_projection(field, &input.generics),
    })
}

fn find_number<'a>(input: &DeriveInput, fields: &'a Fields) -> Result<(&'a Type, Access<'a>)> {
    let (markers, numbers): (Vec<_>, Vec<_>) =
        fields.iter().zip(0..).partition(|(field, _)| field_type::is_marker(&field.ty));
    let number = match numbers[..] {
        [number] => number,
        [] => {
            let name = &input.ident;
            return Err(Error::new(
                name.span(),
                format!("`{name}` has no number to divide: give it one, as in `struct {name}(i64);`"),
            ));
        }
        [_, (second, _), ..] => {
            let odd_one =
                numbers.iter().find(|(field, _)| field_type::objection(&field.ty, &input.generics).is_some());
            let message = concat!(
                "only one field can hold data: if this one is a marker, write its type as `PhantomData<…>`\n",
                "if the fields together make one number, write `#[division(via = i128)]` and `From` both ways\n",
                "if they are the lanes of a vector, see the recipe \"Find a chunk, and the place within it\"\n",
                "if the results are to keep this one's value, implement `IntegerDivision` by hand",
            );
            return Err(Error::new_spanned(odd_one.map_or(second, |&(field, _)| field), message));
        }
    };
    let field = &number.0.ty;
    if let Some(objection) = field_type::objection(field, &input.generics) {
        return Err(Error::new_spanned(field, objection));
    }
    let markers = markers.into_iter().map(|marker| (member(marker), &marker.0.ty)).collect();
    Ok((field, Access::Member { member: member(number), markers, packed: input.attrs.iter().any(is_packed) }))
}

fn member((field, index): (&Field, u32)) -> Member {
    match field.ident.clone() {
        Some(mut name) => {
            name.set_span(generated(name.span()));
            Member::Named(name)
        }
        None => Member::Unnamed(Index { index, span: generated(field.ty.span()) }),
    }
}

fn is_packed(attribute: &Attribute) -> bool {
    attribute.path().is_ident("repr") && attribute.meta.to_token_stream().to_string().contains("packed")
}

pub fn is_deprecated(input: &DeriveInput) -> bool {
    let says_so = |attributes: &[Attribute]| attributes.iter().any(|one| one.path().is_ident("deprecated"));
    says_so(&input.attrs) || struct_fields(input).any(|field| says_so(&field.attrs))
}
