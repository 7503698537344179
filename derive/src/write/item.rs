//! The generics and the bounds of the impls.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::{Ident, Type};

use super::types::Layer;
use super::types::bare;
use crate::model::{Body, Container, Fallback, Field, Reading, identifiers, is_phantom};
use syn::TypePath;

pub struct Item {
    /// Each parameter is followed by a comma, and so is each bound.
    pub generics: TokenStream,
    pub ty: TokenStream,
    pub bounds: TokenStream,
}

impl Item {
    /// As it is declared, and with no borrow in it.
    pub fn declared(container: &Container<'_>) -> Self {
        let (ident, generics) = (&container.input.ident, &container.input.generics);
        let (parameters, arguments, clause) = generics.split_for_impl();
        let mut parameters = Vec::from_iter(parameters.to_token_stream().into_iter().skip(1));
        parameters.pop();
        let comma = (!generics.params.empty_or_trailing()).then(|| quote!(,));
        let own = clause.into_iter().flat_map(|clause| &clause.predicates);
        let (lifetimes, types) =
            (generics.lifetimes().map(|it| &it.lifetime), generics.type_params().map(|it| &it.ident));
        Self {
            generics: quote!(#(#parameters)* #comma),
            ty: quote!(#ident #arguments),
            bounds: quote!(#(#own,)* #(#lifetimes: 'static,)* #(#types: 'static,)*),
        }
    }

    /// With what its form needs of its type parameters. Those that are `free` need no usual parser.
    pub fn readable(container: &Container<'_>, free: &[&Ident]) -> Self {
        let mut item = Self::declared(container);
        let parameters: Vec<_> = container.input.generics.type_params().map(|parameter| &parameter.ident).collect();
        if parameters.is_empty() {
            return item;
        }
        for ty in usual_leaves(container).into_iter().filter(|ty| !is_phantom(ty)) {
            let mentioned = parameters.iter().filter(|parameter| mentions(ty, parameter) && !free.contains(parameter));
            // A bound on the whole type would go round in a circle if the type held itself.
            item.bounds.extend(match is_associated(ty, &parameters) {
                true => quote!(#ty: ::formwork::HasParser,),
                false => quote!(#(#mentioned: ::formwork::HasParser,)*),
            });
        }
        let by_serde = quote!(::formwork::__private::DeserializeOwned);
        item.bounds.extend(matches!(container.body, Body::Whole(Reading::BySerde)).then(|| quote!(Self: #by_serde,)));
        for Field { ty, reading, default, .. } in container.body.fields() {
            item.bounds.extend(matches!(reading, Reading::BySerde).then(|| quote!(#ty: #by_serde,)));
            let needs_default = matches!((default, reading), (Some(Fallback::Trait), _) | (None, Reading::Skipped));
            if needs_default && parameters.iter().any(|parameter| mentions(ty, parameter)) {
                item.bounds.extend(quote!(#ty: ::core::default::Default,));
            }
        }
        item.bounds.extend(container.has_default.then(|| quote!(Self: ::core::default::Default,)));
        item.bounds
            .extend(container.is_async.then(|| quote!(#(#parameters: ::core::marker::Send + ::core::marker::Sync,)*)));
        item
    }
}

/// The types that get a parser by their own traits, once the containers are taken apart.
pub fn usual_leaves<'c>(container: &'c Container<'_>) -> Vec<&'c Type> {
    fn leaves(ty: &Type) -> Vec<&Type> {
        match Layer::of(ty) {
            Layer::Leaf => vec![ty],
            layer => layer.inner().into_iter().flat_map(leaves).collect(),
        }
    }
    let usual = container.body.fields().into_iter().filter(|field| matches!(field.reading, Reading::Usual));
    let source = if let Body::From { source, .. } = &container.body { Some(&**source) } else { None };
    usual.map(|field| field.ty).chain(source).flat_map(leaves).collect()
}

/// Whether it is an associated type of one of `parameters`.
pub fn is_associated(ty: &Type, parameters: &[&Ident]) -> bool {
    let Type::Path(TypePath { qself, path, .. }) = bare(ty) else { return false };
    let is_first = |parameter: &&Ident| path.segments.len() > 1 && path.segments[0].ident == **parameter;
    parameters.iter().any(|parameter| is_first(parameter) || (qself.is_some() && mentions(ty, parameter)))
}

/// As the library's macros take it.
impl ToTokens for Item {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let Self { generics, ty, bounds } = self;
        tokens.extend(quote!(([#generics] [#ty] [#bounds])));
    }
}

pub fn mentions(ty: &Type, wanted: &Ident) -> bool {
    identifiers(ty.to_token_stream()).contains(wanted)
}
