//! What exports know of a value that is sent as a string.

use std::panic::RefUnwindSafe;
use std::sync::Arc;

/// How a value is written as a string, as data for schemas, controls and test bodies.
///
/// It only describes. [`formatted`](crate::value::formatted), which has an example, leaves the reading to the type.
#[derive(Clone)]
#[must_use]
pub struct Format {
    pub(crate) name: &'static str,
    pub(crate) pattern: Option<String>,
    pub(crate) keyword: Option<(&'static str, Keyword)>,
    /// The type of `<input>` whose spelling the browser checks.
    pub(crate) control: Option<&'static str>,
    /// The `inputmode` for a text control in its place.
    pub(crate) keyboard: Option<&'static str>,
    /// The value is the text itself, of at most so many characters. So later checks of text describe the input.
    pub(crate) longest_text: Option<usize>,
    /// A later `range` has bounds of this kind.
    #[cfg(feature = "jiff")]
    #[cfg_attr(not(feature = "proptest"), allow(dead_code))]
    pub(crate) calendar: Option<Calendar>,
    /// It is given a random number, and the length to aim at if the value is text.
    #[cfg_attr(not(feature = "proptest"), allow(dead_code))]
    pub(crate) sample: Option<Arc<Sample>>,
}

type Sample = dyn Fn(u64, usize) -> String + Send + Sync + RefUnwindSafe;

/// How a schema's `format` keyword stands to the parser.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Keyword {
    /// The two allow the same strings.
    #[cfg_attr(not(any(feature = "jiff", feature = "uuid")), allow(dead_code))]
    Exact,
    /// It may allow less, so it is named in such a way that no validator asserts it.
    Hint,
    /// Few validators know it, and a strict one refuses a schema that names it.
    OpenApiOnly,
}

#[cfg(feature = "jiff")]
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Calendar {
    /// With its layout, if that is not `YYYY-MM-DD`.
    Date(Option<&'static str>),
    Time,
    DatetimeLocal,
    Timestamp,
}

impl Format {
    /// A format of which nothing is known yet. Its errors have `name` as their parameter `expected`.
    pub fn new(name: &'static str) -> Self {
        Self {
            name,
            pattern: None,
            keyword: None,
            control: None,
            keyboard: None,
            longest_text: None,
            #[cfg(feature = "jiff")]
            calendar: None,
            sample: None,
        }
    }

    /// A regular expression that every valid string matches, for a schema's `pattern`. It is in JavaScript's syntax, and
    /// needs its own `^` and `$`.
    pub fn pattern(self, pattern: impl Into<String>) -> Self {
        Self { pattern: Some(pattern.into()), ..self }
    }

    /// A schema's `format`, such as `hostname`. No validator is made to assert it.
    pub fn schema_format(self, keyword: &'static str) -> Self {
        Self { keyword: Some((keyword, Keyword::Hint)), ..self }
    }

    /// The `type` of its `<input>`, such as `tel`. Otherwise that is `text`.
    pub fn control(self, input_type: &'static str) -> Self {
        Self { control: Some(input_type), ..self }
    }

    /// Makes a valid string from a random number, for generated test bodies.
    pub fn sample(self, make: impl Fn(u64) -> String + Send + Sync + RefUnwindSafe + 'static) -> Self {
        Self { sample: Some(Arc::new(move |number, _| make(number))), ..self }
    }
}

/// A pattern that matches `text`.
#[inline]
pub(crate) fn literally(text: &str) -> String {
    text.chars().flat_map(|c| r"^$\.*+?()[]{}|".contains(c).then_some('\\').into_iter().chain([c])).collect()
}

impl_debug!([] Format, it => name: it.name);
