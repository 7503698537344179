//! The attributes of one HTML control.

mod attributes;
pub(crate) mod candidate;

use std::fmt::{self, Write};

use self::candidate::Candidate;
use super::Description;
use super::graph::Graph;
use crate::name::{Path, PathIn};
use crate::parser::Shape;

/// The attributes for one `<input>`, `<select>` or `<textarea>`, from [`Description::control`].
///
/// They are `name`, `type`, `inputmode`, `required`, `min`, `max`, `step`, `minlength`, `maxlength`, `accept` and
/// `multiple`, as far as each applies. With them a browser never blocks a value that the form would accept. `Display`
/// writes them escaped, to go inside a tag.
///
/// ```
/// # use formwork::{describe::Description, prelude::*};
/// form! {
///     struct Shirt {
///         quantity: u8 = integer().check(range(1..=9)),
///         size: u8 = choice([("s", 1), ("m", 2)]),
///         print: Option<String> = text().check(length(..=20)).optional(),
///     }
/// }
/// let shirt = Description::of(&Shirt::form());
///
/// assert_eq!(
///     format!("<input {}>", shirt.control(Shirt::quantity)),
///     r#"<input name="quantity" type="number" required min="1" max="9" step="1">"#,
/// );
/// assert_eq!(shirt.control(Shirt::size).options().collect::<Vec<_>>(), ["s", "m"]);
///
/// // A browser counts an emoji as two.
/// let print = shirt.control(Shirt::print).without("type");
/// assert_eq!(format!("<textarea {print}>"), r#"<textarea name="print" maxlength="40">"#);
/// assert_eq!(print.get("required"), None);
/// ```
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Control {
    attributes: Vec<(&'static str, String)>,
    options: Vec<String>,
    /// One for each option.
    pub(crate) labels: Vec<String>,
}

impl<S> Description<S> {
    /// The attributes for the control at `path`. See [`Control`] for an example.
    ///
    /// ```compile_fail
    /// # use formwork::{describe::Description, prelude::*};
    /// form! { struct Login { name: String } struct Search { query: String } }
    /// Description::of(&Login::form()).control(Search::query);
    /// ```
    #[doc(alias = "html", alias = "attributes", alias = "constraints")]
    pub fn control(&self, path: impl PathIn<S>) -> Control {
        Control::new(&self.shape, &path.into_path())
    }
}

impl Control {
    #[inline]
    fn new(shape: &Shape, path: &Path) -> Self {
        let graph = Graph::new(shape);
        Self::of(&graph, path, candidate::find(&graph, path))
    }

    #[inline]
    pub(crate) fn of<'s>(graph: &Graph<'s>, path: &Path, candidates: Vec<Candidate<'s>>) -> Self {
        let mut control = Self::named(path.input_name());
        control.describe(graph, candidates);
        control
    }

    #[inline]
    pub(crate) fn named(name: String) -> Self {
        Self { attributes: vec![("name", name)], options: Vec::new(), labels: Vec::new() }
    }

    /// Each attribute with its value, not escaped. The value of `required` and of `multiple` is empty.
    pub fn attributes(&self) -> impl ExactSizeIterator<Item = (&'static str, &str)> {
        self.attributes.iter().map(|(name, value)| (*name, value.as_str()))
    }

    /// The value of one attribute, not escaped.
    #[inline]
    pub fn get(&self, attribute: &str) -> Option<&str> {
        self.attributes().find(|(name, _)| *name == attribute).map(|(_, value)| value)
    }

    /// The names that a choice, a list of choices or a union's tag allows, not escaped. A boolean that an unticked box
    /// could not make `false` has `true` and `false`.
    pub fn options(&self) -> impl ExactSizeIterator<Item = &str> {
        self.options.iter().map(String::as_str)
    }

    /// Drops an attribute that your markup sets itself or cannot have, such as `type` on a `<textarea>`.
    #[must_use]
    #[inline]
    pub fn without(mut self, attribute: &str) -> Self {
        self.attributes.retain(|(name, _)| *name != attribute);
        self
    }
}

impl fmt::Display for Control {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (nth, (name, value)) in self.attributes().enumerate() {
            write!(f, "{}{name}", if nth == 0 { "" } else { " " })?;
            if value.is_empty() {
                continue;
            }
            f.write_str("=\"")?;
            value.chars().try_for_each(|c| match c {
                '&' | '"' | '\'' | '<' | '>' | '\r' => write!(f, "&#{};", u32::from(c)),
                _ => f.write_char(c),
            })?;
            f.write_char('"')?;
        }
        Ok(())
    }
}
