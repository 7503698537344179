//! The `Outcome` type and its operations.

use super::NonEmpty;

/// A value or at least one error, and any number of warnings beside either.
///
/// [`zip`](Self::zip) keeps the errors of both sides, and [`and_then`](Self::and_then) stops at the first. Both are
/// needed, because accumulating cannot be a monad. The second step of `and_then` is a function of the first value, so
/// with no first value it cannot run, and its errors are never seen. A monad's `zip` must equal the one built from
/// `and_then`, and here they differ:
///
/// ```
/// # use formwork::outcome::Outcome;
/// let name = || Outcome::<&str, _>::error("no name");
/// let age = || Outcome::<u8, _>::error("no age");
///
/// let independent = name().zip(age());
/// let sequenced = name().and_then(|name| age().map(|age| (name, age)));
///
/// assert_eq!(independent.errors(), ["no name", "no age"]);
/// assert_eq!(sequenced.errors(), ["no name"]);
/// ```
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
#[must_use]
pub struct Outcome<T, E, W = E> {
    result: Result<T, NonEmpty<E>>,
    warnings: Vec<W>,
}

impl<T, E, W> Outcome<T, E, W> {
    /// A success.
    #[doc(alias = "pure", alias = "valid")]
    pub fn ok(value: T) -> Self {
        Self::from_parts(Ok(value), Vec::new())
    }

    /// A failure with one error.
    #[doc(alias = "invalid")]
    pub fn error(error: E) -> Self {
        Self::from_parts(Err(NonEmpty::new(error)), Vec::new())
    }

    /// The reverse of [`into_parts`](Self::into_parts).
    pub fn from_parts(result: Result<T, NonEmpty<E>>, warnings: Vec<W>) -> Self {
        Self { result, warnings }
    }

    /// Adds a warning.
    pub fn warn(mut self, warning: W) -> Self {
        self.warnings.push(warning);
        self
    }

    /// The value, on success.
    pub fn value(&self) -> Option<&T> {
        self.result.as_ref().ok()
    }

    /// The errors, in order. There are none on success.
    pub fn errors(&self) -> &[E] {
        self.result.as_ref().err().map_or(&[], |errors| errors)
    }

    /// The warnings, in order.
    pub fn warnings(&self) -> &[W] {
        &self.warnings
    }

    /// Changes the value.
    pub fn map<U>(self, change: impl FnOnce(T) -> U) -> Outcome<U, E, W> {
        self.with_result(|result| result.map(change))
    }

    /// Changes each error.
    pub fn map_errors<F>(self, change: impl FnMut(E) -> F) -> Outcome<T, F, W> {
        self.with_result(|result| result.map_err(|errors| errors.map(change)))
    }

    /// Changes each warning.
    pub fn map_warnings<X>(self, change: impl FnMut(W) -> X) -> Outcome<T, E, X> {
        Outcome::from_parts(self.result, self.warnings.into_iter().map(change).collect())
    }

    /// Pairs two independent outcomes, and keeps the errors and warnings of both.
    #[doc(alias = "product", alias = "ap")]
    pub fn zip<U>(mut self, mut other: Outcome<U, E, W>) -> Outcome<(T, U), E, W> {
        self.warnings.append(&mut other.warnings);
        self.with_result(|result| match (result, other.result) {
            (Ok(first), Ok(second)) => Ok((first, second)),
            (Err(errors), Ok(_)) | (Ok(_), Err(errors)) => Err(errors),
            (Err(mut errors), Err(later)) => {
                errors.extend(later);
                Err(errors)
            }
        })
    }

    /// Goes on only after success. `next` returns an `Outcome` or a `Result`.
    #[doc(alias = "andThen", alias = "flatMap")]
    pub fn and_then<U, R: Into<Outcome<U, E, W>>>(mut self, next: impl FnOnce(T) -> R) -> Outcome<U, E, W> {
        let result = self.result.and_then(|value| {
            let mut later = next(value).into();
            self.warnings.append(&mut later.warnings);
            later.result
        });
        Outcome::from_parts(result, self.warnings)
    }

    /// Steps through `Result` and back, keeping the warnings.
    ///
    /// ```
    /// # use formwork::outcome::Outcome;
    /// let missing = Outcome::<u8, &str>::error("missing").warn("old format");
    /// assert_eq!(missing.with_result(|result| result.or(Ok(0))), Outcome::<_, &str>::ok(0).warn("old format"));
    /// ```
    #[doc(alias = "withEither")]
    pub fn with_result<U, F>(
        self,
        step: impl FnOnce(Result<T, NonEmpty<E>>) -> Result<U, NonEmpty<F>>,
    ) -> Outcome<U, F, W> {
        Outcome::from_parts(step(self.result), self.warnings)
    }

    /// Turns a failure into `fallback`, and each of its errors into a warning.
    ///
    /// ```
    /// # use formwork::outcome::Outcome;
    /// let birthday = Outcome::<Option<u8>, &str>::error("no such day").recover(None, |error| error);
    /// assert_eq!((birthday.value(), birthday.warnings()), (Some(&None), &["no such day"][..]));
    /// ```
    pub fn recover(mut self, fallback: T, to_warning: impl FnMut(E) -> W) -> Self {
        let value = self.result.unwrap_or_else(|errors| {
            self.warnings.extend(errors.into_iter().map(to_warning));
            fallback
        });
        Self::from_parts(Ok(value), self.warnings)
    }

    /// Turns each warning into an error, after the errors that are already there.
    pub fn deny_warnings(self, to_error: impl FnMut(W) -> E) -> Self {
        let denied = NonEmpty::from_vec(self.warnings).map_or(Ok(()), |warnings| Err(warnings.map(to_error)));
        Self::from_parts(self.result, Vec::new()).zip(Outcome::from_parts(denied, Vec::new())).map(|(value, ())| value)
    }

    /// The value or the errors, without the warnings.
    pub fn into_result(self) -> Result<T, NonEmpty<E>> {
        self.result
    }

    /// The value or the errors, and the warnings.
    pub fn into_parts(self) -> (Result<T, NonEmpty<E>>, Vec<W>) {
        (self.result, self.warnings)
    }
}

impl<T, E, W> From<Result<T, E>> for Outcome<T, E, W> {
    fn from(result: Result<T, E>) -> Self {
        result.map_or_else(Self::error, Self::ok)
    }
}

impl<T, E, W> From<Outcome<T, E, W>> for Result<T, NonEmpty<E>> {
    fn from(outcome: Outcome<T, E, W>) -> Self {
        outcome.result
    }
}
