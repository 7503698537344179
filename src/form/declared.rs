//! Types that have a form of their own.

use std::any::{Any, TypeId};
use std::marker::PhantomData;
use std::panic::RefUnwindSafe;
use std::sync::OnceLock;

use super::Form;
use super::whole::Sealed;
use crate::cursor::Input;
use crate::document::Building;
use crate::issue::Rejection;
use crate::name::FieldSet;
use crate::parser::read_only::ReadOnly;
use crate::parser::{Parser, Refused, Run, Shape, Walk, Written, forward};
use crate::read::readable::Source;
use crate::shape::{Identity, Kind, Target};

/// A type that has a form. Its derive and [`form!`](crate::form!) implement it, and you can for a form of the core
/// layer.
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
    note = "derive `FromForm` or declare it with `form!`; one that is `async` or has `with (..)` comes from `{Self}::form_with(..)`"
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

/// A plain form, as `form!` and the derive declare it. `Ways` says how the arguments of a generic one are read.
pub trait Declares<Ways = ()>: FieldSet + Sized {
    /// It is called once.
    fn build() -> impl Parser<Output = Self> + Send + Sync + 'static;

    /// The form's own cache.
    fn cache() -> &'static Cache<Self>;
}

/// The parser and the shape of a plain form. The parser's type has no name, so it is held for reading, and as an `Any`
/// for the programs that describe or walk it.
pub struct Cache<T: 'static> {
    parser: OnceLock<(&'static (dyn ReadOnly<T> + Sync), &'static (dyn Any + Sync))>,
    shape: OnceLock<Shape>,
    /// It spares a list the downcast for each item.
    walk: OnceLock<Box<WalkOf<T>>>,
}

type WalkOf<T> = dyn Fn(&T, &mut Walk<'_>) -> Written + Send + Sync;

impl<T> Cache<T> {
    /// Each is built when it is first needed.
    #[expect(clippy::new_without_default, reason = "it only ever starts a static")]
    pub const fn new() -> Self {
        Self { parser: OnceLock::new(), shape: OnceLock::new(), walk: OnceLock::new() }
    }
}

// A panic while either is built leaves its cell empty, so no half-built state can be seen.
impl<T> RefUnwindSafe for Cache<T> {}

/// A form that is built once and then shared. Being only a handle, it can be a part of itself.
pub struct Declared<T: 'static, Ways = ()>(&'static Cache<T>, PhantomData<fn() -> Ways>);

impl<T: Declares<Ways>, Ways> Declared<T, Ways> {
    /// A handle on the form, which is built when it is first used.
    #[expect(clippy::new_without_default, reason = "only the macros call it")]
    #[inline]
    pub fn new() -> Self {
        Self(T::cache(), PhantomData)
    }

    #[inline]
    fn built(&self) -> (&'static dyn ReadOnly<T>, &'static dyn Any) {
        let (reader, any) = *self.0.parser.get_or_init(|| {
            let _building = Building::of(TypeId::of::<T>());
            let parser = &*Box::leak(Box::new(T::build()));
            (parser, parser)
        });
        (reader, any)
    }

    /// `T::build` is passed only for the type that it returns.
    fn whole<P: 'static>(&self, _: fn() -> P) -> &'static P {
        self.built().1.downcast_ref().expect("a cache holds what its own form has built")
    }

    fn cached_shape() -> &'static Shape {
        let this = Self::new();
        // It is built outside the cell, since a default or a check is the caller's code, and may come back here.
        this.0.shape.get().unwrap_or_else(|| {
            let shape = this.whole(T::build).shape().documented(T::NAMES.doc);
            this.0.shape.get_or_init(|| shape)
        })
    }
}

#[diagnostic::do_not_recommend]
impl<T: Declares<Ways>, Ways> Parser for Declared<T, Ways> {
    type Output = T;

    #[inline]
    fn read(&self, input: Input<'_>, run: &mut Run) -> Result<T, Refused> {
        self.built().0.read(input.reenter().ok_or(Refused)?, run)
    }

    #[inline]
    fn is_blank(&self, input: Input<'_>) -> bool {
        input.is_blank_to(|input| self.built().0.is_blank(input))
    }

    fn shape(&self) -> Shape {
        let identity = Identity::of_form::<T>(TypeId::of::<T>());
        Shape::new(Kind::Definition(identity, Target::Cached(Self::cached_shape)))
    }

    #[inline]
    fn walk(&self, value: &T, walk: &mut Walk<'_>) -> Written {
        self.0.walk.get_or_init(|| {
            let parser = self.whole(T::build);
            Box::new(move |value, walk| parser.walk(value, walk))
        })(value, walk)
    }

    forward!(self => self.whole(T::build); merge);
}

impl<T> Sealed for Declared<T> {}

#[diagnostic::do_not_recommend]
impl<T: Declares> Form for Declared<T> {
    type Fields = T;
}
