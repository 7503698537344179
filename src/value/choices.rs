//! One of a fixed set of names.

use std::borrow::Cow;

use super::scalar::trimmed_text;
use crate::cursor::Input;
use crate::issue::{Issue, code};
use crate::name::FieldInfo;
use crate::parser::{Mark, Parser, Refused, Run, Shape, Walk, Written};
use crate::shape::Kind;

/// Reads one of the given names, and yields its value. An exact match comes first, then the only one in another case.
///
/// ```
/// # use formwork::prelude::*;
/// #[derive(Debug, Clone, PartialEq)]
/// enum Size { Small, Large }
///
/// let size = standalone(choice([("s", Size::Small), ("l", Size::Large)]));
/// assert_eq!(size.parse_json(r#""L""#).unwrap(), Size::Large);
/// assert_eq!(size.parse_json(r#""xl""#).unwrap_err().to_string(), "Must be one of: s, l.");
/// ```
#[doc(alias = "enum", alias = "one_of", alias = "select")]
pub fn choice<T: Clone + PartialEq>(options: impl IntoIterator<Item = (impl Into<Cow<'static, str>>, T)>) -> Choice<T> {
    let (names, values) = options.into_iter().map(|(name, value)| (name.into(), value)).unzip();
    Choice { names, values, labels: Vec::new(), variants: &[], doc: "" }
}

/// Like [`choice`], with a label for each option: `(name, label, value)`. Pages show the labels, and messages list them.
///
/// ```
/// # use formwork::{prelude::*, value::labelled_choice};
/// let users = [(7, "Ada"), (9, "Grace")];
/// let owner = standalone(labelled_choice(users.map(|(id, name)| (id.to_string(), name, id))));
///
/// assert_eq!(owner.parse_json(r#""9""#).unwrap(), 9);
/// assert_eq!(owner.parse_json(r#""8""#).unwrap_err().to_string(), "Must be one of: Ada, Grace.");
/// ```
pub fn labelled_choice<T: Clone + PartialEq>(
    options: impl IntoIterator<Item = (impl Into<Cow<'static, str>>, impl Into<String>, T)>,
) -> Choice<T> {
    let (labels, options): (_, Vec<_>) =
        options.into_iter().map(|(name, label, value)| (label.into(), (name, value))).unzip();
    Choice { labels, ..choice(options) }
}

/// The labels of `variants` for a message, if any declares one.
pub(crate) fn declared_labels(variants: &[FieldInfo]) -> Vec<String> {
    let is_labelled = variants.iter().any(|variant| variant.label.is_some());
    variants.iter().filter(|_| is_labelled).map(FieldInfo::caption).collect()
}

/// Adds `labels`, if there are any, to the error since `mark` that lists the options.
#[cold]
pub(crate) fn add_labels(labels: &[String], mark: Mark, run: &mut Run) {
    let issues = run.since(mark).filter(|issue| !labels.is_empty() && issue.code() == code::NOT_ALLOWED);
    issues.for_each(|issue| issue.set_param("labels", labels.into()));
}

/// Yields the position of one of an enum's `variants`, which needs neither `Clone` nor `PartialEq` of the enum.
pub fn variant_choice(variants: &'static [FieldInfo], doc: &'static str) -> Choice<usize> {
    Choice {
        labels: declared_labels(variants),
        variants,
        doc,
        ..choice(variants.iter().map(|variant| variant.wire).zip(0..))
    }
}

#[derive(Debug, Clone)]
#[must_use]
pub struct Choice<T> {
    names: Vec<Cow<'static, str>>,
    values: Vec<T>,
    labels: Vec<String>,
    variants: &'static [FieldInfo],
    doc: &'static str,
}

#[diagnostic::do_not_recommend]
impl<T: Clone + PartialEq> Parser for Choice<T> {
    type Output = T;

    fn read(&self, input: Input<'_>, run: &mut Run) -> Result<T, Refused> {
        let mark = run.mark();
        let nth = pick(&self.names, input, run).inspect_err(|_| add_labels(&self.labels, mark, run))?;
        Ok(self.values[nth].clone())
    }

    fn shape(&self) -> Shape {
        let names = self.names.iter().map(|name| name.to_string()).collect();
        Shape { labels: self.labels.clone(), variants: self.variants, doc: self.doc, ..Shape::new(Kind::Choice(names)) }
    }

    fn walk(&self, value: &T, walk: &mut Walk<'_>) -> Written {
        let position = self.values.iter().position(|known| known == value);
        position.map_or(Written::Other, |nth| walk.write(|| Written::string(&*self.names[nth])))
    }
}

/// The position of the name that `input` holds.
pub(crate) fn pick(names: &[Cow<'static, str>], input: Input<'_>, run: &mut Run) -> Result<usize, Refused> {
    fn lowered(text: &str) -> impl Iterator<Item = char> {
        text.chars().flat_map(char::to_lowercase)
    }
    let exact = |sent| names.iter().position(|name| name == sent);
    if let Some(nth) = input.as_str().filter(|_| !input.is_blank_scalar()).and_then(exact) {
        return Ok(nth);
    }
    let sent = trimmed_text(input, "text", run)?;
    let mut alike = (0..names.len()).filter(|nth| lowered(&names[*nth]).eq(lowered(sent)));
    let only_alike = alike.next().filter(|_| alike.next().is_none());
    exact(sent)
        .or(only_alike)
        .ok_or_else(|| run.unreadable(Issue::from_code(code::NOT_ALLOWED).with_param("allowed", names)))
}

/// The position of the function that makes the same variant as `value` is.
pub fn maker_of<T>(value: &T, makers: &[fn() -> T]) -> Option<usize> {
    makers.iter().position(|make| std::mem::discriminant(&make()) == std::mem::discriminant(value))
}
