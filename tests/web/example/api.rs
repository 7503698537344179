//! JSON, the database and starting up.

use std::path::{Path, PathBuf};
use std::sync::Barrier;
use std::{fs, process, thread};

use rusqlite::Connection;
use serde_json::json;

use super::{Example, command, signup};
use crate::client::JSON;

#[test]
fn a_name_is_taken_beside_the_other_errors() {
    let example = Example::start();
    let created = example.post("/signup", JSON, signup(json!({})));
    assert_eq!(created.text(), (201, r#"{"username":"ada"}"#));

    let again = example.post("/signup", JSON, signup(json!({"username": "ADA", "email": "ada", "age": 5})));
    assert_eq!(again.problems(), "422 #/username:taken #/email:invalid_format #/age:too_small");
}

#[test]
fn of_racing_requests_one_wins_and_the_others_are_told_that_the_name_is_taken() {
    const RACERS: usize = 8;
    let (example, start) = (Example::start(), Barrier::new(RACERS));
    let race = || {
        start.wait();
        example.post("/signup", JSON, signup(json!({})))
    };
    let responses = thread::scope(|scope| [(); RACERS].map(|()| scope.spawn(race)).map(|racer| racer.join().unwrap()));

    let late = example.post("/signup", JSON, signup(json!({})));
    assert_eq!(late.problems(), "422 #/username:taken");
    assert_eq!(responses.iter().filter(|response| response.status == 201).count(), 1);
    assert_eq!(responses.iter().filter(|response| response.text() == late.text()).count(), RACERS - 1);
}

fn new_database(name: &str) -> PathBuf {
    let file = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("{name}-{}.sqlite", process::id()));
    fs::write(&file, "").unwrap();
    file
}

#[test]
fn only_a_hash_of_the_password_is_stored() {
    let file = new_database("hash");
    let example = Example::start_from(command().env("DATABASE", &file));
    assert_eq!(example.post("/signup", JSON, signup(json!({}))).status, 201);
    drop(example);

    let stored = String::from_utf8_lossy(&fs::read(&file).unwrap()).into_owned();
    assert!(stored.contains("$argon2id$") && !stored.contains("correct horse"));
    fs::remove_file(file).unwrap();
}

#[test]
fn a_broken_database_is_a_server_error_that_only_the_log_explains() {
    let file = new_database("broken");
    let log = file.with_extension("log");
    let example = Example::start_from(command().env("DATABASE", &file).stderr(fs::File::create(&log).unwrap()));
    Connection::open(&file).unwrap().execute_batch("DROP TABLE accounts").unwrap();

    let report = example.post("/signup", JSON, signup(json!({})));
    let page = example.header("accept", "text/html").post("/signup", JSON, signup(json!({})));
    drop(example);

    assert_eq!((report.problems().as_str(), page.status), ("500", 500));
    assert!(page.body.contains(">Something went wrong on our side.") && page.body.contains(r#"value="Ada""#));
    assert!(!report.body.contains("table") && !page.body.contains("table"));
    assert!(fs::read_to_string(&log).unwrap().contains("no such table"));
    fs::remove_file(file).and_then(|()| fs::remove_file(log)).unwrap();
}

#[test]
fn it_listens_on_loopback_or_says_why_it_cannot() {
    let example = Example::start();
    assert!(example.address.ip().is_loopback());

    for (port, advice) in [(example.address.port().to_string(), "Set PORT to another"), ("http".to_owned(), "a number")]
    {
        let refused = command().env("PORT", port).output().unwrap();
        assert!(!refused.status.success() && String::from_utf8_lossy(&refused.stderr).contains(advice));
    }
}

#[test]
fn the_openapi_document_has_the_forms_rules() {
    let document = Example::start().get("/openapi.json").json();
    let body = &document["paths"]["/signup"]["post"]["requestBody"]["content"][JSON]["schema"]["$ref"];
    let schema = document.pointer(body.as_str().unwrap().trim_start_matches('#')).unwrap();
    assert_eq!(schema["properties"]["age"]["minimum"], 13);
    assert_eq!(schema["properties"]["username"]["maxLength"], 32);
}

#[test]
fn a_live_check_of_a_valid_signup_takes_no_name() {
    let example = Example::start();
    assert_eq!(example.header("precognition", "true").post("/signup", JSON, signup(json!({}))).status, 204);
    assert_eq!(example.post("/signup", JSON, signup(json!({}))).status, 201);
}
