//! From the model to code. It only puts the library's parsers together, and reads no input itself.

mod fields;
mod item;
mod markers;
mod types;
mod variants;

use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Data, Type};

use self::item::Item;
use self::markers::Marker;
use crate::model::{Body, Container};

pub fn implement(container: &Container<'_>) -> TokenStream {
    let mut writer = Writer { container, hidden_sets: Vec::new() };
    let parser = match &container.body {
        Body::Struct(fields) => writer.fields(&quote!(Self), fields, &quote!(Self)),
        Body::Enum(tagging, variants) => writer.variants(tagging, variants),
        Body::From { source, may_fail } => {
            let parser = types::usual(source, &[], container.is_plain());
            let converted = match may_fail {
                true => quote_spanned!(source.span()=> ::formwork::__private::converted::<_, Self>(#parser)),
                false => {
                    quote_spanned!(source.span()=> ::formwork::Parser::map(#parser, <Self as ::core::convert::From<#source>>::from))
                }
            };
            let held = field_types(&container.input.data);
            writer.lifted(&quote!(::formwork::__yielding!(#converted #(, #held)*)))
        }
    };
    let methods = writer.methods();
    let parser = container
        .checks
        .iter()
        .map(|check| types::fitted(&quote!(Self), check))
        .fold(parser, |parser, check| quote!(#methods::check(#parser, #check)));
    let parser = if container.is_secret { quote!(#methods::secret(#parser)) } else { parser };
    writer.finish(&Item::readable(container), &markers::own_markers(container), &parser)
}

fn field_types(data: &Data) -> Vec<&Type> {
    match data {
        Data::Struct(declared) => declared.fields.iter().map(|field| &field.ty).collect(),
        Data::Enum(declared) => declared.variants.iter().flat_map(|it| &it.fields).map(|field| &field.ty).collect(),
        Data::Union(_) => Vec::new(),
    }
}

/// The same impls, with a form that reads nothing.
pub fn stub(container: &Container<'_>) -> TokenStream {
    let writer = Writer { container, hidden_sets: Vec::new() };
    let markers: Vec<_> = markers::own_markers(container).into_iter().map(Marker::unnamed).collect();
    let used = container.context.iter().map(|(name, _)| name);
    let parser = writer.lifted(&quote!({ #(let _ = #used;)* ::formwork::parser::fail::<Self>() }));
    writer.finish(&Item::declared(container), &markers, &parser)
}

struct Writer<'c> {
    container: &'c Container<'c>,
    hidden_sets: Vec<TokenStream>,
}

impl Writer<'_> {
    fn finish(self, item: &Item, markers: &[Marker<'_>], parser: &TokenStream) -> TokenStream {
        let Self { container, hidden_sets } = self;
        let (set, nesting) = (markers::own_set(container, markers), markers::nesting(container));
        let (mode, context) =
            (container.is_async.then(|| quote!(async)), container.context.iter().map(|(name, ty)| quote!(#name: #ty)));
        let is_plain = container.is_plain();
        let deserialize = (container.writes_deserialize && is_plain).then(|| deserialize(item));
        let Item { generics, ty, bounds } = item;
        let secret = (container.is_secret)
            .then(|| quote!(impl<#generics> ::formwork::__private::IsSecret for #ty where #bounds {}));
        let form = if is_plain { parser.clone() } else { quote!(::formwork::form::standalone(#parser)) };
        quote! {
            #[allow(deprecated, clippy::needless_borrow, clippy::redundant_closure)]
            const _: () = {
                #[allow(unused_imports)]
                use ::formwork::__private::ways::*;
                #set
                #nesting
                #(#hidden_sets)*
                ::formwork::__form_impl!(#item [#mode] [#(#context),*] #form);
                #deserialize
                #secret
            };
        }
    }

    fn is_async(&self) -> bool {
        self.container.is_async
    }

    /// The trait of the parsers that [`lifted`](Self::lifted) and [`map`](Self::map) give.
    fn methods(&self) -> TokenStream {
        if self.is_async() { quote!(::formwork::effect::AsyncParser) } else { quote!(::formwork::Parser) }
    }

    fn lifted(&self, parser: &TokenStream) -> TokenStream {
        if self.is_async() { quote!(::formwork::effect::IntoAsync::into_async(#parser)) } else { parser.clone() }
    }

    /// Makes `built` of what `pattern` matches. `back` is the arm that writes a `__value` with the `__parser`.
    fn map(&self, parser: &TokenStream, pattern: &TokenStream, built: &TokenStream, back: &TokenStream) -> TokenStream {
        let (map, parser) = (if self.is_async() { quote!(built_async) } else { quote!(built) }, self.lifted(parser));
        quote!(::formwork::__private::#map(#parser, |#pattern| #built, |__value, __parser| match __value {
            #back,
            #[allow(unreachable_patterns)]
            _ => ::formwork::__private::Written::Other,
        }))
    }
}

fn deserialize(Item { generics, ty, bounds }: &Item) -> TokenStream {
    quote! {
        #[automatically_derived]
        impl<'de, #generics> ::formwork::__private::Deserialize<'de> for #ty where #bounds {
            fn deserialize<__D: ::formwork::__private::Deserializer<'de>>(__deserializer: __D) -> ::core::result::Result<Self, __D::Error> {
                ::formwork::__private::deserialize(__deserializer)
            }
        }
    }
}

/// A flat HList, as an expression or as a pattern.
fn hlist(items: impl Iterator<Item = TokenStream>) -> TokenStream {
    let cons = |tail, head| quote!(::formwork::__private::HCons { head: #head, tail: #tail });
    Vec::from_iter(items).into_iter().rfold(quote!(::formwork::__private::HNil), cons)
}

/// An HList that nests in groups, as that of `form!` does.
fn nest(items: impl Iterator<Item = TokenStream>) -> TokenStream {
    quote!(::formwork::__nest!(#((#items))*))
}
