//! A shape with its references resolved.

use std::cell::OnceCell;
use std::collections::HashSet;

use super::{Identity, Kind, Shape, Target};

pub(crate) struct Graph<'s> {
    pub(crate) root: &'s Shape,
    definitions: OnceCell<Vec<(Identity, &'s Shape)>>,
}

impl<'s> Graph<'s> {
    #[inline]
    pub(crate) fn new(root: &'s Shape) -> Self {
        Self { root, definitions: OnceCell::new() }
    }

    /// Every definition that the root leads to.
    #[inline]
    pub(crate) fn definitions(&self) -> &[(Identity, &'s Shape)] {
        self.definitions.get_or_init(|| {
            let (mut definitions, mut open, mut seen) = (Vec::new(), vec![self.root], HashSet::new());
            while let Some(shape) = open.pop() {
                open.extend(shape.definitions.iter().chain(shape.keys.as_deref()));
                let (identity, body) = match &shape.kind {
                    Kind::Definition(identity, Target::Cached(get)) => (*identity, get()),
                    Kind::Definition(identity, Target::Built(body)) => (*identity, &**body),
                    _ => {
                        open.extend(shape.outlines.iter().chain(shape.children()));
                        continue;
                    }
                };
                open.extend(&shape.outlines);
                if seen.insert(identity) {
                    definitions.push((identity, body));
                    open.push(body);
                }
            }
            definitions
        })
    }

    /// What a definition stands for. One identity always gives the same address.
    #[inline]
    pub(crate) fn target(&self, shape: &Shape) -> Option<&'s Shape> {
        match &shape.kind {
            Kind::Definition(_, Target::Cached(get)) => Some(get()),
            Kind::Definition(wanted, _) => {
                self.definitions().iter().find(|(id, _)| id == wanted).map(|(_, body)| *body)
            }
            _ => None,
        }
    }

    /// The shapes that read the same input as `shape`, and not a part of it.
    #[inline]
    pub(crate) fn sharing(&self, shape: &'s Shape) -> Vec<&'s Shape> {
        let own = match &shape.kind {
            Kind::Record { names, fields } => {
                fields.iter().filter(|(position, _)| names.fields[*position].flattened).map(|(_, part)| part).collect()
            }
            Kind::List(_) | Kind::Tuple(_) | Kind::Map(_) => Vec::new(),
            _ => shape.children(),
        };
        own.into_iter().chain(self.target(shape)).chain(&shape.outlines).collect()
    }

    /// Whether `is_wanted` holds for `shape` or for any that it leads to.
    pub(crate) fn holds(&self, shape: &'s Shape, is_wanted: impl Fn(&'s Shape) -> bool) -> bool {
        let (mut open, mut seen) = (vec![shape], HashSet::new());
        while let Some(shape) = open.pop() {
            if is_wanted(shape) {
                return true;
            }
            open.extend(shape.children().into_iter().chain(&shape.outlines));
            open.extend(self.target(shape).filter(|target| seen.insert(std::ptr::from_ref(*target))));
        }
        false
    }

    /// Whether nothing is known of what `shape` itself reads.
    #[inline]
    pub(crate) fn is_undescribed(&self, shape: &Shape) -> bool {
        shape.is_undescribed || (matches!(shape.kind, Kind::Definition(..)) && self.target(shape).is_none())
    }
}

impl Shape {
    /// Whether it refuses any value of the type that it reads.
    #[inline]
    pub(crate) fn has_checks(&self) -> bool {
        let is_check = |part: &Self| {
            let is_format = part.format().is_some_and(|format| format.longest_text.is_some() || format.name == "url");
            is_format || part.is_opaque || !part.constraints.is_empty()
        };
        Graph::new(self).holds(self, is_check)
    }
}
