//! Moving the large files of a multipart body to disk while it arrives.

mod temp_file;

use std::io;
use std::path::PathBuf;
use std::sync::Arc;

use futures_util::future::OptionFuture;

pub(crate) use self::temp_file::TempFile;
use super::buffer::BodyBuffer;
use crate::issue::Malformed;

/// Handing less than this to another thread would cost more than writing it.
const BATCH: usize = 512 << 10;

/// Where a route puts its large files, and how large they may be. [`Config::spool`](crate::web::Config::spool) takes
/// it.
///
/// A file that is past the threshold goes to a temporary file while it arrives, and the form reads it as a
/// [`SpooledUpload`](crate::value::SpooledUpload), which has an example. To a field of the type `Upload` such a file
/// is `too_large`.
#[derive(Debug, Clone)]
#[must_use]
pub struct Spool {
    max_bytes: u64,
    threshold: usize,
    directory: Option<PathBuf>,
}

impl Spool {
    /// Lets one request put `max_bytes` on disk, in the system's folder for temporary files.
    pub fn new(max_bytes: u64) -> Self {
        Self { max_bytes, threshold: 2 << 20, directory: None }
    }

    /// Keeps a file of up to so many bytes in memory. The default is 2 MiB.
    ///
    /// A JSON file stays there up to the limit on text, so that a form can read it. Any file goes to disk once the
    /// limit on a multipart body leaves it no room.
    pub fn threshold(self, bytes: usize) -> Self {
        Self { threshold: bytes, ..self }
    }

    /// Uses this folder, which must exist. A file can be moved without a copy only within its file system.
    pub fn directory(self, directory: impl Into<PathBuf>) -> Self {
        Self { directory: Some(directory.into()), ..self }
    }

    fn too_large(&self) -> Malformed {
        Malformed::too_large(self.max_bytes.try_into().unwrap_or(usize::MAX))
    }
}

/// Why a body was not collected.
pub(crate) enum Stop {
    Malformed(Malformed),
    Disk(io::Error),
}

/// It gives back its file and its buffer.
type Write = blocking::Task<io::Result<(TempFile, Vec<u8>)>>;

/// Fills a buffer, and takes the large files out of it.
pub(crate) struct Spooler<'s> {
    spool: &'s Spool,
    buffer: BodyBuffer,
    /// The position of the first part that may still have to go to disk.
    next_part: usize,
    /// The write that goes on while the next bytes arrive.
    open: Option<Write>,
    bytes_on_disk: u64,
}

impl<'s> Spooler<'s> {
    /// Fails if a body of the `announced` length cannot fit.
    pub(crate) fn new(spool: &'s Spool, mut buffer: BodyBuffer, announced: u64) -> Result<Self, Malformed> {
        match buffer.scanner {
            Some(_) => buffer.admit(announced.saturating_sub(spool.max_bytes)).map_err(|_| spool.too_large())?,
            None => buffer.admit(announced)?,
        }
        // So much of one large file is ever in memory.
        buffer.announced = announced.min(spool.threshold.saturating_add(BATCH) as u64) as usize;
        Ok(Self { spool, buffer, next_part: 0, open: None, bytes_on_disk: 0 })
    }

    pub(crate) async fn push(&mut self, piece: &[u8]) -> Result<(), Stop> {
        // The buffer's own limit must not be met by bytes that are only on their way to disk.
        let batch = BATCH.min(self.buffer.most_bytes / 8).max(1);
        for piece in piece.chunks(batch) {
            self.buffer.push(piece).map_err(Stop::Malformed)?;
            while self.move_next_file(batch).await? {}
        }
        Ok(())
    }

    /// It is false once nothing more can be done before more bytes come.
    async fn move_next_file(&mut self, batch: usize) -> Result<bool, Stop> {
        let is_nearly_full = self.buffer.bytes.len() + batch > self.buffer.most_bytes;
        let BodyBuffer { scanner: Some(scanner), bytes, on_disk, .. } = &mut self.buffer else { return Ok(false) };
        let Some(content) = scanner.file_from(self.next_part) else {
            self.next_part = scanner.ended_parts();
            return Ok(false);
        };
        let is_due = match self.open {
            Some(_) => content.has_ended || content.bytes.len() >= batch,
            None => content.bytes.len() > self.spool.threshold.max(content.readable_bytes),
        };
        if is_due || (is_nearly_full && !content.bytes.is_empty()) {
            self.bytes_on_disk += content.bytes.len() as u64;
            if self.bytes_on_disk > self.spool.max_bytes {
                return Err(Stop::Malformed(self.spool.too_large()));
            }
            if self.open.is_none() && on_disk.len() >= scanner.most_files() {
                return Err(Stop::Malformed(Malformed::too_many(on_disk.len(), "files")));
            }
            let before = OptionFuture::from(self.open.take()).await.transpose().map_err(Stop::Disk)?;
            let (file, mut piece) = before.map_or((None, Vec::new()), |(file, piece)| (Some(file), piece));
            bytes[content.bytes.clone()].clone_into(&mut piece);
            let (directory, threshold) =
                (self.spool.directory.clone(), self.spool.threshold.min(piece.len().saturating_sub(1)));
            self.open = Some(blocking::unblock(move || {
                let file = file.map_or_else(|| TempFile::create(directory, threshold), Ok)?;
                Ok((file.append(&piece)?, piece))
            }));
            bytes.drain(content.bytes.clone());
            scanner.forget(&content);
        }
        if let Some(last_write) = self.open.take_if(|_| content.has_ended) {
            on_disk.push((content.part, Arc::new(last_write.await.map_err(Stop::Disk)?.0)));
        }
        self.next_part = content.part + usize::from(content.has_ended);
        Ok(content.has_ended)
    }

    pub(crate) fn finish(self) -> BodyBuffer {
        self.buffer
    }
}
