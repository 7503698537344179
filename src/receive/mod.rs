//! Collecting a body while it arrives, in memory or partly on disk.

pub(crate) mod buffer;
#[cfg(feature = "tempfile")]
pub(crate) mod spool;
