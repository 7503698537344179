//! The length of text, of a list or of a map.

use std::borrow::Cow;
use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet, VecDeque};
use std::ops::RangeBounds;
use std::sync::Arc;

use crate::issue::{Issue, code};
use crate::outcome::NonEmpty;
use crate::parser::{Check, Reach, Ready, Shape, Size};
use crate::shape::Unit;

/// Bounds the characters of text, or the items of a collection: `too_short`, `too_long`.
///
/// A character is a Unicode scalar value. [`Length`] has other units.
///
/// ```
/// # use formwork::prelude::*;
/// let name = standalone(text().check(length(2..=3)));
/// assert!(name.parse_json(r#""Zoë""#).is_ok());
/// assert_eq!(name.parse_json(r#""Z""#).unwrap_err().to_string(), "Must be at least 2 characters long.");
/// ```
#[doc(alias = "min_length", alias = "max_length", alias = "size")]
pub fn length(bounds: impl RangeBounds<usize>) -> Length {
    let size = Size::new(bounds);
    Length { size, unit: Unit::Characters, ample_bytes: size.min.saturating_mul(4).saturating_sub(3) }
}

/// The same as `length(1..)`.
///
/// ```
/// # use formwork::prelude::*;
/// let name = standalone(text().trim().check(non_empty()));
/// assert_eq!(name.parse_json(r#""  ""#).unwrap_err().to_string(), "Must not be empty.");
/// ```
pub fn non_empty() -> Length {
    length(1..)
}

/// The check that [`length`] makes. Its methods choose the unit for text.
///
/// ```
/// # use formwork::prelude::*;
/// let name = standalone(text().check(length(..=3).bytes()));
/// assert_eq!(name.parse_json(r#""Zoë""#).unwrap_err().to_string(), "Must be at most 3 bytes long.");
/// ```
#[derive(Debug, Clone, Copy)]
#[must_use]
pub struct Length {
    size: Size,
    unit: Unit,
    /// Text of so many bytes is long enough in any unit but graphemes, since a character takes at most four.
    ample_bytes: usize,
}

impl Length {
    /// Counts bytes of UTF-8, as many database columns do.
    pub fn bytes(self) -> Self {
        Self { unit: Unit::Bytes, ..self }
    }

    /// Counts UTF-16 code units, as JavaScript does.
    pub fn utf16(self) -> Self {
        Self { unit: Unit::Utf16, ..self }
    }

    /// Counts extended grapheme clusters, as a reader does. One of them can be any number of bytes.
    #[cfg(feature = "unicode-segmentation")]
    pub fn graphemes(self) -> Self {
        Self { unit: Unit::Graphemes, ample_bytes: usize::MAX, ..self }
    }

    #[inline]
    fn test_text(&self, text: &str) -> Result<(), Issue> {
        // No unit is smaller than a byte, so the bytes mostly settle it with no count.
        if self.ample_bytes <= text.len() && text.len() <= self.size.max { Ok(()) } else { self.count_text(text) }
    }

    fn count_text(&self, text: &str) -> Result<(), Issue> {
        match self.unit {
            Unit::Characters if text.is_ascii() => self.size.test(text.len(), "characters"),
            Unit::Characters => self.size.test(text.chars().count(), "characters"),
            Unit::Bytes => self.size.test(text.len(), "bytes"),
            Unit::Utf16 => self.size.test(text.encode_utf16().count(), "utf16"),
            #[cfg(feature = "unicode-segmentation")]
            Unit::Graphemes => {
                self.size.test(unicode_segmentation::UnicodeSegmentation::graphemes(text, true).count(), "graphemes")
            }
        }
    }
}

impl Ready for Length {}

#[diagnostic::do_not_recommend]
impl<T: HasLength> Check<T> for Length {
    #[inline]
    fn test(&self, value: &T) -> Result<(), Issue> {
        match value.measure() {
            Measure::Text(text) => self.test_text(text),
            Measure::Items(count) => self.size.test(count, "items"),
        }
    }

    fn narrow(&self, issue: &mut Issue) -> bool {
        issue.code() == code::TOO_LONG && issue.param("max").is_some_and(|max| *max == self.size.max)
    }

    fn reach(&self) -> Reach {
        Reach { blames_items: false, size: Some(self.size) }
    }

    fn describe(&self, shape: &mut Shape) {
        self.size.describe(shape, self.unit);
        // A URL is measured in its normal form, which is not how it was sent.
        shape.is_opaque |= shape.format().is_some_and(|format| format.longest_text.is_none());
    }
}

/// Text and the standard collections. Other types cannot implement it.
#[diagnostic::on_unimplemented(message = "`{Self}` has no length", note = "for a number, use `range`")]
pub trait HasLength {
    #[doc(hidden)]
    fn measure(&self) -> Measure<'_>;
}

/// Having no public name, it seals [`HasLength`].
pub enum Measure<'a> {
    Text(&'a str),
    Items(usize),
}

macro_rules! measures {
    ($this:ident => $measure:expr; $([$($generic:ident),*] $type:ty),*) => {$(
        impl<$($generic),*> HasLength for $type {
            #[inline]
            fn measure(&$this) -> Measure<'_> {
                $measure
            }
        }
    )*};
}

measures!(self => Measure::Text(self); [] String, [] Box<str>, [] &str, [] Arc<str>, [] Cow<'_, str>);
measures!(self => Measure::Items(self.len()); [T] Box<[T]>, [T] Arc<[T]>);
#[cfg(feature = "url")]
measures!(self => Measure::Text(self.as_str()); [] url::Url);
#[cfg(feature = "secrecy")]
measures!(self => Measure::Text(secrecy::ExposeSecret::expose_secret(self)); [] secrecy::SecretString);
measures!(self => Measure::Items(self.len()); [T] Vec<T>, [T] NonEmpty<T>, [T] VecDeque<T>, [T] BTreeSet<T>);
measures!(self => Measure::Items(self.len()); [T, H] HashSet<T, H>, [K, V] BTreeMap<K, V>, [K, V, H] HashMap<K, V, H>);
