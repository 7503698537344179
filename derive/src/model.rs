//! What the attributes say, with serde's defaults and renaming already applied.

use proc_macro2::TokenStream;
use syn::{Attribute, DeriveInput, ExprPath, Ident, LitStr, Member, Type};

pub struct Container<'a> {
    pub input: &'a DeriveInput,
    pub body: Body<'a>,
    /// The parameters of `with(..)`, each with the type behind its reference.
    pub context: Vec<(Ident, Type)>,
    pub is_async: bool,
    pub is_strict: bool,
    pub is_secret: bool,
    pub has_default: bool,
    pub writes_deserialize: bool,
    /// Calls of the methods of `Record`, each with its dot.
    pub rules: Vec<TokenStream>,
    pub checks: Vec<TokenStream>,
}

pub enum Body<'a> {
    Struct(Fields<'a>),
    Enum(Tagging, Vec<Variant<'a>>),
    From { source: Box<Type>, may_fail: bool },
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
    pub fields: Fields<'a>,
    pub deserialize_with: Option<ExprPath>,
    pub is_untagged: bool,
    pub is_other: bool,
}

pub struct Fields<'a> {
    pub style: Style,
    pub all: Vec<Field<'a>>,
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
}

pub enum Reading {
    Usual,
    Parser(TokenStream),
    DeserializeWith(ExprPath),
    Skipped,
}

pub enum Fallback {
    /// The field type's `Default`.
    Trait,
    Expression(TokenStream),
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
