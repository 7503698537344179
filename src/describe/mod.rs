//! What a form accepts, for other tools. Start from a [`Description`].

mod bounds;
mod description;
mod graph;
mod html;

pub use description::{AnyForm, Description};
pub use html::Control;
