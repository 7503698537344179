//! The parsers that give serde's attributes their meaning. `#[derive(FromForm)]` expands to them and to the core layer.

mod cache;
mod checks;
mod converted;
mod echo;
mod foreign;
mod generic;
pub(crate) mod keyed;
mod null;
mod omitted;
mod optional_part;
#[cfg(any(feature = "schemars", feature = "utoipa"))]
mod own_schema;
mod probe;
mod probed;
mod union_path;
mod unread_rules;
pub(crate) mod untagged;
mod variant_names;
pub(crate) mod whole_default;

pub(crate) mod private {
    pub use serde_core::de::DeserializeOwned;
    pub use serde_core::{Deserialize, Deserializer};

    pub use super::cache::cache;
    pub use super::checks::{checked, fitted, inside};
    pub use super::converted::{converted, converted_str, deserialize};
    pub use super::foreign::{Undescribed, foreign};
    pub use super::generic::{HasArguments, Over, ReadOver, Way};
    pub use super::keyed::{Variants, keyed};
    pub use super::null::Null;
    pub use super::omitted::omitted;
    pub use super::optional_part::optional_part;
    pub use super::probe::{ByParser, IsOther, ways};
    pub use super::probed::Probe;
    pub use super::union_path::AnyOf;
    #[allow(deprecated)]
    pub use super::unread_rules::RULE_NOT_RUN;
    pub use super::untagged::{newtype, untagged};
    pub use super::variant_names::spelt_exactly;
    pub use super::whole_default::{from_default, one_default};
    pub use crate::usual::map::map_of;
    pub use crate::usual::recast::{array, boxing, wrapped};
    pub use crate::usual::tuple::tuple;
    pub use crate::value::deserialized::value_with;
}
