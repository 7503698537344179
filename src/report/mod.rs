//! Response bodies.

mod body;
mod problem;
mod reply;

pub use reply::{Reply, Report};
