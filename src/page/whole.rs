//! A whole page, and its summary of errors.

use std::fmt;
use std::sync::Arc;
use std::sync::atomic::Ordering;

use super::bound::BoundField;
use super::edit::{self, Losses, Numbers};
use super::place::Place;
use super::rows;
use super::sheet::{Placed, Sheet, indices};
use crate::describe::AnyForm;
use crate::draft::Draft;
use crate::issue::{Catalogue, Issue, Rejection, code};
use crate::name::{FieldPath, HasItems, Path, PathIn, Step};
use crate::parser::Shape;
use crate::shape::Graph;

/// The form `S` as a template sees it: each field's value, errors and attributes. It renders nothing itself.
///
/// The [module](super) has an example. A handler gets the page of a rejected request from `Rejected::page`.
///
/// For an engine such as minijinja it serializes as `errors`, `unshown_errors` and `fields`. A field there has a key
/// for each method of [`BoundField`], and its own `fields` and `rows`.
pub struct Page<S> {
    pub(super) sheet: Sheet,
    pub(super) draft: Draft<S>,
    numbers: Numbers,
}

/// One error in a page's summary.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct PageError {
    message: String,
    label: Option<String>,
    section: Option<String>,
    /// It lies on a row itself, which the section names already.
    is_row: bool,
    link: Option<String>,
}

impl PageError {
    /// The sentence.
    pub fn message(&self) -> &str {
        &self.message
    }

    /// The label of its field, if it has one.
    pub fn label(&self) -> Option<&str> {
        self.label.as_deref()
    }

    /// The sections and the rows that its field lies in, if any, such as "Items, row 2, Address".
    pub fn section(&self) -> Option<&str> {
        self.section.as_deref()
    }

    /// An `href` that leads to its field, such as `#items-2-sku`, if it has one.
    pub fn link(&self) -> Option<&str> {
        self.link.as_deref()
    }
}

/// The whole line for a summary, such as "Items, row 2, Price: Must be a number."
impl fmt::Display for PageError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (&self.section, &self.label) {
            (Some(section), Some(label)) if !self.is_row => write!(f, "{section}, {label}: {}", self.message),
            (Some(place), _) | (_, Some(place)) => write!(f, "{place}: {}", self.message),
            (None, None) => f.write_str(&self.message),
        }
    }
}

impl<S> Page<S> {
    /// The page before any submit. It shows the fields' defaults, and the least rows of each list.
    pub fn new<Mode>(form: &impl AnyForm<Mode, Fields = S>) -> Self {
        Self::of(form.whole_shape(), Draft::default(), None, None)
    }

    /// The page that edits `value`. Submitted untouched, it gives the same value, but for secrets, files and the fields
    /// that the form does not read.
    ///
    /// It fails where that would not hold: a parser has no way back, or a browser cannot send the value.
    ///
    /// ```
    /// # use formwork::{page::Page, prelude::*};
    /// form! { struct Note { title: String, text: Option<String> } }
    /// let edit = |text: &str| Page::edit(&Note::form(), &Note { title: "Hi".into(), text: Some(text.into()) });
    ///
    /// assert_eq!(edit("there").unwrap().field(Note::text).value(), "there");
    /// // An empty control would be read as `None`.
    /// assert!(edit("").is_err());
    /// ```
    pub fn edit<Mode, F: AnyForm<Mode, Fields = S>>(form: &F, value: &F::Value) -> Result<Self, Inexact<S>> {
        let shape = form.whole_shape();
        let (draft, numbers, losses) = edit::draft(&shape, &form.written(value));
        let page = Self { numbers, ..Self::of(shape, draft, None, None) }.with_marks();
        if losses.is_empty() { Ok(page) } else { Err(Inexact { page: Box::new(page), losses }) }
    }

    /// The page again, with what was typed and why it was refused. If a row button was pressed, it has the new rows and
    /// no errors.
    pub fn rejected<Mode>(form: &impl AnyForm<Mode, Fields = S>, draft: Draft<S>, rejection: &Rejection<S>) -> Self {
        Self::of(form.whole_shape(), draft, Some(rejection), None)
    }

    pub(crate) fn of(
        shape: Shape,
        mut draft: Draft<S>,
        rejection: Option<&Rejection<S>>,
        catalogue: Option<Arc<dyn Catalogue>>,
    ) -> Self {
        let graph = Graph::new(&shape);
        let focus = draft.row_button.take().and_then(|button| rows::press(&button, &graph, &mut draft.root));
        let issues = match rejection {
            Some(Rejection::Failed(failure)) => std::slice::from_ref(&failure.notice),
            other => other.map(Rejection::issues).unwrap_or_default(),
        };
        let lost = draft.was_too_large.then(|| {
            let mut issue = Issue::from_code(code::TOO_LARGE).with_word("of", "body").with_word("source", "page");
            catalogue.iter().for_each(|catalogue| issue.translate(&**catalogue));
            issue
        });
        let errors = lost
            .iter()
            .chain(issues)
            .filter(|issue| issue.code() != code::NOT_SUBMITTED)
            .map(|issue| Placed::new(issue, &graph))
            .collect();
        Self { sheet: Sheet { shape, errors, catalogue, id_prefix: String::new(), focus }, draft, numbers: Vec::new() }
    }

    fn with_marks(mut self) -> Self {
        for (path, number) in &self.numbers {
            // A value that the draft has left out may be a secret.
            let shown = self.draft.root.find_mut(path).and_then(|sent| sent.value.as_mut());
            shown.into_iter().for_each(|value| *value = self.sheet.marks().write(number));
        }
        self
    }

    /// Takes the fields' labels from `catalogue`. The page of a rejected request has its route's already.
    #[must_use]
    pub fn catalogue(mut self, catalogue: impl Catalogue + 'static) -> Self {
        self.sheet.catalogue = Some(Arc::new(catalogue));
        self.with_marks()
    }

    /// Puts `prefix` before every id, for a document with several forms.
    #[must_use]
    pub fn id_prefix(mut self, prefix: impl Into<String>) -> Self {
        self.sheet.id_prefix = prefix.into();
        self
    }

    /// The field, the section, the list or the row at `path`.
    pub fn field(&self, path: impl PathIn<S>) -> BoundField<'_> {
        let graph = Graph::new(&self.sheet.shape);
        BoundField::new(&self.sheet, &self.draft.root, &Place::at(&graph, path.into_path()))
    }

    /// The path of each row of a list.
    pub fn rows<P: PathIn<S, Value: HasItems>>(&self, list: P) -> Vec<FieldPath<S, <P::Value as HasItems>::Item>> {
        let graph = Graph::new(&self.sheet.shape);
        let list = Place::at(&graph, list.into_path());
        let row = |index| FieldPath::new(list.path.clone().with(Step::Index(index)));
        indices(&list, &self.draft.root).into_iter().map(row).collect()
    }

    /// The values alone. It also has the keys of a map.
    pub fn draft(&self) -> &Draft<S> {
        &self.draft
    }

    /// Every error, for a summary at the top of the page.
    pub fn errors(&self) -> Vec<PageError> {
        self.sheet.errors.iter().map(|error| self.summarised(error)).collect()
    }

    /// The errors that no field's [`errors`](BoundField::errors) has given so far. Once the fields are rendered, those
    /// are the ones of the whole form, of unknown keys, and of fields that the template left out.
    pub fn unshown_errors(&self) -> Vec<PageError> {
        let unshown = self.sheet.errors.iter().filter(|error| !error.is_shown.load(Ordering::Relaxed));
        unshown.map(|error| self.summarised(error)).collect()
    }

    fn summarised(&self, Placed { issue, owner, .. }: &Placed) -> PageError {
        let path = owner.as_ref().unwrap_or(issue.path());
        PageError {
            message: issue.message().into_owned(),
            label: (!path.is_empty()).then(|| self.sheet.label(path)),
            section: self.sheet.section(path, &self.draft.root),
            is_row: matches!(path.steps(), [.., Step::Index(_)]),
            link: owner.as_ref().map(|path| format!("#{}", self.sheet.id(path))),
        }
    }
}

impl_debug!([S] Page<S>, it => errors: it.errors());

/// The error of [`Page::edit`]: submitted untouched, the page would not give the same value. `Display` names each path
/// and its cause, and no value.
pub struct Inexact<S> {
    page: Box<Page<S>>,
    losses: Losses,
}

impl<S> Inexact<S> {
    /// Where the value would differ.
    pub fn paths(&self) -> impl Iterator<Item = &Path> {
        self.losses.iter().map(|(path, _)| path)
    }

    /// The page all the same, with as much of the value as it can show.
    pub fn into_page(self) -> Page<S> {
        *self.page
    }
}

impl<S> fmt::Display for Inexact<S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.losses.iter().enumerate().try_for_each(|(nth, (path, loss))| {
            f.write_str(if nth > 0 { "\n" } else { "" })?;
            if path.is_empty() { write!(f, "the form: {loss}") } else { write!(f, "{path}: {loss}") }
        })
    }
}

impl<S> fmt::Debug for Inexact<S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Inexact").field(&self.to_string()).finish()
    }
}

impl<S> std::error::Error for Inexact<S> {}
