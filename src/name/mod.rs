//! Field sets, their zero-sized markers, and typed paths.

mod case;
mod field;
mod macros;
mod nesting;
mod path;
mod table;

pub use case::{Case, Clash, change_case, spell, spelling_room};
pub use field::{Field, FieldPath, FieldSet, PathIn, WholeForm};
pub(crate) use nesting::transparent_in_paths;
pub use nesting::{HasEntries, HasItems, Nests};
pub(crate) use path::{Escaped, Step};
pub use path::{Path, Segment};
pub use table::{FieldInfo, Names, bucket_count, fill_buckets};
