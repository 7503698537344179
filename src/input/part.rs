//! A part of a multipart body that can be read as a file, and perhaps as text or JSON too.
//!
//! Only the form knows which is wanted, so the reader prepares each reading that the limits leave room for.

#[cfg(feature = "tempfile")]
use std::sync::Arc;

use super::budget::BYTES_IN_A_UNIT;
use super::cursor::{Input, TEXT_SOURCE, TEXTUAL};
use super::node::{Group, Value};
#[cfg(feature = "tempfile")]
use super::spool::TempFile;
use super::strings::Text;
use crate::issue::Malformed;

pub(crate) struct Part<'a> {
    pub(crate) file_name: Option<String>,
    pub(crate) content_type: Option<String>,
    pub(crate) bytes: Bytes<'a>,
    /// It is false for a part with no file name that came after as many files as are allowed.
    pub(super) is_file: bool,
    /// With no file name, it is the text that the bytes spell. With one, it is never text.
    pub(super) text: Option<Text>,
    /// Its file name does not decode or, if it has none, its bytes do not.
    pub(crate) is_undecodable: bool,
    /// If its type is JSON, the place of the value that it holds. Those nodes follow the document's own.
    pub(super) json: Option<Result<u32, Malformed>>,
}

// Nothing in it changes once it is read. An `Issue` only might hold a user's error, and these hold none.
impl std::panic::RefUnwindSafe for Part<'_> {}

#[derive(Clone, Copy)]
pub(crate) enum Bytes<'a> {
    InBody(&'a [u8]),
    #[cfg(feature = "tempfile")]
    OnDisk(&'a Arc<TempFile>),
}

impl<'a> Bytes<'a> {
    pub(crate) fn len(self) -> u64 {
        match self {
            Self::InBody(bytes) => bytes.len() as u64,
            #[cfg(feature = "tempfile")]
            Self::OnDisk(file) => file.len,
        }
    }

    pub(super) fn in_memory(self) -> usize {
        self.whole().map_or(0, <[u8]>::len)
    }

    /// All of them, or else the most that would have been kept in memory.
    pub(crate) fn whole(self) -> Result<&'a [u8], usize> {
        match self {
            Self::InBody(bytes) => Ok(bytes),
            #[cfg(feature = "tempfile")]
            Self::OnDisk(file) => Err(file.threshold),
        }
    }

    /// Enough of them to tell the file's type.
    #[cfg(feature = "infer")]
    pub(crate) fn start(self) -> &'a [u8] {
        match self {
            Self::InBody(bytes) => bytes,
            #[cfg(feature = "tempfile")]
            Self::OnDisk(file) => &file.start,
        }
    }
}

impl<'a> Input<'a> {
    fn part(self) -> Option<&'a Part<'a>> {
        match self.node().value {
            Value::Part(nth) => Some(&self.scope.document.parts[nth as usize]),
            Value::Group { kind: Group::Repeated, .. } => self.last_child()?.part(),
            _ => None,
        }
    }

    pub(crate) fn file(self) -> Option<&'a Part<'a>> {
        let part = self.part().filter(|part| part.is_file)?;
        self.budget().spend(part.bytes.in_memory() / BYTES_IN_A_UNIT).map(|()| part)
    }

    /// The value that a JSON part holds, as a typed source. It is in the same scope as the part.
    #[inline]
    pub(crate) fn json_part(self) -> Option<Result<Self, &'a Malformed>> {
        if self.scope.document.parts.is_empty() { None } else { self.open_json() }
    }

    /// The same, unless there are several parts of this name. Those are a list already.
    #[inline]
    pub(crate) fn sole_json_part(self) -> Option<Result<Self, &'a Malformed>> {
        self.json_part().filter(|_| !self.is_spelled_as_list())
    }

    #[cold]
    fn open_json(self) -> Option<Result<Self, &'a Malformed>> {
        let of_text = if self.scope.document.coerces { TEXT_SOURCE } else { TEXT_SOURCE | TEXTUAL };
        let marks = self.spot & !(of_text | u64::from(u32::MAX));
        Some(self.part()?.json.as_ref()?.as_ref().map(|place| Self { spot: marks | u64::from(*place), ..self }))
    }

    /// Whether `is_wanted` holds for the spelling of any single value in it, or in its JSON parts. With no budget left
    /// to find out, it does.
    #[cfg(feature = "derive")]
    pub(crate) fn any_single_value(self, is_wanted: &dyn Fn(String) -> bool) -> bool {
        let at = |place: usize| {
            let value = self.go_to(place as u32);
            let in_json =
                || value.json_part().is_some_and(|json| json.is_ok_and(|json| json.any_single_value(is_wanted)));
            value.group().is_none() && (value.spelling().is_some_and(is_wanted) || in_json())
        };
        self.budget().spend(super::STEP * self.span().len()).is_none() || self.span().any(at)
    }

    /// The value that a well-formed JSON part holds. Any other input stays as it is.
    #[inline]
    pub(crate) fn unfolded(self) -> Self {
        self.json_part().and_then(Result::ok).unwrap_or(self)
    }
}
