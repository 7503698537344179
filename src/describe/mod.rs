//! What a form accepts, for other tools: JSON Schema, OpenAPI, HTML attributes, TypeScript and test data.
//!
//! Start from a [`Description`]. With the feature `proptest`, `Inputs` makes bodies for tests.

// The functions in here are `#[inline]`, as are those of drafts and graphs, so that only a program that calls them
// compiles them. They are a third of this crate's code.

pub(crate) mod bounds;
mod description;
mod graph;
pub(crate) mod html;
#[cfg(feature = "proptest")]
mod inputs;
mod layout;
mod loops;
#[cfg(any(feature = "schemars", feature = "utoipa"))]
pub(crate) mod outline;
#[cfg(feature = "utoipa")]
pub mod refusals;
mod rules;
pub(crate) mod schema;
mod typescript;

pub use description::{AnyForm, Description};
pub use html::Control;
#[cfg(all(feature = "derive", feature = "proptest"))]
pub use inputs::{Difference, same_as_serde};
#[cfg(feature = "proptest")]
pub use inputs::{Inputs, still_valid};
#[cfg(any(feature = "schemars", feature = "utoipa"))]
pub use outline::HasSchema;
#[cfg(feature = "utoipa")]
pub use schema::ComponentOf;
pub use schema::NotStrict;
#[cfg(any(feature = "schemars", feature = "utoipa"))]
pub use schema::SchemaOf;

#[cfg(all(
    doctest,
    feature = "axum",
    feature = "derive",
    feature = "proptest",
    feature = "schemars",
    feature = "utoipa"
))]
#[doc = include_str!("../../docs/exports.md")]
struct Manual;
