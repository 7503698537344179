//! Types that have a form of their own.

use std::any::TypeId;
use std::sync::OnceLock;

use super::Form;
use super::whole::Sealed;
use crate::input::source::Source;
use crate::issue::Rejection;
use crate::name::FieldSet;
use crate::parser::shape::Identity;
use crate::parser::{BoxParser, Parser, Shape, forward};

/// A type that has a form. [`form!`](crate::form!) implements it, and you can for a form of the core layer.
///
/// ```
/// # use formwork::prelude::*;
/// #[derive(Debug)]
/// struct Celsius(f64);
/// fields! { Reading { degrees } }
///
/// impl FromForm for Celsius {
///     type Fields = Reading;
///
///     fn form() -> impl Form<Fields = Reading, Output = Self> + Send + Sync + 'static {
///         record(hlist![field(Reading::degrees, float().check(range(-273.15..)))]).map(|hlist_pat![degrees]| Self(degrees))
///     }
/// }
///
/// assert!(Celsius::from_json(r#"{"degrees": 21}"#).is_ok());
/// assert!(Celsius::from_json(r#"{"degrees": -300}"#).unwrap_err().errors().unwrap().has(Reading::degrees));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no form that runs by itself",
    note = "declare it with `form!`; one that is `async` or has `with (..)` comes from `{Self}::form_with(..)`"
)]
pub trait FromForm: Sized {
    /// The set that its errors are typed by.
    type Fields;

    /// The form, to nest in another or to [`run`](Form::run) with options.
    fn form() -> impl Form<Fields = Self::Fields, Output = Self> + Send + Sync + 'static;

    /// The same as `Self::form().parse(source)`.
    fn from_source(source: impl Source) -> Result<Self, Rejection<Self::Fields>> {
        Self::form().parse(source)
    }

    /// The same as `Self::form().parse_json(body)`.
    fn from_json(body: impl AsRef<[u8]>) -> Result<Self, Rejection<Self::Fields>> {
        Self::form().parse_json(body)
    }
}

/// A type whose form needs the context `C`. [`form!`](crate::form!) implements it for `with (..)`.
///
/// `C` is the one parameter, or a tuple of them.
///
/// ```
/// # use formwork::prelude::*;
/// form! {
///     #[derive(Debug)]
///     struct Bid with (highest: &u32) { amount: u32 = integer().check(range(highest + 1..)) }
/// }
///
/// assert!(Bid::form_with(&10).parse_json(r#"{"amount": 11}"#).is_ok());
/// assert!(Bid::form_with(&20).parse_json(r#"{"amount": 11}"#).is_err());
/// ```
pub trait FromFormWith<C>: Sized {
    /// The set that its errors are typed by.
    type Fields;

    /// Builds the form, which borrows the context.
    fn form_with(context: C) -> impl Form<Fields = Self::Fields, Output = Self>;

    /// It cannot be called, and only gives the attempt a readable error.
    #[doc(hidden)]
    fn from_json(_: impl AsRef<[u8]>) -> Result<Self, Rejection<Self::Fields>>
    where
        Self: NeedsNoContext,
    {
        Self::never()
    }
}

#[diagnostic::on_unimplemented(
    message = "the form of `{Self}` needs its context",
    label = "use `{Self}::form_with(context).parse_json(body)`"
)]
pub trait NeedsNoContext {
    fn never() -> !;
}

/// A form that is built once and then shared. Being only a handle, it can be a part of itself.
pub struct Declared<T: 'static> {
    built: &'static OnceLock<BoxParser<'static, T>>,
    build: fn() -> BoxParser<'static, T>,
}

impl<T> Declared<T> {
    /// `built` is a static of the form's own.
    pub fn new(built: &'static OnceLock<BoxParser<'static, T>>, build: fn() -> BoxParser<'static, T>) -> Self {
        Self { built, build }
    }

    #[inline]
    fn parser(&self) -> &BoxParser<'static, T> {
        self.built.get_or_init(self.build)
    }
}

#[diagnostic::do_not_recommend]
impl<T: FieldSet> Parser for Declared<T> {
    type Output = T;

    fn shape(&self) -> Shape {
        Shape::definition(Identity { name: T::NAMES.set, of: TypeId::of::<T>() }, || self.parser().shape())
    }

    forward!(self => self.parser(); read, is_blank, keys);
}

impl<T> Sealed for Declared<T> {}

#[diagnostic::do_not_recommend]
impl<T: FieldSet> Form for Declared<T> {
    type Fields = T;
}
