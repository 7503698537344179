//! What most forms need: `use formwork::prelude::*;`.
//!
//! A name that you import yourself, such as `axum::Form`, takes the place of the one here, and the methods of
//! formwork's trait stay in scope.

#[cfg(feature = "regex")]
#[doc(no_inline)]
pub use crate::check::pattern;
#[doc(no_inline)]
pub use crate::check::{
    accepted, alphanumeric, ascii, contains, ends_with, length, multiple_of, non_empty, on_str, one_of, range,
    satisfies, starts_with, unique, unique_by,
};
#[cfg(feature = "async")]
#[doc(no_inline)]
pub use crate::effect::{AsyncForm, AsyncParser, FromFormAsync, HasAsyncForm, IntoAsync, record_async, tagged_async};
#[doc(no_inline)]
pub use crate::form::{Draft, field, variant};
// The shorter paths also name private modules, which hides these functions from rustdoc.
#[doc(no_inline)]
pub use crate::form::{record::record, standalone::standalone, tagged::tagged};
#[doc(no_inline)]
pub use crate::parser::{delimited, embedded_json, entries, fail, lazy, list, pure};
#[cfg(feature = "tempfile")]
#[doc(no_inline)]
pub use crate::value::SpooledUpload;
#[cfg(feature = "rust_decimal")]
#[doc(no_inline)]
pub use crate::value::decimal;
#[cfg(feature = "url")]
#[doc(no_inline)]
pub use crate::value::url;
#[cfg(feature = "uuid")]
#[doc(no_inline)]
pub use crate::value::uuid;
#[doc(no_inline)]
pub use crate::value::{Upload, boolean, checkbox, choice, email, file, flag, float, integer, parsed, text, value};
#[cfg(feature = "jiff")]
#[doc(no_inline)]
pub use crate::value::{date, datetime_local, time, timestamp};
#[doc(no_inline)]
pub use crate::{
    Check, Errors, Fault, FieldSet, Form, FromForm, FromFormWith, HasParser, Issue, Options, Parser, Patch, PathIn,
    Rejection, WholeForm, fields, form, hlist, hlist_pat, source,
};
#[doc(hidden)]
pub use crate::{Form as _, Parser as _};
