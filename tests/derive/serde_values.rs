//! `value()` reads what serde reads, with all its digits and within the limits.
#![allow(dead_code)]

use std::collections::BTreeMap;

use formwork::Limits;
use formwork::prelude::*;
use rust_decimal::Decimal;
use serde::Deserialize;
use serde_json::value::{RawValue, to_raw_value};
use serde_json::{Value, json};

use crate::support::{from_json, from_text, json, posted, refused, verdict};

form! { #[derive(Debug)] struct Any { v: Value } }

fn from_toml<P: Parser>(parser: P, value: &str) -> Result<P::Output, String> {
    let outcome = record(hlist![field(Any::v, parser)]).parse(source::toml(&format!("v = {value}")));
    outcome.map(|hlist_pat![value]| value).map_err(|rejection| rejection.issues()[0].code().to_owned())
}

#[test]
fn a_blank_value_reaches_a_type_that_reads_it() {
    assert_eq!(from_json(value::<String>().optional(), r#""\n""#), Ok(Some("\n".into())));
    assert_eq!(from_json(value::<String>().check(non_empty()), r#""""#), refused("too_short"));
    assert_eq!(from_json(value::<uuid::Uuid>().optional(), r#""""#), Ok(None));
    assert_eq!(from_json(value::<Option<uuid::Uuid>>(), r#""""#), Ok(None));
    assert_eq!(from_json(value::<Option<u8>>(), "null"), Ok(None));
    assert_eq!(from_json(value::<u8>(), "null"), refused("required"));
    assert_eq!(from_text(value::<String>(), ""), refused("required"));

    form! { #[derive(Debug)] struct Both { a: Option<u8> = value(), b: Vec<u8> = value() } }
    assert_eq!([json::<Both>("{}"), posted::<Both>("")], ["b required"; 2]);
    assert_eq!(formwork::describe::Description::of(&Both::form()).json_schema()["required"], json!(["b"]));
}

#[test]
fn indices_make_a_list_only_if_no_key_would_be_lost() {
    let read = |query| Any::from_source(source::urlencoded(query)).unwrap().v;
    assert_eq!(read("v[17]=2&v[42]=1"), json!({"17": "2", "42": "1"}));
    assert_eq!([read("v[1]=b&v[0]=a"), read("v[]=a&v[]=b"), read("v=a&v=b")], [(); 3].map(|()| json!(["a", "b"])));
}

#[test]
fn a_private_key_of_serde_json_is_refused() {
    for key in ["$serde_json::private::RawValue", "$serde_json::private::Number"] {
        assert_eq!(from_json(Value::parser(), &format!(r#"[{{"{key}": "1"}}]"#)), refused("not_allowed"));
    }
}

#[test]
fn one_key_twice_is_a_duplicate_however_it_is_spelt() {
    for body in [r#"{"7": 1, "7": 2}"#, r#"{"7": 1, "07": 2}"#, r#"{"7": 1, "+7": 2}"#] {
        assert_eq!(from_json(value::<BTreeMap<u8, u8>>(), body), refused("duplicate"));
        assert_eq!(from_json(BTreeMap::<u8, u8>::parser(), body), refused("duplicate"));
    }
    assert_eq!(json::<Any>(r#"{"v": {"a": 1, "a": 2}}"#), "v.a duplicate");

    #[derive(Debug, Deserialize, PartialEq)]
    struct Ignoring {}
    assert_eq!(from_json(value(), r#"{"a": 1, "a": 2}"#), Ok(Ignoring {}));
}

#[test]
fn no_digit_is_lost_in_silence() {
    for digits in ["12345678901234567.89", "0.10000000000000001", "18446744073709551616"] {
        assert_eq!(from_json(value::<Decimal>(), digits).unwrap().to_string(), digits);
    }
    for digits in ["0.12345678901234567890123456789012", "1e-40"] {
        assert_eq!(from_json(value::<Decimal>(), digits), refused("inexact"));
    }
    assert_eq!(from_json(Value::parser(), "123456789012345678901234567890"), refused("inexact"));
    assert_eq!(from_json(Value::parser(), "[0.30000000000000004, 1e300]"), Ok(json!([0.30000000000000004, 1e300])));
    assert_eq!(from_toml(Value::parser(), "[nan]"), refused("invalid_format"));
}

#[test]
fn a_raw_value_keeps_its_digits_and_its_order() {
    let raw = from_json(value::<Box<RawValue>>(), r#"{"b": [1.10, null, true], "a": "\u0022", "c": {}}"#).unwrap();
    assert_eq!(raw.get(), r#"{"b": [1.10, null, true], "a": "\u0022", "c": {}}"#);
}

#[test]
fn a_serialized_raw_value_is_ticked_as_its_content_within_the_limits() {
    let held = |value| {
        BTreeMap::from([
            ("a", to_raw_value(&1).unwrap()),
            ("v", to_raw_value(&value).unwrap()),
            ("z", to_raw_value(&[2]).unwrap()),
        ])
    };
    let content = json!({"n": [1.5, "x\n", {"deep": null}], "m": 2});
    assert_eq!(Any::from_source(source::serialize(&held(content.clone()))).unwrap().v, content);
    for (limits, code) in [(Limits::new().values(5), "too_many_values"), (Limits::new().depth(3), "too_deep")] {
        let outcome = Any::form().run(source::serialize(&held(content.clone())), &Options::new().limits(limits));
        assert_eq!(verdict(outcome.map(drop)), format!("malformed {code}"));
    }
}

#[test]
fn a_type_may_borrow_a_string_while_it_reads() {
    fn words<'de, D: serde::Deserializer<'de>>(deserializer: D) -> Result<String, D::Error> {
        BTreeMap::<&str, &str>::deserialize(deserializer).map(|map| format!("{map:?}").replace('"', ""))
    }
    #[derive(Debug, FromForm)]
    struct Borrowing(#[serde(deserialize_with = "words")] String);
    assert_eq!(json::<Borrowing>(r#"{"a": "\u0062"}"#), r#"Borrowing("{a: b}")"#);
}

#[test]
fn a_toml_date_reaches_any_type() {
    assert_eq!(from_toml(value::<toml::value::Datetime>(), "2030-01-02").unwrap().to_string(), "2030-01-02");
    assert_eq!(from_toml(parsed::<String>(), "2030-01-02"), Ok("2030-01-02".into()));
}

#[test]
fn a_wrong_type_says_what_was_wanted() {
    #[derive(Debug, Deserialize)]
    struct Inner {}
    form! { #[derive(Debug)] struct Wanted { a: String = value(), b: Inner = value(), c: std::net::Ipv6Addr, d: char } }
    let rejection = Wanted::from_json(r#"{"a": true, "b": 1, "c": "x", "d": "xy"}"#).unwrap_err().to_string();
    let expected = [
        "a: Must be text.",
        "b: Must be an object.",
        "c: Must be an IPv6 address, such as 2001:db8::1.",
        "d: Must be one character.",
    ];
    assert_eq!(rejection, expected.join("\n"));
}
