//! Every source is read into one flat document, which parsers walk with a cursor.

mod blank;
mod body;
mod budget;
mod buffer;
mod cursor;
mod document;
mod identity;
mod ledger;
mod limits;
mod media_type;
mod node;
mod nodes;
mod origin;
mod part;
mod provenance;
mod readable;
mod recall;
mod reserved;
mod respelt;
mod scope;
mod sharing;
pub mod source;
#[cfg(feature = "tempfile")]
pub(crate) mod spool;
mod strings;
mod text;
mod typed;
mod unicode;
mod walk;

pub(crate) use budget::STEP;
pub use cursor::Input;
pub(crate) use cursor::Scalar;
pub use document::Document;
pub use identity::{Building, ParserId};
pub(crate) use ledger::Finding;
pub use limits::Limits;
pub(crate) use origin::Matching;
pub(crate) use part::Bytes;
#[cfg(any(feature = "actix-web", feature = "http"))]
pub(crate) use readable::Sealed;
pub(crate) use recall::Question;
pub(crate) use reserved::ROW_BUTTON;
pub(crate) use scope::{Content, Scope};
pub(crate) use text::split_name;
pub(crate) use typed::{DATETIME_KEY, NUMBER_KEY, RAW_VALUE_KEY};
pub(crate) use walk::{Item, Items};
