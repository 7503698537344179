//! Parse a request body into a domain value, or into every error at once, each on the field that caused it.
//!
//! Turn on the feature `derive`, and add `FromForm` to the type that you have. It reads your serde attributes.
//!
//! ```
//! # #[cfg(feature = "derive")] {
//! use formwork::prelude::*;
//!
//! #[derive(Debug, FromForm)]
//! struct Signup {
//!     #[form(parser = email())]
//!     email: String,
//!     #[form(check = range(13..=120))]
//!     age: u8,
//!     #[serde(default)]
//!     newsletter: bool,
//! }
//!
//! let signup = Signup::from_source(source::urlencoded("email=ada%40example.com&age=36")).unwrap();
//! assert_eq!((signup.age, signup.newsletter), (36, false));
//!
//! let Err(Rejection::Invalid(errors)) = Signup::from_json(r#"{"age": "old"}"#) else { panic!() };
//! assert!(errors.has(Signup::email) && errors.has(Signup::age));
//! # }
//! ```
//!
//! | To | See |
//! | --- | --- |
//! | Declare a form | `#[derive(FromForm)]`. With no feature, [`form!`], or [`fields!`] and [`record`](form::record()) |
//! | Read and test a field | [`mod@value`], [`check`], [`parser`], [`mod@refined`], and the methods of [`Parser`] |
//! | Test several fields together | [`Record`](form::Record) |
//! | Run a form | [`Form`], [`FromForm`], [`source`], [`Options`] |
//! | Update a part of a value, or check one in memory | [`Form::patching`], [`Form::verify`] |
//! | Read the errors, or answer with them | [`Rejection`], [`Errors`], [`Report`] |
//! | Show a form in a template, edit a value, or check a field as it is typed | [`page`], [`Only`] |
//! | Ask a database | [`Fault`], and `effect` with the `async` feature |
//! | Use axum, actix-web or another server | `web`, with the feature `axum`, `actix-web` or `http` |
//! | Translate the messages | [`Catalogue`], and `fluent` with the feature of that name |
//! | Run a form in the browser | `js`, with the feature `wasm-bindgen` |
//! | Export schemas, HTML constraints or types | [`describe`] |
//! | Combine results with no form | [`outcome`] |
//!
//! No feature is on by default. The guide lists them all. It is in the package's `docs` folder, with the whole manual.
#![forbid(unsafe_code)]

// Each module may use those above it, and none below. Code that most programs never call is `#[inline]`, so that only
// those that call it compile it.
#[macro_use]
mod unbounded;

mod backport;

mod words;

mod name;

mod issue;

pub mod outcome;

mod document;

mod read;

mod receive;

pub mod source;

mod cursor;

mod partial;

mod shape;

pub mod parser;

pub mod check;

pub mod value;

mod usual;

pub mod refined;

mod draft;

pub mod form;

#[cfg(feature = "derive")]
mod derived;

#[cfg(feature = "async")]
pub mod effect;

mod report;

pub mod describe;
#[cfg(feature = "fluent")]
pub mod fluent;
pub mod page;

#[cfg(feature = "wasm-bindgen")]
pub mod js;

#[cfg(any(feature = "actix-web", feature = "http"))]
pub mod web;

pub mod prelude;

/// Gives a type its form, and typed names for its fields.
///
/// It reads serde's attributes, whether or not the type is also `Deserialize`. Its own hold plain Rust:
///
/// | `#[form(..)]` | On | Does |
/// | --- | --- | --- |
/// | `check = range(13..)` | a field or the type | Adds a [check](mod@check), inside any `Option` or `Patch` |
/// | `parser = email()` | a field or the type | Reads it with this parser, which yields the field's type |
/// | `by_serde` | a field or the type | Has its own `Deserialize` read it |
/// | `allow_nul` | a field or the type | Lets U+0000 through |
/// | `default` | a variant | Takes it where there is no tag |
/// | `secret` | a field or the type | Keeps a page from showing its value again |
/// | `not_cleared` | a `Patch` field | Refuses null and blanks |
/// | `label = ".."` | a field or a variant | Names it in pages and messages |
/// | `marker = name` | a field, an enum or a variant | Names its constant |
/// | `rule(..)`, `confirms(..)` and the other methods of [`Record`](form::Record) | a struct | Adds a rule |
/// | `with(db: &Db)`, `async` | the type | Gives the form context; lets it wait |
/// | `deserialize` | the type | Writes a `Deserialize` that runs the form |
///
/// ```
/// use formwork::prelude::*;
///
/// #[derive(Debug, FromForm)]
/// #[serde(rename_all = "camelCase")]
/// struct Join {
///     #[form(parser = email())]
///     reply_to: String,
///     #[form(check = range(13..))]
///     age: Option<u8>,
/// }
///
/// let rejection = Join::from_json(r#"{"replyTo": "ada", "age": 7}"#).unwrap_err();
/// let errors = rejection.errors().unwrap();
/// assert!(errors.has(Join::reply_to) && errors.has(Join::age));
/// ```
///
/// `docs/derive.md` has the rest, and each way in which the form differs from serde.
#[cfg(feature = "derive")]
pub use formwork_derive::FromForm;
pub use frunk_core::{HList, hlist, hlist_pat};

pub use crate::document::Limits;
pub use crate::form::declared::{FromForm, FromFormWith};
pub use crate::form::options::Options;
pub use crate::form::whole::Form;
pub use crate::issue::{
    Accepted, Catalogue, Errors, Failure, Fault, IntoIssue, Issue, Issues, Malformed, NumberMarks, Rejection, code,
};
pub use crate::name::{Field, FieldPath, FieldSet, HasEntries, HasItems, Nests, Path, PathIn, Segment, WholeForm};
pub use crate::parser::check::Check;
pub use crate::parser::combinators::Parser;
pub use crate::parser::has_parser::HasParser;
pub use crate::parser::run::strategy::Strategy;
pub use crate::parser::stage::presence::Patch;
pub use crate::partial::only::Only;
pub use crate::report::{Reply, Report};

/// What the macros expand to. It is no part of the API.
#[doc(hidden)]
pub mod __private {
    pub use frunk_core::hlist::{HCons, HNil};
    pub use typenum::U;

    #[cfg(feature = "derive")]
    pub use crate::derived::private::*;
    #[cfg(any(feature = "schemars", feature = "utoipa"))]
    pub use crate::describe::outline::{
        ByNothing, ByOutline, OutlineSeal, cut, field_outline, named_outline, never, outline_of, unknown,
    };
    pub use crate::document::Building;
    #[cfg(feature = "async")]
    pub use crate::effect::private::*;
    pub use crate::form::private::*;
    pub use crate::form::tagged::of_enum;
    pub use crate::name::{
        Case, Clash, FieldInfo, Names, bucket_count, change_case, fill_buckets, spell, spelling_room,
    };
    pub use crate::parser::stage::convert::built;
    pub use crate::parser::walk::walk_items;
    pub use crate::parser::walk::written::Written;
    pub use crate::value::choices::{maker_of, variant_choice};
    #[cfg(any(feature = "actix-web", feature = "axum"))]
    pub use crate::web::private::*;
    #[cfg(any(feature = "schemars", feature = "utoipa"))]
    pub use formwork_derive::outline;

    pub mod forms {
        pub use crate::Form as _;
        #[cfg(feature = "async")]
        pub use crate::effect::AsyncForm as _;
    }
}

/// Compiles and runs the code of the README and the manual.
#[cfg(all(doctest, feature = "async", feature = "derive", feature = "proptest", feature = "regex", feature = "toml"))]
mod manual {
    macro_rules! pages {
        ($($page:ident $path:literal),+) => {$(
            #[doc = include_str!($path)]
            struct $page;
        )+};
    }

    pages!(Readme "../README.md", Guide "../docs/guide.md", Input "../docs/input.md", Errors "../docs/errors.md");
    pages!(Derive "../docs/derive.md", Strategies "../docs/strategies.md", Comparison "../docs/comparison.md");
    pages!(Settings "../docs/settings.md");
}
