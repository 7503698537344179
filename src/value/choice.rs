//! One of a fixed set of names.

use std::borrow::Cow;

use super::scalar::trimmed_text;
use crate::cursor::Input;
use crate::issue::{Issue, code};
use crate::name::FieldInfo;
use crate::parser::{Parser, Refused, Run, Shape, Walk, Written};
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
    Choice { names, values, variants: &[], doc: "" }
}

/// Yields the position of one of an enum's `variants`, which needs neither `Clone` nor `PartialEq` of the enum.
pub fn variant_choice(variants: &'static [FieldInfo], doc: &'static str) -> Choice<usize> {
    Choice { variants, doc, ..choice(variants.iter().map(|variant| variant.wire).zip(0..)) }
}

#[derive(Debug, Clone)]
#[must_use]
pub struct Choice<T> {
    names: Vec<Cow<'static, str>>,
    values: Vec<T>,
    variants: &'static [FieldInfo],
    doc: &'static str,
}

#[diagnostic::do_not_recommend]
impl<T: Clone + PartialEq> Parser for Choice<T> {
    type Output = T;

    fn read(&self, input: Input<'_>, run: &mut Run) -> Result<T, Refused> {
        pick(&self.names, input, run).map(|nth| self.values[nth].clone())
    }

    fn shape(&self) -> Shape {
        let names = self.names.iter().map(|name| name.to_string()).collect();
        Shape { variants: self.variants, doc: self.doc, ..Shape::new(Kind::Choice(names)) }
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
