//! Inputs for property tests.

mod build;
mod dice;
#[cfg(feature = "jiff")]
mod moment;
#[cfg(feature = "regex")]
mod pattern;
mod place;
mod scalar;
mod search;
mod shrink;
mod spoil;
mod verdict;
#[cfg(feature = "derive")]
mod versus_serde;

use std::marker::PhantomData;
use std::rc::Rc;

use proptest::strategy::Strategy;
use proptest::test_runner::{TestCaseError, TestCaseResult};
use serde_core::Serialize;
use serde_json::Value;

use self::place::Place;
use self::search::{Search, Subject};
pub(super) use self::verdict::Verdict;
#[cfg(feature = "derive")]
pub use self::versus_serde::{Difference, same_as_serde};
use super::AnyForm;
use crate::name::PathIn;
use crate::source;

/// proptest strategies for the JSON bodies of the form `S`.
///
/// Values are drawn from what the form describes, and often lie at its bounds. The form itself then judges each body,
/// and a field that an opaque step refuses is drawn again. Shrinking keeps a body as valid, or as wrong, as it was.
///
/// An async form is awaited on the test's thread. If its steps need a runtime, enter one first.
///
/// ```
/// # use formwork::{describe::Inputs, prelude::*};
/// use proptest::prelude::*;
///
/// form! {
///     #[derive(Debug)]
///     struct Ticket {
///         seats: u8 = integer().check(range(1..=6)),
///         code: String = text().ensure(|code| code.starts_with("TK-"), "Is not a ticket code."),
///     }
/// }
/// let inputs = Inputs::of(Ticket::form()).with(Ticket::code, "TK-[0-9]{4}");
///
/// proptest!(|(body in inputs.valid())| {
///     prop_assert!(Ticket::from_source(source::value(&body)).is_ok());
/// });
/// proptest!(|(body in inputs.wrong_at(Ticket::seats))| {
///     let rejection = Ticket::from_source(source::value(&body)).unwrap_err();
///     prop_assert!(rejection.errors().unwrap().has(Ticket::seats));
/// });
/// ```
#[doc(alias = "arbitrary", alias = "proptest")]
pub struct Inputs<'f, S> {
    subject: Subject<'f>,
    form: PhantomData<fn() -> S>,
}

impl<'f, S> Inputs<'f, S> {
    /// Inputs for a sync or an async form, which may borrow its context.
    pub fn of<Mode>(form: impl AnyForm<Mode, Fields = S> + 'f) -> Self {
        let shape = Rc::new(form.whole_shape());
        let judge = Rc::new(move |body: &Value| form.verdict(source::value(body)));
        Self { subject: Subject { shape, judge, supplied: Vec::new() }, form: PhantomData }
    }

    /// Draws the value at `path` from `values`, for a check that random data would not meet.
    ///
    /// Without this, such a field is always left out if it can be, and otherwise the test fails and names it. An index
    /// or a key in `path` stands for all of them. These values are not shrunk.
    #[must_use]
    pub fn with(mut self, path: impl PathIn<S>, values: impl Strategy<Value: Into<Value>> + 'static) -> Self {
        self.subject.supplied.insert(0, (Place::of(&path.into_path()), values.prop_map(Into::into).boxed()));
        self
    }

    /// Bodies that the form accepts.
    pub fn valid(&self) -> impl Strategy<Value = Value> + Clone + use<'f, S> {
        Search { subject: self.subject.clone(), wrong: None }
    }

    /// Bodies with errors at or under `path`, and nowhere else. A tolerant field has warnings in their place.
    ///
    /// The value is missing, of another type, just past a bound, or refused by an opaque step. If nothing can be wrong
    /// there, the test fails and says so.
    pub fn wrong_at<P: PathIn<S>>(&self, path: P) -> impl Strategy<Value = Value> + Clone + use<'f, S, P> {
        Search { subject: self.subject.clone(), wrong: Some(Place::of(&path.into_path())) }
    }
}

impl_clone!([S] Inputs<'_, S>, self => Self { subject: self.subject.clone(), form: PhantomData });
impl_debug!([S] Inputs<'_, S>);

/// The property that `value`, which your own code made or changed, serializes to something that `form` accepts.
///
/// ```
/// # use formwork::{describe::{Inputs, still_valid}, prelude::*};
/// use proptest::prelude::*;
///
/// form! { #[derive(Debug, serde::Serialize)] struct Line { quantity: u32 = integer().check(range(1..=99)) } }
///
/// proptest!(|(body in Inputs::of(Line::form()).valid())| {
///     let line = Line::from_source(source::value(&body)).unwrap();
///     still_valid(&Line::form(), &Line { quantity: line.quantity.div_ceil(2) })?;
/// });
///
/// let failure = still_valid(&Line::form(), &Line { quantity: 1 / 2 }).unwrap_err();
/// assert!(failure.to_string().contains("quantity: Must be at least 1."));
/// ```
pub fn still_valid<Mode>(form: &impl AnyForm<Mode>, value: &(impl Serialize + ?Sized)) -> TestCaseResult {
    match form.verdict(source::serialize(value)).refusal {
        Some(reasons) => Err(TestCaseError::fail(format!("the form refuses this value:\n{reasons}"))),
        None => Ok(()),
    }
}
