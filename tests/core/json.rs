//! Reading JSON: presence, keys, encodings, and what is malformed.

use formwork::prelude::*;
use serde_json::json;

use crate::forms::order::Item;
use crate::forms::{Login, Order, Signup, Survey};
use crate::support::{json, verdict};

const LOGIN: &str = r#"{"username": "Zoë 😀", "password": "x", "remember_me": true}"#;

#[test]
fn missing_mistyped_and_invalid_fields_come_together_in_declaration_order() {
    assert_eq!(
        json::<Login>(r#"{"password": "", "username": 1}"#),
        "username wrong_type, password too_short, remember_me required"
    );
    assert_eq!(json::<Login>("[]"), "wrong_type");
    assert_eq!(json::<Login>("null"), "required");
}

#[test]
fn paths_reach_into_lists_and_are_read_by_type() {
    let rejection =
        Order::from_json(r#"{"shipping": 1, "items": [{"sku": "A", "quantity": 0, "unit_price": 1}, 7]}"#).unwrap_err();
    let errors = rejection.errors().unwrap();
    assert!(errors.has(Order::items.at(0).field(Item::quantity)) && !errors.has(Order::items));
    assert_eq!(errors.under(Order::items).count(), 2);
    assert_eq!(
        verdict::<(), _>(Err(rejection)),
        "customer required, shipping wrong_type, items.0.quantity too_small, items.1 wrong_type"
    );
}

#[test]
fn a_declared_key_may_come_once_and_an_unknown_one_any_number_of_times() {
    assert_eq!(json::<Survey>(r#"{"note": "a", "note": "a", "note": null, "x": 1, "x": 2}"#), "note duplicate");
    assert_eq!(
        json::<Survey>(r#"{"extra": {"b": "1", "a": 1, "\u0062": "2"}}"#),
        "extra.a wrong_type, extra.b duplicate"
    );
}

#[test]
fn a_near_key_is_pointed_out_but_never_used() {
    let hint = |key: &str| {
        let rejection = Login::from_json(format!(r#"{{"{key}": "x"}}"#)).unwrap_err();
        rejection
            .issues()
            .iter()
            .find_map(|issue| Some(format!("{} {}", issue.path(), issue.param("similar")?.as_str()?)))
    };
    for key in ["Username", "user_name", "usernmae", "usrname"] {
        assert_eq!(hint(key), Some(format!("username {key}")));
    }
    assert_eq!(hint("rememberMe").as_deref(), Some("remember_me rememberMe"));
    assert_eq!((hint("username2"), hint("surname"), hint("csrf")), (None, None, None));
}

#[test]
fn a_declared_key_is_not_taken_for_a_misspelling_of_another() {
    form! { #[derive(Debug)] struct Names { name: String, names: Vec<String> } }
    assert_eq!(Names::from_json(r#"{"names": []}"#).unwrap_err().issues()[0].param("similar"), None);
}

#[test]
fn unicode_encodings_are_decoded() {
    let marked = format!("\u{feff}{LOGIN}");
    let bodies: [Vec<u8>; 7] = [
        marked.clone().into_bytes(),
        marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        LOGIN.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        LOGIN.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        marked.chars().flat_map(|c| u32::from(c).to_le_bytes()).collect(),
        marked.chars().flat_map(|c| u32::from(c).to_be_bytes()).collect(),
    ];
    for body in bodies {
        assert_eq!(Login::from_json(body).unwrap().username, "Zoë 😀");
    }
}

#[test]
fn other_bytes_are_malformed_with_their_position() {
    let message = |body: &[u8]| Login::from_json(body).unwrap_err().to_string();
    assert_eq!(message(b"{\"a\": \"\xe9\"}"), "The body is not valid UTF-8 at byte 7. Save or send it as UTF-8.");
    assert!(message(b"\xff\xfe{\0\x00\xd8}\0").contains("UTF-16 at byte 4"));
    assert!(message(b"\xff\xfe{\0}").contains("UTF-16 at byte 4"));
}

#[test]
fn a_syntax_error_has_its_line_and_its_column_in_characters() {
    let message = |body| Login::from_json(body).unwrap_err().to_string();
    assert_eq!(message("{\n\"é\": \"secret\",}"), "The body is not valid JSON: trailing comma at line 2, column 15.");
    assert_eq!(message(" "), "The body is not valid JSON: it is empty at line 1, column 1.");
    for body in ["{", "{} x", "{'a': 1}"] {
        assert_eq!(json::<Login>(body), "malformed syntax", "{body}");
    }
}

#[test]
fn a_content_type_is_matched_in_any_case_and_with_any_parameters() {
    let of = |content_type| verdict(Login::from_source(source::body(content_type, LOGIN)));
    for readable in ["application/json", " Application/JSON ; charset=utf-8", "application/problem+JSON"] {
        assert_eq!(of(readable), r#"Login { username: "Zoë 😀", password: "x", remember_me: true }"#);
    }
    for other in ["", "text/plain", "application/jsonp", "application/+json", "text/x+json", "é"] {
        assert_eq!(of(other), "malformed unsupported_media_type");
    }
}

#[test]
fn a_value_gives_the_same_answer_as_its_text() {
    for value in [json!({"age": 4.5, "username": [], "bio": null}), json!({"age": -1, "country": "é"}), json!(7)] {
        let (from_value, from_text) =
            (Signup::from_source(source::value(&value)), Signup::from_json(value.to_string()));
        assert_eq!(from_value.unwrap_err().issues(), from_text.unwrap_err().issues());
    }
}

#[test]
fn the_private_keys_of_serde_libraries_are_ordinary_keys_from_a_client() {
    assert_eq!(json::<Survey>(r#"{"count": {"$serde_json::private::Number": "4"}}"#), "count wrong_type");
    assert_eq!(json::<Survey>(r#"{"day": {"$__toml_private_datetime": "2030-01-01"}}"#), "day wrong_type");
    let survey = Survey::from_json(r#"{"extra": {"$serde_json::private::Number": "\u0034", "b": "c"}}"#).unwrap();
    assert_eq!(survey.extra.unwrap().into_values().collect::<Vec<_>>(), ["4", "c"]);
}

#[test]
fn coercion_reads_strings_as_a_text_source_does() {
    let body =
        r#"{"count": "42", "agree": "on", "note": "", "tags": "7", "title": "ab\r\ncd", "address": {"city": ""}}"#;
    let survey = Survey::form().run(source::json(body), &Options::new().coerce(true)).unwrap().into_value();
    assert_eq!((survey.count, survey.agree, survey.note, survey.tags), (Some(42), true, None, vec![7]));
    assert_eq!((survey.title.as_deref(), survey.address), (Some("ab\ncd"), None));
    assert_eq!(
        json::<Survey>(r#"{"count": "42", "agree": "on", "tags": "7"}"#),
        "count wrong_type, agree wrong_type, tags wrong_type"
    );
}
