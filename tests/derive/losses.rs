//! A partial update keeps what it does not name, or is refused.
#![allow(dead_code)]

use std::collections::BTreeMap;
use std::fmt::Debug;
use std::sync::atomic::{AtomicUsize, Ordering};

use formwork::form::Patched;
use formwork::prelude::*;
use serde::{Deserialize, Serialize};
use serde_json::json;

use crate::switch::seen;

/// A `body` that starts with `?` is a query.
fn patched<T: FromForm + Clone + Debug>(stored: &str, body: &str) -> String {
    let stored = T::from_json(stored).ok().unwrap();
    let form = T::form().patching(&stored);
    let outcome = body.strip_prefix('?').map_or_else(|| form.parse_json(body), |it| form.parse(source::urlencoded(it)));
    seen(outcome.map(Patched::into_value))
}

macro_rules! forms {
    ($($item:item)*) => { $(#[derive(Debug, Clone, FromForm)] $item)* };
}

#[derive(Debug, Clone, Default, FromForm, Deserialize)]
struct Venue {
    city: String,
    room: Option<String>,
}

const VENUE: &str = r#"{"v": {"city": "O", "room": "A"}}"#;
const MOVED: &str = r#"{"v": {"city": "B"}}"#;

#[test]
fn a_flattened_enum_with_a_default_variant_takes_its_patch() {
    forms! {
        #[serde(tag = "t")] enum Kind { #[form(default)] A, B { x: u8 } }
        struct Flat { #[serde(flatten)] kind: Kind }
    }
    assert_eq!(patched::<Flat>(r#"{"t": "B", "x": 1}"#, r#"{"x": 3}"#), "Flat { kind: B { x: 3 } }");
}

#[test]
fn an_untagged_enum_changes_its_variant_only_for_one_that_reads_what_was_sent() {
    forms! {
        #[serde(untagged)] enum Either { A { a: u8, note: Option<u8> }, B { b: u8 } }
        #[serde(untagged)] enum Loose { A { a: u8, note: Option<u8> }, B { a: u8, b: u8 }, C { c: Option<u8> } }
    }
    let (stored, kept) = (r#"{"a": 1, "note": 9}"#, "A { a: 2, note: Some(9) }");
    assert_eq!(
        [r#"{"a": 2, "b": null}"#, "?a=2&b=", r#"{"a": 2, "b": 3}"#, r#"{"b": "x"}"#]
            .map(|body| patched::<Either>(stored, body)),
        [kept, kept, "b unknown_field", "b wrong_type"]
    );
    assert_eq!(patched::<Loose>(stored, r#"{"b": 3}"#), "b unknown_field");
}

#[test]
fn a_closed_form_needs_its_keys_at_every_depth() {
    forms! {
        struct Raw { v: Venue }
        #[serde(from = "Raw")] struct Converted { raw: Raw }
        #[serde(untagged)] enum Either { Code { code: u8 }, Place(Venue) }
        struct Mapped { #[form(parser = Either::form().map(|it| it))] v: Either }
        struct Embedded { #[form(parser = embedded_json(Venue::form()).map(|it| it))] v: Venue }
    }
    impl From<Raw> for Converted {
        fn from(raw: Raw) -> Self {
            Self { raw }
        }
    }
    assert_eq!(patched::<Converted>(VENUE, MOVED), "v.room required");
    assert!(patched::<Converted>(VENUE, r#"{"v": {"city": "B", "room": null}}"#).contains(r#""B", room: None"#));
    assert_eq!(patched::<Mapped>(VENUE, MOVED), "v.room required");
    assert_eq!(patched::<Mapped>(VENUE, r#"{"v": {"code": 1}}"#), "Mapped { v: Code { code: 1 } }");
    assert_eq!(patched::<Embedded>(VENUE, r#"?v={"city":"B"}"#), "v.room required");
}

#[test]
fn a_closed_object_whose_keys_are_not_known_is_refused() {
    #[derive(Debug, Clone, Deserialize)]
    #[serde(tag = "city")]
    enum Tagged {
        O { room: Option<String> },
    }
    forms! {
        struct Map { #[form(parser = entries(text()).map(|it| it))] v: BTreeMap<String, String> }
        struct With { #[serde(deserialize_with = "Venue::deserialize")] v: Venue }
        struct OnlySerde { v: Tagged }
    }
    assert_eq!(patched::<Map>(VENUE, MOVED), "v not_allowed");
    assert_eq!(patched::<With>(VENUE, MOVED), "v not_allowed");
    assert_eq!(patched::<OnlySerde>(VENUE, r#"{"v": {"city": "O"}}"#), "v not_allowed");
}

#[test]
fn what_serialize_leaves_out_is_not_lost() {
    macro_rules! after {
        ($($derived:ident)?) => {{
            #[derive(Debug, Clone, Serialize, Deserialize, $($derived)?)]
            struct Relay { host: String, #[serde(skip_serializing)] password: Option<String> }
            forms! { struct Mail { relay: Relay } }
            patched::<Mail>(r#"{"relay": {"host": "a", "password": "b"}}"#, r#"{"relay": {"host": "c"}}"#)
        }};
    }
    assert_eq!([after!(), after!(PartialEq)], ["relay.password required"; 2]);
}

#[test]
fn adapters_merge_into_what_is_stored() {
    forms! {
        struct Embedded { #[form(parser = embedded_json(Venue::form()))] v: Venue, note: Option<String> }
        struct Tolerant { #[form(parser = Venue::form().tolerant(Venue::default()))] v: Venue }
    }
    assert_eq!(
        patched::<Embedded>(VENUE, r#"?v={"city":"B"}&note={"#),
        r#"Embedded { v: Venue { city: "B", room: Some("A") }, note: Some("{") }"#
    );
    assert_eq!(patched::<Tolerant>(VENUE, r#"{"v": {"room": 1}}"#), "v.room wrong_type");
}

#[test]
fn a_blank_for_every_key_clears_an_optional_section() {
    forms! {
        struct Section { v: Option<Venue> }
        struct Flat { #[serde(flatten)] v: Option<Venue> }
        struct Labels { v: BTreeMap<String, String> }
    }
    assert_eq!(patched::<Section>(VENUE, "?v.city=&v.room="), "Section { v: None }");
    assert!(patched::<Section>(VENUE, "?v.room=").contains(r#""O", room: None"#));
    assert_eq!(patched::<Flat>(r#"{"city": "O"}"#, r#"{"city": null, "room": null}"#), "Flat { v: None }");
    assert_eq!(patched::<Labels>(VENUE, "?v.city=+&v.room="), r#"Labels { v: {"city": " "} }"#);
}

#[test]
fn finding_the_stored_variant_does_not_walk_its_children() {
    static WRITTEN: AtomicUsize = AtomicUsize::new(0);
    forms! {
        #[serde(untagged)]
        enum Tree {
            Leaf { #[form(parser = integer().written_as(|_| WRITTEN.fetch_add(1, Ordering::Relaxed)))] n: u8 },
            Node { k: Box<Tree> },
        }
    }
    let body = |n: u8| (0..20).fold(json!({"n": n}), |inner, _| json!({"k": inner})).to_string();
    assert!(patched::<Tree>(&body(1), &body(2)).contains("n: 2"));
    assert_eq!(WRITTEN.load(Ordering::Relaxed), 0);
}

#[test]
fn another_tag_inherits_nothing_in_a_type_that_only_serde_reads() {
    #[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
    #[serde(tag = "t")]
    enum Hook {
        Chat { token: Option<u8> },
        Web { token: Option<u8> },
    }
    forms! { struct Holder { v: Hook } }
    assert_eq!(patched::<Holder>(r#"{"v": {"t": "Chat", "token": 1}}"#, r#"{"v": {"t": "Web"}}"#), "v not_allowed");
}

#[test]
fn a_flattened_json_map_is_merged_and_a_tuple_is_replaced() {
    forms! {
        struct Extras { #[serde(flatten)] rest: serde_json::Map<String, serde_json::Value> }
        struct Pair { pair: (serde_json::Value, u8) }
    }
    assert_eq!(patched::<Extras>(r#"{"a": 1, "b": 2}"#, r#"{"b": null}"#), r#"Extras { rest: {"a": Number(1)} }"#);
    assert!(patched::<Pair>(r#"{"pair": [1, 1]}"#, r#"{"pair": [{"a": null}, 1]}"#).contains("Null"));
}

#[test]
fn the_keys_of_one_variant_do_not_stand_for_those_of_the_stored_one() {
    forms! {
        #[serde(untagged)] enum Contact { Mail { mail: String }, Phone { phone: u8, mail: Option<String> } }
        struct Open { c: Option<Contact> }
        struct Closed { #[form(parser = Contact::form().map(|it| it))] c: Contact }
        enum Pay { Cash, Card { number: u8 } }
        struct Bill { note: Option<String>, #[serde(flatten)] pay: Pay }
        struct Order { bill: Option<Bill> }
    }
    let stored = r#"{"c": {"phone": 1}}"#;
    assert_eq!(patched::<Open>(stored, "?c.mail="), "Open { c: Some(Phone { phone: 1, mail: None }) }");
    assert_eq!(patched::<Open>(stored, "?c.mail=&c.phone="), "Open { c: None }");
    assert_eq!(patched::<Closed>(stored, "?c.mail=a"), "c.phone required");
    assert!(patched::<Order>(r#"{"bill": {"Card": {"number": 4}}}"#, "?bill.note=").contains("number: 4"));
}

#[test]
fn a_key_that_neither_a_flattened_map_nor_the_stored_variant_gets_is_refused() {
    forms! {
        #[serde(tag = "t")] enum Kind { A { a: u8 }, B { b: u8 } }
        struct Event { #[serde(flatten)] kind: Kind, #[serde(flatten)] rest: BTreeMap<String, u8> }
    }
    let after = |body| patched::<Event>(r#"{"t": "A", "a": 1, "b": 1}"#, body);
    assert_eq!(after(r#"{"b": 2}"#), "b not_allowed");
    assert_eq!(after(r#"{"t": "A", "b": 2}"#), r#"Event { kind: A { a: 1 }, rest: {"b": 2} }"#);
    assert_eq!(after(r#"{"a": 2, "c": 2}"#), r#"Event { kind: A { a: 2 }, rest: {"b": 1, "c": 2} }"#);
}
