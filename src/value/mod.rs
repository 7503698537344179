//! Parsers of single values.
//!
//! All but [`text`] ignore white space around a value, and take a blank one as absent.

mod boolean;
pub(crate) mod choices;
#[cfg(feature = "jiff")]
mod cursor;
#[cfg(feature = "jiff")]
mod date;
#[cfg(feature = "rust_decimal")]
mod decimal;
pub(crate) mod deserialized;
mod email;
mod file;
mod file_name;
#[cfg(feature = "infer")]
mod file_type;
mod float;
mod grouped;
mod integer;
#[cfg(feature = "jiff")]
mod layout;
pub(crate) mod like_serde;
mod localized;
mod numeral;
mod parsed;
pub(crate) mod scalar;
#[cfg(feature = "tempfile")]
mod spooled;
mod text;
mod text_check;
#[cfg(feature = "jiff")]
mod time;
#[cfg(feature = "jiff")]
mod time_format;
#[cfg(feature = "jiff")]
mod unix;
mod upload;
#[cfg(feature = "url")]
mod url;
#[cfg(feature = "uuid")]
mod uuid;

pub use boolean::{boolean, checkbox, flag};
pub(crate) use boolean::{from_word, has_tick};
pub use choices::{choice, labelled_choice};
#[cfg(feature = "jiff")]
pub use date::{DateParser, date};
#[cfg(feature = "rust_decimal")]
pub use decimal::{DecimalParser, decimal};
pub use deserialized::value;
pub use email::{EmailParser, email};
pub use file::{FileParser, file};
pub use float::{Float, FloatParser, float};
pub use integer::{Integer, IntegerParser, integer};
pub use parsed::{formatted, parsed};
#[cfg(feature = "tempfile")]
pub use spooled::SpooledUpload;
pub use text::{TextParser, text};
#[cfg(feature = "jiff")]
pub use time::{datetime_local, time, timestamp};
pub use upload::Upload;
#[cfg(feature = "url")]
pub use url::{UrlParser, url};
#[cfg(feature = "uuid")]
pub use uuid::uuid;

pub use crate::shape::format::Format;
