//! What an absent, null or blank value yields.

use serde_core::{Serialize, Serializer};

use super::stage::{Stage, keeps_value};
use super::{Inspect, Mark, Refused, Run, Sends, Shape, Writes, Written, keys};
use crate::input::{Input, Question};
use crate::name::transparent_in_paths;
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

    #[inline]
    fn shortcut(&self, input: Input<'_>, parser: &impl Inspect) -> Option<Option<T>> {
        parser.reads_as_blank(input).then_some(None)
    }

    #[inline]
    fn apply(&self, value: T, _: &mut Run) -> Result<Option<T>, Refused> {
        Ok(Some(value))
    }

    fn describe(&self, shape: &mut Shape, _: &impl Writes<T>) {
        (shape.presence, shape.is_transformed) = (Presence::Optional, true);
    }

    fn write(&self, output: &Option<T>, parser: &impl Writes<T>) -> Written {
        output.as_ref().map_or(Written::BLANK, |value| parser.whole(value).needing(Sends::Something))
    }
}

#[derive(Debug, Clone, Copy)]
pub struct Defaulted<T>(pub(crate) T);

impl<T: Clone> Stage<T> for Defaulted<T> {
    keeps_value!(and_issues);

    #[inline]
    fn shortcut(&self, input: Input<'_>, parser: &impl Inspect) -> Option<T> {
        parser.reads_as_blank(input).then(|| self.0.clone())
    }

    fn describe(&self, shape: &mut Shape, parser: &impl Writes<T>) {
        shape.presence = Presence::Default(parser.whole(&self.0).json());
    }

    fn write(&self, output: &T, parser: &impl Writes<T>) -> Written {
        parser.whole(output).unless_default(&parser.whole(&self.0), Sends::Something)
    }
}

#[derive(Debug, Clone, Copy)]
pub struct DefaultedWith<F>(pub(crate) F);

impl<T, F: Fn() -> T> Stage<T> for DefaultedWith<F> {
    keeps_value!(and_issues);

    #[inline]
    fn shortcut(&self, input: Input<'_>, parser: &impl Inspect) -> Option<T> {
        parser.reads_as_blank(input).then(&self.0)
    }

    /// The value may differ from call to call, so it is not described.
    fn describe(&self, shape: &mut Shape, _: &impl Writes<T>) {
        shape.presence = Presence::Default(None);
    }

    fn write(&self, output: &T, parser: &impl Writes<T>) -> Written {
        parser.whole(output).unless_default(&parser.whole(&self.0()), Sends::Something)
    }
}

/// The question is whether its parser has patches of its own.
#[derive(Debug, Clone, Copy)]
pub struct Patched(pub(crate) Question);

impl<T> Stage<T> for Patched {
    type Output = Patch<T>;

    fn shortcut(&self, input: Input<'_>, parser: &impl Inspect) -> Option<Patch<T>> {
        if input.is_absent() || (input.is_flattened() && keys::is_unmentioned(input, parser)) {
            return Some(Patch::Keep);
        }
        // Where a section has patches of its own, a blank value clears only its own field.
        let has_own_patches = || {
            let shape = parser.described();
            Graph::new(&shape).holds(&shape, |part| part.presence == Presence::Patch)
        };
        let clears = parser.reads_as_blank(input)
            && (input.unfolded().members().is_none() || !input.remembered(self.0, has_own_patches));
        clears.then_some(Patch::Clear)
    }

    fn apply(&self, value: T, _: &mut Run) -> Result<Patch<T>, Refused> {
        Ok(Patch::Set(value))
    }

    fn describe(&self, shape: &mut Shape, _: &impl Writes<T>) {
        (shape.presence, shape.is_transformed) = (Presence::Patch, true);
    }

    fn write(&self, output: &Patch<T>, parser: &impl Writes<T>) -> Written {
        match output {
            // A page cannot leave out a control.
            Patch::Keep => Written::Unread.inexact_if(true),
            Patch::Clear => Written::BLANK.needing(Sends::Blanks),
            Patch::Set(value) => parser.whole(value).needing(Sends::Something),
        }
    }
}
