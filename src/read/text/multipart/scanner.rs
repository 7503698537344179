//! Finds the parts of a body while it grows, and searches each byte once.

use std::ops::Range;

use memchr::memmem::Finder;

use super::headers::Headers;
use super::syntax;
use crate::document::Limits;
use crate::issue::Malformed;
use crate::read::media_type;
use crate::read::unicode::UTF8_MARK;

/// RFC 2046 allows 70 characters. The bound keeps the search linear when the body comes a byte at a time.
const LONGEST_BOUNDARY: usize = 256;

/// The parts' names may be so long together, however low the limit on text is.
const LEAST_NAME_BYTES: usize = 64 << 10;

const DISPOSITION: &[u8] = b"content-disposition:";

/// Where a part lies in the body.
pub(super) struct Span {
    pub(super) headers: Range<usize>,
    pub(super) content: Range<usize>,
    #[cfg_attr(not(feature = "tempfile"), allow(dead_code))]
    kind: Holds,
}

#[derive(Clone, Copy, PartialEq)]
enum Holds {
    Text,
    /// A form may want to look into it.
    JsonFile,
    OtherFile,
}

/// The last part, while its content has no end yet.
struct Open {
    headers: Range<usize>,
    kind: Holds,
    /// Its file name is empty, as that of an input which was left alone is. It counts as a file once it has bytes.
    is_unnamed_file: bool,
}

pub(crate) struct Scanner {
    /// A line end, two hyphens and the boundary.
    delimiter: Finder<'static>,
    state: State,
    /// Nothing before this place needs another look.
    searched: usize,
    parts: Vec<Span>,
    open: Option<Open>,
    files: usize,
    /// The size of the text parts that have ended.
    text_bytes: usize,
    /// The size of the parts' names and file names.
    name_bytes: usize,
    limits: Limits,
}

#[derive(Clone, Copy, PartialEq)]
enum State {
    Start,
    Content,
    /// After what may be a delimiter, which starts at this place.
    Delimiter(usize),
    /// In headers that start at this place, with the line end of the delimiter.
    Headers(usize),
    Closed,
}

impl Scanner {
    pub(crate) fn new(content_type: &str, limits: &Limits) -> Result<Self, Malformed> {
        let boundary = media_type::parameter(content_type.as_bytes(), "boundary")
            .map(|boundary| if boundary.contains(&b'\\') { media_type::unescaped(&boundary).into() } else { boundary })
            .filter(|boundary| (1..=LONGEST_BOUNDARY).contains(&boundary.len()))
            .ok_or_else(|| syntax("the content type has no usable boundary"))?;
        let delimiter = Finder::new(&[b"\r\n--", &boundary[..]].concat()).into_owned();
        Ok(Self {
            delimiter,
            state: State::Start,
            searched: 0,
            parts: Vec::new(),
            open: None,
            files: 0,
            text_bytes: 0,
            name_bytes: 0,
            limits: *limits,
        })
    }

    /// `body` is all that has come so far.
    pub(crate) fn advance(&mut self, body: &[u8]) -> Result<(), Malformed> {
        while let Some(state) = self.step(body)? {
            self.state = state;
        }
        let open_text =
            self.open.as_ref().filter(|open| open.kind == Holds::Text).map_or(0, |open| self.settled(open).len());
        self.limits.admit_text(self.text_bytes + open_text)
    }

    /// The bytes of the open part that can no longer turn out to be a delimiter.
    fn settled(&self, open: &Open) -> Range<usize> {
        let end = if let State::Delimiter(start) = self.state { start } else { self.searched };
        (open.headers.end + 4).min(end)..end
    }

    /// The next state, or `None` if more bytes are needed.
    fn step(&mut self, body: &[u8]) -> Result<Option<State>, Malformed> {
        let length = self.delimiter.needle().len();
        Ok(match self.state {
            State::Start => {
                let mark = if body.starts_with(UTF8_MARK) { UTF8_MARK.len() } else { 0 };
                match body.get(mark..mark + length - 2) {
                    None => None,
                    Some(first) if *first == self.delimiter.needle()[2..] => {
                        self.searched = mark + first.len();
                        Some(State::Delimiter(0))
                    }
                    Some(_) => Some(State::Content),
                }
            }
            State::Content => {
                let found = self.delimiter.find(&body[self.searched..]);
                self.skip_to(found, length, body).map(State::Delimiter)
            }
            State::Delimiter(start) => self.after_boundary(start, body)?,
            State::Headers(start) => {
                let rest = &body[self.searched..];
                let found = memchr::memchr_iter(b'\r', rest).find(|at| rest[*at..].starts_with(b"\r\n\r\n"));
                let Some(end) = self.skip_to(found, 4, body) else { return Ok(None) };
                if self.delimiter.find(&body[start..end]).is_some() {
                    return Err(syntax("a part has no blank line after its headers"));
                }
                let headers = Headers::parse(&body[start..end])?;
                let is_unnamed_file = headers.file_name.as_ref().is_some_and(|name| name.is_empty());
                self.admit_part(headers.file_name.is_some() && !is_unnamed_file)?;
                self.admit_names(headers.name.len() + headers.file_name.as_ref().map_or(0, |name| name.len()))?;
                let kind = match () {
                    () if headers.is_text() => Holds::Text,
                    () if headers.is_json() => Holds::JsonFile,
                    () => Holds::OtherFile,
                };
                self.open = Some(Open { headers: start..end, kind, is_unnamed_file });
                // A part with no content may share its blank line with the delimiter.
                self.searched -= 2;
                Some(State::Content)
            }
            State::Closed => None,
        })
    }

    /// Moves past a match and returns its place, or moves as far as no match can start.
    fn skip_to(&mut self, found: Option<usize>, length: usize, body: &[u8]) -> Option<usize> {
        let place = found.map(|offset| self.searched + offset);
        self.searched = place.map_or(self.searched.max(body.len().saturating_sub(length - 1)), |place| place + length);
        place
    }

    fn after_boundary(&mut self, start: usize, body: &[u8]) -> Result<Option<State>, Malformed> {
        self.searched += body[self.searched..].iter().take_while(|byte| matches!(byte, b' ' | b'\t')).count();
        let next = match &body[self.searched..] {
            [] | [b'\r' | b'-'] => return Ok(None),
            [b'\r', b'\n', ..] => State::Headers(self.searched),
            [b'-', b'-', ..] => State::Closed,
            [b'\n', ..] => return Err(syntax("its lines end in LF, not in CRLF")),
            _ => return Ok(Some(State::Content)),
        };
        // What stands before the first boundary is passed over, so it must not be a part.
        if self.open.is_none() && has_part(&body[..start]) {
            return Err(syntax("its first boundary is damaged"));
        }
        if let Some(open) = self.open.take() {
            let content = self.settled(&open);
            if open.is_unnamed_file && !content.is_empty() {
                self.admit_file()?;
            }
            self.text_bytes += if open.kind == Holds::Text { content.len() } else { 0 };
            self.limits.admit_text(self.text_bytes)?;
            self.parts.push(Span { headers: open.headers, content, kind: open.kind });
        }
        Ok(Some(next))
    }

    fn admit_part(&mut self, is_file: bool) -> Result<(), Malformed> {
        if self.parts.len() >= self.limits.values {
            return Err(self.limits.too_many_values());
        }
        if is_file { self.admit_file() } else { Ok(()) }
    }

    /// Names are text that is copied and split, so they may not take the room that is meant for files.
    fn admit_names(&mut self, bytes: usize) -> Result<(), Malformed> {
        self.name_bytes += bytes;
        self.limits.body_bytes(self.limits.body_bytes.max(LEAST_NAME_BYTES)).admit_text(self.name_bytes)
    }

    fn admit_file(&mut self) -> Result<(), Malformed> {
        self.files += 1;
        if self.files > self.limits.files { Err(Malformed::too_many(self.limits.files, "files")) } else { Ok(()) }
    }

    pub(super) fn finish(&self, body: &[u8]) -> Result<&[Span], Malformed> {
        let rest = &body[self.searched..];
        match self.state {
            State::Closed if self.delimiter.find(rest).is_some_and(|at| has_part(&rest[at..])) => {
                Err(syntax("it has a part after its closing boundary"))
            }
            State::Closed => Ok(&self.parts),
            State::Start | State::Content if self.open.is_none() => Err(syntax("the boundary does not occur in it")),
            _ => Err(syntax("it ends before its closing boundary")),
        }
    }
}

fn has_part(bytes: &[u8]) -> bool {
    bytes.windows(DISPOSITION.len()).any(|text| text.eq_ignore_ascii_case(DISPOSITION))
}

/// The content that has come so far of a part that may be a file.
#[cfg(feature = "tempfile")]
pub(crate) struct Content {
    pub(crate) part: usize,
    pub(crate) bytes: Range<usize>,
    pub(crate) has_ended: bool,
    /// The most bytes that a form could read of it as JSON.
    pub(crate) readable_bytes: usize,
}

#[cfg(feature = "tempfile")]
impl Scanner {
    /// That of the first part which is not text, from the position `first` on.
    pub(crate) fn file_from(&self, first: usize) -> Option<Content> {
        let ended = self.parts.iter().enumerate().skip(first).find(|(_, span)| span.kind != Holds::Text);
        let open = self.open.as_ref().filter(|open| open.kind != Holds::Text);
        let content = |part, bytes, has_ended, kind| Content {
            part,
            bytes,
            has_ended,
            readable_bytes: if kind == Holds::JsonFile { self.limits.body_bytes } else { 0 },
        };
        (ended.map(|(part, span)| content(part, span.content.clone(), true, span.kind)))
            .or(open.map(|open| content(self.parts.len(), self.settled(open), false, open.kind)))
    }

    pub(crate) fn most_files(&self) -> usize {
        self.limits.files
    }

    pub(crate) fn ended_parts(&self) -> usize {
        self.parts.len()
    }

    /// Follows a body from which all of `content` has been taken out.
    pub(crate) fn forget(&mut self, Content { part, bytes, .. }: &Content) {
        let later = self.parts.iter_mut().skip(*part).flat_map(|span| [&mut span.headers, &mut span.content]);
        let ranges = later.chain(self.open.as_mut().map(|open| &mut open.headers));
        let mut places: Vec<_> = ranges.flat_map(|range| [&mut range.start, &mut range.end]).collect();
        if let State::Delimiter(place) | State::Headers(place) = &mut self.state {
            places.push(place);
        }
        places.push(&mut self.searched);
        places.into_iter().filter(|place| **place >= bytes.end).for_each(|place| *place -= bytes.len());
    }
}
