//! Finding the parsers that read one control, and how much the form around them forgives.

use crate::describe::graph::{Graph, must_be_ticked, takes_empty_control};
use crate::name::{Path, Segment};
use crate::parser::Shape;
use crate::shape::{Kind, Presence};

/// One way in which a control may be read.
#[derive(Clone, Copy)]
pub(crate) struct Candidate<'s> {
    pub(crate) shape: &'s Shape,
    /// The control is the tag of `shape`, which is a union.
    pub(crate) is_tag: bool,
    pub(crate) around: Around,
    /// What a blank stands for. It is that of the outermost shape at this place that takes one.
    pub(crate) presence: &'s Presence,
    /// It is an item or an entry, which is not there at all unless something is sent for it.
    pub(crate) is_item: bool,
}

/// What a candidate inherits from the shapes that it lies in.
#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) struct Around {
    pub(crate) may_be_blank: bool,
    /// It is part of a section that may be left blank as a whole.
    pub(crate) is_in_optional: bool,
    /// A bad value may pass: it is tolerated, or another alternative or variant is read instead.
    pub(crate) may_be_wrong: bool,
    pub(crate) is_secret: bool,
}

impl<'s> Candidate<'s> {
    #[inline]
    fn of(shape: &'s Shape, around: Around) -> Self {
        Self { shape, is_tag: false, around, presence: &Presence::Required, is_item: false }
    }

    /// A part of this value that has a name of its own.
    #[inline]
    fn below(self, shape: &'s Shape) -> Self {
        Self::of(shape, Around { is_in_optional: self.around.may_be_blank, ..self.around })
    }

    /// An item or an entry. The page may offer more of them than must be sent.
    #[inline]
    pub(crate) fn repeated(self, shape: &'s Shape) -> Self {
        let is_single = !shape.is_nested();
        let Self { around, .. } = self.below(shape);
        let may_be_blank = around.may_be_blank || is_single || self.shape.skips_blanks;
        Self { is_item: true, ..Self::of(shape, Around { may_be_blank, ..around }) }
    }

    /// Whether a checkbox suits it. One that is off sends nothing, so that must be read as `false`, or be refused
    /// anyway.
    #[inline]
    pub(crate) fn is_box(&self) -> bool {
        let is_off_when_absent = match self.presence {
            Presence::Required | Presence::Optional => matches!(self.shape.kind, Kind::Checkbox),
            Presence::Default(value) | Presence::Omissible(value) => *value == Some(false.into()),
            Presence::Patch => false,
        };
        self.is_boolean() && (must_be_ticked(self.shape) || (is_off_when_absent && !self.is_item))
    }

    #[inline]
    pub(crate) fn is_boolean(&self) -> bool {
        matches!(self.shape.kind, Kind::Boolean | Kind::Checkbox)
    }
}

#[inline]
pub(crate) fn find<'s>(graph: &Graph<'s>, path: &Path) -> Vec<Candidate<'s>> {
    let root = expand(graph, vec![Candidate::of(graph.root, Around::default())]);
    path.segments().fold(root, |candidates, segment| below(graph, &candidates, segment))
}

#[inline]
pub(crate) fn below<'s>(graph: &Graph<'s>, candidates: &[Candidate<'s>], segment: Segment<'_>) -> Vec<Candidate<'s>> {
    expand(graph, candidates.iter().flat_map(|candidate| step(*candidate, segment)).collect())
}

#[inline]
fn step<'s>(candidate: Candidate<'s>, segment: Segment<'_>) -> Vec<Candidate<'s>> {
    match (&candidate.shape.kind, segment) {
        _ if candidate.is_tag || candidate.shape.is_one_string() => Vec::new(),
        (Kind::Record { names, fields }, Segment::Field(name)) => fields
            .iter()
            .filter(|(position, _)| names.fields[*position].answers_to(name))
            .map(|(_, shape)| candidate.below(shape))
            .collect(),
        (Kind::Union { names, tag, .. }, Segment::Field(name)) if names.fields[*tag].answers_to(name) => {
            vec![Candidate { is_tag: true, ..candidate }]
        }
        (Kind::List(part), Segment::Index(_)) | (Kind::Map(part), Segment::Key(_)) => vec![candidate.repeated(part)],
        (Kind::Tuple(parts), Segment::Index(index)) => {
            parts.get(index).map(|part| Candidate { is_item: true, ..candidate.below(part) }).into_iter().collect()
        }
        _ => Vec::new(),
    }
}

/// Follows every shape that reads the same input, in the order of declaration, and drops those that only lead on.
#[inline]
pub(crate) fn expand<'s>(graph: &Graph<'s>, mut open: Vec<Candidate<'s>>) -> Vec<Candidate<'s>> {
    let mut all: Vec<Candidate<'s>> = Vec::new();
    open.reverse();
    while let Some(mut candidate) = open.pop() {
        let (shape, around) = (candidate.shape, &mut candidate.around);
        around.may_be_blank |= takes_empty_control(shape);
        around.may_be_wrong |= shape.is_tolerant;
        around.is_secret |= shape.is_secret();
        let around = *around;
        if all.iter().any(|known| std::ptr::eq(known.shape, shape) && known.around == around) {
            continue;
        }
        if *candidate.presence == Presence::Required {
            candidate.presence = &shape.presence;
        }
        all.push(candidate);
        let (sharing, may_be_wrong) = match &shape.kind {
            _ if candidate.is_tag || shape.is_one_string() => continue,
            Kind::Either(_) | Kind::Union { .. } => (shape.children(), true),
            Kind::Record { names, fields } => {
                let flattened = fields.iter().filter(|(position, _)| names.fields[*position].flattened);
                (flattened.map(|(_, part)| part).collect(), around.may_be_wrong)
            }
            _ => (graph.target(shape).into_iter().collect(), around.may_be_wrong),
        };
        open.extend(sharing.into_iter().rev().map(|shape| Candidate {
            shape,
            around: Around { may_be_wrong, ..around },
            ..candidate
        }));
    }
    all.retain(|Candidate { shape, .. }| {
        shape.is_one_string() || !matches!(shape.kind, Kind::Either(_) | Kind::Definition(..))
    });
    all
}
