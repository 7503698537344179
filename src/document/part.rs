//! A part of a multipart body that can be read as a file, and perhaps as text or JSON too.
//!
//! Only the form knows which is wanted, so the reader prepares each reading that the limits leave room for.

#[cfg(feature = "tempfile")]
use std::sync::Arc;

use super::Text;
#[cfg(feature = "tempfile")]
use super::temp_file::TempFile;
use crate::issue::Malformed;

pub(crate) struct Part<'a> {
    pub(crate) file_name: Option<String>,
    pub(crate) content_type: Option<String>,
    pub(crate) bytes: Bytes<'a>,
    /// It is false for a part with no file name that is only JSON, or came after as many files as are allowed.
    pub(crate) is_file: bool,
    /// With no file name, it is the text that the bytes spell. With one, it is never text.
    pub(crate) text: Option<Text>,
    /// Its file name does not decode or, if it has none, its bytes do not.
    pub(crate) is_undecodable: bool,
    /// If its type is JSON, the place of the value that it holds. Those nodes follow the document's own.
    pub(crate) json: Option<Result<u32, Malformed>>,
}

// Nothing in it changes once it is read. An `Issue` only might hold a user's error, and these hold none.
impl std::panic::RefUnwindSafe for Part<'_> {}

#[derive(Clone, Copy)]
pub(crate) enum Bytes<'a> {
    InBody(&'a [u8]),
    #[cfg(feature = "tempfile")]
    OnDisk(&'a Arc<TempFile>),
}

impl<'a> Bytes<'a> {
    pub(crate) fn len(self) -> u64 {
        match self {
            Self::InBody(bytes) => bytes.len() as u64,
            #[cfg(feature = "tempfile")]
            Self::OnDisk(file) => file.len,
        }
    }

    pub(crate) fn in_memory(self) -> usize {
        self.whole().map_or(0, <[u8]>::len)
    }

    /// All of them, or else the most that would have been kept in memory.
    pub(crate) fn whole(self) -> Result<&'a [u8], usize> {
        match self {
            Self::InBody(bytes) => Ok(bytes),
            #[cfg(feature = "tempfile")]
            Self::OnDisk(file) => Err(file.threshold),
        }
    }

    /// Enough of them to tell the file's type.
    #[cfg(feature = "infer")]
    pub(crate) fn start(self) -> &'a [u8] {
        match self {
            Self::InBody(bytes) => bytes,
            #[cfg(feature = "tempfile")]
            Self::OnDisk(file) => &file.start,
        }
    }
}
