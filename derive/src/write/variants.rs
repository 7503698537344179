//! The parser of an enum, in each of serde's ways to tag it.

use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use syn::{Attribute, Ident};

use super::fields::{build, deserialize_with};
use super::markers::{Marker, hidden_set};
use super::types::locals;
use super::{Writer, nest};
use crate::model::{Key, Style, Tagging, Variant};

impl Writer<'_> {
    pub fn variants(&mut self, tagging: &Tagging, variants: &[Variant<'_>]) -> TokenStream {
        let (untagged, tagged): (Vec<_>, Vec<_>) = variants.iter().partition(|variant| variant.is_untagged);
        let by_name = (!tagged.is_empty()).then(|| match tagging {
            Tagging::External => self.external(&tagged),
            Tagging::Internal { tag } => self.union(tag, &tagged, Self::beside_tag),
            Tagging::Adjacent { tag, content } => {
                let set = self.own_hidden_set([Marker::of_key(content)]);
                self.union(tag, &tagged, |writer, variant| writer.under_key(&set, content, variant))
            }
        });
        let ways: Vec<_> =
            by_name.into_iter().chain(untagged.into_iter().map(|variant| self.content(variant))).collect();
        let first = self.first_of(&ways);
        if ways.len() > 1 { quote!(::formwork::__private::untagged(#first)) } else { first }
    }

    /// The halves keep the type shallow however many variants there are.
    fn first_of(&self, ways: &[TokenStream]) -> TokenStream {
        match ways {
            [] => quote!(::formwork::parser::fail::<Self>()),
            [only] => only.clone(),
            _ => {
                let (left, right) = ways.split_at(ways.len() / 2);
                let (methods, left, right) = (self.methods(), self.first_of(left), self.first_of(right));
                quote!(#methods::or(#left, #right))
            }
        }
    }

    fn external(&mut self, variants: &[&Variant<'_>]) -> TokenStream {
        let (units, with_data): (Vec<&Variant<'_>>, Vec<_>) = variants.iter().partition(|variant| variant.is_unit());
        let names = self.own_hidden_set(with_data.iter().chain(&units).map(|variant| Marker::of_variant(variant)));
        let (other, makers) = (
            position(with_data.iter().chain(&units), |variant| variant.is_other),
            Vec::from_iter(units.iter().map(|unit| self.built(unit, &[]))),
        );
        let parsers = self.named(&with_data, Self::content);
        let keyed = if self.is_async() { quote!(keyed_async) } else { quote!(keyed) };
        quote!(::formwork::__private::#keyed(::formwork::__private::Variants::<Self>::new::<#names>(&[#(|| #makers),*], #other), #parsers))
    }

    fn union(
        &mut self,
        tag: &Key,
        variants: &[&Variant<'_>],
        parser: impl Fn(&mut Self, &Variant<'_>) -> TokenStream,
    ) -> TokenStream {
        let (set, marker) = (self.own_hidden_set([Marker::of_key(tag)]), &tag.marker);
        let names = self.own_hidden_set(variants.iter().map(|variant| Marker::of_variant(variant)));
        let (has_other, parsers) = (variants.iter().any(|variant| variant.is_other), self.named(variants, parser));
        let default = position(variants.iter(), |variant| variant.is_default);
        let tagged = if self.is_async() { quote!(effect::tagged_async) } else { quote!(form::tagged) };
        quote!(::formwork::__private::spelt_exactly::<#names, #has_other, _, _, Self>(::formwork::#tagged(#set::#marker, #parsers), #default))
    }

    fn named(
        &mut self,
        variants: &[&Variant<'_>],
        parser: impl Fn(&mut Self, &Variant<'_>) -> TokenStream,
    ) -> TokenStream {
        nest(variants.iter().map(|variant| {
            let (name, parser) = (&variant.names[0], parser(self, variant));
            quote!(::formwork::form::variant(#name, #parser))
        }))
    }

    fn beside_tag(&mut self, variant: &Variant<'_>) -> TokenStream {
        if !variant.is_unit() {
            return self.content(variant);
        }
        let constructor = self.constructor(variant);
        let back = quote!(#constructor { .. } => ::formwork::__private::Written::empty());
        self.map(&quote!(::formwork::parser::pure(())), &quote!(()), &self.built(variant, &[]), &back)
    }

    fn under_key(&mut self, set: &TokenStream, key: &Key, variant: &Variant<'_>) -> TokenStream {
        let (marker, mut content, value) = (&key.marker, self.content(variant), locals(1));
        if variant.is_unit() {
            let unit = self.built(variant, &[]);
            content = quote!(::formwork::__private::omitted::<_, Self, fn() -> _>(#content, false, || #unit));
        }
        let record = self.record(set, [quote!(::formwork::form::field(#set::#marker, #content))].into_iter());
        let constructor = self.constructor(variant);
        let built = self.map(
            &record,
            &nest(value.iter().cloned()),
            &value[0],
            &quote!(#constructor { .. } => __parser.parts(&[__value])),
        );
        self.parted(&built, &quote!(#constructor { .. }), &quote!(of([__value])))
    }

    /// Reads what the variant holds.
    fn content(&mut self, variant: &Variant<'_>) -> TokenStream {
        let (ident, fields) = (variant.ident, &variant.fields);
        if let Some(function) = &variant.deserialize_with {
            // It yields the one field, or a tuple of any other number.
            let (types, values) = (fields.read().map(|field| field.ty), locals(fields.read().count()));
            let held = types.clone();
            let [ty, pattern] = if values.len() == 1 {
                [quote!(#(#types)*), quote!(#(#values)*)]
            } else {
                [quote!((#(#types),*)), quote!((#(#values),*))]
            };
            let constructor = self.constructor(variant);
            let back = quote!(#constructor { .. } => ::formwork::__private::Written::Unknown);
            let parser = deserialize_with(&ty, function);
            return self.map(
                &quote!(::formwork::__yielding!(#parser #(, #held)*)),
                &pattern,
                &self.built(variant, &values),
                &back,
            );
        }
        let set = match fields.style {
            Style::Named => self.hidden_set(ident, variant.attributes, fields.read().filter_map(Marker::of_field)),
            _ => TokenStream::new(),
        };
        self.fields(&self.constructor(variant), fields, &set)
    }

    fn built(&self, variant: &Variant<'_>, values: &[TokenStream]) -> TokenStream {
        build(&self.constructor(variant), &variant.fields, values)
    }

    /// `Self::Fields` could also be the associated type.
    fn constructor(&self, variant: &Variant<'_>) -> TokenStream {
        let (input, variant) = (self.container.input, variant.ident);
        let (ident, arguments) = (&input.ident, input.generics.split_for_impl().1.as_turbofish());
        quote!(#ident #arguments::#variant)
    }

    fn own_hidden_set<'m>(&mut self, markers: impl IntoIterator<Item = Marker<'m>>) -> TokenStream {
        let input = self.container.input;
        self.hidden_set(&input.ident, &input.attrs, markers.into_iter())
    }

    fn hidden_set<'m>(
        &mut self,
        title: &Ident,
        attributes: &[Attribute],
        markers: impl Iterator<Item = Marker<'m>>,
    ) -> TokenStream {
        let name = format_ident!("__FormworkSet{}", self.hidden_sets.len());
        self.hidden_sets.push(hidden_set(&name, title, attributes, markers));
        quote!(#name)
    }
}

/// An `Option<usize>`.
fn position<'v, 'a: 'v>(
    mut variants: impl Iterator<Item = &'v &'v Variant<'a>>,
    is_wanted: fn(&Variant<'_>) -> bool,
) -> TokenStream {
    match variants.position(|variant| is_wanted(variant)) {
        Some(nth) => quote!(::core::option::Option::Some(#nth)),
        None => quote!(::core::option::Option::None),
    }
}
