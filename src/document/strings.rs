//! The text of a document.

use std::borrow::Cow;
use std::ops::Range;

use crate::issue::Malformed;

/// One escaped string seldom comes alone, and each growth is a copy.
const FIRST_ROOM: usize = 512;

/// The body, and after it the strings that had to be unescaped, decoded or copied.
#[derive(Default)]
pub(crate) struct Strings<'a> {
    pub(crate) body: Cow<'a, str>,
    pub(crate) stored: String,
}

/// A range of [`Strings`]. Offsets keep a node small, and let its vector outlive the body.
#[derive(Clone, Copy)]
pub(crate) struct Text {
    pub(crate) start: u32,
    pub(crate) len: u32,
}

impl Text {
    pub(crate) const EMPTY: Self = Self { start: 0, len: 0 };

    /// A part of the body. The limits keep a body's length within 32 bits.
    #[inline]
    pub(crate) fn of_body(range: Range<usize>) -> Self {
        Self { start: range.start as u32, len: (range.end - range.start) as u32 }
    }

    #[inline]
    pub(crate) fn range(self) -> Range<usize> {
        self.start as usize..self.start as usize + self.len as usize
    }

    pub(crate) fn slice(self, range: Range<usize>) -> Self {
        Self { start: self.start + range.start as u32, len: range.len() as u32 }
    }
}

impl<'a> Strings<'a> {
    #[inline]
    pub(crate) fn of(body: &'a str) -> Self {
        Self { body: Cow::Borrowed(body), stored: String::new() }
    }

    #[inline]
    pub(crate) fn store(&mut self, text: &str) -> Result<Text, Malformed> {
        let start = self.start();
        self.stored.push_str(text);
        self.since(start)
    }

    /// Starts a string that is written to `stored` in pieces.
    #[inline]
    pub(crate) fn start(&mut self) -> usize {
        if self.stored.capacity() == 0 {
            self.stored = String::with_capacity(FIRST_ROOM);
        }
        self.body.len() + self.stored.len()
    }

    #[inline]
    pub(crate) fn since(&self, start: usize) -> Result<Text, Malformed> {
        let end = self.body.len() + self.stored.len();
        if u32::try_from(end).is_ok() {
            Ok(Text::of_body(start..end))
        } else {
            Err(Malformed::too_large(u32::MAX as usize))
        }
    }

    #[inline]
    pub(crate) fn get(&self, text: Text) -> &str {
        let stored = || {
            let start = text.start as usize - self.body.len();
            self.stored.get(start..start + text.len as usize).expect("a text lies in the body or in the store")
        };
        self.body.get(text.range()).unwrap_or_else(stored)
    }

    /// Where there is no body, the stored strings take its place, which is the quicker one to read from.
    pub(crate) fn settled(self) -> Self {
        if self.body.is_empty() { Self { body: Cow::Owned(self.stored), stored: String::new() } } else { self }
    }

    pub(crate) fn into_owned(self) -> Strings<'static> {
        Strings { body: Cow::Owned(self.body.into_owned()), stored: self.stored }
    }
}
