//! What a form accepts, for other tools. Start from a [`Description`].

mod bounds;
mod description;
mod graph;
mod html;
#[cfg(feature = "proptest")]
mod inputs;
mod layout;
mod loops;
mod schema;
mod typescript;

pub use description::{AnyForm, Description};
pub use html::Control;
#[cfg(feature = "proptest")]
pub use inputs::{Inputs, still_valid};
#[cfg(any(feature = "schemars", feature = "utoipa"))]
pub use schema::SchemaOf;
