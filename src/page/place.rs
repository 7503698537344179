//! A path, with the parsers that read what lies there.

use crate::describe::Control;
use crate::describe::html::candidate::{Candidate, below, find};
use crate::name::{Path, Step};
use crate::parser::Sends;
use crate::shape::{DecimalMark, Graph, Kind, Shape};

#[derive(Clone)]
pub(super) struct Place<'g, 's> {
    graph: &'g Graph<'s>,
    pub(super) path: Path,
    pub(super) candidates: Vec<Candidate<'s>>,
}

impl<'g, 's> Place<'g, 's> {
    #[inline]
    pub(super) fn at(graph: &'g Graph<'s>, path: Path) -> Self {
        Self { graph, candidates: find(graph, &path), path }
    }

    /// Whether a number in `shape` is written with another mark than a point.
    #[inline]
    pub(super) fn holds_marks(&self, shape: &'s Shape) -> bool {
        self.graph.holds(shape, |part| part.decimal_mark() != DecimalMark::Point)
    }

    /// Whether `described_as` has put a model in the place of such a number, so that a page cannot know its mark.
    #[inline]
    pub(super) fn hides_marks(&self) -> bool {
        let is_model = |shape: &&Shape| !matches!(shape.kind, Kind::Unknown) && !shape.outlines.is_empty();
        let mut models = self.candidates.iter().map(|candidate| candidate.shape).filter(is_model);
        models.any(|model| {
            model.decimal_mark() == DecimalMark::Point && model.outlines.iter().any(|it| self.holds_marks(it))
        })
    }

    #[inline]
    pub(super) fn below(&self, step: Step) -> Self {
        Self {
            graph: self.graph,
            candidates: below(self.graph, &self.candidates, step.segment()),
            path: self.path.clone().with(step),
        }
    }

    /// The field of this name, or else the entry of a map.
    #[inline]
    pub(super) fn member(&self, key: &str) -> Self {
        self.below(self.member_step(key))
    }

    #[inline]
    pub(super) fn member_step(&self, key: &str) -> Step {
        let declared = self.fields().into_iter().find(|step| step.field().is_some_and(|field| field.wire == key));
        declared.unwrap_or_else(|| Step::key(key))
    }

    /// Whether a form that reads it can lie inside itself.
    #[inline]
    pub(super) fn holds_itself(&self) -> bool {
        self.candidates.iter().any(|Candidate { shape, .. }| {
            shape.children().into_iter().any(|part| self.graph.holds(part, |inner| std::ptr::eq(inner, *shape)))
        })
    }

    /// The fields of every form and variant that reads this place.
    #[inline]
    pub(super) fn fields(&self) -> Vec<Step> {
        let mut steps = Vec::new();
        for candidate in
            self.candidates.iter().filter(|candidate| !candidate.is_tag && !candidate.shape.is_one_string())
        {
            let own: Vec<Step> = match &candidate.shape.kind {
                Kind::Record { names, fields } => {
                    fields.iter().map(|(position, _)| Step::Field(names, *position)).collect()
                }
                Kind::Union { names, tag, .. } => vec![Step::Field(names, *tag)],
                _ => continue,
            };
            for step in own {
                if step.field().is_some_and(|field| !field.flattened) && !steps.contains(&step) {
                    steps.push(step);
                }
            }
        }
        steps
    }

    #[inline]
    pub(super) fn control(&self) -> Control {
        Control::of(self.graph, &self.path, self.candidates.clone())
    }

    /// The list or the tuple here, unless it is written as one string.
    #[inline]
    pub(super) fn list(&self) -> Option<&Candidate<'s>> {
        let has_items = |candidate: &&Candidate<'s>| matches!(candidate.shape.kind, Kind::List(_) | Kind::Tuple(_));
        self.candidates.iter().find(has_items).filter(|list| !list.shape.is_one_string())
    }

    #[inline]
    pub(super) fn is_map(&self) -> bool {
        self.candidates
            .iter()
            .any(|candidate| matches!(candidate.shape.kind, Kind::Map(_)) && !candidate.shape.is_one_string())
    }

    /// Whether one control, or one group of boxes, stands for all that lies below.
    #[inline]
    pub(super) fn is_one_control(&self) -> bool {
        match self.list() {
            Some(_) => Some(self.control())
                .is_some_and(|control| control.options().len() > 0 || control.get("multiple").is_some()),
            None => !self.is_map() && self.fields().is_empty(),
        }
    }

    /// What a browser sends for it when it is left empty.
    #[inline]
    pub(super) fn least_sent(&self) -> Sends {
        let is_section = |place: &Self| !place.fields().is_empty();
        let is_silent = |place: &Self| {
            place.list().is_some()
                || place.is_map()
                || place.candidates.iter().any(Candidate::is_box)
                || place.is_file()
        };
        // A section that holds itself is not shown again, and its other controls have been met by then.
        let (mut open, mut seen) = (vec![self.clone()], Vec::new());
        while let Some(place) = open.pop() {
            if !is_section(&place) && !is_silent(&place) {
                return Sends::Blanks;
            }
            let new: Vec<_> = place
                .fields()
                .into_iter()
                .filter(|step| !seen.iter().any(|known| is_same_field(known, step)))
                .collect();
            open.extend(new.iter().map(|step| place.below(step.clone())));
            seen.extend(new);
        }
        Sends::Nothing
    }

    #[inline]
    fn is_file(&self) -> bool {
        self.control().get("type") == Some("file")
    }

    /// Whether its value is never filled in, whichever parser reads it.
    #[inline]
    pub(super) fn is_withheld(&self) -> bool {
        let is_secret = |candidate: &Candidate<'_>| candidate.around.is_secret;
        (!self.candidates.is_empty() && self.candidates.iter().all(is_secret)) || self.is_file()
    }
}

/// Two forms may each have a field of one name.
#[inline]
pub(super) fn is_same_field(left: &Step, right: &Step) -> bool {
    left.field().zip(right.field()).is_some_and(|(left, right)| std::ptr::eq(left, right))
}
