//! From the model to code. It only puts the library's parsers together, and reads no input itself.

mod fields;
mod generic;
mod item;
mod leaves;
mod markers;
mod types;
mod variants;

use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::Type;
use syn::spanned::Spanned;

use self::item::Item;
use self::markers::Marker;
use crate::model::{Body, Container, Parameter, Reading, declared_fields, is_borrowed_text};

pub fn implement(container: &Container<'_>) -> TokenStream {
    let mut writer = Writer::new(container);
    let parser = writer.parser();
    let outline =
        (!container.context.is_empty()).then(|| Writer { is_outline: true, ..Writer::new(container) }.parser());
    let impls = writer.finish(
        &Item::readable(container, &[]),
        &markers::own_markers(container),
        (&parser, outline),
        generic::over_ways(container),
    );
    let warnings = container
        .unread_rules
        .iter()
        .map(|rule| quote_spanned!(*rule=> const _: () = ::formwork::__private::RULE_NOT_RUN;));
    quote!(#impls #(#warnings)*)
}

/// The same impls, with a form that reads nothing.
pub fn stub(container: &Container<'_>) -> TokenStream {
    let writer = Writer::new(container);
    let markers: Vec<_> = markers::own_markers(container).into_iter().map(Marker::unnamed).collect();
    let used = container.context.iter().map(|parameter| &parameter.name);
    let parser = writer.lifted(&quote!({ #(let _ = #used;)* ::formwork::parser::fail::<Self>() }));
    writer.finish(
        &Item::declared(container),
        &markers,
        (&parser, Some(quote!(::formwork::parser::fail::<Self>()))),
        None,
    )
}

struct Writer<'c> {
    container: &'c Container<'c>,
    hidden_sets: Vec<TokenStream>,
    /// The type parameters that are read in a way of their own, with their positions.
    free: Vec<(usize, &'c syn::Ident)>,
    /// It writes a sync form that names no context, and is only ever described.
    is_outline: bool,
}

impl<'c> Writer<'c> {
    fn new(container: &'c Container<'c>) -> Self {
        Self { container, hidden_sets: Vec::new(), free: Vec::new(), is_outline: false }
    }

    /// Those of these checks or rules that it can write.
    fn usable(&self, all: &[TokenStream]) -> Vec<TokenStream> {
        let context: Vec<_> = self.container.context.iter().map(|parameter| &parameter.name).collect();
        if !self.is_outline {
            return all.to_vec();
        }
        let waits = |tokens: &TokenStream| {
            tokens.clone().into_iter().nth(1).is_some_and(|method| method.to_string().ends_with("_async"))
        };
        all.iter()
            .filter(|tokens| !waits(tokens))
            .flat_map(|tokens| crate::outline::checks_without(tokens.clone(), &context))
            .collect()
    }
}

impl Writer<'_> {
    fn parser(&mut self) -> TokenStream {
        let container = self.container;
        let whole = |writer: &Self, parser: TokenStream| {
            let held = declared_fields(&container.input.data).into_iter().map(|field| &field.ty);
            writer.lifted(&quote!(::formwork::__yielding!(#parser #(, #held)*)))
        };
        let parser = match &container.body {
            Body::Struct(fields) => self.fields(&quote!(Self), fields, &quote!(Self)),
            Body::Enum(tagging, variants) => self.variants(tagging, variants),
            Body::From { source, may_fail } => whole(self, self.converted(source, *may_fail)),
            Body::Whole(Reading::Parser(parser)) => {
                whole(self, self.typed(&syn::parse_quote!(Self), parser, self.is_async()))
            }
            Body::Whole(_) => whole(self, leaves::by_serde(&syn::parse_quote!(Self))),
        };
        let (methods, checks) = (
            self.methods(),
            self.usable(&container.checks).into_iter().map(|check| types::fitted(&quote!(Self), &check)),
        );
        let parser = checks.fold(parser, |parser, check| quote!(#methods::check(#parser, #check)));
        let parser = if container.allows_nul { quote!(::formwork::parser::allow_nul(#parser)) } else { parser };
        if container.is_secret { quote!(#methods::secret(#parser)) } else { parser }
    }

    fn converted(&self, source: &Type, may_fail: bool) -> TokenStream {
        let (span, is_borrowed) = (source.span(), is_borrowed_text(source));
        if is_borrowed && matches!(source, Type::Reference(_)) {
            // Each `From` is a `TryFrom` too.
            return quote_spanned!(span=> ::formwork::__private::converted_str::<Self>());
        }
        let source = if is_borrowed { &syn::parse_quote!(::std::borrow::Cow<'static, str>) } else { source };
        let parser = self.usual(source, &[]);
        match may_fail {
            true => quote_spanned!(span=> ::formwork::__private::converted::<_, Self>(#parser)),
            false => {
                quote_spanned!(span=> ::formwork::Parser::map(#parser, <Self as ::core::convert::From<#source>>::from))
            }
        }
    }

    /// Pins the user's `parser` to `ty`.
    fn typed(&self, ty: &Type, parser: &TokenStream, may_wait: bool) -> TokenStream {
        let (names, types): (Vec<_>, Vec<_>) = self.container.context.iter().map(|it| (&it.name, &it.ty)).unzip();
        match may_wait {
            _ if self.is_outline => {
                quote!(::formwork::__private::outline!([::formwork] [#(#names [#types])*] [#ty] #parser))
            }
            true => {
                quote_spanned!(parser.span()=> ::formwork::__private::typed_async(::core::marker::PhantomData::<#ty>, #parser))
            }
            false => types::typed(ty, parser),
        }
    }

    /// `further` impls stand among the hidden sets.
    fn finish(
        self,
        item: &Item,
        markers: &[Marker<'_>],
        (parser, outline): (&TokenStream, Option<TokenStream>),
        further: Option<TokenStream>,
    ) -> TokenStream {
        let Self { container, hidden_sets, .. } = self;
        let (set, nesting) = (markers::own_set(container, markers), markers::nesting(container));
        let (mode, context) = (
            container.is_async.then(|| quote!(async)),
            container.context.iter().map(|Parameter { attributes, name, ty }| quote!(#(#attributes)* #name: #ty)),
        );
        let (is_plain, outline) = (container.is_plain(), outline.iter());
        let deserialize = (container.writes_deserialize && is_plain).then(|| deserialize(item));
        let Item { generics, ty, bounds } = item;
        let secret = (container.is_secret)
            .then(|| quote!(impl<#generics> ::formwork::__private::IsSecret for #ty where #bounds {}));
        let form = if is_plain { parser.clone() } else { quote!(::formwork::form::standalone(#parser)) };
        quote! {
            #[allow(deprecated, clippy::needless_borrow, clippy::redundant_closure, unused_parens)]
            const _: () = {
                #[allow(unused_imports)]
                use ::formwork::__private::ways::*;
                #set
                #nesting
                #(#hidden_sets)*
                ::formwork::__form_impl!(#item [#mode] [#(#context),*] #form #(, ::formwork::Parser::shape(&#outline))*);
                #deserialize
                #secret
                #further
            };
        }
    }

    fn is_async(&self) -> bool {
        self.container.is_async && !self.is_outline
    }

    /// The trait of the parsers that [`lifted`](Self::lifted) and [`map`](Self::map) give.
    fn methods(&self) -> TokenStream {
        if self.is_async() { quote!(::formwork::effect::AsyncParser) } else { quote!(::formwork::Parser) }
    }

    fn lifted(&self, parser: &TokenStream) -> TokenStream {
        if self.is_async() { quote!(::formwork::effect::IntoAsync::into_async(#parser)) } else { parser.clone() }
    }

    /// Lets a partial update into a value of `built` that matches `pattern`. `parts` is the way to make its `Parts`.
    fn parted(&self, built: &TokenStream, pattern: &TokenStream, parts: &TokenStream) -> TokenStream {
        let mode = self.is_async().then(|| quote!(async));
        quote!(::formwork::__private::parted::<Self, ::formwork::__any!([#mode]), _, _>(#built, |__value| match __value {
            #pattern => ::formwork::__private::Parts::<::formwork::__any!([#mode])>::#parts,
            #[allow(unreachable_patterns)]
            _ => ::formwork::__private::Parts::Other,
        }))
    }

    /// Makes `built` of what `pattern` matches. `back` is the arm that writes a `__value` with the `__parser`.
    fn map(&self, parser: &TokenStream, pattern: &TokenStream, built: &TokenStream, back: &TokenStream) -> TokenStream {
        let (map, parser) = (if self.is_async() { quote!(built_async) } else { quote!(built) }, self.lifted(parser));
        quote!(::formwork::__private::#map(#parser, move |#pattern| #built, |__value, __parser| match __value {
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
