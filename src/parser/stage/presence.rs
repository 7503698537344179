//! What an absent, null or blank value yields.

use serde_core::{Serialize, Serializer};

use super::{Inspect, Mark, Refused, Run, Shape, Stage, Walk, Walks, Written};
use crate::cursor::{Input, Question};
use crate::document::{Finding, ParserId};
use crate::name::transparent_in_paths;
use crate::parser::merge::Inner;
use crate::parser::{Sends, keys};
use crate::shape::{Graph, Presence};

/// A change to one field, from [`patch`](crate::Parser::patch).
///
/// It serializes as its value or as `null`, so skip it with `#[serde(skip_serializing_if = "Patch::is_keep")]`.
///
/// ```
/// # use formwork::prelude::*;
/// form! { #[derive(Debug)] struct Edit { bio: Patch<String> = text().check(length(..=5)).patch() } }
///
/// assert_eq!(Edit::from_json("{}").unwrap().bio, Patch::Keep);
/// assert_eq!(Edit::from_json(r#"{"bio": null}"#).unwrap().bio, Patch::Clear);
/// assert!(Edit::from_json(r#"{"bio": "too long"}"#).is_err());
///
/// let mut stored = Some("old".to_owned());
/// Edit::from_json(r#"{"bio": "new"}"#).unwrap().bio.apply_to(&mut stored);
/// assert_eq!(stored.unwrap(), "new");
/// ```
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
pub enum Patch<T> {
    /// The key was absent.
    #[default]
    Keep,
    /// The value was null or blank.
    Clear,
    /// A new value was sent.
    Set(T),
}

impl<T> Patch<T> {
    /// Whether the key was absent.
    pub const fn is_keep(&self) -> bool {
        matches!(self, Self::Keep)
    }

    /// Makes the change.
    pub fn apply_to(self, stored: &mut Option<T>) {
        match self {
            Self::Keep => {}
            Self::Clear => *stored = None,
            Self::Set(value) => *stored = Some(value),
        }
    }
}

impl<T: Serialize> Serialize for Patch<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if let Self::Set(value) = self { serializer.serialize_some(value) } else { serializer.serialize_none() }
    }
}

transparent_in_paths!(Patch<T>);

#[derive(Debug, Clone, Copy)]
pub struct Optional;

impl<T> Stage<T> for Optional {
    type Output = Option<T>;
    const KEEPS_ITEMS: bool = true;

    #[inline]
    fn shortcut(&self, input: Input<'_>, parser: &impl Inspect) -> Option<Option<T>> {
        parser.reads_as_blank(input).then_some(None)
    }

    #[inline]
    fn apply(&self, value: T, _: &mut Run) -> Result<Option<T>, Refused> {
        Ok(Some(value))
    }

    fn amend(&self, _: Mark, _: &mut Run) {}

    fn describe<'p>(&self, shape: &mut Shape, _: impl Walks<'p, T>) {
        (shape.presence, shape.is_transformed, shape.needs_key) = (Presence::Optional, true, false);
    }

    fn inner<'v>(&self, output: &'v mut Option<T>) -> Inner<'v, T> {
        output.as_mut().map_or(Inner::Empty, Inner::Value)
    }

    #[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
    fn walk<'p>(&self, output: &Option<T>, parser: impl Walks<'p, T>, walk: &mut Walk<'p>) -> Written {
        match output {
            Some(value) => parser.walk_value(value, walk).needing(Sends::Something),
            None => walk.write(Written::blank),
        }
    }
}

/// Where a default comes from.
pub trait Fallback<T> {
    /// A value that may differ from call to call is not described.
    const IS_FIXED: bool;

    fn make(&self) -> T;
}

#[derive(Debug, Clone, Copy)]
pub struct Fixed<T>(pub(crate) T);

impl<T: Clone> Fallback<T> for Fixed<T> {
    const IS_FIXED: bool = true;

    fn make(&self) -> T {
        self.0.clone()
    }
}

impl<T, F: Fn() -> T> Fallback<T> for F {
    const IS_FIXED: bool = false;

    fn make(&self) -> T {
        self()
    }
}

#[derive(Debug, Clone, Copy)]
pub struct Defaulted<F>(pub(crate) F);

impl<T, F: Fallback<T>> Stage<T> for Defaulted<F> {
    type Output = T;
    const KEEPS_ITEMS: bool = true;
    const CHECKS_SHORTCUT: bool = true;

    #[inline]
    fn apply(&self, value: T, _: &mut Run) -> Result<T, Refused> {
        Ok(value)
    }

    #[inline]
    fn shortcut(&self, input: Input<'_>, parser: &impl Inspect) -> Option<T> {
        parser.reads_as_blank(input).then(|| self.0.make())
    }

    fn amend(&self, _: Mark, _: &mut Run) {}

    fn describe<'p>(&self, shape: &mut Shape, parser: impl Walks<'p, T>) {
        let value = self.0.make();
        let json = || parser.walk_value(&value, &mut Walk::writing()).json().filter(|_| F::IS_FIXED);
        shape.take_blank(parser.passes(&value).then(json));
    }

    fn inner<'v>(&self, value: &'v mut T) -> Inner<'v, T> {
        Inner::Value(value)
    }

    fn walk<'p>(&self, value: &T, parser: impl Walks<'p, T>, walk: &mut Walk<'p>) -> Written {
        walk.beside_default((value, parser), Sends::Something, || self.0.make())
    }
}

#[derive(Debug, Clone, Copy)]
pub struct AsPatch(pub(crate) ParserId);

impl AsPatch {
    /// Whether `parser` has patches of its own. A run asks its shape only once.
    #[cold]
    fn holds_others(self, input: Input<'_>, parser: &dyn Fn() -> Shape) -> bool {
        let question = Question::new(input.absent(), self.0);
        let finding = question.recall().unwrap_or_else(|| {
            let shape = parser();
            Finding::Holds(Graph::new(&shape).holds(&shape, |part| part.is_patch))
        });
        question.keep(finding);
        finding == Finding::Holds(true)
    }
}

impl<T> Stage<T> for AsPatch {
    type Output = Patch<T>;
    const KEEPS_ITEMS: bool = true;

    fn shortcut(&self, input: Input<'_>, parser: &impl Inspect) -> Option<Patch<T>> {
        if input.is_absent() || (input.is_flattened() && keys::is_unmentioned(input, parser)) {
            return Some(Patch::Keep);
        }
        // Where a section has patches of its own, a blank value clears only its own field.
        let clears = parser.reads_as_blank(input)
            && !(input.unfolded().is_object()
                && !input.is_dry_run()
                && self.holds_others(input, &|| parser.described()));
        clears.then_some(Patch::Clear)
    }

    fn apply(&self, value: T, _: &mut Run) -> Result<Patch<T>, Refused> {
        Ok(Patch::Set(value))
    }

    fn amend(&self, _: Mark, _: &mut Run) {}

    fn describe<'p>(&self, shape: &mut Shape, _: impl Walks<'p, T>) {
        (shape.presence, shape.is_transformed, shape.needs_key) = (Presence::Patch, true, false);
        shape.is_patch = true;
    }

    fn inner<'v>(&self, output: &'v mut Patch<T>) -> Inner<'v, T> {
        if let Patch::Set(value) = output { Inner::Value(value) } else { Inner::Empty }
    }

    fn walk<'p>(&self, output: &Patch<T>, parser: impl Walks<'p, T>, walk: &mut Walk<'p>) -> Written {
        match output {
            // A page cannot leave out a control.
            Patch::Keep => walk.write(|| Written::Unread.inexact_if(true)),
            Patch::Clear => walk.write(|| Written::blank().needing(Sends::Blanks)),
            Patch::Set(value) => parser.walk_value(value, walk).needing(Sends::Something),
        }
    }
}
