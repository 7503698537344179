//! The parser of a field that names none. A container is taken apart here, since its items may be read in either way.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{GenericArgument, Ident, PathArguments, PathSegment, Type};

use super::Writer;
use super::hlist;

/// Types that are only ever behind a pointer.
const UNSIZED: [&str; 5] = ["str", "CStr", "OsStr", "Path", "RawValue"];

/// How a type is read, as far as its spelling shows.
pub enum Layer<'t> {
    /// `Option` or `Patch`, with the method that makes it.
    Optional(&'t Type, Ident),
    Vec(&'t Type),
    Sequence(&'t Type),
    Set(&'t Type),
    Pointer(&'t Type),
    Map(&'t Type, &'t Type),
    Array(&'t Type),
    Tuple(Vec<&'t Type>),
    Leaf,
}

pub fn bare(ty: &Type) -> &Type {
    match ty {
        Type::Group(group) => bare(&group.elem),
        Type::Paren(paren) => bare(&paren.elem),
        _ => ty,
    }
}

pub fn last_segment(ty: &Type) -> Option<&PathSegment> {
    if let Type::Path(path) = bare(ty) { path.path.segments.last() } else { None }
}

pub fn type_name(ty: &Type) -> Option<&Ident> {
    last_segment(ty).map(|segment| &segment.ident)
}

impl<'t> Layer<'t> {
    pub fn of(ty: &'t Type) -> Self {
        let (name, arguments) = match (bare(ty), last_segment(ty)) {
            (Type::Array(array), _) => return Self::Array(&array.elem),
            (Type::Tuple(tuple), _) if !tuple.elems.is_empty() => return Self::Tuple(tuple.elems.iter().collect()),
            (_, Some(PathSegment { ident, arguments: PathArguments::AngleBracketed(list) })) => (ident, &list.args),
            _ => return Self::Leaf,
        };
        let as_type = |argument: &'t GenericArgument| {
            if let GenericArgument::Type(ty) = argument { Some(bare(ty)) } else { None }
        };
        let Some(types) = arguments.iter().map(as_type).collect::<Option<Vec<_>>>() else { return Self::Leaf };
        let is_sized = |ty| {
            type_name(ty).is_none_or(|name| UNSIZED.iter().all(|known| name != known))
                && !matches!(ty, Type::TraitObject(_))
        };
        match (name.to_string().as_str(), &types[..]) {
            ("Option", [inner]) => Self::Optional(inner, Ident::new("optional", ty.span())),
            ("Patch", [inner]) => Self::Optional(inner, Ident::new("patch", ty.span())),
            ("Vec", [item]) => Self::Vec(item),
            ("VecDeque", [item]) => Self::Sequence(item),
            ("Box" | "Arc" | "Rc", [Type::Slice(slice)]) => Self::Sequence(&slice.elem),
            ("Box" | "Arc" | "Rc", [inner]) if is_sized(inner) => Self::Pointer(inner),
            ("BTreeSet" | "HashSet" | "IndexSet" | "LinkedList" | "BinaryHeap", [item] | [item, _]) => Self::Set(item),
            ("BTreeMap" | "HashMap" | "IndexMap", [key, value] | [key, value, _]) => Self::Map(key, value),
            _ => Self::Leaf,
        }
    }

    pub fn inner(self) -> Vec<&'t Type> {
        match self {
            Self::Optional(inner, _)
            | Self::Vec(inner)
            | Self::Sequence(inner)
            | Self::Set(inner)
            | Self::Pointer(inner)
            | Self::Array(inner) => vec![inner],
            Self::Map(key, value) => vec![key, value],
            Self::Tuple(items) => items,
            Self::Leaf => Vec::new(),
        }
    }
}

impl Writer<'_> {
    /// The parser of `ty`, with `checks` inside any `Option` or `Patch`.
    /// Those of a form that is not plain are boxed, as in `form!`, or it could not hold itself.
    pub fn usual(&self, ty: &Type, checks: &[TokenStream]) -> TokenStream {
        let (span, plain) = (ty.span(), |ty| self.usual(ty, &[]));
        let list = |item| {
            let item = plain(item);
            quote_spanned!(span=> ::formwork::parser::list(#item))
        };
        let wrapped = |inner, back| quote_spanned!(span=> ::formwork::__private::wrapped::<#ty, _>(#inner, #back));
        let items = quote!(::formwork::__private::walk_items(__value.iter(), __list));
        let parser = match Layer::of(ty) {
            Layer::Optional(inner, method) => {
                let inner = self.usual(inner, checks);
                return quote_spanned!(span=> ::formwork::Parser::#method(#inner));
            }
            Layer::Vec(item) => list(item),
            Layer::Sequence(item) => wrapped(list(item), quote!(|__value, __list| #items)),
            Layer::Pointer(inner) if type_name(ty).is_some_and(|name| name == "Box") => {
                let inner = plain(inner);
                quote_spanned!(span=> ::formwork::__private::boxing(#inner))
            }
            Layer::Pointer(inner) => wrapped(plain(inner), quote!(|__value, __parser| __parser.whole(__value))),
            Layer::Set(item) => {
                let list = list(item);
                let keeps_order = type_name(ty).is_some_and(|name| name == "IndexSet" || name == "LinkedList");
                let (make, order) = (
                    quote_spanned!(span=> <#ty as ::core::iter::FromIterator<#item>>::from_iter),
                    (!keeps_order).then(|| quote!(.unordered())),
                );
                quote!(::formwork::__private::built(#list, #make, |__value, __list| #items #order))
            }
            Layer::Map(key, value) => {
                let (key, value) = (plain(key), plain(value));
                quote_spanned!(span=> ::formwork::__private::map_of::<#ty, _, _>(#key, #value))
            }
            Layer::Array(item) => {
                let item = plain(item);
                typed(ty, &quote_spanned!(span=> ::formwork::__private::array(#item)))
            }
            Layer::Tuple(items) => {
                let (len, values) = (items.len(), locals(items.len()));
                let (parsers, pattern) = (hlist(items.into_iter().map(plain)), hlist(values.iter().cloned()));
                let back = quote!(|(#(#values,)*), __tuple| __tuple.parts(&[#(#values),*]));
                quote!(::formwork::__private::built(::formwork::__private::tuple(#len, #parsers), |#pattern| (#(#values,)*), #back))
            }
            Layer::Leaf => self.leaf(ty),
        };
        checks.iter().fold(parser, |parser, check| match self.container.is_plain() {
            true => quote_spanned!(check.span()=> ::formwork::__private::checked::<#ty>(#parser, #check)),
            false => {
                let check = fitted(ty, check);
                quote!(::formwork::Parser::check(#parser, #check))
            }
        })
    }
}

pub fn fitted(ty: &impl ToTokens, check: &TokenStream) -> TokenStream {
    quote_spanned!(check.span()=> ::formwork::__private::fitted(::core::marker::PhantomData::<#ty>, #check))
}

/// Makes a parser that does not fit one error, and not one for each adapter around it.
pub fn typed(ty: &Type, parser: &TokenStream) -> TokenStream {
    quote_spanned!(parser.span()=> ::formwork::__private::typed(::core::marker::PhantomData::<#ty>, #parser))
}

/// Names for values, which the user's own expressions cannot see.
pub fn locals(count: usize) -> Vec<TokenStream> {
    (0..count).map(|nth| format_ident!("__value{nth}", span = Span::mixed_site())).map(|name| quote!(#name)).collect()
}
