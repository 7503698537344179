//! The schema for a language model's strict mode.

use std::collections::BTreeMap;

use formwork::describe::Description;
use formwork::prelude::*;
use serde_json::{Value, json};

use crate::outside::assert_strict;
use crate::support::one;
use crate::tricky::{Point, for_each_form};

fn of(parser: impl Parser) -> Result<Value, String> {
    let schema = Description::of(&one(parser)).strict_schema();
    schema.map(|schema| schema["properties"]["value"].clone()).map_err(|error| error.to_string())
}

#[test]
fn what_has_no_keyword_is_said_in_words() {
    let expected = json!({"type": ["string", "null"], "description": "At least 2 characters.\nAt most 9 characters."});
    assert_eq!(of(text().check(length(2..=9)).optional()), Ok(expected));
    assert_eq!(of(<[u8; 2]>::parser()).unwrap()["maxItems"], 2);
    assert_eq!(of(integer::<u128>()).unwrap()["maximum"], u64::MAX);
}

#[test]
fn a_field_that_cannot_be_stated_is_named() {
    form! {
        struct Row { _tags: BTreeMap<String, u8> }
        struct Spot { _point flattened: Option<Point> }
    }
    assert!(of(list(Row::form())).unwrap_err().starts_with("the field `value.*._tags` is a map"));
    assert!(of(text().patch()).unwrap_err().contains("null would clear"));
    assert!(of(file()).unwrap_err().contains("is a file"));
    assert!(of(<(u8, String)>::parser()).unwrap_err().contains("is a tuple"));
    assert!(of(Value::parser()).unwrap_err().contains("does not describe itself"));

    assert_eq!(Description::of(&Spot::form()).strict_schema().unwrap_err().field(), "x");
    assert_eq!(of(Spot::form()).unwrap()["anyOf"].as_array().unwrap().len(), 2);
}

#[test]
#[ignore = "needs Python"]
fn the_openai_package_takes_those_of_the_examples_as_they_are() {
    fn schema(_: &str, form: impl Form) -> Option<Value> {
        Description::of(&form).strict_schema().ok()
    }
    let schemas: Vec<_> = for_each_form!(schema).into_iter().flatten().collect();
    assert!(schemas.len() >= 8);
    assert_strict(&schemas);
}

#[test]
fn an_alternative_that_an_earlier_one_hides_is_named() {
    form! { struct Plain { _id as "id": f64 } struct Noted { _id as "id": u8, _note as "note": String } }
    let (plain, noted) = (|| Plain::form().map(drop), || Noted::form().map(drop));
    assert!(of(plain().or(noted())).unwrap_err().contains("`value.note` is never read"));
    assert!(of(noted().or(plain())).is_ok());
}
