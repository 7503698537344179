//! Collecting one part of a request.

use std::error::Error;
use std::pin::pin;
use std::sync::Arc;

use futures_util::{Stream, StreamExt};

use super::Config;
use super::headers::Headers;
use crate::document::{Document, Limits};
use crate::issue::{Failure, Issue, Malformed, Rejection, code};
use crate::read::readable::{Sealed, Source};
use crate::read::text::multipart::json_in_values;
use crate::receive::buffer::BodyBuffer;
#[cfg(feature = "tempfile")]
use crate::receive::spool::{Spooler, Stop};
use crate::source;

#[allow(clippy::large_enum_variant, reason = "it is put behind a pointer at once")]
pub(super) enum Sent {
    Body(BodyBuffer),
    Query(String),
    /// Precognition's clients send a nested object as its JSON.
    QueryWithJson(String),
    Path(Vec<(String, String)>),
    Headers(Vec<(String, Vec<u8>)>),
}

/// Why there is nothing for a form to read.
#[derive(Debug, Clone)]
pub(super) enum Unread {
    Malformed(Malformed),
    #[cfg_attr(not(any(feature = "axum", feature = "tempfile")), allow(dead_code))]
    Failed(Arc<dyn Error + Send + Sync>),
}

impl Unread {
    /// The routers do not say what the other parameters of such a path were.
    pub(super) fn undecodable_path() -> Self {
        Malformed::bad_request(Issue::from_code(code::ENCODING)).of_source("path").into()
    }

    pub(super) fn rejection<S>(&self) -> Rejection<S> {
        match self.clone() {
            Self::Malformed(malformed) => malformed.into(),
            Self::Failed(cause) => Failure::new(cause).into(),
        }
    }
}

impl From<Malformed> for Unread {
    fn from(malformed: Malformed) -> Self {
        Self::Malformed(malformed)
    }
}

fn announced_length(headers: &impl Headers) -> u64 {
    headers.joined("content-length").parse().unwrap_or(0)
}

/// Whether the headers leave it open that no body was sent. An empty urlencoded body is a page with every box off.
pub(super) fn may_lack_body(headers: &impl Headers) -> bool {
    let is_page = headers.joined("content-type").to_ascii_lowercase().starts_with("application/x-www-form-urlencoded");
    announced_length(headers) == 0 && !is_page
}

impl Sent {
    /// A body that its headers rule out is never polled, so a client that waits for `100 Continue` does not send it.
    pub(super) async fn collect(
        config: &Config,
        headers: &impl Headers,
        body: impl Stream<Item = Result<impl AsRef<[u8]>, Malformed>>,
    ) -> Result<Self, Unread> {
        // Compressed bytes would read as a form with one odd key, and so as an empty one.
        let is_plain = |coding: &str| coding.is_empty() || coding.eq_ignore_ascii_case("identity");
        if !headers.joined("content-encoding").split(',').map(str::trim).all(is_plain) {
            return Err(Malformed::unsupported_coding().into());
        }
        let announced = announced_length(headers);
        let content_type = String::from_utf8_lossy(headers.lines("content-type").next().unwrap_or_default());
        let (mut buffer, mut body) = (BodyBuffer::new(&content_type, config.options.limits)?, pin!(body));

        #[cfg(feature = "tempfile")]
        if let Some(spool) = &config.spool {
            let mut spooler = Spooler::new(spool, buffer, announced)?;
            while let Some(piece) = body.next().await {
                spooler.push(piece?.as_ref()).await.map_err(|stop| match stop {
                    Stop::Malformed(malformed) => Unread::Malformed(malformed),
                    Stop::Disk(error) => Unread::Failed(Arc::new(error)),
                })?;
            }
            return Ok(Self::Body(spooler.finish()));
        }

        buffer.admit(announced)?;
        buffer.announced = announced as usize;
        while let Some(piece) = body.next().await {
            buffer.push(piece?.as_ref())?;
        }
        Ok(Self::Body(buffer))
    }
}

impl Sealed for &Sent {}

#[diagnostic::do_not_recommend]
impl Source for &Sent {
    fn read<'a>(self, limits: &Limits, document: &mut Document<'a>) -> Result<(), Malformed>
    where
        Self: 'a,
    {
        match self {
            Sent::Body(buffer) => buffer.source().read(limits, document),
            Sent::Query(query) => source::query(query).read(limits, document),
            Sent::QueryWithJson(query) => {
                source::query(query).read(limits, document).map(|()| json_in_values(document, limits))
            }
            Sent::Path(pairs) => source::path(pairs.iter().map(|(name, value)| (name, value))).read(limits, document),
            Sent::Headers(lines) => {
                source::headers(lines.iter().map(|(name, line)| (name, line))).read(limits, document)
            }
        }
    }
}
