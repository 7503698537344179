//! Response bodies.

mod body;
mod iterators;
mod problem;
mod reply;

pub(crate) use iterators::{Entries, Items};
pub use reply::{Reply, Report};
