//! What a page knows besides its draft, with no type of its form.

use std::fmt::Write;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use super::place::Place;
use super::rows::least;
use crate::draft::Sent;
use crate::issue::{Catalogue, Issue, NumberMarks};
use crate::name::{Path, Segment, Step};
use crate::parser::Shape;
use crate::shape::Graph;

pub(super) struct Sheet {
    pub(super) shape: Shape,
    pub(super) errors: Vec<Placed>,
    pub(super) catalogue: Option<Arc<dyn Catalogue>>,
    pub(super) id_prefix: String,
    /// Where the focus goes after a row button.
    pub(super) focus: Option<Path>,
}

/// An error, and the control or the section that it is shown at.
pub(super) struct Placed {
    pub(super) issue: Issue,
    pub(super) owner: Option<Path>,
    pub(super) is_shown: AtomicBool,
}

impl Placed {
    #[inline]
    pub(super) fn new(issue: &Issue, graph: &Graph<'_>) -> Self {
        let mut place = Place::at(graph, Path::default());
        for step in issue.path().steps() {
            if place.candidates.is_empty() || place.is_one_control() {
                break;
            }
            place = place.below(step.clone());
        }
        let owner = (!place.candidates.is_empty() && !place.path.is_empty()).then_some(place.path);
        Self { issue: issue.clone(), owner, is_shown: AtomicBool::new(false) }
    }
}

impl Sheet {
    #[inline]
    pub(super) fn errors_at(&self, path: &Path) -> impl Iterator<Item = &Placed> {
        self.errors.iter().filter(move |error| error.owner.as_ref() == Some(path))
    }

    /// The messages at `path`, which count as shown from now on.
    #[inline]
    pub(super) fn show_errors_at(&self, path: &Path) -> Vec<String> {
        let shown = self.errors_at(path).inspect(|error| error.is_shown.store(true, Ordering::Relaxed));
        shown.map(|error| error.issue.message().into_owned()).collect()
    }

    /// It needs no escape in a URL or a CSS selector. What a key would need one for is written as its number.
    #[inline]
    pub(super) fn id(&self, path: &Path) -> String {
        let mut id = self.id_prefix.clone();
        for (nth, segment) in path.segments().enumerate() {
            id.push_str(if nth > 0 { "-" } else { "" });
            for c in segment.to_string().chars() {
                // No identifier starts with a digit.
                _ = if c.is_ascii_alphabetic() || c == '_' || (c.is_ascii_digit() && !id.is_empty()) {
                    id.write_char(c)
                } else {
                    write!(id, "--{:x}-", u32::from(c))
                };
            }
        }
        id
    }

    #[inline]
    pub(super) fn worded(&self, mut issue: Issue) -> Issue {
        self.catalogue.iter().for_each(|catalogue| issue.translate(&**catalogue));
        issue
    }

    #[inline]
    pub(super) fn marks(&self) -> NumberMarks {
        self.catalogue.as_ref().map(|catalogue| catalogue.number_marks()).unwrap_or_default()
    }

    /// The sections and the rows that `path` lies in or is, from the outermost. A row has the number that it is shown as.
    #[inline]
    pub(super) fn section(&self, path: &Path, root: &Sent) -> Option<String> {
        let (mut names, mut at) = (Vec::<String>::new(), Path::default());
        for (nth, step) in path.steps().iter().enumerate() {
            let inner = at.clone().with(step.clone());
            match (step, path.steps().get(nth + 1)) {
                (Step::Index(index), _) => {
                    let rows = root.find(&at).map(|list| &list.rows).filter(|rows| rows.contains_key(index));
                    let (label, number) =
                        (self.label(&at), rows.map_or(*index, |rows| rows.range(..index).count()) + 1);
                    let own = self.catalogue.as_ref().and_then(|catalogue| catalogue.row_label(&at, &label, number));
                    names.push(own.unwrap_or_else(|| format!("{label}, row {number}")).trim_start_matches(", ").into());
                }
                (_, None | Some(Step::Index(_))) => {}
                _ => names.push(self.label(&inner)),
            }
            at = inner;
        }
        (!names.is_empty()).then(|| names.join(", "))
    }

    #[inline]
    pub(super) fn label(&self, path: &Path) -> String {
        let by_name = || match path.steps().iter().rfind(|step| !matches!(step.segment(), Segment::Index(_))) {
            Some(step) => step.field().map_or_else(|| step.segment().to_string(), |field| field.caption()),
            None => String::new(),
        };
        self.catalogue.as_ref().and_then(|catalogue| catalogue.label_on_page(path)).unwrap_or_else(by_name)
    }
}

/// The indices of the rows to show for a list.
#[inline]
pub(super) fn indices(list: &Place<'_, '_>, root: &Sent) -> Vec<usize> {
    match root.find(&list.path).filter(|sent| !sent.rows.is_empty()) {
        Some(sent) => sent.rows.keys().copied().collect(),
        None => (0..least(list)).collect(),
    }
}
