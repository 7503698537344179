//! The parser of a type that is no known container. The library's probes choose it, by the traits that the type has.

use proc_macro2::TokenStream;
use quote::{format_ident, quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{GenericArgument, Ident, PathArguments, Type};

use super::Writer;
use super::item::mentions;
use super::types::{bare, last_segment, type_name};

/// So many parameters of a generic form can be read in a way of their own.
pub const MOST_WAYS: usize = 4;

const PRIMITIVES: [&str; 16] = [
    "bool", "char", "f32", "f64", "i8", "i16", "i32", "i64", "i128", "isize", "u8", "u16", "u32", "u64", "u128",
    "usize",
];

/// Whether its spelling shows that it is `Copy`.
pub fn is_plain_data(ty: &Type) -> bool {
    match bare(ty) {
        Type::Array(array) => is_plain_data(&array.elem),
        _ => type_name(ty).is_some_and(|name| PRIMITIVES.iter().any(|known| name == known)),
    }
}

pub fn probe(ty: &Type) -> TokenStream {
    quote_spanned!(ty.span()=> (&&&::formwork::__private::Probe::<#ty>::NEW))
}

/// Reads `ty` by its `Deserialize`, even if it has a usual parser.
pub fn by_serde(ty: &Type) -> TokenStream {
    let probe = probe(ty);
    quote_spanned! {ty.span()=>
        ::formwork::__private::IsOther::way(&::formwork::__private::Probe::<#ty>::NEW)
            .knowing(#probe.writer(), #probe.own_schema())
            .parser::<#ty>()
    }
}

/// The name of the way in which the parameter at this position is read.
pub fn way_of_parameter(nth: usize) -> Ident {
    format_ident!("__Way{nth}")
}

/// Fills `ways` up to the tuple that the library takes.
pub fn all_ways(ways: impl Iterator<Item = TokenStream>) -> TokenStream {
    let ways = ways.chain(std::iter::repeat(quote!(::formwork::__private::ByParser))).take(MOST_WAYS);
    quote!((#(#ways),*))
}

/// What looks like a type may be a constant, so these give only the form of the tree, and are never named.
fn arguments(ty: &Type) -> Vec<&Type> {
    match bare(ty) {
        Type::Tuple(tuple) => return tuple.elems.iter().collect(),
        Type::Array(array) => return vec![&array.elem],
        _ => {}
    }
    let Some(PathArguments::AngleBracketed(list)) = last_segment(ty).map(|last| &last.arguments) else {
        return Vec::new();
    };
    list.args.iter().filter_map(|it| if let GenericArgument::Type(ty) = it { Some(ty) } else { None }).collect()
}

/// The way for the type of `probe`, which is spelt `ty`. `choice` is the method that asks whether its arguments count.
fn way(probe: &TokenStream, ty: &Type, choice: &TokenStream, depth: usize) -> TokenStream {
    let (arguments, own) =
        (arguments(ty), quote_spanned!(ty.span()=> #probe.way().knowing(#probe.writer(), #probe.own_schema())));
    if arguments.is_empty() {
        return own;
    }
    let chosen = format_ident!("__choice{depth}");
    let of_argument = |(nth, argument)| {
        let nth = syn::Index::from(nth);
        way(&quote!((&&&#chosen.arguments().#nth)), argument, &quote!(argument_choice), depth + 1)
    };
    let ways = all_ways(arguments.into_iter().enumerate().map(of_argument));
    quote!({
        let #chosen = #probe.#choice();
        let __ways = #ways;
        #chosen.or(#own, __ways)
    })
}

impl Writer<'_> {
    pub fn leaf(&self, ty: &Type) -> TokenStream {
        let (span, probe) = (ty.span(), probe(ty));
        if let Some(way) = self.way_over_parameters(ty) {
            return quote_spanned!(span=> <#way as ::formwork::__private::Way<#ty>>::parser());
        }
        let method = Ident::new(if self.container.is_plain() { "parser" } else { "boxed" }, span);
        // Each probe costs build time, and these have a usual parser.
        if is_plain_data(ty) || type_name(ty).is_some_and(|name| name == "String") {
            return quote_spanned!(span=> #probe.way().#method::<#ty>());
        }
        let way = way(&probe, ty, &quote!(field_choice), 0);
        quote_spanned!(span=> (#way).#method::<#ty>())
    }

    /// The type of the way to read `ty`, if it has one of the parameters that are read in a way of their own.
    pub fn way_over_parameters(&self, ty: &Type) -> Option<TokenStream> {
        let own_way = |parameter: &Ident| {
            self.free.iter().find(|(_, free)| *free == parameter).map(|(nth, _)| way_of_parameter(*nth))
        };
        if crate::model::is_phantom(ty) || self.free.is_empty() {
            return None;
        }
        if self.is_self(ty) {
            let ways = self.own_ways();
            return Some(quote!(::formwork::__private::Over<#ways>));
        }
        if let Some(way) = type_name(ty).filter(|_| arguments(ty).is_empty()).and_then(own_way) {
            return Some(quote!(#way));
        }
        let is_free =
            |ty: &Type| mentions(ty, &format_ident!("Self")) || self.free.iter().any(|(_, free)| mentions(ty, free));
        let of_argument = |ty| self.way_over_parameters(ty).unwrap_or(quote!(::formwork::__private::ByParser));
        let ways = all_ways(arguments(ty).into_iter().map(of_argument));
        is_free(ty).then(|| quote!(::formwork::__private::Over<#ways>))
    }

    pub fn is_self(&self, ty: &Type) -> bool {
        let (ident, arguments) = (&self.container.input.ident, self.container.input.generics.split_for_impl().1);
        let spelt = |tokens: TokenStream| tokens.to_string().replace(' ', "");
        [quote!(Self), quote!(#ident #arguments)].map(spelt).contains(&spelt(quote!(#ty)))
    }

    /// The ways of all its own parameters.
    pub fn own_ways(&self) -> TokenStream {
        let count = self.container.input.generics.type_params().count();
        let way = |nth| match self.free.iter().any(|(free, _)| *free == nth) {
            true => quote::ToTokens::into_token_stream(way_of_parameter(nth)),
            false => quote!(::formwork::__private::ByParser),
        };
        all_ways((0..count).map(way))
    }
}
