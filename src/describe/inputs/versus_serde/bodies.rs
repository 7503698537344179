//! Valid bodies, and the same after a few edits.

use std::collections::{BTreeSet, HashMap};

use serde_json::{Value, json};

use super::outcome::Difference;
use crate::describe::inputs::build::Builder;
use crate::describe::inputs::dice::Dice;
use crate::describe::inputs::place::Place;
use crate::issue::Issue;
use crate::shape::{Graph, Shape};

const SEEDS: usize = 60;
const MOST_REPAIRS: usize = 60;

/// Ways to write a body: as serde_json does, and with white space and needless escapes.
pub(super) const STYLES: [fn(&Value) -> String; 2] =
    [Value::to_string, |body| format!("{body:#}").replace('/', "\\/").replace('z', "\\u007a")];

pub(super) struct Bodies {
    seeds: Vec<Value>,
    /// What an edit draws on: some of each type, and all that is in the seeds.
    values: Vec<Value>,
    keys: Vec<String>,
}

/// Values of each type, and in the spellings that types which only serde reads want most often.
fn assorted() -> Vec<Value> {
    let plain = json!([null, true, 0, 1, 2, -1, 300, 1.5, 100.0, "", " ", "\t", "1", "zzz/", [], [1, 2], {}]);
    let spelt = json!([
        "2030-05-01",
        "09:30:00",
        "2030-05-01T09:30:00",
        "2030-05-01T09:30:00Z",
        "https://example.org/",
        "192.0.2.1"
    ]);
    [plain, spelt].iter().filter_map(Value::as_array).flatten().cloned().collect()
}

impl Bodies {
    pub(super) fn new(shape: &Shape, mut seeds: Vec<Value>, subject: &Subject<'_>, dice: &mut Dice) -> Self {
        let graph = Graph::new(shape);
        let built = (0..SEEDS).map(|_| Builder::new(&graph, &[], None, &HashMap::new()).body(Dice(dice.roll())));
        let built: Vec<_> = built.collect();
        let examples = Vec::from_iter(seeds.iter().cycle().take(SEEDS).cloned());
        seeds.extend(examples.into_iter().chain(built.into_iter().map(|body| repaired(body, subject, dice))));
        let mut values: Vec<Value> = seeds.iter().flat_map(Place::all).map(|(_, value)| value.clone()).collect();
        let keys =
            BTreeSet::from_iter(values.iter().filter_map(Value::as_object).flat_map(|object| object.keys().cloned()));
        values.extend(keys.iter().map(|key| json!(key)));
        Self { seeds, values, keys: keys.into_iter().chain(["1".into(), "+1".into(), "unknown".into()]).collect() }
    }

    pub(super) fn draw(&self, dice: &mut Dice) -> Value {
        let mut body = dice.pick(&self.seeds).cloned().unwrap_or_default();
        for _ in 0..dice.below(3) {
            let place = dice.pick(&Place::all(&body)).map(|(place, _)| place.clone()).unwrap_or_default();
            place.find(&mut body).into_iter().for_each(|value| self.edit(value, dice));
        }
        body
    }

    fn edit(&self, old: &mut Value, dice: &mut Dice) {
        let value = if dice.one_in(2) { dice.pick(&assorted()).cloned() } else { dice.pick(&self.values).cloned() };
        let (value, key) = (value.unwrap_or_default(), dice.pick(&self.keys).cloned().unwrap_or_default());
        match (old, dice.below(3)) {
            (Value::Object(object), 0) => _ = object.insert(key, value),
            (Value::Object(object), 1) => {
                let gone = object.keys().nth(dice.below(object.len())).cloned();
                object.retain(|key, _| Some(key) != gone.as_ref());
            }
            (Value::Array(items), 0) => items.push(value),
            (Value::Array(items), 1) => _ = items.pop(),
            (Value::String(text), 0 | 1) => *text = respelt(text, dice),
            (old @ Value::Number(_), 0) => *old = old.as_f64().map(f64::round).into(),
            (old @ Value::Number(_), 1) => *old = old.to_string().into(),
            (old, _) => *old = value,
        }
    }
}

fn respelt(text: &str, dice: &mut Dice) -> String {
    match dice.below(7) {
        0 => format!("{text} "),
        1 => format!(" {text}"),
        2 => text.to_uppercase(),
        3 => text.replace(['-', ':'], ""),
        4 => text.replace('T', " "),
        5 => text.replace("-0", "-"),
        _ => format!("{{{text}}}"),
    }
}

/// A form cannot describe what only serde reads in it, but its errors say what is wanted there.
fn repaired(mut body: Value, subject: &Subject<'_>, dice: &mut Dice) -> Value {
    for _ in 0..MOST_REPAIRS {
        let issues = if (subject.is_valid)(&body) { Vec::new() } else { (subject.issues)(&body) };
        if issues.is_empty() {
            break;
        }
        issues.iter().for_each(|issue| Place::of(issue.path()).put(&mut body, wanted(issue, dice)));
    }
    body
}

fn wanted(issue: &Issue, dice: &mut Dice) -> Option<Value> {
    let (all, allowed) = (assorted(), issue.param("allowed").and_then(Value::as_array));
    let fits = |value: &&Value| match issue.param("expected").and_then(Value::as_str) {
        Some("object") => value.is_object(),
        Some("list") => value.is_array(),
        Some("integer" | "number") => value.is_u64(),
        Some("boolean") => value.is_boolean(),
        Some("null") => value.is_null(),
        Some(_) => value.is_string(),
        None => true,
    };
    dice.pick(&allowed.map_or_else(|| all.iter().filter(fits).collect(), Vec::from_iter)).copied().cloned()
}

/// A type, without its generics.
pub(super) struct Subject<'s> {
    pub(super) is_valid: &'s dyn Fn(&Value) -> bool,
    pub(super) issues: &'s dyn Fn(&Value) -> Vec<crate::issue::Issue>,
    pub(super) compare: fn(&str) -> Option<Difference>,
}
