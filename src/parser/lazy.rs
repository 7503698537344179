//! Recursion in the core layer.

use crate::parser::Merged;
use std::any::type_name;

use super::{Parser, Refused, Run, Shape, forward};
use crate::cursor::Input;
use crate::document::Building;
use crate::shape::Identity;

/// Builds a parser each time that it is needed, so that a function can use itself. A plain `form!` needs no such help.
///
/// Exports see through it only if `build` captures nothing. What it captures could make each level differ from the
/// last, so a draft follows such a recursion for at most 16 levels, and shows nothing below them.
///
/// ```
/// # use formwork::{parser::BoxParser, prelude::*};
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
pub fn lazy<P, F: Fn() -> P>(build: F) -> Lazy<F> {
    Lazy(build)
}

/// It keeps nothing. A kept parser would keep the next, for every path that any client ever sent.
#[derive(Clone, Copy)]
#[must_use]
pub struct Lazy<F>(pub(crate) F);

impl<P, F: Fn() -> P> Lazy<F> {
    /// A function that captures nothing builds the same parser each time.
    pub(crate) fn build(&self) -> P {
        let _building = (size_of::<F>() == 0).then(|| Building::of(typeid::of::<F>()));
        self.0()
    }

    pub(crate) fn describe(&self, describe: impl Fn(&P) -> Shape) -> Shape {
        if size_of::<F>() > 0 {
            return Shape::unfolded(&|| describe(&self.0()));
        }
        let path = type_name::<F>();
        let name = path.rsplit("::").find(|name| !name.starts_with('{')).unwrap_or(path);
        Shape::named(Identity::new(name, typeid::of::<F>()), &|| describe(&self.0()))
    }
}

#[diagnostic::do_not_recommend]
impl<P: Parser, F: Fn() -> P> Parser for Lazy<F> {
    type Output = P::Output;

    fn shape(&self) -> Shape {
        self.describe(P::shape)
    }

    fn read(&self, input: Input<'_>, run: &mut Run) -> Result<P::Output, Refused> {
        self.build().read(input.reenter().ok_or(Refused)?, run)
    }

    fn merge(&self, input: Input<'_>, stored: &mut P::Output, run: &mut Run) -> Merged {
        self.build().merge(input.reenter().ok_or(Refused)?, stored, run)
    }

    fn is_blank(&self, input: Input<'_>) -> bool {
        input.is_blank_to(|input| self.build().is_blank(input))
    }

    forward!(self => self.0(); walk, walk_children);
}

impl_debug!([F] Lazy<F>);
