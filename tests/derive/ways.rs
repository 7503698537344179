//! Reading errors that come of a value, which every way to run a form must find alike.
#![allow(dead_code)]

use std::collections::BTreeMap;
use std::num::NonZeroU8;

use formwork::prelude::*;
use formwork::{Only, Strategy};
use futures_util::FutureExt;
use serde_json::Value;

use crate::support::{json, verdict};

#[test]
fn a_map_gets_the_keys_of_the_variant_that_its_value_ruled_out() {
    #[derive(Debug, FromForm)]
    #[serde(untagged)]
    enum Page {
        Nth { nth: NonZeroU8 },
        After { after: u8 },
    }
    #[derive(Debug, FromForm)]
    struct Query {
        #[serde(flatten)]
        others: BTreeMap<String, u8>,
        #[serde(flatten)]
        page: Page,
    }
    assert_eq!(json::<Query>(r#"{"nth": 0, "after": 4}"#), r#"Query { others: {"nth": 0}, page: After { after: 4 } }"#);
}

#[test]
fn a_strategy_that_stops_still_finds_the_error_of_a_conversion() {
    #[derive(Debug, FromForm)]
    struct Stored(#[form(parser = integer().try_then(Ok))] u8);
    #[derive(Debug, FromForm)]
    #[serde(try_from = "Stored")]
    struct Even;
    impl TryFrom<Stored> for Even {
        type Error = &'static str;

        fn try_from(Stored(number): Stored) -> Result<Self, &'static str> {
            if number % 2 == 0 { Ok(Self) } else { Err("Must be even.") }
        }
    }
    #[derive(Debug, FromForm)]
    #[serde(untagged)]
    enum Row {
        Paired {
            #[form(check = length(2..))]
            name: String,
            count: Even,
        },
        Other {},
    }
    for strategy in [Strategy::Pedantic, Strategy::Ior, Strategy::Either, Strategy::Forma] {
        let outcome = Row::form().run(source::json(r#"{"name": "a", "count": 1}"#), &Options::new().strategy(strategy));
        assert_eq!(verdict(outcome.map(|accepted| accepted.into_value())), "Other");
    }
}

#[test]
fn a_live_check_reports_the_error_at_which_serde_stopped() {
    #[derive(Debug, serde::Deserialize)]
    struct Point {
        x: u8,
        y: u8,
    }
    #[derive(Debug, FromForm)]
    struct Pin {
        name: String,
        at: Point,
        #[serde(flatten)]
        offset: Point,
    }
    let body = source::urlencoded("name=a&at[x]=&at[y]=far&x=&y=far");
    let check = |paths| verdict(Pin::form().run_only(body, &Only::parse(paths), &Options::new()).map(drop));
    assert_eq!(["at.y", "y", "name"].map(check), ["at.x required", "x required", "()"]);
}

#[test]
fn a_live_check_reads_the_whole_list_for_a_warning_about_one_item() {
    let form = standalone(list(integer::<u8>().ensure_async(async |_| Ok(true), "No.")).check(unique().warn()));
    let checked = form.run_only_async(source::json("[7, 7]"), &Only::parse("1"), &Options::new());
    assert_eq!(checked.now_or_never().unwrap().unwrap().to_string(), "1: Repeats an earlier item.");
}

#[test]
fn a_value_keeps_an_integer_only_if_a_double_spells_it() {
    let read = |body| verdict(standalone(Value::parser()).parse_json(body).map(|value| value.as_f64().unwrap()));
    assert_eq!(
        ["100000000000000000000", "123456789012345680000", "36893488147419103232", "100000000000000001000"].map(read),
        ["1e20", "1.2345678901234568e20", "3.6893488147419103e19", "inexact"]
    );
}

#[test]
fn a_key_is_read_as_it_was_sent() {
    assert_eq!(verdict(standalone(Value::parser()).parse_json(r#"{"a\u0000": 1}"#)), r"a\u{0} invalid_character");
    let keys = standalone(BTreeMap::<Box<str>, u8>::parser()).parse_json(r#"{"a\r\n": 1, "a\n": 2}"#).unwrap();
    assert_eq!(keys.into_keys().collect::<Vec<_>>(), ["a\n".into(), "a\r\n".into()]);
}

#[test]
fn a_decimal_type_with_no_bound_gets_all_its_digits() {
    #[derive(Debug)]
    struct BigDecimal(String);
    impl<'de> serde::Deserialize<'de> for BigDecimal {
        fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
            deserializer.deserialize_any(BigDecimal(String::new()))
        }
    }
    impl serde::de::Visitor<'_> for BigDecimal {
        type Value = Self;

        fn expecting(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
            f.write_str("digits")
        }

        fn visit_str<E>(self, digits: &str) -> Result<Self, E> {
            Ok(Self(digits.into()))
        }
    }
    let digits = format!("0.{}", "123".repeat(20));
    assert_eq!(standalone(value::<BigDecimal>()).parse_json(&digits).unwrap().0, digits);
}

#[test]
fn a_check_inside_an_option_gives_its_own_bound_for_a_number_past_its_type() {
    #[derive(Debug, FromForm)]
    struct Person {
        #[form(parser = integer().optional(), check = range(..=120))]
        age: Option<u8>,
    }
    assert_eq!(Person::from_json(r#"{"age": 300}"#).unwrap_err().to_string(), "age: Must be at most 120.");
}

#[test]
fn a_check_may_rely_on_the_usual_parser_of_a_parameter() {
    #[expect(clippy::ptr_arg, reason = "a check gets the field's own type")]
    fn has_some<T: HasParser>(items: &Vec<T>) -> Result<(), &'static str> {
        if items.is_empty() { Err("Add one.") } else { Ok(()) }
    }
    #[derive(Debug, FromForm)]
    struct Batch<T> {
        #[form(check = has_some)]
        _items: Vec<T>,
    }
    assert_eq!(Batch::<u8>::from_json(r#"{"_items": []}"#).unwrap_err().to_string(), "_items: Add one.");
}
