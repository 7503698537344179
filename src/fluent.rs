//! Messages and labels from [Fluent](https://projectfluent.org) files, in the language that a request asks for.
//!
//! ```
//! use formwork::fluent::Languages;
//! use formwork::prelude::*;
//!
//! let german = "field-city = Stadt\nrequired = { $label } fehlt.";
//! let languages = Languages::new([("en", ""), ("de", german)])?;
//!
//! form! { #[derive(Debug)] struct Address { city: String } }
//! let options = Options::new().catalogue(languages.negotiate("fr, de-AT;q=0.8"));
//! let rejection = Address::form().run(source::json("{}"), &options).unwrap_err();
//! assert_eq!(rejection.issues()[0].message(), "Stadt fehlt.");
//! # Ok::<(), formwork::fluent::LanguageError>(())
//! ```
//!
//! | In the file | Is |
//! | --- | --- |
//! | `required`, `too_short`, `failed`, … | The message for that [code](crate::code) |
//! | `field-items-sku`, or else `field-sku` | The label of `items.3.sku` |
//! | `.too_short` under such a label | That field's own message for the code |
//! | `whole-form` | The label for an error that lies on no field |
//!
//! A message's variables are the issue's parameters and `$label`. `$other` is a label too, and `$bound` is `exact` if
//! `$min` is `$max`, and else `open`. A parameter that a message may select on, such as `$unit`, is `none` where the
//! issue lacks it. An issue with no message in the file keeps the one that it has.

use std::cmp::Reverse;
use std::fmt;
use std::sync::Arc;

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource, FluentValue};
use fluent_langneg::{NegotiationStrategy, negotiate_languages};
use serde_json::Value;
use unic_langid::LanguageIdentifier;

use crate::issue::{Catalogue, Issue};
use crate::name::{Path, Step};

/// No browser lists more, and each costs a negotiation.
const MOST_WISHES: usize = 32;
const SELECTORS: [&str; 9] =
    ["exclusive", "expected", "line", "of", "reason", "similar", "source", "suggestion", "unit"];

/// The languages of an application. Cloning it is cheap. The [module](self) has an example.
#[derive(Debug, Clone)]
pub struct Languages(Arc<[Language]>);

/// One language, which is a [`Catalogue`]. Cloning it is cheap.
#[derive(Clone)]
pub struct Language(Arc<(LanguageIdentifier, FluentBundle<FluentResource>)>);

/// A tag or a file that [`Languages::new`] cannot use.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct LanguageError(String);

impl Languages {
    /// Takes each language's tag with the text of its file. The first is for a client that asks for none of them.
    pub fn new(files: impl IntoIterator<Item = (impl AsRef<str>, impl Into<String>)>) -> Result<Self, LanguageError> {
        let all: Arc<[_]> =
            files.into_iter().map(|(tag, file)| Language::new(tag.as_ref(), file.into())).collect::<Result<_, _>>()?;
        if all.is_empty() { Err(LanguageError("there must be at least one language".into())) } else { Ok(Self(all)) }
    }

    /// The language that best fits the value of an `Accept-Language` header.
    pub fn negotiate(&self, accept_language: &str) -> Language {
        let mut wishes: Vec<_> = accept_language.split(',').take(MOST_WISHES).filter_map(wish).collect();
        wishes.sort_by_key(|(_, weight)| Reverse(*weight));
        let weight_of = |tag: &LanguageIdentifier| {
            wishes.iter().find(|(wished, _)| wished.as_ref() == Some(tag)).map(|(_, weight)| *weight)
        };
        let offered: Vec<_> =
            self.0.iter().map(|language| &language.0.0).filter(|tag| weight_of(tag) != Some(0)).collect();
        let fitting = |(wished, _): &(Option<LanguageIdentifier>, u16)| match wished {
            Some(tag) => {
                negotiate_languages(&[tag], &offered, None, NegotiationStrategy::Filtering).first().map(|best| **best)
            }
            None => offered.iter().copied().find(|tag| weight_of(tag).is_none()),
        };
        let best = wishes.iter().filter(|(_, weight)| *weight > 0).find_map(fitting).or(offered.first().copied());
        self.0.iter().find(|language| Some(&language.0.0) == best).unwrap_or(&self.0[0]).clone()
    }
}

/// One entry of the header, with its weight in thousandths. `*`, for any other language, has no tag. fluent-langneg's
/// own reader drops the weights.
fn wish(entry: &str) -> Option<(Option<LanguageIdentifier>, u16)> {
    let mut parts = entry.split(';').map(str::trim);
    let tag = parts.next().filter(|tag| *tag != "*").map(str::parse).transpose().ok()?;
    let weight = parts.find_map(|part| part.strip_prefix(['q', 'Q'])?.strip_prefix('=')?.parse::<f32>().ok());
    Some((tag, (weight.unwrap_or(1.0) * 1000.0).round() as u16))
}

impl Language {
    fn new(tag: &str, file: String) -> Result<Self, LanguageError> {
        let failed = |cause: &dyn fmt::Display| LanguageError(format!("the language `{tag}`: {cause}"));
        let tag: LanguageIdentifier = tag.parse().map_err(|error| failed(&error))?;
        let mut bundle = FluentBundle::new_concurrent(vec![tag.clone()]);
        // The marks that isolate a variable would end up in JSON and in logs.
        bundle.set_use_isolating(false);
        bundle.add_builtins().map_err(|error| failed(&error))?;
        let resource = FluentResource::try_new(file).map_err(|(resource, errors)| {
            let line = resource.source().bytes().take(errors[0].pos.start).filter(|byte| *byte == b'\n').count() + 1;
            failed(&format_args!("line {line}: {}", errors[0]))
        })?;
        bundle.add_resource(resource).map_err(|errors| failed(&errors[0]))?;
        Ok(Self(Arc::new((tag, bundle))))
    }

    /// Its tag, for `<html lang>`.
    pub fn tag(&self) -> String {
        self.0.0.to_string()
    }

    /// The text of a `message` or a `message.attribute` that has no variables, for the rest of a page.
    pub fn text(&self, key: &str) -> Option<String> {
        self.format(key, &FluentArgs::new())
    }

    fn format(&self, key: &str, arguments: &FluentArgs<'_>) -> Option<String> {
        let (bundle, mut errors) = (&self.0.1, Vec::new());
        let pattern = match key.split_once('.') {
            Some((message, attribute)) => bundle.get_message(message)?.get_attribute(attribute)?.value(),
            None => bundle.get_message(key)?.value()?,
        };
        let text = bundle.format_pattern(pattern, Some(arguments), &mut errors);
        errors.is_empty().then(|| text.into_owned())
    }

    /// The keys that the field at the end of `names` may have, the most exact first.
    fn field_keys<'n>(names: &'n [&str]) -> impl Iterator<Item = String> + 'n {
        (0..names.len()).map(|first| format!("field-{}", names[first..].join("-")))
    }

    fn label_of(&self, names: &[&str]) -> Option<String> {
        Self::field_keys(names).find_map(|key| self.text(&key))
    }
}

fn field_names(path: &Path) -> Vec<&'static str> {
    path.steps().iter().filter_map(Step::field).map(|field| field.wire).collect()
}

impl Catalogue for Language {
    fn message(&self, issue: &Issue) -> Option<String> {
        let (names, code) = (field_names(issue.path()), issue.code());
        let mut arguments: FluentArgs<'_> = SELECTORS.into_iter().map(|name| (name, "none")).collect();
        issue.params().for_each(|(name, value)| arguments.set(name, argument(value)));
        arguments.set("bound", if issue.param("min") == issue.param("max") { "exact" } else { "open" });
        if let Some(other) = issue.param("other").and_then(Value::as_str) {
            let beside = [&names[..names.len().saturating_sub(1)], &[other]].concat();
            let declared = issue.param("label").and_then(Value::as_str).unwrap_or(other);
            arguments.set("other", self.label_of(&beside).unwrap_or_else(|| declared.to_owned()));
        }
        let own = issue.path().steps().iter().rev().find_map(Step::field).map(|field| field.caption());
        self.label_of(&names)
            .or(own)
            .or_else(|| self.text("whole-form"))
            .into_iter()
            .for_each(|label| arguments.set("label", label));
        Self::field_keys(&names)
            .map(|key| format!("{key}.{code}"))
            .chain([code.to_owned()])
            .find_map(|key| self.format(&key, &arguments))
    }

    fn label_on_page(&self, path: &Path) -> Option<String> {
        let is_entry = matches!(path.steps(), [.., Step::Key(_)]);
        self.label_of(&field_names(path)).filter(|_| !is_entry)
    }
}

/// A number stays one, so that Fluent can choose the plural, unless a double would change its digits.
fn argument(value: &Value) -> FluentValue<'_> {
    let text = |value: &Value| value.as_str().map_or_else(|| value.to_string(), str::to_owned);
    match value {
        Value::Array(items) => items.iter().map(text).collect::<Vec<_>>().join(", ").into(),
        _ => value.as_f64().filter(|number| number.abs() < 9e15).map_or_else(|| text(value).into(), FluentValue::from),
    }
}

impl fmt::Debug for Language {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Language").field(&self.tag()).finish()
    }
}
