//! Where a value lies in a JSON body.

use std::fmt;

use serde_json::Value;

use crate::name::{Path, Segment};

#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub(super) struct Place(pub(super) Vec<Step>);

#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) enum Step {
    Field(String),
    Index(usize),
    Key(String),
}

impl Step {
    pub(super) fn name(&self) -> Option<&str> {
        if let Self::Field(name) | Self::Key(name) = self { Some(name) } else { None }
    }
}

impl Place {
    pub(super) fn of(path: &Path) -> Self {
        let step = |segment| match segment {
            Segment::Field(name) => Step::Field(name.to_owned()),
            Segment::Index(index) => Step::Index(index),
            Segment::Key(key) => Step::Key(key.to_owned()),
        };
        Self(path.segments().map(step).collect())
    }

    /// Each value in `body` with its place, the outer ones first.
    pub(super) fn all(body: &Value) -> Vec<(Self, &Value)> {
        let (mut all, mut open) = (Vec::new(), vec![(Self::default(), body)]);
        while let Some((place, value)) = open.pop() {
            let items =
                value.as_array().into_iter().flatten().enumerate().map(|(index, item)| (Step::Index(index), item));
            let members = value.as_object().into_iter().flatten().map(|(key, value)| (Step::Field(key.clone()), value));
            let below = items.chain(members).map(|(step, value)| (Self([&place.0[..], &[step]].concat()), value));
            open.extend(below.collect::<Vec<_>>().into_iter().rev());
            all.push((place, value));
        }
        all
    }

    /// Whether `other` is this place, in any item of each list and under any key of each map.
    pub(super) fn stands_for(&self, other: &Self) -> bool {
        let is_alike = |pair| match pair {
            (&Step::Index(_), &Step::Index(_)) => true,
            (Step::Key(_), other) => other.name().is_some(),
            (own, other) => own == other,
        };
        self.0.len() == other.0.len() && self.0.iter().zip(&other.0).all(is_alike)
    }

    pub(super) fn find<'v>(&self, body: &'v mut Value) -> Option<&'v mut Value> {
        descend(body, &self.0)
    }

    /// Puts `value` here, or takes away what is here.
    pub(super) fn put(&self, body: &mut Value, value: Option<Value>) {
        let Some((last, above)) = self.0.split_last() else { return *body = value.unwrap_or_default() };
        match (descend(body, above), last, value) {
            (Some(Value::Object(object)), Step::Field(key) | Step::Key(key), value) => match value {
                Some(value) => _ = object.insert(key.clone(), value),
                None => object.retain(|name, _| name != key),
            },
            (Some(Value::Array(items)), &Step::Index(index), value) if index < items.len() => match value {
                Some(value) => items[index] = value,
                None => _ = items.remove(index),
            },
            _ => {}
        }
    }
}

fn descend<'v>(body: &'v mut Value, steps: &[Step]) -> Option<&'v mut Value> {
    steps.iter().try_fold(body, |value, step| match step {
        Step::Field(key) | Step::Key(key) => value.get_mut(key),
        Step::Index(index) => value.get_mut(index),
    })
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let spell = |step: &Step| match step {
            Step::Field(name) | Step::Key(name) => name.clone(),
            Step::Index(index) => index.to_string(),
        };
        f.write_str(&self.0.iter().map(spell).collect::<Vec<_>>().join("."))
    }
}
