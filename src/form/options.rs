//! The choices that are made when a form is run.

use std::fmt;
use std::sync::Arc;

use crate::document::{Guards, Limits};
use crate::issue::Catalogue;
use crate::parser::Strategy;

/// How to run a form. Cloning it is cheap.
///
/// ```
/// # use formwork::prelude::*;
/// form! { #[derive(Debug)] struct Search { page: u32 } }
/// let body = source::json(r#"{"page": "2"}"#);
///
/// assert!(Search::form().run(body, &Options::new()).is_err());
/// assert!(Search::form().run(body, &Options::new().coerce(true)).is_ok());
/// ```
#[derive(Clone, Default)]
pub struct Options {
    pub(crate) strategy: Strategy,
    pub(crate) limits: Limits,
    pub(crate) coerce: bool,
    pub(crate) guards: Guards,
    pub(crate) catalogue: Option<Arc<dyn Catalogue>>,
}

impl Options {
    /// The pedantic strategy, the default limits, no coercion, and English messages.
    pub const fn new() -> Self {
        let guards = Guards { allows_nul: false, allows_any_scheme: false };
        Self { strategy: Strategy::Pedantic, limits: Limits::new(), coerce: false, guards, catalogue: None }
    }

    /// Sets when the run stops, and what becomes of warnings.
    #[must_use]
    pub fn strategy(self, strategy: Strategy) -> Self {
        Self { strategy, ..self }
    }

    /// Sets the limits.
    #[must_use]
    pub fn limits(self, limits: Limits) -> Self {
        Self { limits, ..self }
    }

    /// Reads the strings of a typed source as a text source's, for pages that turn a `FormData` into JSON.
    #[must_use]
    pub fn coerce(self, coerce: bool) -> Self {
        Self { coerce, ..self }
    }

    /// Lets U+0000 through in every string and key. For one field, see [`allow_nul`](crate::parser::allow_nul).
    #[must_use]
    pub fn allow_nul(self, allows_nul: bool) -> Self {
        Self { guards: Guards { allows_nul, ..self.guards }, ..self }
    }

    /// Lets every `Url` whose parser names no schemes have any, and not only `http` or `https`. Exports do not know of
    /// it. For one field, write `url().any_scheme()`.
    #[must_use]
    pub fn allow_any_scheme(self, allows_any_scheme: bool) -> Self {
        Self { guards: Guards { allows_any_scheme, ..self.guards }, ..self }
    }

    /// Words every issue with `catalogue`.
    #[must_use]
    pub fn catalogue(self, catalogue: impl Catalogue + 'static) -> Self {
        Self { catalogue: Some(Arc::new(catalogue)), ..self }
    }
}

impl fmt::Debug for Options {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { strategy, limits, coerce, guards, .. } = self;
        f.debug_struct("Options")
            .field("strategy", strategy)
            .field("limits", limits)
            .field("coerce", coerce)
            .field("guards", guards)
            .finish_non_exhaustive()
    }
}
