//! Where each value of a layered source came from. In any other source, all values have the same origin.

#[derive(Default)]
pub(super) struct Origins {
    /// For names that nest at a separator, the prefix that was dropped from them, and that separator.
    pub(super) spelling: Option<(String, String)>,
    /// One for each node of a layered source.
    pub(super) by_place: Vec<Origin>,
}

#[derive(Clone, Default)]
pub(super) struct Origin {
    pub(super) is_textual: bool,
    pub(super) matching: Matching,
    /// That of a nest ends in `*`.
    pub(super) variable: Option<Box<str>>,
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

/// What counts of a name under [`Matching::Loose`].
#[inline]
pub(crate) fn loose_letters(name: &str) -> impl Iterator<Item = char> {
    name.chars().filter(|c| !c.is_whitespace() && !matches!(c, '_' | '-')).flat_map(char::to_lowercase)
}
