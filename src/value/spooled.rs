//! A file that may be on disk.

use std::path::Path;
use std::sync::Arc;
use std::{fmt, io};

use futures_util::stream::{Stream, try_unfold};

use super::scalar::usual_parser;
use super::{FileParser, Upload, file};
use crate::cursor::Input;
use crate::document::Bytes;
use crate::document::temp_file::TempFile;
use crate::parser::{Parser, Refused, Run, Walk, Written, forward};

const PIECE: usize = 256 << 10;

/// An uploaded file of any size. It is on disk if the route has a [`Spool`](crate::web::Spool) and the file is large,
/// and else in memory.
///
/// What is on disk is removed once this and the request are dropped, unless it was [persisted](Self::persist). None of
/// the methods blocks, and they need no particular runtime.
///
/// ```
/// use formwork::prelude::*;
/// use formwork::web::{Config, Spool, Valid};
///
/// form! { struct Backup { archive: SpooledUpload = file().max_bytes(1 << 30).spooled() } }
///
/// async fn store(Valid(backup): Valid<Backup>) -> std::io::Result<()> {
///     backup.archive.persist("/var/backups/latest.tar").await
/// }
///
/// let config = Config::new().spool(Spool::new(2 << 30).directory("/var/backups"));
/// ```
#[derive(Clone)]
pub struct SpooledUpload {
    /// Its bytes are the content, unless that is on disk.
    upload: Arc<Upload>,
    on_disk: Option<Arc<TempFile>>,
}

impl SpooledUpload {
    /// See [`Upload::name`].
    pub fn name(&self) -> &str {
        self.upload.name()
    }

    /// See [`Upload::safe_name`].
    pub fn safe_name(&self) -> Option<String> {
        self.upload.safe_name()
    }

    /// See [`Upload::content_type`].
    pub fn content_type(&self) -> Option<&str> {
        self.upload.content_type()
    }

    /// The size in bytes.
    pub fn size(&self) -> u64 {
        self.on_disk.as_ref().map_or(self.upload.bytes.len() as u64, |file| file.len)
    }

    /// The content, piece by piece.
    pub fn stream(&self) -> impl Stream<Item = io::Result<Vec<u8>>> + Send + Unpin + use<> {
        Box::pin(try_unfold((self.clone(), 0), async |(whole, offset)| {
            let piece = match whole.on_disk.clone() {
                Some(file) => blocking::unblock(move || file.read(offset, PIECE)).await?,
                None => whole.upload.bytes[offset as usize..].chunks(PIECE).next().unwrap_or_default().to_vec(),
            };
            let next = offset + piece.len() as u64;
            Ok((next > offset).then_some((piece, (whole, next))))
        }))
    }

    /// Keeps the file at `path`, where it appears whole or not at all. On Unix only its owner can read it.
    ///
    /// A file on disk is moved, and is copied only if `path` is on another file system. If there is a file at `path`
    /// already, that one stays, the error is `AlreadyExists`, and you can try another name.
    pub async fn persist(&self, path: impl AsRef<Path>) -> io::Result<()> {
        let (Self { upload, on_disk }, path) = (self.clone(), path.as_ref().to_owned());
        blocking::unblock(move || match on_disk {
            Some(file) => file.persist(&path),
            None => TempFile::persist_copy(&mut upload.bytes(), &path),
        })
        .await
    }
}

impl fmt::Debug for SpooledUpload {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("SpooledUpload")
            .field("name", &self.name())
            .field("content_type", &self.content_type())
            .field("size", &self.size())
            .finish()
    }
}

impl FileParser {
    /// Yields a [`SpooledUpload`], which has an example, in place of an `Upload`.
    pub fn spooled(self) -> Spooled {
        Spooled(self)
    }
}

#[derive(Debug, Clone, Copy)]
#[must_use]
pub struct Spooled(FileParser);

#[diagnostic::do_not_recommend]
impl Parser for Spooled {
    type Output = SpooledUpload;

    fn read(&self, input: Input<'_>, run: &mut Run) -> Result<SpooledUpload, Refused> {
        Ok(match self.0.admit(input, |_| None, run)? {
            (upload, Bytes::OnDisk(file)) => SpooledUpload { upload: upload.into(), on_disk: Some(Arc::clone(file)) },
            (upload, Bytes::InBody(bytes)) => {
                SpooledUpload { upload: Upload { bytes: bytes.to_vec(), ..upload }.into(), on_disk: None }
            }
        })
    }

    fn walk(&self, _: &SpooledUpload, walk: &mut Walk<'_>) -> Written {
        self.0.walked(walk)
    }

    forward!(self => self.0; is_blank, shape);
}

usual_parser!(file().spooled() => SpooledUpload);
