//! What a page knows besides its draft, with no type of its form.

use std::fmt::Write;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use super::place::Place;
use super::rows::least;
use crate::draft::Sent;
use crate::issue::{Catalogue, Issue};
use crate::name::{Path, Segment};
use crate::parser::Shape;
use crate::shape::Graph;

pub(super) struct Sheet {
    pub(super) shape: Shape,
    pub(super) errors: Vec<Placed>,
    pub(super) catalogue: Option<Arc<dyn Catalogue>>,
    pub(super) id_prefix: String,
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
                _ = if c.is_ascii_alphanumeric() || c == '_' {
                    id.write_char(c)
                } else {
                    write!(id, "--{:x}-", u32::from(c))
                };
            }
        }
        id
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
