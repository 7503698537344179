//! What a person typed, for showing a form again.

mod capture;
mod role;
mod sent;

use std::marker::PhantomData;

use self::capture::capture;
pub(crate) use self::sent::Sent;
use crate::cursor::{Scope, row_button};
use crate::document::Document;
use crate::name::PathIn;
use crate::parser::Shape;

/// What was typed into the form `S`, whether it parsed or not, from [`Form::draft`](crate::Form::draft).
///
/// It holds a value only if that is known not to be secret. So it never holds a [`secret`](crate::Parser::secret)
/// field, a copy of one, a file, or what a parser with no [`shape`](crate::Parser::shape) reads. `Debug` shows no
/// value.
///
/// It has at most 100 rows past a list's upper bound. It is empty if the body cannot be read, or if a page of it would
/// be out of all proportion to the body.
///
/// The default is the empty form, for a page's first showing. The values are the client's text, so the template must
/// escape them.
///
/// ```
/// # use formwork::prelude::*;
/// form! { #[derive(Debug)] struct Item { quantity: u32 } }
/// form! { #[derive(Debug)] struct Order { pin: String = text().secret(), items: Vec<Item> } }
///
/// let body = source::urlencoded("pin=1234&items[2][quantity]=lots");
/// let Err(Rejection::Invalid(errors)) = Order::from_source(body) else { panic!() };
/// let draft = Order::form().draft(body, &Options::new());
///
/// assert_eq!(draft.value(Order::pin), None);
/// assert_eq!(draft.rows(Order::items).collect::<Vec<_>>(), [2]);
///
/// let quantity = Order::items.at(2).field(Item::quantity);
/// assert_eq!(quantity.input_name(), "items[2][quantity]");
/// assert_eq!(draft.value(&quantity), Some("lots"));
/// assert_eq!(errors.first(&quantity).unwrap().message(), "Must be a whole number.");
/// ```
pub struct Draft<S> {
    pub(crate) root: Sent,
    /// The value of the row button that was pressed, until a page has done what it asks.
    pub(crate) row_button: Option<String>,
    /// It is empty because a page of what was sent would be too large.
    pub(crate) was_too_large: bool,
    /// About the size of the body.
    pub(crate) body_size: usize,
    form: PhantomData<fn() -> S>,
}

impl<S> Draft<S> {
    pub(crate) fn of(shape: &Shape, document: &Document<'_>) -> Self {
        let scope = Scope::root(document);
        let root = capture(shape, scope.input());
        Self {
            was_too_large: root.is_none(),
            body_size: scope.input().body_size(),
            root: root.unwrap_or_default(),
            row_button: row_button(document),
            form: PhantomData,
        }
    }

    /// The text of one control. Of a repeated name it is the last.
    pub fn value(&self, path: impl PathIn<S>) -> Option<&str> {
        self.find(path)?.value.as_deref()
    }

    /// Whether a checkbox was sent as ticked.
    pub fn is_ticked(&self, path: impl PathIn<S>) -> bool {
        self.value(path).and_then(|word| crate::value::from_word(word.trim())) == Some(true)
    }

    /// The texts of a list of single values, such as a group of checkboxes.
    pub fn values<P: PathIn<S>>(&self, path: P) -> impl Iterator<Item = &str> + use<'_, S, P> {
        self.find(path).into_iter().flat_map(|list| list.rows.values()).filter_map(|row| row.value.as_deref())
    }

    /// The indices that were sent for a list, in order. Errors name the same ones.
    pub fn rows<P: PathIn<S>>(&self, path: P) -> impl Iterator<Item = usize> + use<'_, S, P> {
        self.find(path).into_iter().flat_map(|list| list.rows.keys().copied())
    }

    /// The keys that were sent for a map, in order.
    pub fn keys<P: PathIn<S>>(&self, path: P) -> impl Iterator<Item = &str> + use<'_, S, P> {
        self.find(path).into_iter().flat_map(|map| map.named.keys().map(String::as_str))
    }

    fn find(&self, path: impl PathIn<S>) -> Option<&Sent> {
        self.root.find(&path.into_path())
    }
}

impl<S> Default for Draft<S> {
    fn default() -> Self {
        Self { root: Sent::default(), row_button: None, was_too_large: false, body_size: 0, form: PhantomData }
    }
}

impl_clone!([S] Draft<S>, self => Self { root: self.root.clone(), row_button: self.row_button.clone(), ..*self });
impl_debug!([S] Draft<S>);
