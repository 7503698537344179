//! Ready checks, for [`Parser::check`](crate::Parser::check).

mod accepted;
mod bound;
mod each;
mod length;
mod multiple;
mod not_cleared;
mod on_str;
mod one_of;
#[cfg(feature = "regex")]
mod pattern;
mod range;
mod satisfies;
mod text;
mod unique;

pub use accepted::accepted;
pub(crate) use bound::bound_param;
pub use each::each;
pub use length::{HasLength, Length, length, non_empty};
pub use multiple::multiple_of;
pub use not_cleared::not_cleared;
pub use on_str::on_str;
pub use one_of::one_of;
#[cfg(feature = "regex")]
pub use pattern::{Pattern, pattern};
pub use range::range;
pub use satisfies::satisfies;
pub use text::{alphanumeric, ascii, contains, ends_with, starts_with};
pub use unique::{unique, unique_by};
