//! Partial updates.
#![allow(dead_code)]

use std::collections::{BTreeMap, HashMap};
use std::fmt::Debug;

use formwork::describe::{Description, SchemaOf};
use formwork::form::Patched;
use formwork::prelude::*;
use formwork::{Only, Strategy};
use serde::Deserialize;
use serde_json::{Value, json};

use crate::switch::seen;

fn patched<T: FromForm + Clone + Debug>(stored: &str, patch: &str) -> String {
    let stored = T::from_json(stored).ok().unwrap();
    seen(T::form().patching(&stored).parse_json(patch).map(Patched::into_value))
}

#[test]
fn the_examples_of_rfc_7396_hold() {
    let examples = json!([
        [{"a": "b"}, {"a": "c"}, {"a": "c"}], [{"a": "b"}, {"b": "c"}, {"a": "b", "b": "c"}], [{"a": "b"}, {"a": null}, {}],
        [{"a": "b", "b": "c"}, {"a": null}, {"b": "c"}], [{"a": ["b"]}, {"a": "c"}, {"a": "c"}], [{"a": "c"}, {"a": ["b"]}, {"a": ["b"]}],
        [{"a": {"b": "c"}}, {"a": {"b": "d", "c": null}}, {"a": {"b": "d"}}], [{"a": [{"b": "c"}]}, {"a": [1]}, {"a": [1]}],
        [["a", "b"], ["c", "d"], ["c", "d"]], [{"a": "b"}, ["c"], ["c"]], [{"a": "foo"}, null, null], [{"a": "foo"}, "bar", "bar"],
        [{"e": null}, {"a": 1}, {"e": null, "a": 1}], [[1, 2], {"a": "b", "c": null}, {"a": "b"}],
        [{}, {"a": {"bb": {"ccc": null}}}, {"a": {"bb": {}}}],
    ]);
    for example in examples.as_array().unwrap() {
        let after = standalone(Value::parser()).patching(&example[0]).parse(source::value(&example[1])).unwrap();
        assert_eq!(after.value(), &example[2]);
        if let (Ok(map), true) =
            (serde_json::from_value::<BTreeMap<String, Value>>(example[0].clone()), example[1].is_object())
        {
            let after = standalone(BTreeMap::<String, Value>::parser())
                .patching(&map)
                .parse(source::value(&example[1]))
                .unwrap();
            assert_eq!(json!(after.value()), example[2]);
        }
    }
}

#[test]
fn a_new_object_lacks_its_null_members_unless_it_is_in_a_list() {
    #[derive(Debug, Clone, FromForm)]
    struct Extras {
        any: Option<Value>,
        maps: BTreeMap<String, BTreeMap<String, Option<u8>>>,
        rows: Vec<BTreeMap<String, Option<u8>>>,
    }
    let patch = r#"{"any": {"x": null}, "maps": {"a": {"x": null}}, "rows": [{"x": null}]}"#;
    let after = patched::<Extras>(r#"{"maps": {}, "rows": []}"#, patch);
    assert_eq!(after, r#"Extras { any: Some(Object {}), maps: {"a": {}}, rows: [{"x": None}] }"#);
}

#[derive(Debug, Clone, FromForm)]
struct Venue {
    #[form(check = length(1..))]
    city: String,
    room: Option<String>,
}

#[derive(Debug, Clone, FromForm)]
#[serde(deny_unknown_fields)]
#[form(rule((Self::first, Self::last), Self::last, |(first, last)| if first <= last { Ok(()) } else { Err("Too early.") }))]
struct Event {
    #[serde(skip)]
    id: u32,
    #[serde(alias = "from")]
    first: u8,
    #[form(parser = integer().default(10))]
    last: u8,
    venue: Option<Box<Venue>>,
    #[form(check = length(..=2))]
    seats: HashMap<u8, Venue>,
}

const EVENT: &str = r#"{"first": 5, "last": 9, "venue": {"city": "Oslo", "room": "A"}, "seats": {"1": {"city": "a"}}}"#;

#[test]
fn only_what_was_sent_changes_and_is_checked() {
    let stored = Event { id: 7, ..Event::from_json(EVENT).unwrap() };
    let form = Event::form().patching(&stored);
    let after = form.parse_json(r#"{"from": 6, "venue": {"room": null}, "seats": {"01": {"room": "B"}}}"#).unwrap();
    assert_eq!(
        format!("{:?}", after.value()),
        r#"Event { id: 7, first: 6, last: 9, venue: Some(Venue { city: "Oslo", room: None }), seats: {1: Venue { city: "a", room: Some("B") }} }"#,
    );
    assert!(
        after.was_sent(Event::first) && after.was_sent(Event::venue) && after.was_sent(Event::venue.field(Venue::room))
    );
    assert!(!after.was_sent(Event::last) && !after.was_sent(Event::venue.field(Venue::city)));
    let wrong = r#"{"first": 20, "venue": {"city": ""}, "seats": {"2": {"city": "b"}, "3": {"city": "c"}}, "id": 1}"#;
    assert_eq!(seen(form.parse_json(wrong)), "venue.city too_short; seats too_long; last invalid; id unknown_field");
    let old = Event { first: 99, ..stored.clone() };
    assert!(Event::form().patching(&old).parse_json(r#"{"venue": null}"#).unwrap().value().venue.is_none());
    let after = form.parse(source::urlencoded("venue[room]=&seats[1]=")).unwrap().into_value();
    assert!(after.venue.unwrap().room.is_none() && after.seats.is_empty() && after.last == 9);
    let only = form.run_only(source::json(wrong), &Only::new(Event::last), &Options::new());
    assert_eq!(seen(only.map(drop)), "last invalid");
    assert!(form.parse(source::body("application/merge-patch+json", "{}")).is_ok());
}

#[test]
fn the_same_variant_is_merged_and_another_replaces_it() {
    macro_rules! shapes {
        ($name:ident $($setting:tt)*) => {
            #[derive(Debug, Clone, FromForm)]
            #[serde($($setting)*)]
            enum $name { Box { w: u8, h: Option<u8> }, Ball { r: u8 }, Dot }
        };
    }
    shapes!(Internal tag = "t");
    shapes!(Adjacent tag = "t", content = "c");
    shapes!(External);
    shapes!(Untagged untagged);
    let (merged, ball) = ("Box { w: 3, h: Some(2) }", "Ball { r: 1 }");
    let internal = |patch| patched::<Internal>(r#"{"t": "Box", "w": 1, "h": 2}"#, patch);
    assert_eq!(
        [r#"{"w": 3}"#, r#"{"t": "Box", "w": 3}"#, r#"{"t": "Ball", "r": 1}"#, r#"{"t": "Ball"}"#, r#"{"t": null}"#]
            .map(internal),
        [merged, merged, ball, "r required", "t required"]
    );
    let adjacent = |patch| patched::<Adjacent>(r#"{"t": "Box", "c": {"w": 1, "h": 2}}"#, patch);
    assert_eq!(
        [r#"{"c": {"w": 3}}"#, r#"{"t": "Ball", "c": {"r": 1}}"#, r#"{"t": "Dot"}"#].map(adjacent),
        [merged, ball, "Dot"]
    );
    let external = |patch| patched::<External>(r#"{"Box": {"w": 1, "h": 2}}"#, patch);
    assert_eq!(
        [r#"{"Box": {"w": 3}}"#, r#"{"Box": null, "Ball": {"r": 1}}"#, r#""Dot""#].map(external),
        [merged, ball, "Dot"]
    );
    let untagged = |patch| patched::<Untagged>(r#"{"w": 1, "h": 2}"#, patch);
    assert_eq!([r#"{"w": 3}"#, r#"{"r": 1}"#, r#"{"h": "x"}"#].map(untagged), [merged, ball, "h wrong_type"]);

    #[derive(Debug, Clone, FromForm)]
    struct Item {
        name: String,
        #[serde(flatten)]
        shape: Internal,
    }
    let stored = Item::from_json(r#"{"name": "a", "t": "Dot"}"#).unwrap();
    let after = Item::form().patching(&stored).parse_json(r#"{"t": "Ball", "r": 1}"#).unwrap();
    assert!(!after.was_sent(Item::name) && after.was_sent(Item::shape.field(Internal::t)));
}

#[test]
fn what_cannot_be_taken_apart_loses_nothing_in_silence() {
    #[derive(Debug, Clone, Deserialize)]
    struct Closed {
        a: Option<u8>,
        b: Option<u8>,
    }
    #[derive(Debug, Clone, FromForm)]
    struct Holder {
        closed: Closed,
        #[form(parser = Venue::form().map(|venue| venue.room))]
        room: Option<String>,
    }
    let stored = r#"{"closed": {"b": 1}, "room": {"city": "a", "room": "A"}}"#;
    assert_eq!(
        patched::<Holder>(stored, r#"{"closed": {"a": 2}, "room": {"city": "b"}}"#),
        "closed.b required; room.room required"
    );
    assert!(patched::<Holder>(stored, r#"{"closed": {"a": 2, "b": null}}"#).contains("a: Some(2), b: None"));
}

#[tokio::test]
async fn an_async_form_waits_only_for_what_was_sent() {
    form! {
        #[derive(Debug, Clone)]
        async struct User with (taken: &str) {
            name: String = text().ensure_async(move |name| async move { Ok(name != taken) }, "Is taken."),
            age: u8,
            notes: BTreeMap<String, u8> = entries(integer().into_async()),
            venue: Venue,
        }
        .rule_async((User::name, User::age), User::age, async |(name, age)| if name.len() < usize::from(age) { Ok(()) } else { Err(Fault::invalid("No.")) })
    }
    let body = r#"{"name": "ada", "age": 9, "notes": {"a": 1, "b": 2}, "venue": {"city": "a"}}"#;
    let stored = User::form_with("").parse_json_async(body).await.unwrap();
    let form = User::form_with("ada").patching(&stored);
    let after =
        form.parse_json_async(r#"{"notes": {"a": null, "c": 3}, "venue": {"room": "A"}}"#).await.unwrap().into_value();
    assert_eq!(format!("{:?} {}", after.notes, after.venue.city), r#"{"b": 2, "c": 3} a"#);
    assert_eq!(seen(form.parse_json_async(r#"{"age": 1}"#).await), "age invalid");
    let options = Options::new().strategy(Strategy::Either);
    let live = form.run_only_async(source::json(r#"{"name": "ada"}"#), &Only::new(User::name), &options).await;
    assert_eq!(seen(live.map(drop)), "name invalid");
}

#[test]
fn its_schema_requires_no_key_but_in_a_list() {
    #[derive(Clone, FromForm)]
    struct Tree {
        name: String,
        #[form(parser = integer().default(1))]
        size: u8,
        first: Option<Box<Tree>>,
        rest: Vec<Venue>,
    }
    let stored = Tree::from_json(r#"{"name": "a", "rest": []}"#).ok().unwrap();
    let schema = Description::of(&Tree::form().patching(&stored)).json_schema();
    assert_eq!((schema.get("required"), schema["properties"]["size"].get("default")), (None, None), "{schema}");
    assert_eq!(schema["properties"]["rest"]["items"]["required"], json!(["city"]));
    assert_eq!(schema["properties"]["first"]["anyOf"][0]["$ref"], "#");
    assert_eq!(schemars::schema_for!(SchemaOf<Patched<Venue>>).get("required"), None);
}
