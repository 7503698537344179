//! A file that is removed unless it is kept. Its methods block, so they are for a thread that may.

use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};

use tempfile::{NamedTempFile, TempPath};

/// The bytes that stay in memory, to tell a file's type by. That of an office document lies some way in.
const START: usize = 64 << 10;

pub(crate) struct TempFile {
    pub(crate) len: u64,
    pub(crate) start: Vec<u8>,
    /// The size past which it came here.
    pub(crate) threshold: usize,
    /// It is `None` only while it is dropped.
    handle: Mutex<Option<Handle>>,
}

struct Handle {
    /// It is open while it is written, and once it has lost its path. Otherwise a request could hold a hundred.
    file: Option<File>,
    /// It is `None` once the file has been moved into place.
    path: Option<TempPath>,
}

impl TempFile {
    pub(crate) fn create(directory: Option<PathBuf>, threshold: usize) -> io::Result<Self> {
        let directory = directory.unwrap_or_else(std::env::temp_dir);
        let (file, path) = NamedTempFile::with_prefix_in("formwork-", directory)?.into_parts();
        Ok(Self {
            len: 0,
            start: Vec::new(),
            threshold,
            handle: Mutex::new(Some(Handle { file: Some(file), path: Some(path) })),
        })
    }

    pub(crate) fn append(mut self, bytes: &[u8], is_last: bool) -> io::Result<Self> {
        self.with(!is_last, |file, _| file.write_all(bytes))?;
        self.start.extend_from_slice(&bytes[..bytes.len().min(START - self.start.len())]);
        self.len += bytes.len() as u64;
        Ok(self)
    }

    /// At most `most` bytes from `offset` on.
    pub(crate) fn read(&self, offset: u64, most: usize) -> io::Result<Vec<u8>> {
        let mut bytes = vec![0; most.min((self.len - offset).try_into().unwrap_or(most))];
        self.with(false, |file, _| file.seek(SeekFrom::Start(offset)).and_then(|_| file.read_exact(&mut bytes)))?;
        Ok(bytes)
    }

    /// Gives it the name `to`. It is copied only if it cannot be moved there, or has been moved before.
    pub(crate) fn persist(&self, to: &Path) -> io::Result<()> {
        self.with(false, |file, path| {
            file.sync_all()?;
            if let Some(own) = path.take() {
                let Err(failed) = own.persist_noclobber(to) else { return Ok(()) };
                *path = Some(failed.path);
                if failed.error.kind() != io::ErrorKind::CrossesDevices {
                    return Err(failed.error);
                }
            }
            file.rewind()?;
            Self::persist_copy(file, to)
        })
    }

    /// Writes a new file at `to`, which appears there only once it is whole.
    pub(crate) fn persist_copy(content: &mut impl Read, to: &Path) -> io::Result<()> {
        let mut copy = NamedTempFile::with_prefix_in(".formwork-", to.parent().unwrap_or(to))?;
        io::copy(content, copy.as_file_mut())?;
        copy.as_file().sync_all()?;
        copy.persist_noclobber(to).map(drop).map_err(|failed| failed.error)
    }

    /// Opens the file for `work`, if it is closed.
    fn with(
        &self,
        stays_open: bool,
        work: impl FnOnce(&mut File, &mut Option<TempPath>) -> io::Result<()>,
    ) -> io::Result<()> {
        let mut handle = self.handle();
        let Handle { file: kept, path } = handle.as_mut().ok_or(io::ErrorKind::NotFound)?;
        let mut file = match kept.take() {
            Some(file) => file,
            None => File::options().read(true).write(true).open(path.as_ref().ok_or(io::ErrorKind::NotFound)?)?,
        };
        let outcome = work(&mut file, path);
        *kept = (stays_open || path.is_none()).then_some(file);
        outcome
    }

    fn handle(&self) -> MutexGuard<'_, Option<Handle>> {
        self.handle.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Drop for TempFile {
    /// Removing a large file takes a while, and this may be a thread that serves requests.
    fn drop(&mut self) {
        let handle = self.handle().take();
        blocking::unblock(move || drop(handle)).detach();
    }
}
