//! How much a body may ask of the server.

use crate::issue::Malformed;

/// A document counts its nodes and bytes in 32 bits.
const CEILING: usize = 1 << 30;

/// A source that has no bytes of its own may have so many values, however low the limit on bytes is.
pub(crate) const LEAST_DEFAULT_VALUES: usize = 100_000;

/// The bounds on a body and on its report. A body past one of them is [`Malformed`].
///
/// ```
/// # use formwork::prelude::*;
/// # use formwork::Limits;
/// form! { #[derive(Debug)] struct Note { text: String } }
/// let options = Options::new().limits(Limits::new().body_bytes(16));
///
/// assert!(Note::form().run(source::json(r#"{"text": "hi"}"#), &options).is_ok());
/// assert_eq!(Note::form().run(source::json(r#"{"text": "hello there"}"#), &options).unwrap_err().status(), 413);
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Limits {
    pub(crate) body_bytes: usize,
    pub(crate) multipart_bytes: usize,
    /// Otherwise each of those two follows the limit of the route, where it has one.
    has_own_body_bytes: bool,
    has_own_multipart_bytes: bool,
    pub(crate) depth: usize,
    pub(crate) values: usize,
    /// Otherwise it follows the limit on bytes.
    pub(crate) has_own_values: bool,
    pub(crate) files: usize,
    pub(crate) issues: usize,
    pub(crate) concurrency: usize,
}

impl Limits {
    /// For input that the application itself has made.
    pub(crate) const WIDEST: Self = Self::new().body_bytes(CEILING).values(CEILING);

    /// The defaults, which each method states.
    pub const fn new() -> Self {
        Self {
            body_bytes: 2 << 20,
            multipart_bytes: 32 << 20,
            has_own_body_bytes: false,
            has_own_multipart_bytes: false,
            depth: 64,
            values: 2 << 20,
            has_own_values: false,
            files: 100,
            issues: 100,
            concurrency: 16,
        }
    }

    /// The size of a body, or in a multipart body that of all its text and JSON. The default is 2 MiB, and the most is
    /// 1 GiB.
    #[must_use]
    pub const fn body_bytes(self, most: usize) -> Self {
        let values = if self.has_own_values { self.values } else { clamp(most, LEAST_DEFAULT_VALUES) };
        Self { body_bytes: clamp(most, 0), has_own_body_bytes: true, values, ..self }
    }

    /// The size of a multipart body, less any files that are spooled to disk. The default is 32 MiB, and the most is 1
    /// GiB.
    #[must_use]
    pub const fn multipart_bytes(self, most: usize) -> Self {
        Self { multipart_bytes: clamp(most, 0), has_own_multipart_bytes: true, ..self }
    }

    /// The levels of nesting. The default is 64. Each level uses stack, so a far larger limit needs a larger stack.
    #[must_use]
    pub const fn depth(self, most: usize) -> Self {
        Self { depth: most, ..self }
    }

    /// The values in one body, lists and nested objects included. By default it is one for each byte that
    /// [`body_bytes`](Self::body_bytes) allows, so that any body which fits is read, and at least 100,000.
    #[must_use]
    pub const fn values(self, most: usize) -> Self {
        Self { values: clamp(most, 0), has_own_values: true, ..self }
    }

    /// The files in one body. The default is 100.
    #[must_use]
    pub const fn files(self, most: usize) -> Self {
        Self { files: most, ..self }
    }

    /// The errors in one report, and likewise the warnings. The default is 100, and the least is 1.
    #[must_use]
    pub const fn issues(self, most: usize) -> Self {
        Self { issues: clamp(most, 1), ..self }
    }

    /// The async steps of one run that may be under way at once. The default is 16, and the least is 1.
    #[must_use]
    pub const fn concurrency(self, most: usize) -> Self {
        Self { concurrency: clamp(most, 1), ..self }
    }

    /// Takes a framework's limit on the body for each size that was not set.
    #[cfg(feature = "axum")]
    pub(crate) fn or_bytes(self, most: usize, may_lower: bool) -> Self {
        let takes = |has_own: bool, default: usize| !has_own && (may_lower || most > default);
        let limits = if takes(self.has_own_body_bytes, self.body_bytes) { self.body_bytes(most) } else { self };
        if takes(self.has_own_multipart_bytes, self.multipart_bytes) { limits.multipart_bytes(most) } else { limits }
    }

    /// Whether `most` is a limit on bytes that nobody has set.
    #[cfg(feature = "actix-web")]
    pub(crate) fn is_default(&self, most: u64) -> bool {
        (!self.has_own_body_bytes && most == self.body_bytes as u64)
            || (!self.has_own_multipart_bytes && most == self.multipart_bytes as u64)
    }

    #[inline]
    pub(crate) fn admit_body(&self, bytes: usize) -> Result<(), Malformed> {
        if bytes > self.body_bytes { Err(Malformed::too_large(self.body_bytes)) } else { Ok(()) }
    }

    pub(crate) fn admit_multipart(&self, bytes: usize) -> Result<(), Malformed> {
        if bytes > self.multipart_bytes { Err(Malformed::too_large(self.multipart_bytes)) } else { Ok(()) }
    }

    pub(crate) fn admit_text(&self, bytes: usize) -> Result<(), Malformed> {
        if bytes > self.body_bytes { Err(Malformed::too_much_text(self.body_bytes)) } else { Ok(()) }
    }

    pub(crate) fn too_many_values(&self) -> Malformed {
        Malformed::too_many(self.values, "values")
    }
}

impl Default for Limits {
    fn default() -> Self {
        Self::new()
    }
}

const fn clamp(value: usize, least: usize) -> usize {
    match value {
        _ if value < least => least,
        _ if value > CEILING => CEILING,
        _ => value,
    }
}
