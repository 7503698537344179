//! Where each value of a layered source came from. In any other source, all values have the same origin.

use crate::name::Path;

#[derive(Default)]
pub(crate) struct Origins {
    /// For names that nest at a separator, the prefix that was dropped from them, and that separator. A layered source
    /// has those of its highest layer that has any.
    pub(crate) prefix_and_separator: Option<(String, String)>,
    /// Spells a path as a variable, with this separator. Only a program that has layers then links Unicode's table of capitals.
    pub(crate) as_variable: Option<fn(&Path, &str) -> String>,
    /// One for each node of a layered source.
    pub(crate) by_place: Vec<Origin>,
}

#[derive(Clone, Default)]
pub(crate) struct Origin {
    pub(crate) is_textual: bool,
    pub(crate) matching: Matching,
    /// How many layers lie below its own.
    pub(crate) height: u32,
    /// That of a nest ends in `*`.
    pub(crate) variable: Option<Box<str>>,
}

/// How a key that was sent may differ from a declared name.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(crate) enum Matching {
    #[default]
    Exact,
    /// In letter case, spaces, `_` and `-`.
    Loose,
    /// In letter case, and by a `-` for each `_`.
    Header,
}

impl Matching {
    /// Whether `sent` may stand for `declared`, which it is not equal to.
    pub(crate) fn admits(self, sent: &str, declared: &str) -> bool {
        // The bound keeps the time for a key from growing with its length.
        const MOST_MARKS: usize = 64;
        let as_header = |byte: u8| if byte == b'_' { b'-' } else { byte.to_ascii_lowercase() };
        match self {
            Self::Exact => false,
            Self::Loose => sent.len() <= declared.len() + MOST_MARKS && loose_letters(sent).eq(loose_letters(declared)),
            Self::Header => sent.bytes().eq(declared.bytes().map(as_header)),
        }
    }
}

/// What counts of a name under [`Matching::Loose`].
#[inline]
pub(crate) fn loose_letters(name: &str) -> impl Iterator<Item = char> {
    name.chars().filter(|c| !c.is_whitespace() && !matches!(c, '_' | '-')).flat_map(char::to_lowercase)
}
