//! Where a form's input comes from. One form reads them all.
//!
//! In a *typed* source (JSON, TOML, serde) a value has the type that the format gave it. In a *text* source
//! (urlencoded, multipart, pairs) every value is a string, which each parser reads by its own type.
//!
//! ```
//! # use formwork::prelude::*;
//! form! { #[derive(Debug)] struct Search { page: u32 } }
//!
//! assert_eq!(Search::from_source(source::json(r#"{"page": 2}"#)).unwrap().page, 2);
//! assert_eq!(Search::from_source(source::urlencoded("page=2")).unwrap().page, 2);
//! assert_eq!(Search::from_source(source::pairs([("page", "2")])).unwrap().page, 2);
//!
//! let quoted = Search::from_source(source::json(r#"{"page": "2"}"#)).unwrap_err();
//! assert_eq!(quoted.to_string(), "page: Must be a whole number, but a string was sent. Leave out the quotes.");
//! ```

use serde_core::{Deserializer, Serialize};

use super::Limits;
use crate::document::Document;
use crate::issue::Malformed;
use crate::read::body::{Body, Json};
use crate::read::readable::Sealed;
pub use crate::read::readable::Source;
pub use crate::read::text::pairs::Pairs;
use crate::read::text::{named, urlencoded};
use crate::read::typed;
pub use crate::receive::buffer::BodyBuffer;

/// A source that is its reader.
#[derive(Clone, Copy)]
struct Reader<'d, F>(F, std::marker::PhantomData<&'d ()>);

fn reader<'d, F: FnOnce(&Limits) -> Result<Document<'d>, Malformed>>(read: F) -> Reader<'d, F> {
    Reader(read, std::marker::PhantomData)
}

impl<F> Sealed for Reader<'_, F> {}

#[diagnostic::do_not_recommend]
impl<'d, F: FnOnce(&Limits) -> Result<Document<'d>, Malformed>> Source for Reader<'d, F> {
    fn read<'a>(self, limits: &Limits, document: &mut Document<'a>) -> Result<(), Malformed>
    where
        Self: 'a,
    {
        self.0(limits).map(|read| *document = read)
    }
}

/// JSON, as bytes or text. A byte order mark, UTF-16 and UTF-32 are understood.
pub fn json(body: &(impl AsRef<[u8]> + ?Sized)) -> impl Source + Send + Sync + Copy + '_ {
    Json(body.as_ref())
}

/// JSON that is already parsed.
///
/// ```
/// # use formwork::prelude::*;
/// form! { struct Search { page: u32 } }
///
/// assert!(Search::from_source(source::value(&serde_json::json!({"page": 2}))).is_ok());
/// assert!(Search::from_source(source::value(&serde_json::json!({"page": -2}))).is_err());
/// ```
pub fn value(value: &serde_json::Value) -> impl Source + Send + Sync + Copy + '_ {
    reader(move |limits| typed::read_value(value, limits))
}

/// A request body, read as its `Content-Type` says: JSON, urlencoded or multipart.
///
/// ```
/// # use formwork::prelude::*;
/// form! { #[derive(Debug)] struct Note { text: String } }
///
/// assert!(Note::from_source(source::body("application/x-www-form-urlencoded", "text=hi")).is_ok());
/// assert_eq!(Note::from_source(source::body("text/xml", "<text/>")).unwrap_err().status(), 415);
/// ```
pub fn body<'a>(content_type: &'a str, body: &'a (impl AsRef<[u8]> + ?Sized)) -> impl Source + Send + Sync + Copy + 'a {
    Body(content_type, body.as_ref())
}

/// An urlencoded body.
pub fn urlencoded(body: &(impl AsRef<[u8]> + ?Sized)) -> impl Source + Send + Sync + Copy + '_ {
    let body = body.as_ref();
    reader(move |limits| urlencoded::read("", body, limits))
}

/// A query string without its `?`. It is read as [`urlencoded`] is, but a message does not call it a body.
pub fn query(query: &(impl AsRef<[u8]> + ?Sized)) -> impl Source + Send + Sync + Copy + '_ {
    let query = query.as_ref();
    reader(move |limits| urlencoded::read("", query, limits).map_err(|malformed| malformed.of_source("query")))
}

/// Names with their values, such as a map, or a CSV row under its header.
pub fn pairs<I: IntoIterator<Item = (K, V)>, K: AsRef<str>, V: AsRef<str>>(pairs: I) -> Pairs<I> {
    Pairs::new(pairs)
}

/// The parameters of a route's path, such as `id` in `/orders/{id}`, once they are percent-decoded. Their names do not
/// nest.
///
/// ```
/// # use formwork::prelude::*;
/// form! { #[derive(Debug)] struct Place { id: u32 } }
///
/// assert_eq!(Place::from_source(source::path([("id", "7")])).unwrap().id, 7);
/// ```
pub fn path(parameters: impl IntoIterator<Item = (impl AsRef<str>, impl AsRef<[u8]>)>) -> impl Source {
    reader(move |limits| named::read_path(parameters, limits).map_err(|malformed| malformed.of_source("path")))
}

/// A request's headers. The field `request_id` reads the header `Request-Id`, in any case.
///
/// Lines of one name are joined by commas, so read a list with [`delimited`](crate::parser::delimited). A name that was
/// sent with a `_` is passed over, since a proxy that removes `X-User` would let `X_User` through.
///
/// ```
/// # use formwork::prelude::*;
/// form! { #[derive(Debug)] struct Retry { retry_after: u32 } }
///
/// assert_eq!(Retry::from_source(source::headers([("Retry-After", "30")])).unwrap().retry_after, 30);
/// ```
pub fn headers(lines: impl IntoIterator<Item = (impl AsRef<str>, impl AsRef<[u8]>)>) -> impl Source {
    reader(move |limits| named::read_headers(lines, limits).map_err(|malformed| malformed.of_source("headers")))
}

/// The environment variables that start with `prefix`, nested at `separator`.
///
/// With `env("APP_", "__")`, `APP_DATABASE__MAX_SIZE` is the field `max_size` (or `maxSize`) of `database`. To test
/// such a form, build the same source from [`Pairs`].
///
/// ```
/// # use formwork::prelude::*;
/// form! { #[derive(Debug)] struct Settings { port: u16 } }
///
/// let rejection = Settings::from_source(source::env("UNSET_APP_", "__")).unwrap_err();
/// assert_eq!(rejection.to_string(), "port: This field is required.");
/// ```
pub fn env<'a>(prefix: &'a str, separator: &'a str) -> impl Source + Send + Sync + Copy + 'a {
    reader(move |limits| {
        crate::read::text::pairs::read_env(prefix, separator, limits).map_err(|malformed| malformed.of_source("pairs"))
    })
}

/// A TOML file. Its dates are read as dates, and each issue has its [`line`](crate::Issue::line).
///
/// ```
/// # use formwork::prelude::*;
/// form! { #[derive(Debug)] struct Server { host: String, port: u16 } }
///
/// let rejection = Server::from_source(source::toml("host = 'db'\nport = 70000")).unwrap_err();
/// assert_eq!(rejection.to_string(), "line 2: port: Must be at most 65535.");
/// ```
#[cfg(feature = "toml")]
pub fn toml(file: &(impl AsRef<[u8]> + ?Sized)) -> impl Source + Send + Sync + Copy + '_ {
    let file = file.as_ref();
    reader(move |limits| typed::read_toml(file, limits).map_err(|malformed| malformed.of_source("file")))
}

/// `base`, with the values of `top` laid over it. It is for a file of settings that the environment can override.
///
/// Objects are merged key by key. Any other value of `top` takes the place of the one below it, but an index, as in
/// `APP_HOSTS__0`, sets only that item of a list. An empty variable unsets its value. No layer may have files. An issue
/// has the [`line`](crate::Issue::line) or the [`variable`](crate::Issue::variable) that its value came from.
///
/// ```
/// # use formwork::prelude::*;
/// form! { #[derive(Debug)] struct Server { host: String, port: u16 } }
///
/// let variables = source::pairs([("APP_PORT", "http")]).prefix("APP_").separator("__").loose_names();
/// let settings = source::layered(source::json(r#"{"host": "db", "port": 80}"#), variables);
/// assert_eq!(Server::from_source(settings).unwrap_err().to_string(), "APP_PORT: port: Must be a whole number.");
/// ```
pub fn layered<'a>(base: impl Source + 'a, top: impl Source + 'a) -> impl Source + 'a {
    reader(move |limits| {
        let (mut lower, mut upper) = (Document::default(), Document::default());
        base.read(limits, &mut lower)?;
        top.read(limits, &mut upper)?;
        typed::lay_over(&lower, &upper, limits)
    })
}

/// Any self-describing serde format.
///
/// The format's own error text is dropped, because it may quote a value. The caller bounds the size of the input, and
/// checks that nothing follows the value.
///
/// ```
/// # use formwork::prelude::*;
/// form! { struct Server { port: u16 } }
/// let read = |file| Server::from_source(source::deserializer(toml::Deserializer::parse(file).unwrap()));
///
/// assert!(read("port = 80").is_ok());
/// assert!(read("port = 'http'").is_err());
/// ```
pub fn deserializer<'de, D: Deserializer<'de>>(deserializer: D) -> impl Source {
    reader(move |limits| typed::read_deserializer(deserializer, limits))
}

/// Any `Serialize` value, so that the form can check a struct that was built or changed in code.
///
/// ```
/// # use formwork::prelude::*;
/// form! { #[derive(Debug, serde::Serialize)] struct Item { quantity: u32 = integer().check(range(1..)) } }
///
/// assert!(Item::from_source(source::serialize(&Item { quantity: 1 })).is_ok());
/// assert!(Item::from_source(source::serialize(&Item { quantity: 0 })).is_err());
/// ```
pub fn serialize<T: Serialize + ?Sized>(value: &T) -> impl Source + Copy + '_ {
    reader(move |limits| typed::read_serialize(value, limits))
}
