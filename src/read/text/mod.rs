//! Readers of the sources whose values are all strings.

mod charset;
pub(crate) mod multipart;
mod name;
pub(crate) mod named;
pub(crate) mod pairs;
mod tree;
pub(crate) mod urlencoded;

pub(crate) use name::split_name;
