//! Ready checks, for [`Parser::check`](crate::Parser::check).

mod accepted;
mod length;
#[cfg(feature = "regex")]
mod pattern;
mod range;
mod satisfies;

pub use accepted::accepted;
pub use length::{HasLength, Length, length, non_empty};
#[cfg(feature = "regex")]
pub use pattern::{Pattern, pattern};
pub(crate) use range::bound_param;
pub use range::range;
pub use satisfies::satisfies;
