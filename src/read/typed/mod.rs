//! Readers of the sources whose values have types.

mod builder;
mod deserialize;
mod json;
mod layered;
mod serialize;
#[cfg(feature = "toml")]
mod toml;
#[cfg(feature = "toml")]
mod toml_size;
mod value;

pub(crate) use deserialize::read_deserializer;
pub(crate) use deserialize::{DATETIME_KEY, NUMBER_KEY, RAW_VALUE_KEY};
pub(crate) use json::{json_spans, read_json};
pub(crate) use layered::lay_over;
pub(crate) use serialize::read_serialize;
#[cfg(feature = "toml")]
pub(crate) use toml::read_toml;
pub(crate) use value::read_value;
