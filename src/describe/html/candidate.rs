//! Finding the parsers that read one control, and how much the form around them forgives.

use crate::describe::graph::{Graph, takes_empty_control};
use crate::name::{Path, Segment};
use crate::parser::Shape;
use crate::shape::Kind;

/// One way in which a control may be read.
#[derive(Clone, Copy)]
pub(super) struct Candidate<'s> {
    pub(super) shape: &'s Shape,
    /// The control is the tag of `shape`, which is a union.
    pub(super) is_tag: bool,
    pub(super) around: Around,
}

/// What a candidate inherits from the shapes that it lies in.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Around {
    pub(super) may_be_blank: bool,
    /// It is part of a section that may be left blank as a whole.
    pub(super) is_in_optional: bool,
    /// A bad value may pass: it is tolerated, or another alternative or variant is read instead.
    pub(super) may_be_wrong: bool,
    pub(super) is_secret: bool,
}

impl<'s> Candidate<'s> {
    #[inline]
    fn of(shape: &'s Shape, around: Around) -> Self {
        Self { shape, is_tag: false, around }
    }

    /// A part of this value that has a name of its own.
    #[inline]
    fn below(self, shape: &'s Shape) -> Self {
        Self::of(shape, Around { is_in_optional: self.around.may_be_blank, ..self.around })
    }

    /// An item or an entry. The page may offer more of them than must be sent.
    #[inline]
    pub(super) fn repeated(self, shape: &'s Shape) -> Self {
        let is_single = !shape.is_nested();
        let Self { around, .. } = self.below(shape);
        Self::of(shape, Around { may_be_blank: around.may_be_blank || is_single, ..around })
    }
}

#[inline]
pub(super) fn find<'s>(graph: &Graph<'s>, path: &Path) -> Vec<Candidate<'s>> {
    let root = expand(graph, vec![Candidate::of(graph.root, Around::default())]);
    path.segments().fold(root, |candidates, segment| {
        expand(graph, candidates.into_iter().flat_map(|candidate| step(candidate, segment)).collect())
    })
}

#[inline]
fn step<'s>(candidate: Candidate<'s>, segment: Segment<'_>) -> Vec<Candidate<'s>> {
    match (&candidate.shape.kind, segment) {
        _ if candidate.is_tag => Vec::new(),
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
            parts.get(index).map(|part| candidate.below(part)).into_iter().collect()
        }
        _ => Vec::new(),
    }
}

/// Follows every shape that reads the same input, in the order of declaration, and drops those that only lead on.
#[inline]
pub(super) fn expand<'s>(graph: &Graph<'s>, mut open: Vec<Candidate<'s>>) -> Vec<Candidate<'s>> {
    let mut all: Vec<Candidate<'s>> = Vec::new();
    open.reverse();
    while let Some(mut candidate) = open.pop() {
        let (shape, around) = (candidate.shape, &mut candidate.around);
        around.may_be_blank |= takes_empty_control(shape);
        around.may_be_wrong |= shape.is_tolerant;
        around.is_secret |= shape.is_secret;
        let around = *around;
        if all.iter().any(|known| std::ptr::eq(known.shape, shape) && known.around == around) {
            continue;
        }
        all.push(candidate);
        let (sharing, may_be_wrong) = match &shape.kind {
            _ if candidate.is_tag => continue,
            Kind::Either(_) | Kind::Union { .. } => (shape.parts(), true),
            Kind::Record { names, fields } => {
                let flattened = fields.iter().filter(|(position, _)| names.fields[*position].flattened);
                (flattened.map(|(_, part)| part).collect(), around.may_be_wrong)
            }
            _ => (graph.target(shape).into_iter().collect(), around.may_be_wrong),
        };
        open.extend(sharing.into_iter().rev().map(|part| Candidate::of(part, Around { may_be_wrong, ..around })));
    }
    all.retain(|candidate| !matches!(candidate.shape.kind, Kind::Either(_) | Kind::Definition(..)));
    all
}
