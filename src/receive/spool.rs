//! Moving the large files of a multipart body to disk while it arrives.

use std::io;
use std::path::PathBuf;
use std::sync::Arc;

use futures_util::future::OptionFuture;

use super::buffer::BodyBuffer;
use crate::document::temp_file::TempFile;
use crate::issue::Malformed;
use crate::read::text::multipart::scanner::Content;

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
    /// The files before this position are all on disk.
    first_in_memory: usize,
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
        Ok(Self { spool, buffer, next_part: 0, first_in_memory: 0, open: None, bytes_on_disk: 0 })
    }

    pub(crate) async fn push(&mut self, piece: &[u8]) -> Result<(), Stop> {
        // The buffer's own limit must not be met by bytes that are only on their way to disk.
        let batch = BATCH.min(self.buffer.most_bytes / 8).max(1);
        for piece in piece.chunks(batch) {
            while self.buffer.bytes.len() + piece.len() > self.buffer.most_bytes && self.move_earlier_file().await? {}
            self.buffer.push(piece).map_err(Stop::Malformed)?;
            while self.move_next_file(batch).await? {}
        }
        Ok(())
    }

    /// Makes room by moving a file that was kept while there was some. It is false once there is none left.
    async fn move_earlier_file(&mut self) -> Result<bool, Stop> {
        let earlier = self.buffer.scanner.as_ref().and_then(|scanner| scanner.file_from(self.first_in_memory));
        let Some(content) = earlier.filter(|content| content.part < self.next_part) else { return Ok(false) };
        self.first_in_memory = content.part + 1;
        if !content.bytes.is_empty() {
            let write = self.write(&content, None).await?;
            self.file_away(&content, write).await?;
        }
        Ok(true)
    }

    /// It is false once nothing more can be done before more bytes come.
    async fn move_next_file(&mut self, batch: usize) -> Result<bool, Stop> {
        let is_nearly_full = self.buffer.bytes.len() + batch > self.buffer.most_bytes;
        let Some(scanner) = &self.buffer.scanner else { return Ok(false) };
        let Some(content) = scanner.file_from(self.next_part) else {
            self.next_part = scanner.ended_parts();
            return Ok(false);
        };
        let is_due = match self.open {
            Some(_) => content.has_ended || content.bytes.len() >= batch,
            None => content.bytes.len() > self.spool.threshold.max(content.readable_bytes),
        };
        if is_due || (is_nearly_full && !content.bytes.is_empty()) {
            let before = self.open.take();
            self.open = Some(self.write(&content, before).await?);
        }
        if let Some(last_write) = self.open.take_if(|_| content.has_ended) {
            self.file_away(&content, last_write).await?;
        }
        self.next_part = content.part + usize::from(content.has_ended);
        Ok(content.has_ended)
    }

    /// Takes `content` out of the buffer, and starts to write it after that of the write `before`.
    async fn write(&mut self, content: &Content, before: Option<Write>) -> Result<Write, Stop> {
        let BodyBuffer { scanner, bytes, on_disk, .. } = &mut self.buffer;
        self.bytes_on_disk += content.bytes.len() as u64;
        if self.bytes_on_disk > self.spool.max_bytes {
            return Err(Stop::Malformed(self.spool.too_large()));
        }
        if before.is_none() && scanner.as_ref().is_some_and(|scanner| on_disk.len() >= scanner.most_files()) {
            return Err(Stop::Malformed(Malformed::too_many(on_disk.len(), "files")));
        }
        let before = OptionFuture::from(before).await.transpose().map_err(Stop::Disk)?;
        let (file, mut piece) = before.map_or((None, Vec::new()), |(file, piece)| (Some(file), piece));
        bytes[content.bytes.clone()].clone_into(&mut piece);
        bytes.drain(content.bytes.clone());
        scanner.iter_mut().for_each(|scanner| scanner.forget(content));
        let (directory, has_ended) = (self.spool.directory.clone(), content.has_ended);
        let threshold = self.spool.threshold.min(piece.len().saturating_sub(1));
        Ok(blocking::unblock(move || {
            let file = file.map_or_else(|| TempFile::create(directory, threshold), Ok)?;
            Ok((file.append(&piece, has_ended)?, piece))
        }))
    }

    async fn file_away(&mut self, content: &Content, last_write: Write) -> Result<(), Stop> {
        let (file, on_disk) = (last_write.await.map_err(Stop::Disk)?.0, &mut self.buffer.on_disk);
        on_disk.insert(on_disk.partition_point(|(part, _)| *part < content.part), (content.part, Arc::new(file)));
        Ok(())
    }

    pub(crate) fn finish(self) -> BodyBuffer {
        self.buffer
    }
}
