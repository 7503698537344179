//! Parsers whose value has children: lists and maps, and what records share with them.

pub(crate) mod child;
pub(crate) mod entries;
pub(crate) mod json_part;
pub(crate) mod list;
pub(crate) mod size;
