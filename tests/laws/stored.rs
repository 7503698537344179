//! The laws for a value that is already there: `patching` and `verify`.
//!
//! They need a declared type to take apart. So `Node` has a variant for each way to hold a value, and the dice compose
//! those at any depth.

use std::collections::BTreeMap;

use formwork::prelude::*;
use serde::{Deserialize, Serialize};
use serde_json::{Map, Value, json};

use crate::generated::build::finish;
use crate::generated::plan::Dice;

/// The first number that the checks refuse.
const WRONG: u32 = 7777;

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, FromForm)]
#[serde(untagged)]
pub enum Untagged {
    Left { left: u32, note: Option<u32> },
    Right { right: u32 },
}

/// It stands behind a `map`, so a patch cannot take it apart.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, FromForm)]
pub struct Closed {
    inner: Untagged,
}

/// Only serde reads it.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Foreign {
    inner: Untagged,
}

macro_rules! nodes {
    ($module:ident [$($mode:tt)*] [$($inner:tt)*] [$($map:tt)*] [$($list:tt)*] [$($part:tt)*] [$($optional:tt)*]) => {
        mod $module {
            use super::*;

            #[derive(Debug, Clone, PartialEq, Serialize, Deserialize, FromForm)]
            #[form($($mode)*)]
            pub enum Node {
                Number(#[form(check = range(..WRONG))] u32),
                Record { #[form($($inner)*)] a: Box<Node>, #[form($($optional)*)] b: Option<Box<Node>> },
                Flattened { #[form(check = range(..WRONG))] n: u32, #[serde(flatten)] #[form($($part)*)] part: Part },
                Map(#[form($($map)*)] BTreeMap<String, Node>),
                List(#[form($($list)*)] Vec<Node>),
                Untagged(Untagged),
                Closed(#[form(parser = Closed::form().map(|it| it).trusted())] Closed),
                Foreign { value: Foreign },
            }

            #[derive(Debug, Clone, PartialEq, Serialize, Deserialize, FromForm)]
            #[serde(tag = "tag")]
            #[form($($mode)*)]
            pub enum Part {
                Left { #[form($($inner)*)] a: Box<Node> },
                Right { #[form($($optional)*)] a: Option<Box<Node>> },
                #[form(default)]
                Neither,
            }
        }
    };
}

nodes!(plain [] [] [] [] [] []);
nodes!(waiting [async] [parser = inner()] [parser = entries(lazy(node))] [parser = list(lazy(node))] [parser = Part::form()] [parser = inner().optional()]);

fn node() -> formwork::effect::BoxAsyncParser<'static, waiting::Node> {
    waiting::Node::form().boxed()
}

fn inner() -> impl AsyncParser<Output = Box<waiting::Node>> {
    formwork::__private::boxing(lazy(node))
}

/// It mostly keeps to the variants of `like`, so that there is something to merge.
fn random(like: &Value, depth: usize, wrong_in: usize, dice: &mut Dice<'_>) -> Value {
    let kinds = ["Number", "Record", "Flattened", "Map", "List", "Untagged", "Closed", "Foreign"];
    let own = kinds.into_iter().find(|kind| like.get(kind).is_some()).filter(|_| !dice.one_in(5));
    let kind = if depth == 0 { "Number" } else { own.unwrap_or(dice.pick(&kinds)) };
    let number = if wrong_in > 0 && dice.one_in(wrong_in) { WRONG as usize } else { dice.below(2) };
    let (is_left, is_full) = (dice.one_in(2), dice.one_in(2));
    let untagged = match (is_left, is_full) {
        (true, true) => json!({"left": dice.below(2), "note": 1}),
        (true, false) => json!({"left": dice.below(2)}),
        _ => json!({"right": dice.below(2)}),
    };
    let mut below = |key| random(&like[kind][key], depth - 1, wrong_in, dice);
    json!({kind: match (kind, is_full) {
        ("Number", _) => json!(number),
        ("Record", true) => json!({"a": below("a"), "b": below("b")}),
        ("Record", false) => json!({"a": below("a")}),
        ("Flattened", _) if is_left => json!({"n": number, "tag": "Left", "a": below("a")}),
        ("Flattened", true) => json!({"n": number, "tag": "Right", "a": below("a")}),
        ("Flattened", false) => json!({"n": number, "tag": "Right"}),
        ("Map", true) => json!({"a": below("a"), "b": below("b")}),
        ("Map", false) => json!({"b": below("b")}),
        ("Untagged", _) => untagged,
        ("Closed", _) => json!({"inner": untagged}),
        ("Foreign", _) => json!({"value": {"inner": untagged}}),
        _ => json!([below("a")]),
    }})
}

/// The merge patch from `old` to `new`. Another tag needs its whole variant.
fn difference(old: &Value, new: &Value) -> Value {
    let (Some(old), Some(new)) = (old.as_object(), new.as_object()) else { return new.clone() };
    if old.get("tag") != new.get("tag") {
        return new.clone().into();
    }
    let changed = new.iter().filter(|(key, value)| old.get(*key) != Some(value));
    let changed = changed.map(|(key, value)| (key.clone(), difference(old.get(key).unwrap_or(&Value::Null), value)));
    changed
        .chain(old.keys().filter(|key| !new.contains_key(*key)).map(|key| (key.clone(), Value::Null)))
        .collect::<Map<_, _>>()
        .into()
}

/// The value as JSON, or the sorted errors.
fn outcome<T: Serialize, S>(outcome: Result<T, Rejection<S>>) -> Result<Value, Vec<String>> {
    outcome.map(|value| json!(value)).map_err(|rejection| {
        let mut lines: Vec<_> = rejection.issues().iter().map(Issue::to_string).collect();
        lines.sort();
        lines
    })
}

#[test]
fn a_patch_gives_the_value_or_the_errors_of_the_body_that_it_leads_to_or_asks_for_a_closed_value_whole() {
    let mut refused = 0;
    for seed in 0..1500 {
        let dice = &mut Dice::seeded(seed);
        let old = random(&Value::Null, 4, 0, dice);
        let new = random(&old, 4, 4, dice);
        let (patch, expected) = (difference(&old, &new).to_string(), outcome(plain::Node::from_json(new.to_string())));
        let stored = plain::Node::deserialize(&old).unwrap();
        let merged = outcome(plain::Node::form().patching(&stored).parse_json(&patch).map(|it| it.into_value()));
        let asks_for_more =
            |line: &String| line.contains("Foreign") || (line.contains("Closed") && line.ends_with("is required."));
        let is_incomplete = merged.as_ref().is_err_and(|lines| lines.iter().any(asks_for_more));
        assert!(merged == expected || is_incomplete, "{old} {patch}: {merged:?} for {expected:?}");
        let stored = waiting::Node::deserialize(&old).unwrap();
        let waited = finish(waiting::Node::form().patching(&stored).parse_json_async(&patch));
        assert_eq!(outcome(waited.map(|it| it.into_value())), merged, "{old} {patch}");
        refused += usize::from(expected.is_err());
    }
    assert!((100..1400).contains(&refused));
}

#[test]
fn a_value_in_memory_has_the_errors_of_its_body() {
    for seed in 0..1500 {
        let body = random(&Value::Null, 4, 4, &mut Dice::seeded(seed));
        let expected = outcome(plain::Node::from_json(body.to_string()).map(drop));
        assert_eq!(
            outcome(plain::Node::form().verify(&plain::Node::deserialize(&body).unwrap()).map(drop)),
            expected,
            "{body}"
        );
        let value = waiting::Node::deserialize(&body).unwrap();
        assert_eq!(outcome(finish(waiting::Node::form().verify_async(&value)).map(drop)), expected, "{body}");
    }
}
