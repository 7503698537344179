//! What the exports ask of a graph of shapes.

use std::collections::HashSet;

use crate::parser::Shape;
pub(super) use crate::shape::Graph;
use crate::shape::{Constraint, Kind, Presence};

impl<'s> Graph<'s> {
    /// What a definition stands for if it adds nothing to it, and else `shape` itself.
    #[inline]
    pub(super) fn unwrapped(&self, shape: &'s Shape) -> &'s Shape {
        let adds = shape.presence != Presence::Required || shape.is_tolerant || shape.is_strict || shape.is_secret();
        self.target(shape).filter(|_| !adds).unwrap_or(shape)
    }

    /// What `shape` stands for. A definition that leads only to itself is left as it is.
    #[inline]
    pub(super) fn resolved(&self, shape: &'s Shape) -> &'s Shape {
        let targets = std::iter::successors(Some(shape), |shape| self.target(shape));
        targets.take(self.definitions().len() + 1).last().unwrap_or(shape)
    }

    /// The name of the form or the function that `shape` comes from.
    #[inline]
    pub(super) fn name(&self, shape: &Shape) -> Option<&'static str> {
        match &shape.kind {
            Kind::Record { names, .. } | Kind::Union { names, .. } => Some(names.set),
            Kind::Definition(identity, _) => Some(identity.name),
            _ => self.definitions().iter().find(|(_, inner)| std::ptr::eq(*inner, shape)).map(|(known, _)| known.name),
        }
    }

    /// Whether `shape` holds a secret, or may be read as a part of one.
    #[inline]
    pub(super) fn touches_secret(&self, shape: &'s Shape) -> bool {
        let (mut open, mut seen) = (vec![(self.root, false)], HashSet::new());
        while let Some((part, is_inside)) = open.pop() {
            let is_inside = is_inside || part.is_secret();
            if seen.insert((std::ptr::from_ref(part), is_inside)) {
                let parts = self.target(part).map_or_else(|| part.children(), |inner| vec![inner]);
                open.extend(parts.into_iter().map(|part| (part, is_inside)));
            }
        }
        self.holds(shape, |part| part.is_secret()) || seen.contains(&(shape, true))
    }

    /// Whether the key of a value with this shape may be left out.
    #[inline]
    pub(super) fn may_be_absent(&self, shape: &'s Shape) -> bool {
        let (mut open, mut seen) = (vec![shape], Vec::new());
        while let Some(shape) = open.pop() {
            if shape.needs_key {
                continue;
            }
            if takes_empty_control(shape) || shape.is_tolerant || matches!(shape.kind, Kind::Unknown | Kind::Anything) {
                return true;
            }
            if !seen.contains(&std::ptr::from_ref(shape)) {
                seen.push(shape);
                open.extend(self.target(shape));
                open.extend(shape.children().into_iter().filter(|_| matches!(shape.kind, Kind::Either(_))));
            }
        }
        false
    }
}

/// The text of a doc comment, without the space that follows each `///`.
#[inline]
pub(super) fn prose(doc: &str) -> Option<String> {
    let lines: Vec<&str> = doc.lines().map(|line| line.strip_prefix(' ').unwrap_or(line).trim_end()).collect();
    Some(lines.join("\n").trim().to_owned()).filter(|text| !text.is_empty())
}

/// The doc comment of a form, or of any other declared type.
#[inline]
pub(super) fn form_doc(shape: &Shape) -> Option<String> {
    match &shape.kind {
        Kind::Record { names, .. } | Kind::Union { names, .. } if shape.doc.is_empty() => prose(names.doc),
        _ => prose(shape.doc),
    }
}

/// Whether this shape itself, apart from those that it refers to, takes an absent or null value.
#[inline]
pub(super) fn takes_blank(shape: &Shape) -> bool {
    !matches!(shape.presence, Presence::Required | Presence::Omissible(_))
        || (matches!(shape.kind, Kind::Checkbox) && !must_be_ticked(shape))
}

/// Whether this shape itself takes an absent value, or an empty one of a text source.
#[inline]
pub(super) fn takes_empty_control(shape: &Shape) -> bool {
    takes_blank(shape) || matches!(shape.presence, Presence::Omissible(_))
}

#[inline]
pub(super) fn must_be_ticked(shape: &Shape) -> bool {
    shape.constraints.iter().any(|constraint| matches!(constraint, Constraint::Accepted))
}
