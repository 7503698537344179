//! What a browser sends for a page whose template shows every field in its usual control.

use formwork::page::Page;
use formwork::prelude::*;
use serde_json::Value;

pub type Pairs = Vec<(String, String)>;

pub fn untouched<S>(page: &Page<S>) -> Pairs {
    let mut pairs = Vec::new();
    add_inside(&serde_json::to_value(page).unwrap(), &mut pairs);
    pairs
}

fn add_inside(section: &Value, pairs: &mut Pairs) {
    let inside = section["fields"].as_object().unwrap().values().chain(section["rows"].as_array().unwrap());
    for field in inside {
        let text = |value: &Value| value.as_str().unwrap().replace('\n', "\r\n");
        let choices = field["choices"].as_array().unwrap();
        let mut values: Vec<_> = choices
            .iter()
            .filter(|choice| choice["is_selected"] == true)
            .map(|choice| text(&choice["value"]))
            .collect();
        match field["input_type"].as_str() {
            Some("checkbox") => values.extend((field["is_ticked"] == true).then(|| "on".into())),
            Some("file") => {}
            _ if field.get("add_button").is_some() => {}
            Some(_) => values = vec![text(&field["value"])],
            None if !choices.is_empty() && values.is_empty() => values.push(String::new()),
            None => {}
        }
        pairs.extend(values.into_iter().map(|value| (text(&field["name"]), value)));
        add_inside(field, pairs);
    }
}

/// The page that a handler shows after these pairs were refused.
pub fn again<F: Form<Output: std::fmt::Debug>>(form: &F, pairs: Pairs) -> Page<F::Fields> {
    let rejection = form.parse(source::pairs(pairs.clone())).unwrap_err();
    Page::rejected(form, form.draft(source::pairs(pairs), &Options::new()), &rejection)
}

/// Nothing in `query` is percent-encoded.
pub fn pairs(query: &str) -> Pairs {
    query
        .split('&')
        .map(|pair| pair.split_once('=').unwrap())
        .map(|(name, value)| (name.into(), value.into()))
        .collect()
}
