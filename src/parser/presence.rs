//! What an absent, null or blank value yields.

use serde_core::{Serialize, Serializer};
use serde_json::Value;

use super::keys::Known;
use super::shape::Presence;
use super::stage::{Stage, unchanged};
use super::{Inspect, Mark, Refused, Run, Shape};
use crate::input::Input;
use crate::name::transparent_in_paths;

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
        parser.finds_blank(input).then_some(None)
    }

    #[inline]
    fn finish(&self, read: Result<T, Refused>, _: Mark, _: &mut Run) -> Result<Option<T>, Refused> {
        read.map(Some)
    }

    fn describe(&self, shape: &mut Shape, _: impl Fn(&T) -> Option<Value>) {
        (shape.presence, shape.is_transformed) = (Presence::Optional, true);
    }

    fn original<'v>(&self, output: &'v Option<T>) -> Option<&'v T> {
        output.as_ref()
    }
}

#[derive(Debug, Clone, Copy)]
pub struct Defaulted<T>(pub(crate) T);

impl<T: Clone> Stage<T> for Defaulted<T> {
    unchanged!();

    #[inline]
    fn shortcut(&self, input: Input<'_>, parser: &impl Inspect) -> Option<T> {
        parser.finds_blank(input).then(|| self.0.clone())
    }

    #[inline]
    fn finish(&self, read: Result<T, Refused>, _: Mark, _: &mut Run) -> Result<T, Refused> {
        read
    }

    fn describe(&self, shape: &mut Shape, to_json: impl Fn(&T) -> Option<Value>) {
        shape.presence = Presence::Default(to_json(&self.0));
    }
}

#[derive(Debug, Clone, Copy)]
pub struct DefaultedWith<F>(pub(crate) F);

impl<T, F: Fn() -> T> Stage<T> for DefaultedWith<F> {
    unchanged!();

    #[inline]
    fn shortcut(&self, input: Input<'_>, parser: &impl Inspect) -> Option<T> {
        parser.finds_blank(input).then(&self.0)
    }

    #[inline]
    fn finish(&self, read: Result<T, Refused>, _: Mark, _: &mut Run) -> Result<T, Refused> {
        read
    }

    /// The value may differ from call to call, so it is not described.
    fn describe(&self, shape: &mut Shape, _: impl Fn(&T) -> Option<Value>) {
        shape.presence = Presence::Default(None);
    }
}

#[derive(Debug, Clone, Copy)]
pub struct Patched;

impl<T> Stage<T> for Patched {
    type Output = Patch<T>;

    fn shortcut(&self, input: Input<'_>, parser: &impl Inspect) -> Option<Patch<T>> {
        if input.is_absent()
            || (input.is_shared() && Known::gather(|known| parser.add_keys(input, known)).sent(input).next().is_none())
        {
            return Some(Patch::Keep);
        }
        // Where a section has patches of its own, a blank value clears only its own field.
        let has_own_patches =
            || input.members().is_some() && parser.described().holds(|part| part.presence == Presence::Patch);
        (parser.finds_blank(input) && !has_own_patches()).then_some(Patch::Clear)
    }

    fn finish(&self, read: Result<T, Refused>, _: Mark, _: &mut Run) -> Result<Patch<T>, Refused> {
        read.map(Patch::Set)
    }

    fn describe(&self, shape: &mut Shape, _: impl Fn(&T) -> Option<Value>) {
        (shape.presence, shape.is_transformed) = (Presence::Patch, true);
    }
}
