//! What can be wrong with a body, as data.

pub mod code;
mod data;
mod errors;
mod fault;
mod message;
mod rejection;

pub use data::{IntoIssue, Issue};
pub use errors::{Errors, Issues};
pub(crate) use fault::FaultKind;
pub use fault::{Failure, Fault};
pub use message::Catalogue;
pub use rejection::{Accepted, Malformed, Rejection};

type BoxError = Box<dyn std::error::Error + Send + Sync>;
pub(crate) use message::push_count;
