//! Readers of the sources whose values are all strings.

mod charset;
pub(super) mod multipart;
mod name;
pub(super) mod named;
pub(super) mod pairs;
mod tree;
pub(super) mod urlencoded;

pub(crate) use name::split_name;
