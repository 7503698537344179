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

pub(super) use deserialize::read_deserializer;
pub(crate) use deserialize::{DATETIME_KEY, NUMBER_KEY, RAW_VALUE_KEY};
pub(super) use json::read_json;
pub(super) use layered::lay_over;
pub(super) use serialize::read_serialize;
#[cfg(feature = "toml")]
pub(super) use toml::read_toml;
pub(super) use value::read_value;
