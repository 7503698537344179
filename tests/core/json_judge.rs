//! serde_json as the judge of the JSON reader. The fuzz target uses this too.

use formwork::prelude::*;
use serde::de::IgnoredAny;
use serde_json::Value;

/// Panics unless both accept `body` with the same value, or both refuse it.
///
/// To serde_json a lone surrogate or a number past the doubles fails the whole body, where here it is that value's
/// error. And here a `Value` refuses U+0000, a key that comes twice or is private to serde_json, and an integer that it
/// would round.
pub fn assert_agrees(body: &str) {
    let is_transcoded = body.starts_with('\u{feff}') || body.bytes().take(2).any(|byte| byte == 0);
    let syntax = standalone(pure(())).parse_json(body);
    if is_transcoded || syntax.as_ref().is_err_and(|rejection| rejection.issues()[0].code() == "too_deep") {
        return;
    }
    assert_eq!(syntax.is_ok(), serde_json::from_str::<IgnoredAny>(body).is_ok(), "{body:?}: {syntax:?}");
    match (standalone(Value::parser()).parse_json(body), serde_json::from_str::<Value>(body)) {
        (Ok(ours), Ok(theirs)) => assert_eq!(exact(&ours), exact(&theirs), "{body:?}"),
        (Ok(_), Err(error)) => panic!("{body:?}: {error}"),
        (Err(rejection), Ok(theirs)) => {
            // With its `arbitrary_precision` on, serde_json takes a number of any size.
            let takes_any_number = serde_json::from_str::<Value>("1e999").is_ok();
            match rejection.issues()[0].code() {
                "invalid_character" => assert!(body.contains(r"\u0000"), "{body:?}"),
                "duplicate" => assert!(body.matches(':').count() > members(&theirs), "{body:?}"),
                "not_allowed" => assert!(body.contains("private") || body.contains(r"\u"), "{body:?}"),
                "inexact" => assert!(body.split(|c: char| !c.is_ascii_digit()).any(|run| run.len() >= 19), "{body:?}"),
                code => assert!(takes_any_number && code.starts_with("too_"), "{body:?}: {rejection}"),
            }
        }
        (Err(_), Err(_)) => {}
    }
}

fn members(value: &Value) -> usize {
    match value {
        Value::Array(items) => items.iter().map(members).sum(),
        Value::Object(object) => object.len() + object.values().map(members).sum::<usize>(),
        _ => 0,
    }
}

/// The value with each number as an integer, or else as the bits of its double.
fn exact(value: &Value) -> Value {
    match value {
        Value::Number(number) => match (number.as_u64(), number.as_i64().filter(|whole| *whole < 0)) {
            (Some(whole), _) => whole.into(),
            (_, Some(whole)) => whole.into(),
            _ => Value::from([number.as_f64().map(f64::to_bits)]),
        },
        Value::Array(items) => items.iter().map(exact).collect(),
        Value::Object(members) => members.iter().map(|(key, member)| (key.clone(), exact(member))).collect(),
        other => other.clone(),
    }
}
