//! The parsers that give serde's attributes their meaning. `#[derive(FromForm)]` expands to them and to the core layer.

mod cache;
mod checks;
mod converted;
mod echo;
pub(crate) mod keyed;
mod null;
mod omitted;
mod probe;
mod union_path;
mod variant_names;

pub(crate) mod private {
    pub use serde_core::{Deserialize, Deserializer};

    pub use super::cache::cache;
    pub use super::checks::{checked, fitted, inside};
    pub use super::converted::{converted, deserialize};
    pub use super::keyed::{Variants, keyed};
    pub use super::null::Null;
    pub use super::omitted::omitted;
    pub use super::probe::{Probe, ways};
    pub use super::union_path::AnyOf;
    pub use super::variant_names::spelt_exactly;
    pub use crate::usual::map::map_of;
    pub use crate::usual::recast::{array, wrapped};
    pub use crate::usual::tuple::tuple;
    pub use crate::value::deserialized::value_with;
}
