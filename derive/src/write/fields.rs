//! The parser of a struct, or of what a variant holds.

use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{ExprPath, Type};

use super::leaves::{by_serde, is_plain_data, probe};
use super::markers::Marker;
use super::types::{Layer, fitted, locals};
use super::{Writer, hlist, nest};
use crate::model::{Fallback, Field, Fields, Reading, Style};

impl Writer<'_> {
    /// Reads `fields` by the names in `set`, and builds `constructor` from them.
    pub fn fields(&self, constructor: &TokenStream, fields: &Fields<'_>, set: &TokenStream) -> TokenStream {
        let values = locals(fields.read().count());
        let (parser, pattern) = match fields.style {
            Style::Named => {
                let named = fields.read().filter_map(|field| {
                    // serde has no use for the default of a flattened field, whose own keys say what is missing.
                    let (marker, parser) =
                        (Marker::of_field(field)?.ident, self.field(field, self.is_async(), !field.is_flattened));
                    Some(quote!(::formwork::form::field(#set::#marker, #parser)))
                });
                let (record, rules) = (self.record(set, named), self.usable(&self.container.rules));
                (quote!(#record #(#rules)*), nest(values.iter().cloned()))
            }
            Style::Tuple => {
                let least = fields
                    .read()
                    .enumerate()
                    .filter(|(_, field)| field.default.is_none())
                    .last()
                    .map_or(0, |(nth, _)| nth + 1);
                let parsers = hlist(fields.read().map(|field| self.field(field, false, true)));
                (quote!(::formwork::__private::tuple(#least, #parsers)), hlist(values.iter().cloned()))
            }
            Style::Transparent => {
                (fields.read().map(|field| self.field(field, self.is_async(), false)).collect(), quote!(#(#values)*))
            }
            Style::Unit => (quote!(::formwork::__private::Null), quote!(())),
        };
        let is_newtype_of_option =
            |field: &Field<'_>| fields.is_newtype && matches!(Layer::of(field.ty), Layer::Optional(..));
        let parser = match fields.style == Style::Transparent && fields.read().any(is_newtype_of_option) {
            true => quote!(::formwork::__private::newtype(#parser)),
            false => parser,
        };
        let back = self.way_back(constructor, fields, &values);
        let (built, members) = (
            self.map(&parser, &pattern, &build(constructor, fields, &values), &back),
            fields.read().map(|field| &field.member),
        );
        let parts = match fields.style {
            Style::Named if !self.container.is_packed => quote!(of([#(#values),*])),
            Style::Transparent if !self.container.is_packed => quote!(Content(#(#values)*)),
            _ => return with_whole_default(fields, built),
        };
        with_whole_default(fields, self.parted(&built, &quote!(#constructor { #(#members: #values,)* .. }), &parts))
    }

    /// The arm that gives the `__parser` the fields of a value.
    fn way_back(&self, constructor: &TokenStream, fields: &Fields<'_>, values: &[TokenStream]) -> TokenStream {
        let members = fields.read().map(|field| &field.member);
        let written = match fields.style {
            Style::Named | Style::Tuple => quote!(__parser.parts(&[#(#values),*])),
            Style::Transparent => quote!(__parser.whole(#(#values)*)),
            Style::Unit => quote!(__parser.whole(&())),
        };
        match self.container.is_packed {
            false => quote!(#constructor { #(#members: #values,)* .. } => #written),
            true if fields.read().all(|field| is_plain_data(field.ty)) => {
                quote!(_ => { #(let #values = &{ __value.#members };)* #written })
            }
            true => quote!(_ => ::formwork::__private::Written::Unknown),
        }
    }

    pub fn record(&self, set: &TokenStream, fields: impl Iterator<Item = TokenStream>) -> TokenStream {
        let (fields, strict) = (nest(fields), self.container.is_strict.then(|| quote!(.strict())));
        if self.is_async() {
            quote!(::formwork::effect::record_async::<#set, _, _>(#fields) #strict)
        } else {
            quote!(::formwork::form::record::<#set, _>(#fields) #strict)
        }
    }

    fn field(&self, field: &Field<'_>, may_wait: bool, takes_default: bool) -> TokenStream {
        let (ty, mut methods) = (field.ty, quote!(::formwork::Parser));
        let checks = self.usable(&field.checks);
        let mut parser = match &field.reading {
            Reading::Parser(parser) => {
                methods = if may_wait { self.methods() } else { methods };
                self.typed(ty, parser, may_wait)
            }
            Reading::DeserializeWith(function) => {
                let (parser, writer) = (deserialize_with(&quote!(#ty), function), probe(ty));
                quote!(::formwork::__private::foreign(#parser, #writer.writer(), ::formwork::__private::Undescribed))
            }
            Reading::BySerde => by_serde(ty),
            Reading::Usual | Reading::Skipped => match Layer::of(ty) {
                Layer::Optional(part, method) if field.is_flattened && method == "optional" => {
                    let part = self.usual(part, &checks);
                    quote!(::formwork::__private::optional_part(#part))
                }
                _ => self.usual(ty, &checks),
            },
        };
        for check in checks.iter().filter(|_| !matches!(field.reading, Reading::Usual)) {
            let check = reaching_inside(ty, check);
            parser = quote_spanned!(check.span()=> #methods::check(#parser, #check));
        }
        if let Some(flag) = &field.not_cleared {
            let check = fitted(ty, &quote_spanned!(flag.span()=> ::formwork::check::not_cleared()));
            parser = quote!(#methods::check(#parser, #check));
        }
        if !matches!(field.reading, Reading::Usual) {
            parser = quote!(::formwork::__yielding!(#parser, #ty));
        }
        if field.is_secret {
            parser = quote!(#methods::secret(#parser));
        }
        if field.allows_nul {
            parser = quote!(::formwork::parser::allow_nul(#parser));
        }
        if takes_default && field.default.is_some() {
            // One type of function for all such fields is less to compile.
            let make = if matches!(field.default, Some(Fallback::OfWhole(_))) { quote!(_) } else { quote!(fn() -> _) };
            let (is_optional, default) = (matches!(Layer::of(ty), Layer::Optional(..)), default(field));
            parser = quote!(::formwork::__private::omitted::<_, #ty, #make>(#parser, #is_optional, move || #default));
        }
        parser
    }
}

pub fn deserialize_with(ty: &TokenStream, function: &ExprPath) -> TokenStream {
    quote_spanned!(function.span()=> ::formwork::__private::value_with::<#ty>(|__reader| #function(__reader)))
}

fn reaching_inside(ty: &Type, check: &TokenStream) -> TokenStream {
    let Layer::Optional(inner, _) = Layer::of(ty) else { return fitted(ty, check) };
    let inner = reaching_inside(inner, check);
    quote_spanned!(check.span()=> ::formwork::__private::inside(#inner))
}

/// Gives `parser` the `__whole` that its defaults name.
fn with_whole_default(fields: &Fields<'_>, parser: TokenStream) -> TokenStream {
    let Some(default) = &fields.whole_default else { return parser };
    let taken = fields.all.iter().filter(|field| matches!(field.default, Some(Fallback::OfWhole(_))));
    let members = taken.map(|field| &field.member);
    quote!({
        let __whole = || {
            let __default: Self = #default;
            (#(::core::option::Option::Some(__default.#members),)*)
        };
        ::formwork::__private::one_default(#parser, __whole)
    })
}

fn default(field: &Field<'_>) -> TokenStream {
    match (&field.default, field.ty) {
        (Some(Fallback::Expression(expression)), _) => expression.clone(),
        (Some(Fallback::OfWhole(nth)), _) => {
            let nth = syn::Index::from(*nth);
            quote!(::formwork::__private::from_default(__whole, |__fields| &mut __fields.#nth))
        }
        (_, ty) => quote_spanned!(ty.span()=> <#ty as ::core::default::Default>::default()),
    }
}

/// `values` are those of the fields that are read.
pub fn build(constructor: &TokenStream, fields: &Fields<'_>, values: &[TokenStream]) -> TokenStream {
    let mut values = values.iter().cloned();
    let each = fields.all.iter().map(|field| {
        let (member, value) = (
            &field.member,
            if matches!(field.reading, Reading::Skipped) { Some(default(field)) } else { values.next() },
        );
        quote!(#member: #value)
    });
    quote!(#constructor { #(#each),* })
}
