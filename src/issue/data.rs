//! One error or warning.

use std::borrow::Cow;
use std::error::Error;
use std::fmt;
use std::sync::{Arc, LazyLock};

use serde_json::Value;
use smallvec::SmallVec;

use super::{BoxError, code};
use crate::backport::from_fn;
use crate::name::{Escaped, Path};

/// One error or warning: a path, a stable code, parameters and a message. It never holds the submitted value.
///
/// ```
/// # use formwork::prelude::*;
/// let even = standalone(integer::<u8>().ensure(|n| n % 2 == 0, Issue::new("odd", "Use an even number.")));
///
/// let rejection = even.parse_json("3").unwrap_err();
/// let issue = &rejection.issues()[0];
/// assert_eq!((issue.code(), &*issue.message()), ("odd", "Use an even number."));
/// ```
#[derive(Clone)]
pub struct Issue(Box<Data>);

#[derive(Clone)]
struct Data {
    path: Path,
    code: Cow<'static, str>,
    /// `None` leaves the wording to the built-in catalogue, which runs only when someone asks.
    message: Option<Cow<'static, str>>,
    params: SmallVec<[(&'static str, Cow<'static, Value>); 3]>,
    rare: Option<Box<Rare>>,
}

/// What few issues have. Keeping it apart makes the others quicker to build and to drop.
#[derive(Clone, Default)]
struct Rare {
    json: Option<Arc<Value>>,
    source: Option<Arc<dyn Error + Send + Sync>>,
    line: Option<usize>,
    variable: Option<Box<str>>,
    /// For each step of the path whose field was sent under an alias, its number and that alias.
    aliases: Vec<(usize, &'static str)>,
}

/// A word that built-in issues often have as a parameter is shared, where any other is allocated.
#[inline(always)]
fn shared_word(word: &'static str) -> Cow<'static, Value> {
    const WORDS: [&str; 7] = ["characters", "text", "integer", "boolean", "number", "email", "items"];
    static VALUES: LazyLock<[Value; 7]> = LazyLock::new(|| WORDS.map(Value::from));
    WORDS
        .iter()
        .position(|known| *known == word)
        .map_or_else(|| Cow::Owned(word.into()), |nth| Cow::Borrowed(&VALUES[nth]))
}

impl Issue {
    /// An issue with the caller's own code and message.
    pub fn new(code: impl Into<Cow<'static, str>>, message: impl Into<Cow<'static, str>>) -> Self {
        Self::from_code(code).with_message(message)
    }

    /// An issue whose message comes from the catalogue, by its code and parameters.
    ///
    /// ```
    /// # use formwork::{Issue, code};
    /// assert_eq!(Issue::from_code(code::TOO_SMALL).with_param("min", 2).message(), "Must be at least 2.");
    /// ```
    #[inline]
    pub fn from_code(code: impl Into<Cow<'static, str>>) -> Self {
        Self(Box::new(Data {
            path: Path::default(),
            code: code.into(),
            message: None,
            params: SmallVec::new(),
            rare: None,
        }))
    }

    /// Replaces the code.
    #[must_use]
    pub fn with_code(mut self, code: impl Into<Cow<'static, str>>) -> Self {
        self.0.code = code.into();
        self
    }

    /// Replaces the message.
    #[must_use]
    pub fn with_message(mut self, message: impl Into<Cow<'static, str>>) -> Self {
        self.0.message = Some(message.into());
        self
    }

    /// Sets a parameter, for clients and catalogues. Do not pass the submitted value.
    #[must_use]
    pub fn with_param(mut self, name: &'static str, value: impl Into<Value>) -> Self {
        self.set_param(name, value.into());
        self
    }

    /// Supplies any JSON, which the `forma` reports show in place of the message.
    ///
    /// ```
    /// # use formwork::prelude::*;
    /// # use formwork::Report;
    /// fields! { Vote { stars } }
    /// let issue = Issue::new("stars", "Too many stars.").with_json(serde_json::json!({"most": 5}));
    /// let vote = record(hlist![field(Vote::stars, integer::<u8>().ensure(|stars| *stars <= 5, issue))]);
    ///
    /// let reply = Report::Forma.reject(vote.parse_json(r#"{"stars": 6}"#).unwrap_err());
    /// assert!(reply.to_string().contains(r#""field_errors":{"stars":{"most":5}}"#));
    /// ```
    #[must_use]
    pub fn with_json(mut self, json: impl Into<Value>) -> Self {
        self.rare().json = Some(Arc::new(json.into()));
        self
    }

    /// Where the issue lies.
    pub fn path(&self) -> &Path {
        &self.0.path
    }

    /// One of the constants in [`code`], or the caller's own.
    pub fn code(&self) -> &str {
        &self.0.code
    }

    /// The message that the form's author or a catalogue gave, if any.
    pub fn custom_message(&self) -> Option<&str> {
        self.0.message.as_deref()
    }

    /// One parameter, such as `min`.
    #[inline]
    pub fn param(&self, name: &str) -> Option<&Value> {
        self.params().find(|(known, _)| *known == name).map(|(_, value)| value)
    }

    /// All parameters.
    pub fn params(&self) -> impl ExactSizeIterator<Item = (&'static str, &Value)> + Clone {
        self.0.params.iter().map(|(name, value)| (*name, &**value))
    }

    /// The JSON given to [`with_json`](Self::with_json).
    pub fn json(&self) -> Option<&Value> {
        self.0.rare.as_ref()?.json.as_deref()
    }

    /// The line of the value, or of the table that lacks it, counted from 1. Only TOML has lines.
    pub fn line(&self) -> Option<usize> {
        self.0.rare.as_ref()?.line
    }

    /// The environment variable that gave the value to a [`layered`](crate::source::layered) source, or that
    /// could give a missing one which has no line. For a whole section it ends in `*`.
    pub fn variable(&self) -> Option<&str> {
        self.0.rare.as_ref()?.variable.as_deref()
    }

    /// The caller's own error that this issue was made from.
    ///
    /// ```
    /// # use formwork::prelude::*;
    /// #[derive(Debug, PartialEq, thiserror::Error)]
    /// #[error("That name is reserved.")]
    /// struct Reserved;
    ///
    /// let name = standalone(text().then(|name| if name == "root" { Err(Reserved) } else { Ok(name) }));
    /// let rejection = name.parse_json(r#""root""#).unwrap_err();
    /// assert_eq!(rejection.issues()[0].downcast_ref(), Some(&Reserved));
    /// ```
    pub fn downcast_ref<E: Error + 'static>(&self) -> Option<&E> {
        self.0.rare.as_ref()?.source.as_deref()?.downcast_ref()
    }

    #[inline]
    pub(crate) fn set_param(&mut self, name: &'static str, value: Value) {
        match self.0.params.iter_mut().find(|(known, _)| *known == name) {
            Some((_, old)) => *old = Cow::Owned(value),
            None => self.0.params.push((name, Cow::Owned(value))),
        }
    }

    /// Adds a parameter that the issue does not have yet.
    #[inline(always)]
    pub(crate) fn with_word(mut self, name: &'static str, word: &'static str) -> Self {
        self.0.params.push((name, shared_word(word)));
        self
    }

    fn rare(&mut self) -> &mut Rare {
        self.0.rare.get_or_insert_default()
    }

    pub(crate) fn remove_param(&mut self, name: &str) {
        self.0.params.retain(|(known, _)| *known != name);
    }

    pub(crate) fn set_message(&mut self, message: Cow<'static, str>) {
        self.0.message = Some(message);
    }

    /// Records where and under what names the value was sent.
    pub(crate) fn set_sent(
        &mut self,
        line: Option<usize>,
        variable: Option<&str>,
        aliases: Vec<(usize, &'static str)>,
    ) {
        if line.is_some() || variable.is_some() || !aliases.is_empty() {
            let rare = self.rare();
            (rare.line, rare.variable, rare.aliases) = (line, variable.map(Box::from), aliases);
        }
    }

    /// The alias that the body used for the field at this step of the path.
    #[inline]
    pub(crate) fn alias_at(&self, nth: usize) -> Option<&'static str> {
        self.0.rare.as_ref()?.aliases.iter().find(|(step, _)| *step == nth).map(|(_, alias)| *alias)
    }

    pub(crate) fn path_mut(&mut self) -> &mut Path {
        &mut self.0.path
    }

    /// Replaces the path. An issue taken from another form's errors must not bring that form's names along.
    #[inline]
    pub(crate) fn at(mut self, path: Path) -> Self {
        self.0.path = path;
        self.0.rare.iter_mut().for_each(|rare| rare.aliases.clear());
        self
    }

    fn from_error(error: BoxError) -> Self {
        let mut issue = Self::new(code::INVALID, error.to_string());
        issue.rare().source = Some(error.into());
        issue
    }
}

/// What a check can fail with: an [`Issue`], a message, or any error type.
///
/// A message or an error gets the code `invalid`, and its `Display` text is shown to the client.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be a field's error",
    note = "use a message, an `Issue`, or a type that implements `std::error::Error + Send + Sync`"
)]
pub trait IntoIssue {
    /// Makes the issue.
    fn into_issue(self) -> Issue;
}

#[diagnostic::do_not_recommend]
impl<E: Into<BoxError>> IntoIssue for E {
    fn into_issue(self) -> Issue {
        self.into().downcast().map_or_else(Issue::from_error, |issue| *issue)
    }
}

// The caller's own error is not its source, because that may hold the submitted value.
impl Error for Issue {}

impl fmt::Display for Issue {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(line) = self.line() {
            write!(f, "line {line}: ")?;
        }
        if let Some(variable) = self.variable() {
            write!(f, "{}: ", Escaped(variable))?;
        }
        if !self.path().is_empty() {
            write!(f, "{}: ", self.path())?;
        }
        write!(f, "{}", Escaped(&self.message()))
    }
}

impl fmt::Debug for Issue {
    // The caller's own error is left out, because its `Debug` may hold the submitted value.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Issue")
            .field("path", self.path())
            .field("line", &self.line())
            .field("variable", &self.variable())
            .field("code", &self.code())
            .field("message", &self.message())
            .field("params", &from_fn(|f| f.debug_map().entries(self.params()).finish()))
            .finish_non_exhaustive()
    }
}

impl PartialEq for Issue {
    fn eq(&self, other: &Self) -> bool {
        let (ours, theirs) = (&self.0, &other.0);
        (&ours.path, &ours.code, &ours.params, self.json())
            == (&theirs.path, &theirs.code, &theirs.params, other.json())
            && self.message() == other.message()
    }
}
