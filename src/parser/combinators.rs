//! The trait, and the methods that build one parser from another.

use std::any::Any;
use std::borrow::Cow;

use serde_json::Value;

use super::adapter::checked::Checked;
use super::adapter::marks::{Described, Secret, Trusted, WrittenAs};
use super::adapter::messages::{MapIssue, Reworded};
use super::adapter::tolerant::Tolerant;
use super::alternatives::Or;
use super::check::Satisfies;
use super::stage::convert::{Mapped, Parsed, ParsedStr, Tried};
use super::stage::presence::{AsPatch, Defaulted, Fixed, Optional};
use super::{Adapted, BoxParser, Check, Owned, Refused, Run, Shape, Size, Then, Walk, Written, keys};
use crate::cursor::Input;
use crate::document::ParserId;
use crate::issue::{Fault, IntoIssue, Issue};
use crate::name::Path;
use crate::parser::{Merged, Sent, merge};

/// Reads one value of a body, and reports every issue with it.
///
/// Functions such as [`text`](crate::value::text) make a parser, and these methods adapt it. A later step runs only if
/// the earlier ones passed, so a parser that yields a value has reported no error.
///
/// Most parsers of your own are a function that returns `impl Parser<Output = T>`. For full control, implement the
/// trait:
///
/// ```
/// use formwork::parser::{Input, Refused, Run, Shape};
/// use formwork::prelude::*;
///
/// struct Colour;
///
/// impl Parser for Colour {
///     type Output = u32;
///
///     fn read(&self, input: Input<'_>, run: &mut Run) -> Result<u32, Refused> {
///         let text = text().read(input, run)?;
///         let digits = text.strip_prefix('#').filter(|digits| digits.len() == 6);
///         digits.and_then(|digits| u32::from_str_radix(digits, 16).ok()).ok_or_else(|| run.refuse("Write it as #rrggbb."))
///     }
///
///     fn shape(&self) -> Shape {
///         text().check(length(7..=7)).then(Ok::<_, &str>).shape()
///     }
/// }
///
/// assert_eq!(standalone(Colour).parse_json(r##""#00ff00""##).unwrap(), 0xff00);
/// assert_eq!(standalone(Colour).parse_json(r#""green""#).unwrap_err().to_string(), "Write it as #rrggbb.");
/// ```
#[diagnostic::on_unimplemented(
    message = "this is not a parser",
    label = "expected a parser with no async step",
    note = "a parser starts from a call such as `text()` or `Name::form()`, and its checks must fit its type",
    note = "with an async step, write `#[form(async)]`, or `async struct` in `form!`, or use `record_async`"
)]
pub trait Parser {
    /// The value that it yields.
    type Output;

    /// Reads `input`, or tells `run` why not.
    ///
    /// It may be called more than once for one value, under `or` or as a flattened field. Work with side effects
    /// belongs in [`try_then`](Self::try_then).
    fn read(&self, input: Input<'_>, run: &mut Run) -> Result<Self::Output, Refused>;

    /// Whether `input` holds no value, so that [`optional`](Self::optional) yields `None`. Unless a parser says
    /// otherwise, that is an absent key, `null`, or a string of white space alone. A flattened parser is blank if all
    /// the keys that it reads are.
    #[inline]
    fn is_blank(&self, input: Input<'_>) -> bool {
        input.is_blank_scalar() || (input.is_flattened() && keys::is_blank_form(input, &self, None))
    }

    /// Describes the input that it accepts. Unless a parser says otherwise, it is opaque, and a
    /// [`Draft`](crate::form::Draft) leaves its value out, since that might be secret.
    ///
    /// Give the shape of a built-in parser. End that parser with `then` if yours refuses more, or with `map` if yours
    /// only changes the value. Otherwise a later check would be taken to describe the input.
    fn shape(&self) -> Shape {
        Shape::default()
    }

    /// Goes through `value` as this parser would have made it.
    #[doc(hidden)]
    fn walk(&self, _value: &Self::Output, _walk: &mut Walk<'_>) -> Written {
        Written::Unknown
    }

    #[doc(hidden)]
    fn walk_children(&self, _parts: &[&dyn Any], _walk: &mut Walk<'_>, _: Owned<Self::Output>) -> Written
    where
        Self: Sized,
    {
        Written::Unknown
    }

    /// Lays the object `input` over `stored`. Unless a parser has children to hand it on to, that replaces the value.
    #[doc(hidden)]
    fn merge(&self, input: Input<'_>, stored: &mut Self::Output, run: &mut Run) -> Merged {
        merge::require_whole(input, &self, run)?;
        merge::replace(&self, input, stored, run)
    }

    /// The same for a value that has these children. It is `None` if that cannot be done.
    #[doc(hidden)]
    fn merge_children(
        &self,
        _: Input<'_>,
        _: &mut [&mut dyn Any],
        _: &mut Run,
        _: Owned<Self::Output>,
    ) -> Result<Option<Sent>, Refused>
    where
        Self: Sized,
    {
        Ok(None)
    }

    /// Tells a list that a check after it allows only so many items.
    #[doc(hidden)]
    fn bound_items(&mut self, _size: Size) {}

    /// Changes the value.
    ///
    /// ```
    /// # use formwork::prelude::*;
    /// let address = standalone(email().map(|address| address.to_lowercase()));
    /// assert_eq!(address.parse_json(r#""Ada@Example.com""#).unwrap(), "ada@example.com");
    /// assert!(address.parse_json(r#""Ada""#).is_err());
    /// ```
    #[doc(alias = "mapN", alias = "transform")]
    fn map<U, F: Fn(Self::Output) -> U>(self, change: F) -> Then<Self, Mapped<F>>
    where
        Self: Sized,
    {
        Then(self, Mapped(change, ()))
    }

    /// Tests the value. A tuple of checks runs them all, and reports each that fails.
    ///
    /// ```
    /// # use formwork::prelude::*;
    /// let has_digit = satisfies(|text: &String| text.contains(char::is_numeric), "Add a digit.");
    /// let password = standalone(text().check((length(8..), has_digit)));
    ///
    /// assert!(password.parse_json(r#""correct horse 7""#).is_ok());
    /// assert_eq!(password.parse_json(r#""horse""#).unwrap_err().issues().len(), 2);
    /// ```
    #[doc(alias = "validate")]
    fn check<C: Check<Self::Output>>(mut self, check: C) -> Adapted<Self, Checked<C>>
    where
        Self: Sized,
    {
        check.reach().size.into_iter().for_each(|size| self.bound_items(size));
        Adapted(self, Checked(check))
    }

    /// Tests the value with a predicate, and reports `issue` if it is false.
    ///
    /// ```
    /// # use formwork::prelude::*;
    /// let code = standalone(text().ensure(|code| code.is_ascii(), "Use plain letters."));
    /// assert_eq!(code.parse_json(r#""été""#).unwrap_err().to_string(), "Use plain letters.");
    /// ```
    #[doc(alias = "refine", alias = "filter")]
    fn ensure<F: Fn(&Self::Output) -> bool>(
        self,
        holds: F,
        issue: impl IntoIssue,
    ) -> Adapted<Self, Checked<Satisfies<F>>>
    where
        Self: Sized,
    {
        Adapted(self, Checked(Satisfies::new(holds, issue)))
    }

    /// Parses the value into a new one. It takes a smart constructor as it is.
    ///
    /// The error's text is shown to the client, so it should not repeat the value.
    ///
    /// ```
    /// # use formwork::prelude::*;
    /// let seats = standalone(integer::<u8>().then(std::num::NonZeroU8::try_from));
    /// assert_eq!(seats.parse_json("4").unwrap().get(), 4);
    /// assert_eq!(seats.parse_json("0").unwrap_err().issues()[0].code(), "invalid");
    /// ```
    #[doc(alias = "withCheck", alias = "andThen", alias = "and_then")]
    fn then<U, E: IntoIssue, F: Fn(Self::Output) -> Result<U, E>>(self, parse: F) -> Then<Self, Parsed<F>>
    where
        Self: Sized,
    {
        Then(self, Parsed(parse, Path::default()))
    }

    /// Like [`then`](Self::then), for a function that takes a `&str`.
    ///
    /// ```
    /// # use formwork::prelude::*;
    /// let colour = standalone(text().then_str(|digits| u32::from_str_radix(digits, 16)));
    /// assert_eq!(colour.parse_json(r#""ff00""#).unwrap(), 0xff00);
    /// ```
    fn then_str<U, E: IntoIssue, F: Fn(&str) -> Result<U, E>>(self, parse: F) -> Then<Self, ParsedStr<F>>
    where
        Self: Sized,
        Self::Output: AsRef<str>,
    {
        Then(self, ParsedStr(parse))
    }

    /// Like [`then`](Self::then), for a step that may be unable to run. See [`Fault`] for an example.
    fn try_then<U, F: Fn(Self::Output) -> Result<U, Fault>>(self, parse: F) -> Then<Self, Tried<F>>
    where
        Self: Sized,
    {
        Then(self, Tried(parse, Path::default()))
    }

    /// Yields `None` for an absent, null or blank value. A bad value is still an error.
    ///
    /// A built-in check may come before or after it. A check of your own that comes after it gets the whole `Option`.
    ///
    /// ```
    /// # use formwork::prelude::*;
    /// form! { #[derive(Debug)] struct Search { page: Option<u32> = integer().check(range(1..)).optional() } }
    ///
    /// assert_eq!(Search::from_source(source::urlencoded("page=")).unwrap().page, None);
    /// assert!(Search::from_source(source::urlencoded("page=0")).is_err());
    /// ```
    fn optional(self) -> Then<Self, Optional>
    where
        Self: Sized,
    {
        Then(self, Optional)
    }

    /// Yields `value` for an absent, null or blank value. A bad value is still an error.
    ///
    /// `value` is held to the checks before it, back to the last `map` or `then`. If it fails one, that is the error, and
    /// so the field must be sent.
    ///
    /// ```
    /// # use formwork::prelude::*;
    /// form! { #[derive(Debug)] struct Search { page: u32 = integer().default(1) } }
    ///
    /// assert_eq!(Search::from_json("{}").unwrap().page, 1);
    /// assert!(Search::from_json(r#"{"page": "last"}"#).is_err());
    /// ```
    fn default(self, value: Self::Output) -> Then<Self, Defaulted<Fixed<Self::Output>>>
    where
        Self: Sized,
        Self::Output: Clone,
    {
        Then(self, Defaulted(Fixed(value)))
    }

    /// Like [`default`](Self::default), for a value that is made each time or is not `Clone`.
    ///
    /// ```
    /// # use formwork::prelude::*;
    /// form! { struct Comment { replies: Vec<Comment> = list(Comment::form()).default_with(Vec::new) } }
    ///
    /// assert!(Comment::from_json(r#"{"replies": [{}]}"#).is_ok());
    /// assert!(Comment::from_json(r#"{"replies": [7]}"#).is_err());
    /// ```
    fn default_with<F: Fn() -> Self::Output>(self, make: F) -> Then<Self, Defaulted<F>>
    where
        Self: Sized,
    {
        Then(self, Defaulted(make))
    }

    /// Tells an absent key from a null or blank value, for partial updates. See [`Patch`](crate::Patch) for an example.
    fn patch(self) -> Then<Self, AsPatch>
    where
        Self: Sized,
    {
        Then(self, AsPatch(ParserId::new()))
    }

    /// Turns this parser's errors into warnings, and yields `fallback` after them.
    ///
    /// Under a [`Strategy`](crate::Strategy) that treats warnings as errors, it changes nothing. See
    /// [`Issues`](crate::Issues) for an example.
    #[doc(alias = "catch", alias = "recover")]
    fn tolerant(self, fallback: Self::Output) -> Adapted<Self, Tolerant<Self::Output>>
    where
        Self: Sized,
        Self::Output: Clone,
    {
        Adapted(self, Tolerant(fallback))
    }

    /// Tries `other` after a reading error. A failed check is final.
    ///
    /// If neither can read the value, the errors are those of the one whose shape was sent: the one that declares more
    /// of the keys, or else the one that read further. In a tie, or if `other` is
    /// [`fail`](super::fail), they are `other`'s.
    ///
    /// ```
    /// # use formwork::prelude::*;
    /// let limit = standalone(integer::<u32>().check(range(1..)).or(choice([("all", u32::MAX)])));
    ///
    /// assert_eq!(limit.parse_json(r#""all""#).unwrap(), u32::MAX);
    /// assert_eq!(limit.parse_json("0").unwrap_err().to_string(), "Must be at least 1.");
    /// ```
    #[doc(alias = "alt", alias = "untagged")]
    fn or<B: Parser<Output = Self::Output>>(self, other: B) -> Or<Self, B>
    where
        Self: Sized,
    {
        Or(self, other, ParserId::new())
    }

    /// Replaces the message of this parser's own issues. Those of a form are its rules', and not its fields'.
    ///
    /// ```
    /// # use formwork::prelude::*;
    /// let age = standalone(integer::<u8>().message("Give your age in years."));
    /// assert_eq!(age.parse_json("-1").unwrap_err().to_string(), "Give your age in years.");
    /// ```
    fn message(self, message: impl Into<Cow<'static, str>>) -> Adapted<Self, Reworded>
    where
        Self: Sized,
    {
        Adapted(self, Reworded { code: None, message: message.into() })
    }

    /// Like [`message`](Self::message), for only the issues that have `code`.
    ///
    /// ```
    /// # use formwork::prelude::*;
    /// form! { #[derive(Debug)] struct Guest { name: String = text().message_for("required", "Tell us your name.") } }
    /// assert_eq!(Guest::from_json("{}").unwrap_err().to_string(), "name: Tell us your name.");
    /// ```
    fn message_for(self, code: &'static str, message: impl Into<Cow<'static, str>>) -> Adapted<Self, Reworded>
    where
        Self: Sized,
    {
        Adapted(self, Reworded { code: Some(code), message: message.into() })
    }

    /// Changes each issue that this parser reports, at any depth. The path stays as it was.
    ///
    /// ```
    /// # use formwork::prelude::*;
    /// let pin = standalone(integer::<u16>().map_issue(|issue| issue.with_code("bad_pin")));
    /// assert_eq!(pin.parse_json("-1").unwrap_err().issues()[0].code(), "bad_pin");
    /// ```
    #[doc(alias = "map_err")]
    fn map_issue<F: Fn(Issue) -> Issue>(self, change: F) -> Adapted<Self, MapIssue<F>>
    where
        Self: Sized,
    {
        Adapted(self, MapIssue(change))
    }

    /// Keeps what was typed out of the [`Draft`](crate::form::Draft), which has an example.
    ///
    /// The mark is a part of the [`shape`](Self::shape), so inside the `read` of a parser of your own it does nothing.
    #[doc(alias = "sensitive", alias = "password")]
    fn secret(self) -> Adapted<Self, Secret>
    where
        Self: Sized,
    {
        Adapted(self, Secret)
    }

    /// Says that this parser accepts the same input as `model`, which exports then describe in its place. `model` is
    /// never run.
    ///
    /// ```
    /// # use formwork::prelude::*;
    /// let letter = parsed::<char>().described_as(text().check(length(1..=1)));
    /// assert!(standalone(letter).parse_json(r#""ab""#).is_err());
    /// ```
    fn described_as<M: Parser>(self, model: M) -> Adapted<Self, Described<M>>
    where
        Self: Sized,
    {
        Adapted(self, Described(model))
    }

    /// Says what a client would send for a value, so that a page can [edit](crate::page::Page::edit) it. A parser needs
    /// this if it has a `map` or a `then`, or is `parsed()`, `value()` or one of your own.
    ///
    /// ```
    /// # use formwork::{page::Page, prelude::*};
    /// struct Sku(String);
    /// form! { struct Item { sku: Sku = text().map(Sku).written_as(|sku| sku.0.clone()) } }
    ///
    /// let page = Page::edit(&Item::form(), &Item { sku: Sku("A-1".into()) }).unwrap();
    /// assert_eq!(page.field(Item::sku).value(), "A-1");
    /// ```
    fn written_as<W: Into<Value>, F: Fn(&Self::Output) -> W>(self, write: F) -> Adapted<Self, WrittenAs<F>>
    where
        Self: Sized,
    {
        Adapted(self, WrittenAs(write))
    }

    /// Says that every value of its type is valid, so [`verify`](crate::Form::verify) need not reach its checks. That suits
    /// a type that only its own constructor can make.
    ///
    /// ```
    /// # use formwork::prelude::*;
    /// struct Sku(String);
    /// form! { struct Line { sku: Sku = text().check(length(3..)).map(Sku).trusted() } }
    ///
    /// assert!(Line::form().verify(&Line { sku: Sku("A-1".into()) }).is_ok());
    /// ```
    fn trusted(self) -> Adapted<Self, Trusted>
    where
        Self: Sized,
    {
        Adapted(self, Trusted)
    }

    /// Hides the parser's type, so that branches can differ.
    ///
    /// ```
    /// # use formwork::prelude::*;
    /// let login = |by_email| standalone(if by_email { email().boxed() } else { text().trim().boxed() });
    /// assert!(login(false).parse_json(r#""ada""#).is_ok());
    /// assert!(login(true).parse_json(r#""ada""#).is_err());
    /// ```
    fn boxed<'a>(self) -> BoxParser<'a, Self::Output>
    where
        Self: Sized + Send + Sync + 'a,
    {
        BoxParser::new(self)
    }
}
