//! Fluent as a catalogue. The page's own text comes from the same files.

use std::sync::LazyLock;

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource, FluentValue};
use formwork::{Catalogue, Issue};
use serde_json::Value;

use crate::negotiate::preferences;

/// The first is for a client that asks for none of them.
static LANGUAGES: LazyLock<[Language; 2]> = LazyLock::new(|| {
    [Language::new("en", include_str!("locales/en.ftl")), Language::new("de", include_str!("locales/de.ftl"))]
});

pub struct Language {
    pub tag: &'static str,
    bundle: FluentBundle<FluentResource>,
}

impl Language {
    fn new(tag: &'static str, source: &str) -> Self {
        let mut bundle = FluentBundle::new_concurrent(vec![tag.parse().expect("the tag is a language")]);
        // The marks that isolate a variable are for right-to-left text, and would end up in JSON.
        bundle.set_use_isolating(false);
        let resource = FluentResource::try_new(source.to_owned()).expect("the file is valid Fluent");
        bundle.add_resource(resource).expect("no message is defined twice");
        Self { tag, bundle }
    }

    pub fn choose(accept_language: &str) -> &'static Self {
        let known = |wanted: &String| LANGUAGES.iter().find(|known| wanted.split('-').next() == Some(known.tag));
        preferences(accept_language).iter().find_map(known).unwrap_or(&LANGUAGES[0])
    }

    /// `key` is a message, or `message.attribute`.
    pub fn text(&self, key: &str) -> Option<String> {
        self.format(key, &FluentArgs::new())
    }

    pub fn label(&self, field: &str) -> Option<String> {
        self.text(&format!("field-{field}"))
    }

    pub fn format(&self, key: &str, arguments: &FluentArgs<'_>) -> Option<String> {
        let pattern = match key.split_once('.') {
            Some((message, attribute)) => self.bundle.get_message(message)?.get_attribute(attribute)?.value(),
            None => self.bundle.get_message(key)?.value()?,
        };
        let mut errors = Vec::new();
        let text = self.bundle.format_pattern(pattern, Some(arguments), &mut errors);
        errors.is_empty().then(|| text.into_owned())
    }
}

impl Catalogue for &Language {
    fn message(&self, issue: &Issue) -> Option<String> {
        let (field, code) = (issue.path().to_string(), issue.code());
        // Messages select on these, which not every issue has.
        let mut arguments: FluentArgs<'_> = ["of", "unit", "line"].into_iter().map(|name| (name, "none")).collect();
        for (name, value) in issue.params() {
            arguments.set(name, argument(value));
        }
        arguments.set("label", self.label(&field).or_else(|| self.text("whole-form"))?);
        arguments.set("bound", if issue.param("min") == issue.param("max") { "exact" } else { "open" });
        if let Some(other) = issue.param("other").and_then(Value::as_str) {
            arguments.set("other", self.label(other)?);
        }
        // A field can have its own wording for a code.
        self.format(&format!("field-{field}.{code}"), &arguments).or_else(|| self.format(code, &arguments))
    }
}

/// Numbers stay numbers, so that Fluent can choose the plural.
fn argument(value: &Value) -> FluentValue<'_> {
    match value {
        Value::String(text) => text.into(),
        Value::Array(items) => items.iter().filter_map(Value::as_str).collect::<Vec<_>>().join(", ").into(),
        other => other.as_f64().map_or_else(|| other.to_string().into(), FluentValue::from),
    }
}
