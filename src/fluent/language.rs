//! One language as a catalogue.

use std::fmt;
use std::sync::Arc;

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource, FluentValue};
use serde_json::Value;
use unic_langid::LanguageIdentifier;

use super::built_in;
use super::negotiate::is_alike;
use crate::issue::{Catalogue, INVALID_KEY, Issue, NumberMarks, code, files, word};
use crate::name::{Path, Step};

const SELECTORS: [&str; 9] =
    ["exclusive", "expected", "line", "of", "reason", "similar", "source", "suggestion", "unit"];

/// One language, which is a [`Catalogue`]. Cloning it is cheap.
#[derive(Clone)]
pub struct Language {
    own: Arc<File>,
    built_in: Option<Arc<File>>,
    pub(super) marks: NumberMarks,
}

/// A tag or a file that [`Languages::new`](super::Languages::new) cannot use.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct LanguageError(pub(super) String);

struct File(LanguageIdentifier, FluentBundle<FluentResource>);

impl File {
    fn new(tag: &str, text: &str) -> Result<Self, LanguageError> {
        let failed = |cause: &dyn fmt::Display| LanguageError(format!("the language `{tag}`: {cause}"));
        let tag: LanguageIdentifier = tag.parse().map_err(|error| failed(&error))?;
        let mut bundle = FluentBundle::new_concurrent(vec![tag.clone()]);
        // The marks that isolate a variable would end up in JSON and in logs.
        bundle.set_use_isolating(false);
        bundle.add_builtins().map_err(|error| failed(&error))?;
        let resource =
            FluentResource::try_new(text.trim_start_matches('\u{feff}').into()).map_err(|(resource, errors)| {
                let line =
                    resource.source().bytes().take(errors[0].pos.start).filter(|byte| *byte == b'\n').count() + 1;
                failed(&format_args!("line {line}: {}", errors[0]))
            })?;
        bundle.add_resource(resource).map_err(|errors| failed(&errors[0]))?;
        Ok(Self(tag, bundle))
    }

    fn format(&self, key: &str, arguments: &FluentArgs<'_>) -> Option<String> {
        let (bundle, mut errors) = (&self.1, Vec::new());
        let pattern = match key.split_once('.') {
            Some((message, attribute)) => bundle.get_message(message)?.get_attribute(attribute)?.value(),
            None => bundle.get_message(key)?.value()?,
        };
        let text = bundle.format_pattern(pattern, Some(arguments), &mut errors);
        errors.is_empty().then(|| text.into_owned())
    }
}

impl Language {
    pub(super) fn new(tag: &str, file: String) -> Result<Self, LanguageError> {
        Ok(Self { own: File::new(tag, &file)?.into(), built_in: None, marks: NumberMarks::GUESS })
    }

    pub(super) fn with_built_in(&self) -> Self {
        let fitting = built_in::FILES.iter().find(|(tag, _)| tag.parse().is_ok_and(|tag| is_alike(&tag, self.id())));
        let built_in = fitting.map(|(tag, text)| File::new(tag, text).expect("a test reads each file").into());
        Self { built_in, ..self.clone() }
    }

    pub(super) fn id(&self) -> &LanguageIdentifier {
        &self.own.0
    }

    pub(super) fn own_marks(&self) -> Option<NumberMarks> {
        let [decimal, group] = Vec::from_iter(self.text("number-marks")?.chars())[..] else { return None };
        (decimal != group && !decimal.is_numeric() && !group.is_numeric()).then(|| NumberMarks::new(decimal, group))
    }

    /// Its tag, for `<html lang>`.
    pub fn tag(&self) -> String {
        self.id().to_string()
    }

    /// The text of a `message` or a `message.attribute` that has no variables, for the rest of a page.
    pub fn text(&self, key: &str) -> Option<String> {
        self.own.format(key, &FluentArgs::new())
    }

    fn translated(&self, key: &str, arguments: &FluentArgs<'_>) -> Option<String> {
        self.built_in.as_ref()?.format(key, arguments)
    }

    fn label_of(&self, names: &[&str]) -> Option<String> {
        field_keys(names).find_map(|key| self.text(&key))
    }

    fn label_of_option(&self, names: &[&str], value: &str) -> Option<String> {
        let key = |first: usize| [&["option"], &names[first..], &[value]].concat().join("-");
        (0..=names.len()).find_map(|first| self.text(&key(first)).filter(|_| !value.contains('.')))
    }

    fn number(&self, number: &str) -> String {
        NumberMarks { is_guess: false, ..self.marks }.write(number)
    }

    fn size(&self, bytes: u64) -> String {
        let (number, unit) =
            files::size(bytes).unwrap_or((bytes.to_string(), if bytes == 1 { "byte" } else { "bytes" }));
        let arguments =
            FluentArgs::from_iter([("number", self.number(&number).into()), ("count", FluentValue::from(bytes))]);
        let key = format!("size-{}", if unit == "byte" { "bytes".into() } else { unit.to_lowercase() });
        self.translated(&key, &arguments).unwrap_or_else(|| format!("{} {unit}", self.number(&number)))
    }

    fn arguments<'i>(&self, issue: &'i Issue, names: &[&str]) -> FluentArgs<'i> {
        let mut arguments: FluentArgs<'_> = SELECTORS.into_iter().map(|name| (name, "none")).collect();
        if let Some(limit) = built_in::limit(issue) {
            let spelt = as_text(limit);
            arguments.set(
                "limit",
                if spelt.parse::<f64>().is_ok() { self.number(spelt.trim_end_matches(".0")) } else { spelt },
            );
            arguments.set("count", argument(limit));
            limit.as_u64().into_iter().for_each(|bytes| arguments.set("size", self.size(bytes)));
        }
        issue
            .param("similar")
            .or(issue.param("suggestion"))
            .into_iter()
            .for_each(|key| arguments.set("key", argument(key)));
        issue.params().for_each(|(name, value)| arguments.set(name, argument(value)));
        arguments.set("bound", if issue.param("min") == issue.param("max") { "exact" } else { "open" });
        match (issue.param("allowed").filter(|_| issue.code() == code::NOT_ALLOWED), word(issue, "of")) {
            (Some(allowed), "file") => {
                let name = |name: String| self.translated(&format!("type-{name}"), &FluentArgs::new()).unwrap_or(name);
                arguments
                    .set("types", Vec::from_iter(files::type_names(allowed).iter().map(as_text).map(name)).join(", "));
            }
            (Some(Value::Array(allowed)), "" | "key") => {
                let label = |(nth, value): (usize, &Value)| {
                    let declared = issue.param("labels").and_then(|labels| labels.get(nth)).unwrap_or(value);
                    self.label_of_option(names, &as_text(value)).unwrap_or_else(|| as_text(declared))
                };
                arguments.set("allowed", Vec::from_iter(allowed.iter().enumerate().map(label)).join(", "));
            }
            _ => {}
        }
        if let Some(other) = issue.param("other").and_then(Value::as_str) {
            let beside = [&names[..names.len().saturating_sub(1)], &[other]].concat();
            let declared = issue.param("label").and_then(Value::as_str).unwrap_or(other);
            arguments.set("other", self.label_of(&beside).unwrap_or_else(|| declared.to_owned()));
        }
        let own = issue.path().steps().iter().rev().find_map(Step::field).map(|field| field.caption());
        let label = self.label_of(names).or(own).or_else(|| self.text("whole-form"));
        label.into_iter().for_each(|label| arguments.set("label", label));
        arguments
    }

    fn built_in_message(&self, issue: &Issue, arguments: &FluentArgs<'_>) -> Option<String> {
        let is_of_key =
            issue.custom_message().is_some_and(|own| own.starts_with(INVALID_KEY) && word(issue, "of") == "key");
        // The English of these has more detail than a translation can.
        let is_better_as_it_is = self.id().language == "en" && (issue.path().is_empty() || is_of_key);
        if (issue.custom_message().is_some() && !is_of_key) || is_better_as_it_is {
            return None;
        }
        let ids = is_of_key
            .then(|| "invalid-key".to_owned())
            .into_iter()
            .chain(built_in::sentences(issue).into_iter().flatten());
        let sentences: Vec<_> = ids.map(|id| self.translated(&id, arguments)).collect::<Option<_>>()?;
        Some(sentences.join(" ").replace("。 ", "。")).filter(|message| !message.is_empty())
    }
}

/// The keys that the field at the end of `names` may have, the most exact first.
fn field_keys<'n>(names: &'n [&str]) -> impl Iterator<Item = String> + 'n {
    (0..names.len()).map(|first| format!("field-{}", names[first..].join("-")))
}

fn field_names(path: &Path) -> Vec<&'static str> {
    path.steps().iter().filter_map(Step::field).map(|field| field.wire).collect()
}

/// Errors that are plain strings share a code, so they are known by their words.
fn key_of_words(message: &str) -> String {
    let words = message.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty());
    words.fold("message".to_owned(), |key, word| key + "-" + &word.to_ascii_lowercase())
}

impl Catalogue for Language {
    fn message(&self, issue: &Issue) -> Option<String> {
        let (names, code) = (field_names(issue.path()), issue.code());
        let arguments = self.arguments(issue, &names);
        let by_words = issue.custom_message().map(key_of_words).filter(|key| key.contains('-'));
        let mut keys =
            by_words.into_iter().chain(field_keys(&names).map(|key| format!("{key}.{code}"))).chain([code.to_owned()]);
        keys.find_map(|key| self.own.format(&key, &arguments)).or_else(|| self.built_in_message(issue, &arguments))
    }

    fn label_on_page(&self, path: &Path) -> Option<String> {
        let is_entry = matches!(path.steps(), [.., Step::Key(_)]);
        self.label_of(&field_names(path)).filter(|_| !is_entry)
    }

    fn option_label(&self, path: &Path, value: &str) -> Option<String> {
        let answer = [("true", "yes"), ("false", "no")].into_iter().find(|(word, _)| *word == value);
        self.label_of_option(&field_names(path), value).or_else(|| self.translated(answer?.1, &FluentArgs::new()))
    }

    fn row_label(&self, path: &Path, label: &str, number: usize) -> Option<String> {
        let arguments = FluentArgs::from_iter([("label", FluentValue::from(label)), ("number", number.into())]);
        let own = field_keys(&field_names(path)).find_map(|key| self.own.format(&format!("{key}.row"), &arguments));
        own.or_else(|| self.translated("row", &arguments))
    }

    fn number_marks(&self) -> NumberMarks {
        self.marks
    }
}

fn as_text(value: &Value) -> String {
    value.as_str().map_or_else(|| value.to_string(), str::to_owned)
}

/// A number stays one, so that Fluent can choose the plural, unless a double would change its digits.
fn argument(value: &Value) -> FluentValue<'_> {
    match value {
        Value::Array(items) => items.iter().map(as_text).collect::<Vec<_>>().join(", ").into(),
        _ => {
            value.as_f64().filter(|number| number.abs() < 9e15).map_or_else(|| as_text(value).into(), FluentValue::from)
        }
    }
}

impl fmt::Debug for Language {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Language").field(&self.tag()).finish()
    }
}
