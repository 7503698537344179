//! The JSON Schema of each kind of parser.

use formwork::describe::Description;
use formwork::prelude::*;
use serde_json::{Value, json};

use crate::forms::{Comment, Connection, Profile, Signup, User};
use crate::tricky::{Forest, Mixed, Shared, Tally};

fn whole<T: FromForm>() -> Value {
    Description::of(&T::form()).json_schema()
}

fn of(parser: impl Parser) -> Value {
    let mut schema = Description::of(&standalone(parser)).json_schema();
    schema.as_object_mut().unwrap().remove("$schema");
    schema
}

#[test]
fn a_strict_form_with_a_flattened_part() {
    let expected = json!({
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "Connection",
        "type": "object",
        "properties": {
            "url": {"type": "string"},
            "port": {"type": "integer", "minimum": 1, "maximum": 65535},
            "attempts": {"type": ["integer", "null"], "minimum": 0, "maximum": 255, "default": 3},
            "backoff": {
                "type": ["number", "null"], "minimum": 0, "maximum": 60, "description": "Seconds between attempts.",
            },
        },
        "required": ["url", "port"],
        "additionalProperties": false,
    });
    assert_eq!(whole::<Connection>(), expected);
}

#[test]
fn checkboxes_secrets_and_copies() {
    let signup = whole::<Signup>();
    let (required, fields) = (signup["required"].as_array().unwrap(), &signup["properties"]);
    assert_eq!(signup["description"], "A new account.");
    assert!(required.contains(&json!("accept_terms")) && !required.contains(&json!("newsletter")));
    assert_eq!(fields["newsletter"], json!({"type": ["boolean", "null"]}));
    assert_eq!(fields["accept_terms"], json!({"type": "boolean", "enum": [true]}));
    assert_eq!(
        fields["password_confirm"],
        json!({"type": "string", "writeOnly": true, "$comment": "Must equal password."})
    );
}

#[test]
fn a_secret_default_is_not_published() {
    assert_eq!(of(text().default("hunter2".into()).secret()), json!({"type": ["string", "null"], "writeOnly": true}));
    let section = crate::support::one(text().default("hunter2".into())).secret();
    assert!(!of(section).to_string().contains("hunter2"));
}

#[test]
fn a_union_has_a_branch_for_each_variant() {
    let card = &whole::<Profile>()["properties"]["pay"]["anyOf"][0]["anyOf"][0];
    assert_eq!(card["properties"]["kind"], json!({"type": "string", "enum": ["card"]}));
    assert_eq!(card["required"], json!(["kind", "cvc"]));

    let mixed = whole::<Mixed>();
    let strictness = [0, 1, 2].map(|nth| mixed["anyOf"][nth].get("additionalProperties").is_some());
    assert_eq!(strictness, [true, false, false]);
}

#[test]
fn strictness_knows_aliases_and_optional_parts() {
    let card = &whole::<Shared>()["anyOf"][0];
    let mut keys: Vec<_> = card["properties"].as_object().unwrap().keys().collect();
    keys.sort();
    assert_eq!(keys, ["cvc", "kind", "name", "note", "remark", "title", "x", "y"]);
    assert_eq!(card["required"], json!(["kind", "cvc"]));
    assert_eq!(card["allOf"][0], json!({"oneOf": [{"required": ["name"]}, {"required": ["title"]}]}));
    assert_eq!(whole::<Tally>()["additionalProperties"], json!({"type": "integer", "minimum": 0, "maximum": 255}));
}

#[test]
fn recursion_is_by_reference() {
    assert_eq!(whole::<Comment>()["properties"]["replies"]["items"], json!({"$ref": "#"}));

    let forest = whole::<Forest>();
    assert_eq!(forest["properties"], json!({"words": {"$ref": "#/$defs/Node"}, "numbers": {"$ref": "#/$defs/Node2"}}));
    assert_eq!(forest["$defs"]["Node2"]["properties"]["value"]["type"], "integer");
    assert_eq!(forest["$defs"]["Node2"]["properties"]["nodes"]["items"]["$ref"], "#/$defs/Node2");

    fn nest() -> formwork::parser::BoxParser<'static, ()> {
        list(lazy(nest)).map(drop).boxed()
    }
    assert_eq!(of(lazy(nest)), json!({"type": "array", "items": {"$ref": "#"}}));
}

#[test]
fn what_is_opaque_or_tolerated_is_allowed() {
    assert_eq!(of(value::<u8>()), json!({}));
    assert_eq!(of(integer::<u8>().map(u32::from).check(range(300..)))["minimum"], 0);
    assert_eq!(of(text().check(length(3..).warn())), json!({"type": "string"}));
    assert_eq!(of(parsed::<char>().described_as(text().check(length(1..=1))))["maxLength"], 1);
    assert_eq!(whole::<User>()["properties"]["dateOfBirth"]["anyOf"][1], json!({}));
}

#[test]
fn lengths_are_in_characters_of_what_is_sent() {
    let bounds = |schema: Value| json!([schema["minLength"], schema["maxLength"], schema["pattern"]]);
    assert_eq!(bounds(of(text().check(length(5..=9).bytes()))), json!([2, 9, null]));
    assert_eq!(bounds(of(text().check(length(5..=9).utf16()))), json!([3, 9, null]));
    assert_eq!(bounds(of(text().check(length(5..=9).graphemes()))), json!([5, null, null]));
    assert_eq!(bounds(of(text().trim().check((length(5..=9), pattern("^a"))))), json!([5, null, null]));
}

#[test]
fn bounds_only_widen() {
    assert_eq!(of(integer::<u128>().check(range(5..u128::MAX))), json!({"type": "integer", "minimum": 5}));
    assert_eq!(of(float::<f32>().check(range(0.1..=0.1)))["maximum"], 0.10000000149011612);
    assert_eq!(
        of(float::<f64>().check(range(f64::NEG_INFINITY..0.5))),
        json!({"type": "number", "exclusiveMaximum": 0.5})
    );

    let just_over_one: rust_decimal::Decimal = "1.00000000000000000001".parse().unwrap();
    assert_eq!(of(decimal().check(range(..just_over_one)))["maximum"], 1);
    assert_eq!(of(text().check(range("10".to_owned()..))), json!({"type": "string"}));
}

#[test]
fn a_pattern_that_ecmascript_reads_otherwise_is_left_out() {
    let written = |regex| of(text().check(pattern(regex)))["pattern"].clone();
    assert_eq!(written(r"^[a-z\-]{2,}(?:\.x)?$"), r"^[a-z\-]{2,}(?:\.x)?$");
    assert_eq!(written("^a.[.]$"), r"^a[^\n][.]$");
    let differing = [
        r"\d",
        r"[\w]",
        r"\ba",
        "(?i)a",
        "[[:alpha:]]",
        "[a&&b]",
        "[]a]",
        r"\Aa",
        r"\pL",
        r"\-",
        "a**",
        "^*",
        "a]",
        "a{ 1}",
    ];
    for regex in differing {
        assert_eq!(written(regex), Value::Null, "{regex}");
    }
}

#[test]
fn only_a_format_that_allows_every_valid_value_is_asserted() {
    assert_eq!(
        [&of(date())["format"], &of(timestamp())["format"], &of(uuid())["format"]],
        ["date", "date-time", "uuid"]
    );
    assert_eq!(of(email())["anyOf"], json!([{"format": "email"}, {}]));
    assert_eq!(
        [of(date().format("DD/MM/YYYY")), of(time()), of(email())].map(|own| own["format"].is_null()),
        [true; 3]
    );
    assert_eq!(of(file().optional()), json!({"type": "null"}));
}
