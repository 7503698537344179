//! How much more, or less, than serde the parsers of a value may take.

use super::Input;
use super::input::{ALLOWS_NUL, ANY_SCHEME, EXACT, IN_PATCH};

impl Input<'_> {
    /// The same value, to be read as serde would: an untagged enum first looks for a variant that fits it so.
    #[cfg(feature = "derive")]
    pub(crate) fn exactly(self) -> Self {
        Self { spot: self.spot | EXACT, ..self }
    }

    #[inline]
    pub(crate) fn is_exact(self) -> bool {
        self.spot & EXACT != 0
    }

    #[inline]
    pub(crate) fn in_patch(self, is_so: bool) -> Self {
        Self { spot: (self.spot & !IN_PATCH) | (u64::from(is_so) * IN_PATCH), ..self }
    }

    #[inline]
    pub(crate) fn is_in_patch(self) -> bool {
        self.spot & IN_PATCH != 0
    }

    /// Whether a single value must be spelt as serde wants it. Text has no such spelling.
    #[inline]
    pub(crate) fn needs_exact_spelling(self) -> bool {
        self.is_exact() && !self.is_textual()
    }

    pub(crate) fn allowing_nul(self) -> Self {
        Self { spot: self.spot | ALLOWS_NUL, ..self }
    }

    fn allows_nul(self) -> bool {
        self.spot & ALLOWS_NUL != 0 || self.scope.document.guards.allows_nul
    }

    /// Whether `text`, which is its value or its key, has a U+0000 that is not allowed.
    #[inline]
    pub(crate) fn refuses_nul_in(self, text: &str) -> bool {
        crate::words::any(text.as_bytes(), |word| crate::words::below(word, 1)) && !self.allows_nul()
    }

    pub(crate) fn allows_any_scheme(self) -> bool {
        self.spot & ANY_SCHEME != 0 || self.scope.document.guards.allows_any_scheme
    }

    /// The marks for a document that is made of this value.
    pub(super) fn leniency(self) -> u64 {
        self.spot & (EXACT | IN_PATCH)
            | (u64::from(self.allows_nul()) * ALLOWS_NUL)
            | (u64::from(self.allows_any_scheme()) * ANY_SCHEME)
    }
}
