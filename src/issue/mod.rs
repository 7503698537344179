//! What can be wrong with a body, as data.

pub mod code;
mod data;
mod errors;
mod fault;
pub(crate) mod files;
mod marks;
mod message;
mod rejection;

pub use data::{IntoIssue, Issue};
pub use errors::{Errors, Issues};
pub(crate) use fault::FaultKind;
pub use fault::{Failure, Fault};
pub use marks::NumberMarks;
pub(crate) use marks::has_one_mark_before_three;
pub use message::Catalogue;
pub use rejection::{Accepted, Malformed, Rejection};

type BoxError = Box<dyn std::error::Error + Send + Sync>;
#[cfg(feature = "fluent")]
pub(crate) use message::word;
pub(crate) use message::{INVALID_KEY, push_count};
