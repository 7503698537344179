//! A parser of a whole body.

use super::execute::{conclude_partial, draft, execute, open};
use super::{Draft, Options, Patching};
use crate::cursor::Scope;
use crate::document::Document;
use crate::issue::{Accepted, Fault, IntoIssue, Issues, Rejection};
use crate::name::PathIn;
use crate::parser::adapter::strict::Strict;
use crate::parser::alternatives::Or;
use crate::parser::stage::convert::{Parsed, Tried};
use crate::parser::{Adapted, Adapter, Parser, Run, Stage, Then, Walk};
use crate::partial::only::Only;
use crate::read::readable::Source;
use crate::source;

pub(crate) type Ran<T, S> = Result<Accepted<T, S>, Rejection<S>>;

/// A [`Parser`] whose errors all lie on the fields of one set, and which can be run on a body.
///
/// [`record`](super::record()), [`tagged`](super::tagged()) and [`standalone`](super::standalone()) make one, and the
/// methods of `Parser` keep it one. As the parser of a field, it is a nested form.
///
/// ```
/// # use formwork::prelude::*;
/// fields! { Span { from, to } }
///
/// fn span() -> impl Form<Fields = Span, Output = std::ops::Range<u32>> {
///     record(hlist![field(Span::from, integer()), field(Span::to, integer())])
///         .then_at(Span::to, |hlist_pat![from, to]| if from < to { Ok(from..to) } else { Err("Must be later.") })
/// }
///
/// assert_eq!(span().parse(source::urlencoded("from=1&to=4")).unwrap(), 1..4);
/// assert_eq!(span().parse_json(r#"{"from": 4, "to": 1}"#).unwrap_err().to_string(), "to: Must be later.");
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a form",
    note = "use `record(..)`, `tagged(..)` or `Name::form()`, or wrap any other parser in `standalone(..)`",
    note = "if it is an async form, call `run_async` or `parse_async`"
)]
pub trait Form: Parser + Sealed {
    /// The set that its errors are typed by.
    type Fields;

    /// Runs the form with these options, and keeps its warnings.
    fn run(&self, source: impl Source, options: &Options) -> Ran<Self::Output, Self::Fields> {
        execute(self, source, options, Accepted::new)
    }

    /// Runs the form with the default options. On success its warnings are dropped.
    fn parse(&self, source: impl Source) -> Result<Self::Output, Rejection<Self::Fields>> {
        execute(self, source, &Options::new(), |value, _| value)
    }

    /// The same as `parse(source::json(body))`.
    fn parse_json(&self, body: impl AsRef<[u8]>) -> Result<Self::Output, Rejection<Self::Fields>> {
        self.parse(source::json(body.as_ref()))
    }

    /// Reports the errors and the warnings of some paths, with those of the rules that blame them, and yields no value.
    /// [`Only`] has an example.
    ///
    /// It never stops at the first error. The checks of the other fields may be called too, but an async form starts
    /// only the async steps that those paths need.
    #[doc(alias = "validate", alias = "partial")]
    fn run_only(
        &self,
        source: impl Source,
        only: &Only<Self::Fields>,
        options: &Options,
    ) -> Result<Issues<Self::Fields>, Rejection<Self::Fields>> {
        let mut document = Document::default();
        open(source, options, &mut document)?;
        let (scope, mut run) = (Scope::root(&document), Run::partial(only.needed(), options.strategy, &options.limits));
        _ = self.read(scope.input(), &mut run);
        conclude_partial(run, scope.input(), options)
    }

    /// Runs the checks and the rules on a value that came from no body, and gives its warnings. Nothing is copied, and no
    /// limit on size applies.
    ///
    /// The value itself is tested, so text that the parser would have trimmed is refused. If a check lies before a `map`
    /// or a `then`, and so cannot be reached, the answer is [`Rejection::Failed`]. See [`trusted`](Parser::trusted).
    ///
    /// ```
    /// # use formwork::prelude::*;
    /// form! { struct Job { retries: u8 = integer().check(range(..=5)) } }
    ///
    /// assert_eq!(Job::form().verify(&Job { retries: 9 }).unwrap_err().to_string(), "retries: Must be at most 5.");
    /// ```
    #[doc(alias = "validate")]
    fn verify(&self, value: &Self::Output) -> Result<Issues<Self::Fields>, Rejection<Self::Fields>> {
        let mut run = Run::new(crate::parser::Strategy::Pedantic, &crate::document::Limits::new());
        {
            let mut walk = Walk::verifying(&mut run);
            let written = self.walk(value, &mut walk);
            walk.settle(written);
        }
        super::verify::verdict(&mut run)
    }

    /// The form of a partial update of `stored`, by JSON Merge Patch. [`Patching`] has the rules and an example.
    #[doc(alias = "merge_patch", alias = "update")]
    fn patching(self, stored: &Self::Output) -> Patching<Self, &Self::Output>
    where
        Self: Sized,
        Self::Output: Clone,
    {
        Patching(self, stored)
    }

    /// What was typed, for showing the form again. It calls no check. See [`Draft`] for an example.
    fn draft(&self, source: impl Source, options: &Options) -> Draft<Self::Fields> {
        draft(&self.shape(), source, options)
    }

    /// Like [`then`](Parser::then), but the error lies at `blamed`. It runs only if the whole form passed, whereas a
    /// [`rule`](super::Record::rule) needs only its own fields.
    fn then_at<U, E: IntoIssue, F>(self, blamed: impl PathIn<Self::Fields>, parse: F) -> Then<Self, Parsed<F>>
    where
        Self: Sized,
        F: Fn(Self::Output) -> Result<U, E>,
    {
        Then(self, Parsed(parse, blamed.into_path()))
    }

    /// Like [`then_at`](Self::then_at), for a step that may be unable to run.
    ///
    /// ```
    /// # use formwork::prelude::*;
    /// form! { struct Login { name: String } }
    /// let known = Login::form().try_then_at(Login::name, |login| match login.name.as_str() {
    ///     "ada" => Ok(1),
    ///     _ => Err(Fault::invalid("There is no such user.")),
    /// });
    ///
    /// assert_eq!(known.parse_json(r#"{"name": "bo"}"#).unwrap_err().to_string(), "name: There is no such user.");
    /// ```
    fn try_then_at<U, F>(self, blamed: impl PathIn<Self::Fields>, parse: F) -> Then<Self, Tried<F>>
    where
        Self: Sized,
        F: Fn(Self::Output) -> Result<U, Fault>,
    {
        Then(self, Tried(parse, blamed.into_path()))
    }

    /// Reports each key of this object that nothing declares, and suggests the nearest name.
    ///
    /// Flattened forms and a union's variants share one object, so it is strict if any of them is. A nested form has
    /// its own. No key is unknown beside a flattened map. Under `or`, only the alternative that was taken
    /// declares keys.
    ///
    /// ```
    /// # use formwork::prelude::*;
    /// form! { #[derive(Debug)] struct Theme { colour: Option<String> } }
    ///
    /// let rejection = Theme::form().strict().parse_json(r#"{"color": "red"}"#).unwrap_err();
    /// assert_eq!(rejection.to_string(), r#"color: Unknown field. Did you mean "colour"?"#);
    /// ```
    #[doc(alias = "deny_unknown_fields")]
    fn strict(self) -> Adapted<Self, Strict>
    where
        Self: Sized,
    {
        Adapted(self, Strict)
    }
}

/// Only forms built from these parts are known to keep to their set.
pub trait Sealed {}

/// An adapter around a form is a form with the same fields.
macro_rules! still_forms {
    ($([$($generic:tt)*] $adapter:ty;)+) => {$(
        impl<$($generic)*> Sealed for $adapter {}

        #[diagnostic::do_not_recommend]
        impl<$($generic)*> Form for $adapter {
            type Fields = P::Fields;
        }
    )+};
}

still_forms! {
    [P: Form, S: Stage<P::Output>] Then<P, S>;
    [P: Form, B: Form<Fields = P::Fields, Output = P::Output>] Or<P, B>;
    [P: Form, A: Adapter<P::Output>] Adapted<P, A>;
    [P: Form + ?Sized] &P;
}
