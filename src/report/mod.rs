//! Response bodies.

mod body;
mod reply;

pub use reply::{Reply, Report};
