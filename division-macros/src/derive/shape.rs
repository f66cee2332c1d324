//! Checking that the item is a newtype, and finding its number.

use super::field_type;
use super::header::generated;
use proc_macro2::TokenStream;
use quote::{ToTokens, quote, quote_spanned};
use syn::punctuated::Iter;
use syn::spanned::Spanned;
use syn::{Attribute, Data, DeriveInput, Error, Field, Fields, Index, Member, Result, Type};

pub struct Newtype<'a> {
    pub member: Member,
    pub field: &'a Type,
    pub markers: Vec<(Member, &'a Type)>,
    pub generic: bool,
    pub projection: bool,
    pub packed: bool,
}

impl Newtype<'_> {
    /// The expression that builds the newtype around `number`.
    pub fn wrap(&self, number: &TokenStream) -> TokenStream {
        let Self { member, markers, .. } = self;
        let markers = markers.iter().map(
            |(member, ty)| quote_spanned!(generated(ty.span())=> #member: __idiv::__private::PhantomData),
        );
        quote!(Self { #member: #number, #(#markers,)* })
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

pub fn check(input: &DeriveInput) -> Result<Newtype<'_>> {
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
            let message = "only one field can hold data: remove this one, or if it is a marker, write its type as `PhantomData<…>`";
            return Err(Error::new_spanned(odd_one.map_or(second, |&(field, _)| field), message));
        }
    };
    let field = &number.0.ty;
    if let Some(objection) = field_type::objection(field, &input.generics) {
        return Err(Error::new_spanned(field, objection));
    }
    Ok(Newtype {
        member: member(number),
        field,
        markers: markers.into_iter().map(|marker| (member(marker), &marker.0.ty)).collect(),
        generic: field_type::is_generic(field, &input.generics),
        projection: field_type::is_projection(field, &input.generics),
        packed: input.attrs.iter().any(is_packed),
    })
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
