//! What a partial update would lose, if its object took the place of a value that cannot be taken apart.

use std::collections::HashSet;

use super::{Inspect, keys};
use crate::cursor::{Input, Scope, inner};
use crate::document::STEP;
use crate::issue::{Issue, code};
use crate::name::{Names, Path, Step};
use crate::shape::{Graph, Keys, Kind, Shape, Spelling};

/// An issue for each key that was left out, at any depth, and for each object whose keys are not known.
pub(crate) fn of_replacing(input: Input<'_>, parser: &impl Inspect) -> Vec<Issue> {
    search(input, &parser.described(), false)
}

/// Whether `input` has every key that `parser` might read, in any of its alternatives.
pub(crate) fn names_every_key(input: Input<'_>, parser: &impl Inspect) -> bool {
    search(input, &parser.described(), true).is_empty()
}

fn search(input: Input<'_>, shape: &Shape, takes_every_side: bool) -> Vec<Issue> {
    let mut search = Search { graph: Graph::new(shape), takes_every_side, found: Vec::new(), paths: HashSet::new() };
    search.visit(shape, input, &Path::default());
    search.found
}

struct Search<'s> {
    graph: Graph<'s>,
    takes_every_side: bool,
    found: Vec<Issue>,
    /// Alternatives may share a key.
    paths: HashSet<String>,
}

impl<'s> Search<'s> {
    fn visit(&mut self, shape: &'s Shape, input: Input<'_>, path: &Path) -> Option<()> {
        input.budget().spend(STEP)?;
        if let Some(text) = input.as_str().filter(|_| shape.spelling == Spelling::Json) {
            let document = inner::json(input, text).ok()?;
            let scope = Scope::inside(input, &document);
            return self.visit(shape, Some(scope.input()).filter(|json| json.is_object())?, path);
        }
        let object = input.sole_json_part().and_then(Result::ok).unwrap_or(input).reenter()?;
        if !object.is_object() {
            return None;
        }
        match &shape.kind {
            Kind::Record { names, fields } => {
                for (position, part) in fields {
                    let below = || path.clone().with(Step::Field(names, *position));
                    _ = match value_of(names, *position, object) {
                        _ if names.fields[*position].flattened => self.visit(part, object.flattened(), path),
                        Some(value) => self.visit(part, value, &below()),
                        None => self.require(below()),
                    };
                }
                None
            }
            Kind::Union { names, tag, variants, .. } => match value_of(names, *tag, object) {
                Some(sent) => {
                    let name = sent.to_text()?;
                    let named = variants.iter().find(|(own, _)| *own == name.trim()).map(|(_, variant)| variant);
                    match named {
                        Some(variant) => self.visit(variant, object.flattened(), path),
                        // An alias is not in the shape.
                        None => self.visit_nearest(variants.iter().map(|(_, it)| it), object.flattened(), path),
                    }
                }
                None => self.require(path.clone().with(Step::Field(names, *tag))),
            },
            Kind::Either(sides) => self.visit_nearest(sides.iter(), object, path),
            Kind::Definition(..) => self.visit(self.graph.target(shape)?, object, path),
            Kind::Map(_) => self.refuse(path.clone()),
            Kind::Unknown => self.visit_serde(shape.serde_keys, object, path),
            _ => None,
        }
    }

    /// serde names the keys of a type, but not those of the objects inside it.
    fn visit_serde(&mut self, keys: Keys, object: Input<'_>, path: &Path) -> Option<()> {
        let Some(names) = keys.listed().filter(|names| !names.is_empty()) else { return self.refuse(path.clone()) };
        for name in names {
            let below = path.clone().with(Step::key(name));
            _ = match object.member(name) {
                Some(value) if value.is_object() => self.refuse(below),
                None if matches!(keys, Keys::These(_)) => self.require(below),
                _ => None,
            };
        }
        None
    }

    /// The stored value may be of any alternative that declares the most keys of `object`.
    fn visit_nearest(&mut self, sides: impl Iterator<Item = &'s Shape>, object: Input<'_>, path: &Path) -> Option<()> {
        let sides: Vec<_> = sides.map(|side| (side, self.declared(side, object).unwrap_or(0))).collect();
        let most = sides.iter().map(|(_, keys)| *keys).max()?;
        for (side, keys) in sides {
            if keys == most || self.takes_every_side {
                self.visit(side, object, path);
            }
        }
        None
    }

    fn declared(&self, shape: &'s Shape, object: Input<'_>) -> Option<usize> {
        object.budget().spend(STEP)?;
        let object = object.reenter()?;
        let parts = self.graph.sharing(shape).into_iter().filter_map(|part| self.declared(part, object));
        let is_sent = |names, position| value_of(names, position, object).is_some();
        match &shape.kind {
            Kind::Record { names, fields } => {
                Some(fields.iter().filter(|(position, _)| is_sent(names, *position)).count() + parts.sum::<usize>())
            }
            Kind::Union { names, tag, .. } => Some(usize::from(is_sent(names, *tag)) + parts.max().unwrap_or(0)),
            // It counts for a key, so that it comes before a single value.
            Kind::Map(_) | Kind::Unknown => Some(1),
            Kind::Choice(units) if shape.is_keyed => Some(units.iter().filter_map(|unit| object.member(unit)).count()),
            _ => parts.max(),
        }
    }

    fn require(&mut self, path: Path) -> Option<()> {
        self.add(Issue::from_code(code::REQUIRED), path)
    }

    fn refuse(&mut self, path: Path) -> Option<()> {
        self.add(keys::unpatchable(), path)
    }

    fn add(&mut self, issue: Issue, path: Path) -> Option<()> {
        self.paths.insert(path.input_name()).then(|| self.found.push(issue.at(path)))
    }
}

fn value_of<'a>(names: &'static Names, wanted: usize, object: Input<'a>) -> Option<Input<'a>> {
    let mut found = None;
    keys::each_match(names, object, |position, place| found = found.or((position == wanted).then_some(place)));
    found.map(|place| object.go_to(place))
}
