//! Fluent messages, chosen by `Accept-Language`.

use serde_json::json;

use super::{Example, signup};
use crate::client::{JSON, MULTIPART, URLENCODED, multipart};

#[test]
fn the_most_wanted_known_language_is_used() {
    let example = Example::start();
    let (english, german) = ("Username is required.", "Benutzername fehlt.");
    for (header, expected) in [
        ("de", german),
        ("DE-at, en;q=0.5", german),
        ("fr, en;q=0.2, de;q=0.8", german),
        ("de;q=0.1, en-GB", english),
        ("de;q=0", english),
        ("den, *", english),
        (";;,q=,;q=NaN", english),
    ] {
        let report = example.header("accept-language", header).post("/signup", JSON, "{}").json();
        assert_eq!(report["errors"][0]["detail"], expected, "{header}");
    }
}

#[test]
fn every_error_of_the_form_is_worded_in_both_languages() {
    let example = Example::start();
    assert_eq!(example.post("/signup", JSON, signup(json!({"username": "grace"}))).status, 201);

    let changed = |changes| (JSON, signup(changes).into_bytes());
    let raw = |content_type, body: &str| (content_type, body.as_bytes().to_vec());
    let picture = |file_type, size| (MULTIPART, multipart(&[("picture", file_type, &vec![0; size])]));
    let cases = [
        (changed(json!({"username": "grace"})), "That name is taken.", "Dieser Name ist schon vergeben."),
        (changed(json!({"age": null})), "Age is required.", "Alter fehlt."),
        (changed(json!({"bio": 1})), "About you must be text.", "Kurzprofil muss ein Text sein."),
        (raw(JSON, "[]"), "The request must be an object.", "Die Anfrage muss ein Objekt sein."),
        (changed(json!({"email": "a"})), "Email must be an address", "E-Mail muss eine Adresse"),
        (changed(json!({"username": "a b"})), "Use only the letters", "Verwenden Sie nur"),
        (changed(json!({"bio": "\0"})), "About you contains a character", "Kurzprofil enthält"),
        (raw(URLENCODED, "bio=%FF"), "About you must be sent as UTF-8.", "Kurzprofil muss als UTF-8"),
        (changed(json!({"age": 20.5})), "Age must be a whole number.", "Alter muss eine ganze Zahl sein."),
        (changed(json!({"age": 12})), "Age must be at least 13.", "Alter muss mindestens 13 sein."),
        (changed(json!({"age": 121})), "Age must be at most 120.", "Alter darf höchstens 120 sein."),
        (changed(json!({"display_name": ""})), "at least one character.", "mindestens ein Zeichen"),
        (changed(json!({"username": "a"})), "at least 3 characters.", "mindestens 3 Zeichen"),
        (changed(json!({"bio": "a".repeat(501)})), "at most 500 characters.", "höchstens 500 Zeichen"),
        (changed(json!({"country": "GBR"})), "Country must have exactly 2", "Land muss genau 2"),
        (changed(json!({"accept_terms": false})), "Accept the terms", "Bitte akzeptieren Sie"),
        (changed(json!({"password_confirm": "a"})), "match “Password”", "mit „Passwort“"),
        (picture("text/html", 1), "Picture must be one of: PNG, JPEG.", "Bild: Erlaubt sind nur PNG"),
        (picture("image/png", 1_000_001), "Picture must be at most 1 MB.", "Bild darf höchstens 1 MB"),
        (raw(JSON, r#"{"age": 1, "age": 2}"#), "Age was sent more than once.", "Alter wurde mehrfach"),
        (raw(JSON, "{]"), "request is not valid JSON at line 1, column 2.", "JSON (Zeile 1, Spalte 2)."),
        (raw(MULTIPART, "?"), "request is not valid multipart/form-data.", "kein gültiges multipart/form-data."),
        (raw(JSON, &"[".repeat(99)), "nested too deeply", "zu tief"),
        (raw(JSON, &" ".repeat(64_001)), "request must be at most 64 kB.", "Anfrage darf höchstens 64 kB"),
        ((MULTIPART, multipart(&[("a", "a/b", &b"c"[..]); 101])), "request has more than 100 files", "100 Dateien"),
        (raw("text/xml", ""), "must be one of: application/json,", "Der Inhaltstyp"),
    ];
    for ((content_type, body), english, german) in cases {
        for (language, expected) in [("en", english), ("de", german)] {
            let response = example.header("accept-language", language).post("/signup", content_type, &body);
            assert!(response.body.contains(expected), "{expected:?} is not in {}", response.body);
        }
    }
}

#[test]
fn both_files_have_the_same_messages() {
    let keys = |file: &'static str| file.lines().filter_map(|line| Some(line.split_once(" =")?.0)).collect::<Vec<_>>();
    let english = keys(include_str!("../../../examples/web/locales/en.ftl"));
    assert!(english.contains(&"required"));
    assert_eq!(english, keys(include_str!("../../../examples/web/locales/de.ftl")));
}
