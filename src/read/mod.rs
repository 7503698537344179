//! A reader for each format. Each turns its source into a document, within the limits.

pub(crate) mod body;
pub(crate) mod media_type;
pub(crate) mod readable;
pub(crate) mod text;
pub(crate) mod typed;
pub(crate) mod unicode;
