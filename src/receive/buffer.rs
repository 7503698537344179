//! Collecting a body that arrives in pieces.

use crate::document::{Bytes, Document, Limits};
use crate::issue::Malformed;
use crate::read::body::Body;
use crate::read::media_type::BodyFormat;
use crate::read::readable::{Sealed, Source};
use crate::read::text::multipart::{Scanner, read_scanned};

/// Room is made for an announced length in steps of so many times what has come, since a client may send no more.
const TRUSTED_GROWTH: usize = 16;

/// Collects a request body piece by piece, and refuses it as soon as it passes a limit.
///
/// It does no I/O, so it fits any server. The bytes of a piece that would pass the size limit are not kept.
///
/// ```
/// # use formwork::prelude::*;
/// # use formwork::{Limits, source::BodyBuffer};
/// form! { struct Note { text: String } }
///
/// let mut buffer = BodyBuffer::new("application/x-www-form-urlencoded", Limits::new().body_bytes(10))?;
/// buffer.push(b"text=")?;
/// buffer.push(b"hi")?;
/// assert_eq!(Note::from_source(buffer.source()).unwrap().text, "hi");
///
/// assert_eq!(buffer.push(b" there").unwrap_err().status(), 413);
/// # Ok::<(), formwork::Malformed>(())
/// ```
pub struct BodyBuffer {
    content_type: String,
    pub(super) bytes: Vec<u8>,
    pub(super) most_bytes: usize,
    /// The length that the body is said to have, or 0.
    pub(crate) announced: usize,
    pub(super) scanner: Option<Scanner>,
    /// The contents that were taken out of `bytes`, each with the position of its part.
    #[cfg(feature = "tempfile")]
    pub(super) on_disk: Vec<(usize, std::sync::Arc<crate::document::temp_file::TempFile>)>,
}

impl BodyBuffer {
    /// Starts a body. It fails at once if the content type is none that can be read.
    pub fn new(content_type: &str, limits: Limits) -> Result<Self, Malformed> {
        let (most_bytes, scanner) = match BodyFormat::of(content_type)? {
            BodyFormat::Json | BodyFormat::Urlencoded => (limits.body_bytes, None),
            BodyFormat::Multipart => (limits.multipart_bytes, Some(Scanner::new(content_type, &limits)?)),
        };
        Ok(Self {
            content_type: content_type.to_owned(),
            bytes: Vec::new(),
            most_bytes,
            announced: 0,
            scanner,
            #[cfg(feature = "tempfile")]
            on_disk: Vec::new(),
        })
    }

    /// Fails if a body of this announced length would be too large, so that none of it need be read.
    pub fn admit(&self, content_length: u64) -> Result<(), Malformed> {
        if content_length > self.most_bytes as u64 { Err(Malformed::too_large(self.most_bytes)) } else { Ok(()) }
    }

    /// Adds the next piece.
    pub fn push(&mut self, piece: &[u8]) -> Result<(), Malformed> {
        let needed = self.bytes.len() + piece.len();
        self.admit(needed as u64)?;
        if needed > self.bytes.capacity() {
            let is_as_announced = needed <= self.announced;
            let room = if is_as_announced {
                self.announced.min(needed.saturating_mul(TRUSTED_GROWTH))
            } else {
                2 * self.bytes.capacity()
            };
            self.bytes.reserve_exact(room.clamp(needed, self.most_bytes) - self.bytes.len());
        }
        self.bytes.extend_from_slice(piece);
        self.scanner.as_mut().map_or(Ok(()), |scanner| scanner.advance(&self.bytes))
    }

    /// Adds every piece of a stream, and stops reading it at the first limit. An error of the stream makes the body
    /// malformed.
    ///
    /// ```
    /// # use formwork::prelude::*;
    /// # use formwork::{Limits, source::BodyBuffer};
    /// # #[tokio::main(flavor = "current_thread")] async fn main() {
    /// let endless = futures_util::stream::repeat(Ok::<_, ()>("[0,"));
    /// let mut buffer = BodyBuffer::new("application/json", Limits::new().body_bytes(100)).unwrap();
    /// assert_eq!(buffer.fill(endless).await.unwrap_err().status(), 413);
    /// # }
    /// ```
    #[cfg(feature = "async")]
    pub async fn fill<B: AsRef<[u8]>, E>(
        &mut self,
        stream: impl futures_util::Stream<Item = Result<B, E>>,
    ) -> Result<(), Malformed> {
        let mut stream = std::pin::pin!(stream);
        while let Some(piece) = futures_util::StreamExt::next(&mut stream).await {
            self.push(piece.map_err(|_| Malformed::broken_off())?.as_ref())?;
        }
        Ok(())
    }

    /// The body so far, for a form to read. Run the form with the same limits.
    pub fn source(&self) -> impl Source + Send + Sync + Copy + '_ {
        Collected(self)
    }

    #[cfg(feature = "tempfile")]
    fn on_disk(&self, part: usize) -> Option<Bytes<'_>> {
        let nth = self.on_disk.binary_search_by_key(&part, |(known, _)| *known).ok()?;
        Some(Bytes::OnDisk(&self.on_disk[nth].1))
    }

    #[cfg(not(feature = "tempfile"))]
    fn on_disk(&self, _: usize) -> Option<Bytes<'_>> {
        None
    }
}

#[derive(Clone, Copy)]
struct Collected<'b>(&'b BodyBuffer);

impl Sealed for Collected<'_> {}

#[diagnostic::do_not_recommend]
impl Source for Collected<'_> {
    fn read<'a>(self, limits: &Limits, document: &mut Document<'a>) -> Result<(), Malformed>
    where
        Self: 'a,
    {
        let BodyBuffer { content_type, bytes, scanner, .. } = self.0;
        let Some(scanner) = scanner else { return Body(content_type, bytes).read(limits, document) };
        limits.admit_multipart(bytes.len())?;
        read_scanned(content_type, (bytes, scanner), &|part| self.0.on_disk(part), limits).map(|read| *document = read)
    }
}

impl_debug!([] BodyBuffer, it => bytes: it.bytes.len());
