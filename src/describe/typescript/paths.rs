//! The paths that a form's errors can name.

use super::syntax::{distinct, string, template_text};
use crate::describe::graph::Graph;
use crate::describe::layout::{Content, Layout};
use crate::describe::loops::Loops;
use crate::parser::Shape;
use crate::shape::Kind;

/// A template literal type cannot refer to itself, so a form is spelt out this many times within itself.
const MOST_REPEATS: usize = 2;

#[inline]
pub(super) fn declare<'s>(graph: &Graph<'s>, loops: &Loops<'s>, name: &str) -> Vec<String> {
    let (declared, unknown, cut_short) = (vec![string("")], Vec::new(), Vec::new());
    let mut walk = Walk { graph, loops, at: Vec::new(), within: Vec::new(), declared, unknown, cut_short };
    walk.below(loops.start, 0);
    walk.declared.extend(walk.cut_short.iter().cloned());
    if !walk.unknown.is_empty() {
        walk.unknown.extend(walk.cut_short);
    }
    let declare = |(suffix, paths): (&str, Vec<String>)| {
        (!paths.is_empty()).then(|| format!("export type {name}{suffix} =\n  | {};\n", distinct(paths).join("\n  | ")))
    };
    [("Path", walk.declared), ("UnknownPath", walk.unknown)].into_iter().filter_map(declare).collect()
}

#[derive(Clone, Copy)]
enum Step {
    Field(&'static str),
    Index,
    /// A key that the client chose, and all below it.
    Rest,
}

struct Walk<'s, 'g> {
    graph: &'g Graph<'s>,
    loops: &'g Loops<'s>,
    at: Vec<Step>,
    within: Vec<*const Shape>,
    declared: Vec<String>,
    unknown: Vec<String>,
    /// Where recursion is no longer spelt out. Paths of either kind may lie there.
    cut_short: Vec<String>,
}

impl<'s> Walk<'s, '_> {
    /// Adds the paths inside the value of `shape`.
    #[inline]
    fn below(&mut self, shape: &'s Shape, repeats: usize) {
        let is_repeat = self.loops.name(shape).is_some() && self.within.contains(&std::ptr::from_ref(shape));
        let repeats = repeats + usize::from(is_repeat);
        if repeats > MOST_REPEATS {
            return self.cut_short.push(self.spelt(Step::Rest));
        }
        self.within.push(shape);
        match (self.graph.layouts(shape), &shape.kind) {
            (Some(layouts), _) => layouts.iter().for_each(|layout| self.object(layout, repeats)),
            (_, Kind::List(item)) => self.enter(Step::Index, item, repeats),
            (_, Kind::Tuple(parts)) => parts.iter().for_each(|part| self.enter(Step::Index, part, repeats)),
            // An opaque parser may blame a part of its value.
            (_, Kind::Map(_) | Kind::Unknown) => self.declared.push(self.spelt(Step::Rest)),
            _ => {
                let parts = self.graph.target(shape).map_or_else(|| shape.children(), |inner| vec![inner]);
                self.unknown.extend((shape.is_strict && !parts.is_empty()).then(|| self.spelt(Step::Rest)));
                parts.into_iter().for_each(|part| self.below(part, repeats));
            }
        }
        self.within.pop();
    }

    #[inline]
    fn object(&mut self, layout: &Layout<'s>, repeats: usize) {
        for member in layout.all_members() {
            match member.content {
                Content::Read(shape) | Content::Variant(shape) => {
                    self.enter(Step::Field(member.field.wire), shape, repeats)
                }
                Content::Unit | Content::Tag(_) | Content::Blank => {
                    self.declared.push(self.spelt(Step::Field(member.field.wire)))
                }
            }
        }
        // A rule can blame a field that no parser reads.
        for field in &layout.known {
            self.declared.push(self.spelt(Step::Field(field.wire)));
        }
        if layout.is_open {
            self.declared.push(self.spelt(Step::Rest));
        } else if layout.may_be_strict {
            self.unknown.push(self.spelt(Step::Rest));
        }
    }

    #[inline]
    fn enter(&mut self, step: Step, shape: &'s Shape, repeats: usize) {
        self.declared.push(self.spelt(step));
        self.at.push(step);
        self.below(shape, repeats);
        self.at.pop();
    }

    /// The type of the path that goes on with `last`.
    #[inline]
    fn spelt(&self, last: Step) -> String {
        let steps = self.at.iter().copied().chain([last]);
        let name = |step| if let Step::Field(name) = step { Some(name) } else { None };
        if let Some(names) = steps.clone().map(name).collect::<Option<Vec<_>>>() {
            return string(&names.join("."));
        }
        let parts = steps.map(|step| match step {
            Step::Field(name) => template_text(name),
            Step::Index => "${number}".into(),
            Step::Rest => "${string}".into(),
        });
        format!("`{}`", parts.collect::<Vec<_>>().join("."))
    }
}
