//! What the attributes say, with serde's defaults and renaming already applied.

use proc_macro2::{Span, TokenStream};
use syn::{Attribute, DeriveInput, ExprPath, Ident, LitStr, Member, Type};

pub struct Container<'a> {
    pub input: &'a DeriveInput,
    pub body: Body<'a>,
    pub context: Vec<Parameter>,
    pub is_async: bool,
    pub is_strict: bool,
    pub is_secret: bool,
    pub has_default: bool,
    pub writes_deserialize: bool,
    pub allows_nul: bool,
    /// Its fields may be unaligned, and so cannot be borrowed.
    pub is_packed: bool,
    /// The attributes of validator or garde that have no check in their place.
    pub unread_rules: Vec<Span>,
    /// Calls of the methods of `Record`, each with its dot.
    pub rules: Vec<TokenStream>,
    pub checks: Vec<TokenStream>,
}

/// One of `with(..)`.
pub struct Parameter {
    /// Its `#[extension]`, if it has one.
    pub attributes: Vec<Attribute>,
    pub name: Ident,
    /// What is behind its reference.
    pub ty: Type,
}

pub enum Body<'a> {
    Struct(Fields<'a>),
    Enum(Tagging, Vec<Variant<'a>>),
    From {
        source: Box<Type>,
        may_fail: bool,
    },
    /// It is read as a whole, by `by_serde` or by a `parser`.
    Whole(Reading),
}

pub enum Tagging {
    External,
    Internal { tag: Key },
    Adjacent { tag: Key, content: Key },
}

/// A key that belongs to no field.
pub struct Key {
    pub marker: Ident,
    pub name: LitStr,
}

pub struct Variant<'a> {
    pub ident: &'a Ident,
    pub attributes: &'a [Attribute],
    /// The wire name, and then the aliases.
    pub names: Vec<LitStr>,
    pub marker: Option<Ident>,
    pub label: Option<LitStr>,
    pub fields: Fields<'a>,
    pub deserialize_with: Option<ExprPath>,
    pub is_untagged: bool,
    pub is_other: bool,
    /// It is taken where there is no tag.
    pub is_default: bool,
}

pub struct Fields<'a> {
    pub style: Style,
    pub all: Vec<Field<'a>>,
    /// The value that the fields with [`Fallback::OfWhole`] are taken from.
    pub whole_default: Option<TokenStream>,
    /// It is a struct around one value, which is not `transparent`.
    pub is_newtype: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Style {
    Named,
    Tuple,
    /// The input is that of its one field.
    Transparent,
    Unit,
}

pub struct Field<'a> {
    pub member: Member,
    pub ty: &'a Type,
    pub attributes: &'a [Attribute],
    /// The wire name, and then the aliases.
    pub names: Vec<LitStr>,
    pub marker: Option<Ident>,
    pub label: Option<LitStr>,
    pub reading: Reading,
    pub default: Option<Fallback>,
    pub checks: Vec<TokenStream>,
    pub is_flattened: bool,
    pub not_cleared: Option<Ident>,
    pub is_secret: bool,
    pub allows_nul: bool,
}

pub enum Reading {
    Usual,
    BySerde,
    Parser(TokenStream),
    DeserializeWith(ExprPath),
    Skipped,
}

pub enum Fallback {
    /// The field type's `Default`.
    Trait,
    Expression(TokenStream),
    /// Its position among those that come from the default of the struct.
    OfWhole(usize),
}

impl Container<'_> {
    /// Whether its form is built once, and runs by itself.
    pub fn is_plain(&self) -> bool {
        !self.is_async && self.context.is_empty()
    }
}

impl<'a> Fields<'a> {
    /// Those that are not skipped.
    pub fn read(&self) -> impl Iterator<Item = &Field<'a>> + Clone {
        self.all.iter().filter(|field| !matches!(field.reading, Reading::Skipped))
    }
}

impl Variant<'_> {
    /// Whether its name alone can stand for it.
    pub fn is_unit(&self) -> bool {
        self.fields.style == Style::Unit && self.deserialize_with.is_none()
    }
}

pub fn is_phantom(ty: &Type) -> bool {
    match ty {
        Type::Group(group) => is_phantom(&group.elem),
        Type::Path(path) => path.path.segments.last().is_some_and(|last| last.ident == "PhantomData"),
        _ => false,
    }
}

/// Those of a struct, or of all variants.
pub fn declared_fields(data: &syn::Data) -> Vec<&syn::Field> {
    match data {
        syn::Data::Struct(declared) => declared.fields.iter().collect(),
        syn::Data::Enum(declared) => declared.variants.iter().flat_map(|variant| &variant.fields).collect(),
        syn::Data::Union(_) => Vec::new(),
    }
}

/// Each identifier in `tokens`, at any depth.
pub fn identifiers(tokens: TokenStream) -> Vec<Ident> {
    let inside = |token| match token {
        proc_macro2::TokenTree::Ident(ident) => vec![ident],
        proc_macro2::TokenTree::Group(group) => identifiers(group.stream()),
        _ => Vec::new(),
    };
    tokens.into_iter().flat_map(inside).collect()
}

impl<'a> Body<'a> {
    pub fn fields(&self) -> Vec<&Field<'a>> {
        match self {
            Self::Struct(fields) => fields.all.iter().collect(),
            Self::Enum(_, variants) => variants.iter().flat_map(|variant| &variant.fields.all).collect(),
            Self::From { .. } | Self::Whole(_) => Vec::new(),
        }
    }
}

/// Whether it is `&str` or `Cow<str>`, with any lifetime.
pub fn is_borrowed_text(ty: &Type) -> bool {
    let words = identifiers(quote::ToTokens::to_token_stream(ty));
    let is_cow = matches!(ty, Type::Path(path) if path.path.segments.last().is_some_and(|last| last.ident == "Cow"));
    (is_cow || matches!(ty, Type::Reference(_))) && words.last().is_some_and(|last| last == "str")
}
