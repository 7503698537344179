//! The shapes that hold themselves. An export names these, and writes all others in place.

use super::graph::Graph;
use crate::parser::Shape;
use crate::shape::{Identity, Kind};

pub(super) struct Loops<'s> {
    /// The root's form, past any definition that only names it.
    pub(super) start: &'s Shape,
    /// Every cycle passes through one of these. The names differ, and are plain identifiers.
    pub(super) named: Vec<(&'s Shape, String)>,
    names_types: bool,
}

impl<'s> Loops<'s> {
    #[inline]
    pub(super) fn of(graph: &Graph<'s>) -> Self {
        let mut loops = Self { start: graph.unwrapped(graph.root), named: Vec::new(), names_types: false };
        loops.visit(graph, loops.start, &mut Vec::new(), &mut Vec::new());
        loops
    }

    /// Names each declared type too, as an OpenAPI component.
    #[cfg(feature = "utoipa")]
    pub(super) fn with_types(graph: &Graph<'s>) -> Self {
        let mut loops = Self { start: graph.unwrapped(graph.root), named: Vec::new(), names_types: true };
        loops.visit(graph, loops.start, &mut Vec::new(), &mut Vec::new());
        loops
    }

    #[inline]
    pub(super) fn name(&self, shape: &Shape) -> Option<&str> {
        self.named.iter().find(|(known, _)| std::ptr::eq(*known, shape)).map(|(_, name)| name.as_str())
    }

    #[inline]
    pub(super) fn is_start(&self, shape: &Shape) -> bool {
        std::ptr::eq(self.start, shape)
    }

    /// The named shapes but for the start.
    pub(super) fn inner(&self) -> impl Iterator<Item = (&'s Shape, &str)> {
        self.named.iter().filter(|(shape, _)| !self.is_start(shape)).map(|(shape, name)| (*shape, name.as_str()))
    }

    #[inline]
    fn visit(
        &mut self,
        graph: &Graph<'s>,
        shape: &'s Shape,
        open: &mut Vec<*const Shape>,
        done: &mut Vec<*const Shape>,
    ) {
        let address = std::ptr::from_ref(shape);
        if open.contains(&address) {
            return self.add(graph, shape);
        }
        let parts = match (graph.layouts(shape), graph.target(shape)) {
            (Some(layouts), _) => layouts.iter().flat_map(|layout| layout.shapes()).collect(),
            (None, Some(inner)) => {
                if self.names_types && matches!(shape.kind, Kind::Definition(Identity { type_name: Some(_), .. }, _)) {
                    self.add(graph, inner);
                }
                vec![inner]
            }
            (None, None) => shape.children(),
        };
        if parts.is_empty() || done.contains(&address) {
            return;
        }
        open.push(address);
        parts.into_iter().for_each(|part| self.visit(graph, part, open, done));
        done.extend(open.pop());
    }

    #[inline]
    fn add(&mut self, graph: &Graph<'s>, shape: &'s Shape) {
        if self.name(shape).is_some() {
            return;
        }
        let stem = identifier(graph.name(shape).unwrap_or("Part"));
        let mut names = (1..).map(|nth| if nth == 1 { stem.clone() } else { format!("{stem}{nth}") });
        let name = names.find(|name| self.named.iter().all(|(_, taken)| taken != name));
        self.named.extend(name.map(|name| (shape, name)));
    }
}

/// A name that needs no escaping in a URL, in OpenAPI or in TypeScript.
#[inline]
pub(super) fn identifier(name: &str) -> String {
    name.trim_start_matches("r#").replace(|c: char| !c.is_ascii_alphanumeric(), "_")
}
