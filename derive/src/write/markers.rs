//! Sets of field names: the type's own, for typed paths, and the hidden ones that its parser reads by.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::ext::IdentExt;
use syn::{Attribute, Ident, LitStr, Member, Type};

use super::item::{Item, mentions};
use crate::model::{Body, Container, Field, Key, Style, Tagging, Variant, is_borrowed_text};

#[derive(Clone)]
pub struct Marker<'a> {
    pub ident: Ident,
    names: &'a [LitStr],
    attributes: &'a [Attribute],
    modifiers: TokenStream,
    /// What a path finds there.
    ty: Option<TokenStream>,
}

impl<'a> Marker<'a> {
    /// It is `None` for a position of a tuple.
    pub fn of_field(field: &'a Field<'_>) -> Option<Self> {
        let Member::Named(ident) = &field.member else { return None };
        let (flattened, label) = (field.is_flattened.then(|| quote!(.flattened())), field.label.iter());
        Some(Self {
            ident: field.marker.as_ref().unwrap_or(ident).clone(),
            names: &field.names,
            attributes: field.attributes,
            modifiers: quote!(#flattened #(.labelled(#label))*),
            ty: Some(field.ty.to_token_stream()),
        })
    }

    pub fn of_key(key: &'a Key) -> Self {
        Self::bare(key.marker.clone(), std::slice::from_ref(&key.name), &[])
    }

    pub fn of_variant(variant: &'a Variant<'_>) -> Self {
        let label = variant.label.iter();
        Self {
            modifiers: quote!(#(.labelled(#label))*),
            ..Self::bare(variant.ident.clone(), &variant.names, variant.attributes)
        }
    }

    fn bare(ident: Ident, names: &'a [LitStr], attributes: &'a [Attribute]) -> Self {
        Self { ident, names, attributes, modifiers: TokenStream::new(), ty: None }
    }

    /// For a stub, in which two names may be the same.
    pub fn unnamed(self) -> Self {
        Self { names: &[], ..self }
    }
}

impl ToTokens for Marker<'_> {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let Self { ident, names, attributes, modifiers, ty } = self;
        let docs = docs(attributes);
        tokens.extend(quote!({ #docs [] #ident [#(#names),*] [#modifiers] [#ty] }));
    }
}

fn docs(attributes: &[Attribute]) -> TokenStream {
    let docs = attributes.iter().filter(|attribute| attribute.path().is_ident("doc")).map(|attribute| &attribute.meta);
    quote!([#([#docs])*])
}

/// Declares the set `name`, which exports know by its `title`.
pub fn hidden_set<'a>(
    name: &Ident,
    title: &Ident,
    attributes: &[Attribute],
    markers: impl Iterator<Item = Marker<'a>>,
) -> TokenStream {
    let (docs, title, markers) = (docs(attributes), title.unraw(), markers.map(|marker| Marker { ty: None, ..marker }));
    quote! {
        struct #name;
        ::formwork::__field_set!(#docs #title [+ true] ([] [#name] []) #(#markers)*);
    }
}

pub fn own_set(container: &Container<'_>, markers: &[Marker<'_>]) -> TokenStream {
    let (docs, vis, title) = (docs(&container.input.attrs), &container.input.vis, &container.input.ident);
    let item = Item::declared(container);
    quote!(::formwork::__field_set!(#docs #vis #title [+ true] #item #(#markers)*);)
}

pub fn own_markers<'a>(container: &'a Container<'_>) -> Vec<Marker<'a>> {
    let (tagging, variants) = match &container.body {
        Body::Struct(fields) if fields.style == Style::Named => {
            return fields.read().filter_map(Marker::of_field).collect();
        }
        Body::Enum(tagging, variants) => (tagging, variants),
        _ => return Vec::new(),
    };
    let mut markers = match tagging {
        Tagging::External => Vec::new(),
        Tagging::Internal { tag } => vec![Marker::of_key(tag)],
        Tagging::Adjacent { tag, content } => {
            let held = held_types(container, variants.iter().filter(|variant| !variant.is_untagged));
            let ty = held.iter().fold(quote!(Self), |rest, first| quote!(::formwork::__private::AnyOf<#first, #rest>));
            vec![Marker::of_key(tag), Marker { ty: Some(ty), ..Marker::of_key(content) }]
        }
    };
    // Enums often have methods that are named after their variants and fields, so these are there only on request.
    for variant in variants {
        let ty = Some(held_type(variant).map_or_else(|| quote!(Self), ToTokens::to_token_stream));
        markers.extend(variant.marker.clone().map(|ident| Marker { ident, ty, ..Marker::of_variant(variant) }));
        markers.extend(variant.fields.read().filter(|field| field.marker.is_some()).filter_map(Marker::of_field));
    }
    markers
}

fn held_type<'a>(variant: &Variant<'a>) -> Option<&'a Type> {
    variant.fields.read().next().filter(|_| variant.fields.style == Style::Transparent).map(|field| field.ty)
}

/// The types of the newtype variants, each once.
fn held_types<'a, 'v: 'a>(container: &Container<'_>, variants: impl Iterator<Item = &'a Variant<'v>>) -> Vec<&'v Type> {
    let mut seen = std::collections::HashSet::new();
    let held = variants.filter_map(held_type).filter(|ty| !holds_itself(container, ty));
    held.filter(|ty| seen.insert(ty.to_token_stream().to_string())).collect()
}

/// The search for a way through such a type would have no end.
fn holds_itself(container: &Container<'_>, ty: &Type) -> bool {
    mentions(ty, &container.input.ident) || mentions(ty, &Ident::new("Self", container.input.ident.span()))
}

/// Lets a path go on into the fields of each type that is read from the same input as this one.
pub fn nesting(container: &Container<'_>) -> TokenStream {
    let inner: Vec<&Type> = match &container.body {
        Body::Struct(fields) if fields.style == Style::Transparent => fields.read().map(|field| field.ty).collect(),
        Body::From { source, .. } if !is_borrowed_text(source) => vec![source],
        Body::Struct(_) | Body::From { .. } | Body::Whole(_) => Vec::new(),
        Body::Enum(tagging, variants) => {
            let shares = |variant: &&Variant<'_>| variant.is_untagged || matches!(tagging, Tagging::Internal { .. });
            held_types(container, variants.iter().filter(shares))
        }
    };
    let Item { generics, ty, bounds } = Item::declared(container);
    let through = |(nth, inner): (usize, &Type)| {
        quote! {
            #[diagnostic::do_not_recommend]
            impl<#generics __Set, __Via> ::formwork::Nests<__Set, ([(); #nth], __Via)> for #ty
            where #inner: ::formwork::Nests<__Set, __Via>, #bounds {}
        }
    };
    inner.into_iter().filter(|inner| !holds_itself(container, inner)).enumerate().map(through).collect()
}
