//! A generic form once more, over a way to read each of its parameters. So an argument needs no usual parser.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::{Ident, Type};

use super::Writer;
use super::item::{Item, is_associated, usual_leaves};
use super::leaves::{MOST_WAYS, way_of_parameter};
use crate::model::{Container, Field, Reading, identifiers};

/// Whether it may call a function of the program's own, which may be bounded on `HasParser` with no sign of that here.
fn may_call_own_code(expression: &TokenStream) -> bool {
    const BUILT_IN: [&str; 9] =
        ["check", "each", "formwork", "length", "message", "non_empty", "not_cleared", "range", "unique"];
    let may_be_function = |name: String| name.starts_with(char::is_lowercase) && !BUILT_IN.contains(&&*name);
    identifiers(expression.clone()).iter().any(|name| may_be_function(name.to_string()))
}

/// The parameters, with their positions, of which nothing needs the usual parser but the derive's own code.
fn free_parameters<'c>(container: &'c Container<'c>) -> Vec<(usize, &'c Ident)> {
    let mut named: TokenStream = container.rules.iter().chain(&container.checks).cloned().collect();
    for field in container.body.fields() {
        named.extend(field.checks.iter().cloned());
        if field.checks.iter().chain(&container.rules).chain(&container.checks).any(may_call_own_code) {
            named.extend(field.ty.to_token_stream());
        }
        if let Reading::Parser(parser) = &field.reading {
            named.extend([parser.clone(), field.ty.to_token_stream()]);
        }
    }
    let parameters: Vec<_> = container.input.generics.type_params().map(|parameter| &parameter.ident).collect();
    let is_bound = |ty: &&Type| is_associated(ty, &parameters);
    named.extend(usual_leaves(container).into_iter().filter(is_bound).map(ToTokens::to_token_stream));
    let (named, generics) = (identifiers(named), &container.input.generics);
    let names_itself = |field: &&Field<'_>| match &field.reading {
        Reading::Parser(parser) => {
            identifiers(parser.clone()).iter().any(|name| name == "Self" || *name == container.input.ident)
        }
        _ => false,
    };
    let clause = &generics.where_clause;
    let may_be_unsized = quote!(#generics #clause).into_iter().any(|token| token.to_string() == "?");
    if may_be_unsized || container.body.fields().iter().any(names_itself) {
        return Vec::new();
    }
    parameters.into_iter().enumerate().take(MOST_WAYS).filter(|(_, parameter)| !named.contains(parameter)).collect()
}

pub fn over_ways(container: &Container<'_>) -> Option<TokenStream> {
    let mut writer = Writer { free: free_parameters(container), ..Writer::new(container) };
    if writer.free.is_empty() || !container.is_plain() || matches!(container.body, crate::model::Body::Whole(_)) {
        return None;
    }
    let free: Vec<_> = writer.free.iter().map(|(_, parameter)| *parameter).collect();
    let Item { generics, ty, mut bounds } = Item::readable(container, &free);
    // A bound on the type itself would go round in a circle.
    for leaf in usual_leaves(container).into_iter().filter(|leaf| !writer.is_self(leaf)) {
        bounds.extend(writer.way_over_parameters(leaf).map(|way| quote!(#way: ::formwork::__private::Way<#leaf>,)));
    }
    let (parser, ways) = (writer.parser(), writer.own_ways());
    let names: Vec<_> = writer.free.iter().map(|(nth, _)| way_of_parameter(*nth)).collect();
    let declared = Item::declared(container).bounds;
    let parameters = container.input.generics.type_params().map(|parameter| parameter.ident.to_token_stream());
    let arguments = parameters.chain(std::iter::repeat(quote!(()))).take(MOST_WAYS);
    let parser_type =
        quote!(impl ::formwork::Parser<Output = Self> + ::core::marker::Send + ::core::marker::Sync + 'static);
    Some(quote! {
        #[doc(hidden)]
        impl<#generics> ::formwork::__private::HasArguments for #ty where #declared {
            type Arguments = (#(#arguments),*);
        }

        #[doc(hidden)]
        #[allow(clippy::too_many_lines)]
        impl<#generics #(#names: 'static),*> ::formwork::__private::Declares<#ways> for #ty where #bounds {
            fn build() -> #parser_type {
                #parser
            }

            fn cache() -> &'static ::formwork::__private::Cache<Self> {
                ::formwork::__private::cache::<Self, #ways>()
            }
        }

        #[doc(hidden)]
        impl<#generics #(#names: 'static),*> ::formwork::__private::ReadOver<#ways> for #ty where #bounds {
            fn over() -> #parser_type {
                ::formwork::__private::Declared::<Self, #ways>::new()
            }
        }
    })
}
