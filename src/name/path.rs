//! The untyped path that an issue carries.

use std::fmt::{self, Write};
use std::sync::Arc;

use smallvec::SmallVec;

use super::table::{FieldInfo, Names};
use crate::backport::{from_fn, start_of};

/// A client's key is cut to this many bytes, or one long key would be copied into every error under it.
const LONGEST_KEY: usize = 256;

/// Where an [`Issue`](crate::Issue) lies: wire names and indices, written `items.3.quantity`.
///
/// The form itself is the empty path. `Display` escapes control characters, so a client's key cannot forge a log line.
///
/// ```
/// # use formwork::prelude::*;
/// form! { #[derive(Debug)] struct Post { tags: Vec<u8> } }
///
/// let rejection = Post::from_json(r#"{"tags": [1, "x"]}"#).unwrap_err();
/// let path = rejection.issues()[0].path();
/// assert_eq!(path.to_string(), "tags.1");
/// assert_eq!(path.input_name(), "tags[1]");
/// ```
#[derive(Clone, Default, PartialEq, Eq)]
pub struct Path {
    steps: SmallVec<[Step; 2]>,
}

/// One step of a [`Path`].
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Segment<'a> {
    /// A declared field, by its wire name.
    Field(&'a str),
    /// An item of a list. In a text source it is the index that was sent.
    Index(usize),
    /// A key that the client chose: a map's key or an unknown one. It is cut after 256 bytes.
    Key(&'a str),
}

#[derive(Clone)]
pub(crate) enum Step {
    Field(&'static Names, usize),
    Index(usize),
    /// The errors below one key share it.
    Key(Arc<str>),
}

impl Step {
    pub(crate) fn key(key: &str) -> Self {
        if key.len() <= LONGEST_KEY {
            return Self::Key(key.into());
        }
        Self::Key(format!("{}…", start_of(key, LONGEST_KEY)).into())
    }

    pub(crate) fn field(&self) -> Option<&'static FieldInfo> {
        match self {
            Self::Field(names, position) => Some(&names.fields[*position]),
            Self::Index(_) | Self::Key(_) => None,
        }
    }

    /// A flattened field has none.
    #[inline]
    pub(crate) fn has_key(&self) -> bool {
        !self.field().is_some_and(|field| field.flattened)
    }

    pub(crate) fn segment(&self) -> Segment<'_> {
        match self {
            Self::Field(names, position) => Segment::Field(names.fields[*position].wire),
            Self::Index(index) => Segment::Index(*index),
            Self::Key(key) => Segment::Key(key),
        }
    }
}

impl PartialEq for Step {
    fn eq(&self, other: &Self) -> bool {
        self.segment() == other.segment()
    }
}

impl Eq for Step {}

impl Path {
    /// The steps from the form down to the value.
    pub fn segments(&self) -> impl ExactSizeIterator<Item = Segment<'_>> + DoubleEndedIterator {
        self.steps.iter().map(Step::segment)
    }

    /// Whether this is the form itself.
    pub fn is_empty(&self) -> bool {
        self.steps.is_empty()
    }

    /// The label of the innermost field, if it was declared with one.
    pub fn label(&self) -> Option<&'static str> {
        self.steps.iter().rev().find_map(Step::field)?.label
    }

    /// The `name` attribute of the HTML control for this path, such as `items[2][sku]`.
    pub fn input_name(&self) -> String {
        let mut name = String::new();
        for (nth, segment) in self.segments().enumerate() {
            let text = segment.to_string();
            if nth == 0 {
                name = text;
            } else {
                // A declared name such as `tags[]` keeps its own brackets outside the pair that nests it.
                let (stem, brackets) = text.split_at(text.find('[').unwrap_or(text.len()));
                name.extend(["[", stem, "]", brackets]);
            }
        }
        name
    }

    pub(crate) fn steps(&self) -> &[Step] {
        &self.steps
    }

    pub(crate) fn steps_mut(&mut self) -> &mut [Step] {
        &mut self.steps
    }

    /// The bytes of it that a client chose.
    pub(crate) fn key_bytes(&self) -> usize {
        self.steps.iter().map(|step| if let Step::Key(key) = step { key.len() } else { 0 }).sum()
    }

    pub(crate) fn starts_with(&self, prefix: &Self) -> bool {
        self.steps.starts_with(&prefix.steps)
    }

    /// A flattened field has no key of its own, so it adds nothing.
    pub(crate) fn with(mut self, step: Step) -> Self {
        if step.has_key() {
            self.steps.push(step);
        }
        self
    }

    #[inline(always)]
    pub(crate) fn prepend(&mut self, step: Step) {
        if self.steps.is_empty() { self.steps.push(step) } else { self.steps.insert(0, step) }
    }

    /// The dotted path with the client's keys as they were sent, for formats that do their own escaping.
    pub(crate) fn unescaped(&self) -> impl fmt::Display {
        from_fn(|f| {
            for (nth, segment) in self.segments().enumerate() {
                if nth > 0 {
                    f.write_char('.')?;
                }
                fmt::Display::fmt(&segment, f)?;
            }
            Ok(())
        })
    }
}

impl fmt::Display for Segment<'_> {
    /// Writes the name, key or index as it is, with no escaping.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Field(text) | Self::Key(text) => f.write_str(text),
            Self::Index(index) => write!(f, "{index}"),
        }
    }
}

impl fmt::Display for Path {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&Escaped(&self.unescaped().to_string()).to_string())
    }
}

impl fmt::Debug for Path {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(&self.unescaped().to_string(), f)
    }
}

/// Text that cannot break a line, move the cursor or reorder what a terminal shows.
pub(crate) struct Escaped<'a>(pub(crate) &'a str);

impl fmt::Display for Escaped<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.chars().try_for_each(|c| {
            if c.is_control() || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}') {
                write!(f, "{}", c.escape_default())
            } else {
                f.write_char(c)
            }
        })
    }
}
