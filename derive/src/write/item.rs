//! The generics and the bounds of the impls.

use proc_macro2::{TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{Ident, Type};

use super::types::Layer;
use crate::model::{Body, Container, Fallback, Field, Reading, is_phantom};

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

    /// With what its form needs of its type parameters.
    pub fn readable(container: &Container<'_>) -> Self {
        let mut item = Self::declared(container);
        let parameters: Vec<_> = container.input.generics.type_params().map(|parameter| &parameter.ident).collect();
        if parameters.is_empty() {
            return item;
        }
        let fields: Vec<&Field<'_>> = match &container.body {
            Body::Struct(fields) => fields.all.iter().collect(),
            Body::Enum(_, variants) => variants.iter().flat_map(|variant| &variant.fields.all).collect(),
            Body::From { source, .. } => {
                item.bound_leaves(source, &parameters);
                Vec::new()
            }
        };
        for Field { ty, reading, default, .. } in fields {
            if matches!(reading, Reading::Usual) {
                item.bound_leaves(ty, &parameters);
            }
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

    fn bound_leaves(&mut self, ty: &Type, parameters: &[&Ident]) {
        let layer = Layer::of(ty);
        if !matches!(layer, Layer::Leaf) {
            return layer.inner().into_iter().for_each(|inner| self.bound_leaves(inner, parameters));
        }
        let mentioned: Vec<_> = parameters.iter().filter(|parameter| mentions(ty, parameter)).collect();
        let is_associated = matches!(ty, Type::Path(path) if path.qself.is_some() || mentioned.iter().any(|parameter| path.path.segments[0].ident == ***parameter));
        match () {
            () if mentioned.is_empty() || is_phantom(ty) => {}
            () if is_associated => self.bounds.extend(quote!(#ty: ::formwork::HasParser,)),
            // A bound on the whole type would go round in a circle if the type held itself.
            () => self.bounds.extend(quote!(#(#mentioned: ::formwork::HasParser,)*)),
        }
    }
}

/// As the library's macros take it.
impl ToTokens for Item {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let Self { generics, ty, bounds } = self;
        tokens.extend(quote!(([#generics] [#ty] [#bounds])));
    }
}

pub fn mentions(ty: &Type, wanted: &Ident) -> bool {
    fn is_in(tokens: TokenStream, wanted: &Ident) -> bool {
        tokens.into_iter().any(|token| match token {
            TokenTree::Ident(ident) => ident == *wanted,
            TokenTree::Group(group) => is_in(group.stream(), wanted),
            _ => false,
        })
    }
    is_in(ty.to_token_stream(), wanted)
}
