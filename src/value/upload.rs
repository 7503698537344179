//! A file in memory.

use std::fmt;

use super::file_name::safe_name;

/// An uploaded file, held in memory. See [`file()`](super::file()) for an example.
#[derive(Clone, PartialEq, Eq)]
pub struct Upload {
    pub(super) name: String,
    pub(super) content_type: Option<String>,
    pub(super) bytes: Vec<u8>,
}

impl Upload {
    /// The name as the client sent it, which is empty if it sent none. It is never safe as a path: use
    /// [`safe_name`](Self::safe_name).
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The last component of the name, fit to be a file's name on Unix and on Windows, or `None` if nothing is left.
    ///
    /// It has no control or reserved character, no leading dot or hyphen, and at most 255 bytes. Two uploads can still
    /// have the same one.
    pub fn safe_name(&self) -> Option<String> {
        safe_name(&self.name)
    }

    /// The `Content-Type` that the client declared, or the one that `detected_types` found.
    pub fn content_type(&self) -> Option<&str> {
        self.content_type.as_deref()
    }

    /// The content.
    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// Takes the content.
    pub fn into_bytes(self) -> Vec<u8> {
        self.bytes
    }
}

impl fmt::Debug for Upload {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { name, content_type, bytes } = self;
        f.debug_struct("Upload")
            .field("name", name)
            .field("content_type", content_type)
            .field("len", &bytes.len())
            .finish()
    }
}
