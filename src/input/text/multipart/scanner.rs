//! Finds the parts of a body while it grows, and searches each byte once.

use std::ops::Range;

use memchr::memmem::{self, Finder};

use super::headers::Headers;
use super::syntax;
use crate::input::{Limits, media_type};
use crate::issue::Malformed;

/// RFC 2046 allows 70 characters. The bound keeps the search linear when the body comes a byte at a time.
const LONGEST_BOUNDARY: usize = 256;

const BYTE_ORDER_MARK: &[u8] = "\u{feff}".as_bytes();
const DISPOSITION: &[u8] = b"content-disposition:";

pub(super) struct Part {
    pub(super) headers: Range<usize>,
    pub(super) content: Range<usize>,
}

pub(in crate::input) struct Scanner {
    /// A line end, two hyphens and the boundary.
    delimiter: Finder<'static>,
    state: State,
    /// Nothing before this place needs another look.
    searched: usize,
    parts: Vec<Part>,
    /// Where the last part's headers start and end, while its content has no end yet.
    open: Option<Range<usize>>,
    files: usize,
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
    pub(in crate::input) fn new(content_type: &str, limits: &Limits) -> Result<Self, Malformed> {
        let boundary = media_type::parameter(content_type.as_bytes(), "boundary")
            .map(|boundary| media_type::unescaped(&boundary))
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
            limits: *limits,
        })
    }

    /// `body` is all that has come so far.
    pub(in crate::input) fn advance(&mut self, body: &[u8]) -> Result<(), Malformed> {
        while let Some(state) = self.step(body)? {
            self.state = state;
        }
        Ok(())
    }

    /// The next state, or `None` if more bytes are needed.
    fn step(&mut self, body: &[u8]) -> Result<Option<State>, Malformed> {
        let length = self.delimiter.needle().len();
        Ok(match self.state {
            State::Start => {
                let mark = if body.starts_with(BYTE_ORDER_MARK) { BYTE_ORDER_MARK.len() } else { 0 };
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
                let found = memmem::find(&body[self.searched..], b"\r\n\r\n");
                let Some(end) = self.skip_to(found, 4, body) else { return Ok(None) };
                if self.delimiter.find(&body[start..end]).is_some() {
                    return Err(syntax("a part has no blank line after its headers"));
                }
                self.admit_part(Headers::parse(&body[start..end])?.file_name.is_some_and(|name| !name.is_empty()))?;
                self.open = Some(start..end);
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
            [b'\n', ..] if self.open.is_none() => return Err(syntax("its lines end in LF, not in CRLF")),
            _ => return Ok(Some(State::Content)),
        };
        // What stands before the first boundary is passed over, so it must not be a part.
        if self.open.is_none()
            && body[..start].windows(DISPOSITION.len()).any(|text| text.eq_ignore_ascii_case(DISPOSITION))
        {
            return Err(syntax("its first boundary is damaged"));
        }
        if let Some(headers) = self.open.take() {
            let content = (headers.end + 4).min(start)..start;
            // A file with no name counts only once it turns out to have bytes.
            if !content.is_empty()
                && Headers::parse(&body[headers.clone()])?.file_name.is_some_and(|name| name.is_empty())
            {
                self.admit_file()?;
            }
            self.parts.push(Part { headers, content });
        }
        Ok(Some(next))
    }

    fn admit_part(&mut self, is_file: bool) -> Result<(), Malformed> {
        if self.parts.len() >= self.limits.values {
            return Err(self.limits.too_many_values());
        }
        if is_file { self.admit_file() } else { Ok(()) }
    }

    fn admit_file(&mut self) -> Result<(), Malformed> {
        self.files += 1;
        if self.files > self.limits.files { Err(Malformed::too_many(self.limits.files, "files")) } else { Ok(()) }
    }

    pub(super) fn finish(self) -> Result<Vec<Part>, Malformed> {
        match self.state {
            State::Closed => Ok(self.parts),
            State::Start | State::Content if self.open.is_none() => Err(syntax("the boundary does not occur in it")),
            _ => Err(syntax("it ends before its closing boundary")),
        }
    }
}
