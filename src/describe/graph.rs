//! A shape with its references resolved.

use crate::parser::Shape;
use crate::parser::shape::{Constraint, Identity, Kind, Presence};

pub(super) struct Graph<'s> {
    pub(super) root: &'s Shape,
    definitions: Vec<(Identity, &'s Shape)>,
}

impl<'s> Graph<'s> {
    pub(super) fn new(root: &'s Shape) -> Self {
        let (mut definitions, mut open) = (Vec::<(Identity, &Shape)>::new(), vec![root]);
        while let Some(shape) = open.pop() {
            if let Kind::Definition(identity, inner) = &shape.kind
                && definitions.iter().all(|(known, _)| known != identity)
            {
                definitions.push((*identity, inner));
            }
            open.extend(shape.parts());
        }
        Self { root, definitions }
    }

    /// What a definition, or a reference back to one, stands for. One identity always gives the same address.
    pub(super) fn target(&self, shape: &Shape) -> Option<&'s Shape> {
        let (Kind::Definition(wanted, _) | Kind::Back(wanted)) = &shape.kind else { return None };
        self.definitions.iter().find(|(identity, _)| identity == wanted).map(|(_, inner)| *inner)
    }
}

/// Whether this shape itself, apart from those that it refers to, takes an absent or null value.
pub(super) fn takes_blank(shape: &Shape) -> bool {
    shape.presence != Presence::Required || (matches!(shape.kind, Kind::Checkbox) && !must_be_ticked(shape))
}

pub(super) fn must_be_ticked(shape: &Shape) -> bool {
    shape.constraints.iter().any(|constraint| matches!(constraint, Constraint::Accepted))
}
