//! The trait for tests of a value, and the ways to combine and adapt them.

use std::borrow::Cow;
use std::marker::PhantomData;

use super::{Refused, Run, Shape, Size};
use crate::issue::{IntoIssue, Issue};
use crate::name::Path;

/// A test of a value, for [`Parser::check`](crate::Parser::check).
///
/// A function from `&T` to a `Result<(), E>` is one, and so is a tuple of checks.
///
/// ```
/// use formwork::prelude::*;
///
/// struct HasDigits(usize);
///
/// impl Check<String> for HasDigits {
///     fn test(&self, text: &String) -> Result<(), Issue> {
///         let issue = || Issue::new("few_digits", format!("Must have {} digits.", self.0)).with_param("min", self.0);
///         if text.matches(char::is_numeric).count() >= self.0 { Ok(()) } else { Err(issue()) }
///     }
/// }
///
/// let password = standalone(text().check(HasDigits(2)));
/// assert_eq!(password.parse_json(r#""a7""#).unwrap_err().to_string(), "Must have 2 digits.");
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a check of `{T}`",
    note = "a function is a check if it takes `&{T}` and returns `Result<(), E>`",
    note = "a function of `&str` goes in `on_str(..)`, and a predicate in `.ensure(..)`",
    note = "`email()` and `url()` are checks after `.as_check()`, and a check of a list's items goes in `check::each(..)`"
)]
pub trait Check<T> {
    /// Passes, or says what is wrong. A tuple gives its first failure.
    fn test(&self, value: &T) -> Result<(), Issue>;

    /// Adds what the check demands to `shape`, usually by calling a built-in check's `describe`. Unless a check says
    /// otherwise, it is opaque.
    fn describe(&self, shape: &mut Shape) {
        shape.is_opaque = true;
    }

    #[doc(hidden)]
    #[inline]
    fn run(&self, value: &T, run: &mut Run) -> Result<(), Refused> {
        run.proceed()?;
        self.test(value).map_err(|issue| run.blame(Path::default(), issue))
    }

    /// Puts this check's bound into the issue of a number outside its type, and says whether it did. An age of 300
    /// should be told "at most 120", and not "at most 255".
    #[doc(hidden)]
    fn narrow(&self, _issue: &mut Issue) -> bool {
        false
    }

    #[doc(hidden)]
    fn reach(&self) -> Reach {
        Reach::default()
    }

    /// Replaces the message. The code and the parameters stay.
    ///
    /// ```
    /// # use formwork::prelude::*;
    /// let age = standalone(integer::<u8>().check(range(18..).message("Adults only.")));
    /// assert_eq!(age.parse_json("12").unwrap_err().to_string(), "Adults only.");
    /// ```
    fn message(self, message: impl Into<Cow<'static, str>>) -> Worded<Self, T>
    where
        Self: Sized,
    {
        Worded(self, message.into(), PhantomData)
    }

    /// Makes a failure a warning, and lets the value through.
    ///
    /// ```
    /// # use formwork::prelude::*;
    /// form! { struct Item { price: f64 = float().check(range(..1000.0).warn()) } }
    ///
    /// let accepted = Item::form().run(source::json(r#"{"price": 5000}"#), &Options::new()).unwrap();
    /// assert_eq!(accepted.warnings().to_string(), "price: Must be less than 1000.");
    /// ```
    fn warn(self) -> Warning<Self, T>
    where
        Self: Sized,
    {
        Warning(self, PhantomData)
    }

    /// Says that this check passes the same values as `model`, which exports then describe in its place.
    ///
    /// ```
    /// # use formwork::prelude::*;
    /// let adult = satisfies(|age: &u8| *age >= 18, "Adults only.").described_as(range(18..));
    /// assert!(standalone(integer().check(adult)).parse_json("17").is_err());
    /// ```
    fn described_as<M: Check<T>>(self, model: M) -> Modelled<Self, M, T>
    where
        Self: Sized,
    {
        Modelled(self, model, PhantomData)
    }
}

/// What a run must know of a check before it has the value.
#[derive(Clone, Copy, Default)]
pub struct Reach {
    /// It may blame the items of a list.
    pub(crate) blames_items: bool,
    /// It refuses a list of any other length.
    pub(crate) size: Option<Size>,
}

impl Reach {
    fn and(self, other: Self) -> Self {
        let size = self.size.into_iter().chain(other.size).min_by_key(|size| size.max);
        Self { blames_items: self.blames_items || other.blames_items, size }
    }
}

#[diagnostic::do_not_recommend]
impl<T, E: IntoIssue, F: Fn(&T) -> Result<(), E>> Check<T> for F {
    fn test(&self, value: &T) -> Result<(), Issue> {
        self(value).map_err(E::into_issue)
    }
}

/// A built-in check, which may be written after `.optional()` and still tests the value inside.
///
/// A user's check cannot: it may hold for every type, and then either meaning would fit.
pub trait Ready {}

impl<C: Ready, T> Ready for Worded<C, T> {}
impl<C: Ready, T> Ready for Warning<C, T> {}

macro_rules! tuples {
    ($($check:ident $nth:tt),+) => {
        impl<$($check: Ready),+> Ready for ($($check,)+) {}

        #[diagnostic::do_not_recommend]
        impl<T, $($check: Check<T>),+> Check<T> for ($($check,)+) {
            fn test(&self, value: &T) -> Result<(), Issue> {
                $(self.$nth.test(value)?;)+
                Ok(())
            }

            fn describe(&self, shape: &mut Shape) {
                $(self.$nth.describe(shape);)+
            }

            #[inline]
            fn run(&self, value: &T, run: &mut Run) -> Result<(), Refused> {
                Ok(())$(.and(self.$nth.run(value, run)))+
            }

            fn narrow(&self, issue: &mut Issue) -> bool {
                false $(| self.$nth.narrow(issue))+
            }

            fn reach(&self) -> Reach {
                Reach::default()$(.and(self.$nth.reach()))+
            }
        }
    };
}

tuples!(A 0, B 1);
tuples!(A 0, B 1, C 2);
tuples!(A 0, B 1, C 2, D 3);
tuples!(A 0, B 1, C 2, D 3, E 4);
tuples!(A 0, B 1, C 2, D 3, E 4, F 5);
tuples!(A 0, B 1, C 2, D 3, E 4, F 5, G 6);
tuples!(A 0, B 1, C 2, D 3, E 4, F 5, G 6, H 7);

#[derive(Debug, Clone)]
#[must_use]
pub struct Satisfies<F>(F, Issue);

impl<F> Satisfies<F> {
    pub(crate) fn new(holds: F, issue: impl IntoIssue) -> Self {
        Self(holds, issue.into_issue())
    }
}

#[diagnostic::do_not_recommend]
impl<T, F: Fn(&T) -> bool> Check<T> for Satisfies<F> {
    #[inline]
    fn test(&self, value: &T) -> Result<(), Issue> {
        if self.0(value) { Ok(()) } else { Err(self.1.clone()) }
    }
}

/// Writes the named methods of a check as those of another, which `$inner` reaches from `$this`.
macro_rules! forward_check {
    ($this:ident => $inner:expr; $($method:ident),+) => { $(forward_check!(@$method $this $inner);)+ };
    (@test $this:ident $inner:expr) => { fn test(&$this, value: &T) -> Result<(), Issue> { $inner.test(value) } };
    (@describe $this:ident $inner:expr) => { fn describe(&$this, shape: &mut Shape) { $inner.describe(shape) } };
    (@narrow $this:ident $inner:expr) => { fn narrow(&$this, issue: &mut Issue) -> bool { $inner.narrow(issue) } };
    (@reach $this:ident $inner:expr) => { fn reach(&$this) -> Reach { $inner.reach() } };
    (@run $this:ident $inner:expr) => {
        #[inline]
        fn run(&$this, value: &T, run: &mut Run) -> Result<(), Refused> { $inner.run(value, run) }
    };
}

#[cfg(feature = "derive")]
pub(crate) use forward_check;

// These adapters name `T` so that a method call on a check of many types can leave it to be inferred.
#[derive(Debug, Clone)]
#[must_use]
pub struct Worded<C, T>(C, Cow<'static, str>, PhantomData<fn(&T)>);

#[diagnostic::do_not_recommend]
impl<T, C: Check<T>> Check<T> for Worded<C, T> {
    fn test(&self, value: &T) -> Result<(), Issue> {
        self.0.test(value).map_err(|issue| issue.with_message(self.1.clone()))
    }

    #[inline]
    fn run(&self, value: &T, run: &mut Run) -> Result<(), Refused> {
        let mark = run.mark();
        let outcome = self.0.run(value, run);
        run.since(mark).for_each(|issue| issue.set_message(self.1.clone()));
        outcome
    }

    fn narrow(&self, issue: &mut Issue) -> bool {
        self.0.narrow(issue).then(|| issue.set_message(self.1.clone())).is_some()
    }

    forward_check!(self => self.0; describe, reach);
}

#[derive(Debug, Clone)]
#[must_use]
pub struct Warning<C, T>(C, PhantomData<fn(&T)>);

#[diagnostic::do_not_recommend]
impl<T, C: Check<T>> Check<T> for Warning<C, T> {
    /// A warning is no failure.
    fn test(&self, _: &T) -> Result<(), Issue> {
        Ok(())
    }

    fn describe(&self, _: &mut Shape) {}

    fn run(&self, value: &T, run: &mut Run) -> Result<(), Refused> {
        if !run.keeps_warnings() {
            return self.0.run(value, run);
        }
        run.proceed()?;
        let mut lenient = run.lenient();
        _ = self.0.run(value, &mut lenient);
        run.absorb_as_warnings(lenient)
    }

    fn reach(&self) -> Reach {
        Reach { size: None, ..self.0.reach() }
    }
}

#[derive(Debug, Clone)]
#[must_use]
pub struct Modelled<C, M, T>(C, M, PhantomData<fn(&T)>);

#[diagnostic::do_not_recommend]
impl<T, C: Check<T>, M: Check<T>> Check<T> for Modelled<C, M, T> {
    fn describe(&self, shape: &mut Shape) {
        self.1.describe(shape);
    }

    forward_check!(self => self.0; test, run, narrow, reach);
}
