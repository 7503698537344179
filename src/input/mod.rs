//! Every source is read into one flat document, which parsers walk with a cursor.

mod buffer;
mod cursor;
mod document;
mod limits;
mod media_type;
pub mod source;
mod text;
mod typed;
mod unicode;
mod walk;

pub use cursor::Input;
pub(crate) use cursor::Scalar;
pub use document::Document;
pub use limits::Limits;
pub(crate) use text::split_name;
pub(crate) use walk::Item;
