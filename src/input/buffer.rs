//! Collecting a body that arrives in pieces.

use std::fmt;

use super::Limits;
use super::media_type::Format;
use super::source::{self, Source};
use super::text::multipart::Scanner;
use crate::issue::Malformed;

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
    bytes: Vec<u8>,
    most_bytes: usize,
    scanner: Option<Scanner>,
}

impl BodyBuffer {
    /// Starts a body. It fails at once if the content type is none that can be read.
    pub fn new(content_type: &str, limits: Limits) -> Result<Self, Malformed> {
        let (most_bytes, scanner) = match Format::of(content_type)? {
            Format::Json | Format::Urlencoded => (limits.body_bytes, None),
            Format::Multipart => (limits.multipart_bytes, Some(Scanner::new(content_type, &limits)?)),
        };
        Ok(Self { content_type: content_type.to_owned(), bytes: Vec::new(), most_bytes, scanner })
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
            self.bytes.reserve_exact((2 * self.bytes.capacity()).clamp(needed, self.most_bytes) - self.bytes.len());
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
            let piece = piece.map_err(|_| Malformed::syntax("HTTP", Some("it did not arrive in full"), None))?;
            self.push(piece.as_ref())?;
        }
        Ok(())
    }

    /// The body so far, for a form to read. Run the form with the same limits.
    pub fn source(&self) -> impl Source + Send + Sync + Copy + '_ {
        source::body(&self.content_type, &self.bytes)
    }
}

impl fmt::Debug for BodyBuffer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("BodyBuffer").field("bytes", &self.bytes.len()).finish_non_exhaustive()
    }
}
