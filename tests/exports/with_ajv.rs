//! ajv and the parser agree on generated bodies, and on each of them with one value changed.

use formwork::describe::{Description, Inputs};
use formwork::prelude::*;
use serde_json::{Value, json};

use crate::support::{ask_node, errors, one, samples};
use crate::tricky::for_each_form;

/// The errors that a schema cannot express, by form, field and code.
const BEYOND_A_SCHEMA: &[(&str, &str, &[&str])] = &[
    // Closures, and equality.
    ("Account", "username", &["invalid_character"]),
    ("Account", "password", &["no_digit"]),
    ("Signup", "username", &["invalid_character"]),
    ("Signup", "password_confirm", &["mismatch"]),
    // The grammar of a URL past its scheme, that of an international address, and leap days in a form's own format.
    ("Bounded", "mail", &["invalid_format"]),
    ("Bounded", "day", &["invalid_format"]),
    ("Survey", "site", &["invalid_format"]),
    // The keys of a flattened alternative that was not taken.
    ("Alternatives", "x", &["unknown_field"]),
    ("Alternatives", "y", &["unknown_field"]),
    ("Alternatives", "days", &["unknown_field"]),
    // Other units, Unicode classes, and bounds on what is written as a string.
    ("Bounded", "digits", &["invalid_format"]),
    ("Bounded", "trimmed", &["too_short", "too_long"]),
    ("Bounded", "bytes", &["too_short", "too_long"]),
    ("Bounded", "units", &["too_short", "too_long"]),
    ("Bounded", "clusters", &["too_long"]),
    ("Bounded", "price", &["too_small", "too_large"]),
    ("Bounded", "day", &["too_small", "too_large"]),
    ("Bounded", "opens", &["too_small", "too_large"]),
    ("Bounded", "at", &["too_small"]),
];

struct Trial {
    name: &'static str,
    schema: Value,
    bodies: Vec<Value>,
    errors: Vec<Vec<(String, String)>>,
}

fn trial(name: &'static str, form: impl Form) -> Trial {
    let inputs = Inputs::of(&form);
    let mut bodies = samples(inputs.valid(), 200);
    let changed: Vec<Value> =
        bodies.iter().filter(|body| body.to_string().len() < 900).take(4).flat_map(changes).collect();
    bodies.extend(changed);
    bodies.extend(samples(inputs.wrong_at(WholeForm), 20));
    let errors = bodies.iter().map(|body| errors(&form, body)).collect();
    Trial { name, schema: Description::of(&form).json_schema(), bodies, errors }
}

/// Canonical values that owe nothing to a form's description, on both sides of the example forms' bounds.
fn replacements() -> Vec<Value> {
    let numbers =
        [-1_i64, 0, 1, 2, 12, 13, 60, 61, 120, 121, 255, 256, 999, 1000, 65535, 65536, 4294967295, 4294967296];
    let lengths = [1, 2, 3, 4, 5, 6, 7, 8, 32, 33, 64, 65, 200, 201, 500, 501];
    let others = json!([
        null, true, false, 0.5, 1.5, -0.25, [], [1], [[]], {}, {"x": 1, "y": 2}, "all", "m", "card", "invoice", "cash",
        "1.50", "1,50", "a@b", "a..b@c.d", "a@b..c", "a@-b.c", "https://é.example/a b", "HTTP://a", "ftp://a",
        "http://", "2028-02-29", "2029-02-29", "2030-1-2", "3.1.2030", "23:59", "24:00", "23:59:60", "09:01:02.5",
        "2030-02-03T04:05", "2030-02-03 04:05:06", "2030-02-03T04:05:06Z", "2030-02-03t04:05:06.5+01:30",
        "2030-02-03T04:05Z", "2030-06-30T23:59:60Z", "2030-02-03T04:05:06+0100", "٣٣٣",
        "67E55044-10b1-426f-9247-bb680e5fe0c8", "urn:uuid:67e55044-10b1-426f-9247-bb680e5fe0c8",
    ]);
    let texts = lengths.into_iter().flat_map(|length| ["a".repeat(length), "😀".repeat(length)]).map(Value::from);
    numbers.into_iter().map(Value::from).chain(texts).chain(others.as_array().unwrap().clone()).collect()
}

/// The value with one part replaced, removed or added.
fn changes(value: &Value) -> Vec<Value> {
    let mut all = replacements();
    let mut edited = |edit: &dyn Fn(&mut Value)| {
        let mut copy = value.clone();
        edit(&mut copy);
        all.push(copy);
    };
    for (key, part) in value.as_object().into_iter().flatten() {
        edited(&|copy| _ = copy.as_object_mut().unwrap().remove(key));
        changes(part).iter().for_each(|new| edited(&|copy| copy[key] = new.clone()));
    }
    for key in ["stray", "x", "days", "title", "remark"].into_iter().filter(|_| value.is_object()) {
        [json!(1), json!("a"), Value::Null].iter().for_each(|new| edited(&|copy| copy[key] = new.clone()));
    }
    if let Some(first) = value.get(0) {
        edited(&|copy| *copy = json!([first]));
        changes(first).iter().for_each(|new| edited(&|copy| copy[0] = new.clone()));
    }
    all
}

fn ask_ajv<'a>(trials: impl Iterator<Item = (&'a Value, &'a Vec<Value>)>) -> Vec<Vec<bool>> {
    let request = trials.map(|(schema, bodies)| json!({"schema": schema, "bodies": bodies})).collect();
    serde_json::from_value(ask_node("ajv.js", &request)).unwrap()
}

#[test]
#[ignore = "needs Node"]
fn ajv_agrees_with_the_parser() {
    let trials = for_each_form!(trial);
    let verdicts = ask_ajv(trials.iter().map(|trial| (&trial.schema, &trial.bodies)));
    let (mut valid, mut invalid, mut excused, mut disagreements) = (0, 0, 0, Vec::new());
    for (trial, verdicts) in trials.iter().zip(verdicts) {
        assert!(verdicts.len() == trial.bodies.len() && verdicts.contains(&false), "{}", trial.name);
        let is_beyond = |(path, code): &(String, String)| {
            BEYOND_A_SCHEMA.iter().any(|known| (known.0, known.1) == (trial.name, path) && known.2.contains(&&**code))
        };
        for ((body, errors), fits) in trial.bodies.iter().zip(&trial.errors).zip(verdicts) {
            match (errors.is_empty(), fits) {
                (true, true) => valid += 1,
                (false, false) => invalid += 1,
                (false, true) if errors.iter().all(is_beyond) => excused += 1,
                _ => disagreements.push(format!("{}: ajv says {fits}, the parser {errors:?}: {body}", trial.name)),
            }
        }
    }
    println!("both accept {valid}, both refuse {invalid}, and only the parser can refuse {excused}");
    assert!(disagreements.is_empty(), "{}: {:#?}", disagreements.len(), &disagreements[..disagreements.len().min(20)]);
}

#[test]
#[ignore = "needs Node"]
fn a_pattern_that_is_kept_means_the_same_to_ajv() {
    let patterns = [
        "^a.c$",
        "^[^a-c]+$",
        r"^[a\-z]$",
        "^[+-]?[0-9]{1,3}$",
        r"^\$\.\/$",
        "(?:ab|c)+?$",
        "^😀{2}$",
        "^[-a.]*$",
        r"^[\]\\^]$",
        r"\n",
        "^(|a)$",
    ];
    let texts =
        ["", "a", "abc", "a\rc", "a\nc", "a\u{2028}c", "a😀c", "-", "b", "+12", "$./", "😀😀", "]", "\\", "a\n"];
    let bodies: Vec<Value> = texts.iter().map(|text| json!({"value": text})).collect();
    let forms = patterns.map(|regex| one(text().check(pattern(regex))));
    let schemas = forms.each_ref().map(|form| Description::of(form).json_schema());
    for ((form, regex), verdicts) in forms.iter().zip(patterns).zip(ask_ajv(schemas.iter().map(|own| (own, &bodies)))) {
        let expected: Vec<bool> = bodies.iter().map(|body| errors(form, body).is_empty()).collect();
        assert_eq!(verdicts, expected, "{regex}");
    }
}

#[test]
#[ignore = "needs Node"]
fn a_unicode_class_is_exact_within_ascii_and_refuses_nothing_valid_past_it() {
    let patterns = [r"^\+?\d{2}$", r"^[\w-]\s?$", r"^[^\d]\W", r"^[-\d]+\S$", r"^\D[^\s\w]"];
    let texts = ["", "12", "+12", "1a", "a", "- ", "a\t", "a!", "1!", "_\u{b}", "٣٣", "é\u{a0}", "é€", "٣é", "a\u{1c}"];
    let bodies: Vec<Value> = texts.iter().map(|text| json!({"value": text})).collect();
    let forms = patterns.map(|regex| one(text().check(pattern(regex))));
    let schemas = forms.each_ref().map(|form| Description::of(form).json_schema());
    for ((form, regex), verdicts) in forms.iter().zip(patterns).zip(ask_ajv(schemas.iter().map(|own| (own, &bodies)))) {
        for ((body, text), fits) in bodies.iter().zip(texts).zip(verdicts) {
            assert!(fits == errors(form, body).is_empty() || (fits && !text.is_ascii()), "{regex} on {text:?}");
        }
    }
}
