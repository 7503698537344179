//! The ways in which one value may be read, whichever alternatives and variants are taken.

use crate::cursor::Input;
use crate::name::Names;
use crate::parser::{Shape, keys};
use crate::shape::{Graph, Kind};

/// One way in which a value may be read.
#[derive(Clone)]
pub(super) struct Role<'s> {
    pub(super) shape: &'s Shape,
    pub(super) is_secret: bool,
    /// The forms that surely read the same object, and so keep their keys from a map.
    beside: Vec<&'static Names>,
}

impl<'s> Role<'s> {
    #[inline]
    pub(super) fn new(shape: &'s Shape, is_secret: bool) -> Self {
        Self { shape, is_secret, beside: Vec::new() }
    }

    #[inline]
    fn is_same(&self, other: &Self) -> bool {
        std::ptr::eq(self.shape, other.shape)
            && self.is_secret == other.is_secret
            && self.beside.len() == other.beside.len()
            && self.beside.iter().all(|names| other.is_beside(names))
    }

    #[inline]
    fn is_beside(&self, names: &Names) -> bool {
        self.beside.iter().any(|known| std::ptr::eq(*known, names))
    }

    /// The members that a map in this role would get.
    #[inline]
    pub(super) fn rest<'a>(&self, object: Input<'a>) -> Vec<Input<'a>> {
        let mut claimed = Vec::new();
        self.beside.iter().for_each(|names| _ = keys::each_match(names, object, |_, place| claimed.push(place)));
        object.members_outside(&mut claimed).into_vec()
    }

    /// Adds every role that reads the same input as one of these.
    #[inline]
    pub(super) fn with_sharing(graph: &Graph<'s>, mut open: Vec<Role<'s>>) -> Vec<Role<'s>> {
        let mut all: Vec<Role<'s>> = Vec::new();
        while let Some(mut role) = open.pop() {
            role.is_secret |= role.shape.is_secret();
            role.add_sure_forms(graph, role.shape, &mut Vec::new());
            if !all.iter().any(|known| known.is_same(&role)) {
                open.extend(graph.sharing(role.shape).into_iter().map(|shape| Role { shape, ..role.clone() }));
                all.push(role);
            }
        }
        all
    }

    /// Adds the forms that read the object of `shape` whichever alternatives and variants are taken.
    #[inline]
    fn add_sure_forms(&mut self, graph: &Graph<'s>, shape: &'s Shape, seen: &mut Vec<*const Shape>) {
        if let Kind::Record { names, .. } | Kind::Union { names, .. } = shape.kind {
            self.beside.extend((!self.is_beside(names)).then_some(names));
        }
        if matches!(shape.kind, Kind::Record { .. } | Kind::Definition(..)) && !seen.contains(&(shape as *const _)) {
            seen.push(shape);
            graph.sharing(shape).into_iter().for_each(|part| self.add_sure_forms(graph, part, seen));
        }
    }
}
