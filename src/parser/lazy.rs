//! Recursion in the core layer.

use std::any::type_name;
use std::fmt;
use std::sync::OnceLock;

use super::shape::Identity;
use super::{Parser, Shape, forward};

/// Builds a parser when it is first needed, so that a function can use itself. `form!` needs no such help.
///
/// Exports see through it only if `build` captures nothing.
///
/// ```
/// # use formwork::prelude::*;
/// # use formwork::parser::BoxParser;
/// fields! { Folder { folders } }
///
/// fn count() -> BoxParser<'static, usize> {
///     record(hlist![field(Folder::folders, list(lazy(count)))])
///         .map(|hlist_pat![inner]| 1 + inner.iter().sum::<usize>())
///         .boxed()
/// }
///
/// assert_eq!(standalone(count()).parse_json(r#"{"folders": [{"folders": []}]}"#).unwrap(), 2);
/// let rejection = standalone(count()).parse_json(r#"{"folders": [{}]}"#).unwrap_err();
/// assert_eq!(rejection.to_string(), "folders.0.folders: This field is required.");
/// ```
#[doc(alias = "recursive")]
pub fn lazy<P, F: Fn() -> P>(build: F) -> Lazy<F, P> {
    Lazy { build, built: OnceLock::new() }
}

/// The parser that [`lazy`] makes.
#[must_use]
pub struct Lazy<F, P> {
    build: F,
    built: OnceLock<P>,
}

impl<P, F: Fn() -> P> Lazy<F, P> {
    pub(crate) fn parser(&self) -> &P {
        self.built.get_or_init(&self.build)
    }

    pub(crate) fn describe(&self, describe: impl FnOnce(&P) -> Shape) -> Shape {
        // What a closure captures may make each level differ from the last.
        if size_of::<F>() > 0 {
            return Shape::default();
        }
        let path = type_name::<F>();
        let name = path.rsplit("::").find(|name| !name.starts_with('{')).unwrap_or(path);
        Shape::definition(Identity { name, of: typeid::of::<F>() }, || describe(self.parser()))
    }
}

#[diagnostic::do_not_recommend]
impl<P: Parser, F: Fn() -> P> Parser for Lazy<F, P> {
    type Output = P::Output;

    fn shape(&self) -> Shape {
        self.describe(P::shape)
    }

    forward!(self => self.parser(); read, is_blank, to_json, keys);
}

impl<F, P> fmt::Debug for Lazy<F, P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Lazy").finish_non_exhaustive()
    }
}
