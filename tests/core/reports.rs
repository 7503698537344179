//! The five reports, and the round trip.

use formwork::prelude::*;
use formwork::{Failure, Limits, Reply, Report, Strategy};
use serde_json::{Value, json};

use crate::forms::{Login, Survey, User};

fn body(reply: &Reply) -> Value {
    serde_json::from_str(reply.body()).unwrap()
}

fn twice() -> Errors<Login> {
    Errors::new(Login::password, "One.")
        .and(Login::username, Issue::new("taken", "Taken.").with_json(json!([1])))
        .and(Login::password, "Two.")
}

#[test]
fn field_errors_in_each_shape() {
    let forma = json!({"parse_error": null, "field_errors": {"password": "One.", "username": [1]}, "result": null});
    assert_eq!(body(&Report::Forma.reject(twice())), forma);
    assert_eq!(body(&Report::Forma1.reject(twice())), forma);
    assert_eq!(
        body(&Report::Messages.reject(twice())),
        json!({"message": "One.", "errors": {"password": ["One.", "Two."], "username": ["Taken."]}})
    );

    let problem = Report::Problem.reject(Errors::<Login>::new(Login::password, "One."));
    assert_eq!((problem.status(), problem.content_type()), (422, "application/problem+json"));
    let errors = json!([{"pointer": "#/password", "code": "invalid", "detail": "One."}]);
    assert_eq!(
        body(&problem),
        json!({"type": "about:blank", "title": "Unprocessable Content", "status": 422, "errors": errors})
    );
}

#[test]
fn a_rejection_serializes_to_the_full_report_with_its_warnings() {
    let rejection = User::from_json(r#"{"dateJoined": "2030-01-01", "dateOfBirth": 1}"#).unwrap_err();
    let expected = json!({
        "result": null,
        "errors": [{"field": "name", "code": "required", "message": "This field is required.", "params": {}}],
        "warnings": [{"field": "dateOfBirth", "code": "wrong_type", "message": "Must be a real date.", "params": {"expected": "date"}}],
        "malformed": null,
        "truncated": false,
    });
    assert_eq!(serde_json::to_value(&rejection).unwrap(), expected);
    assert_eq!(body(&Report::Full.reject(rejection)), expected);
}

#[test]
fn a_malformed_body_in_each_shape() {
    let unreadable = || Login::form().run(source::json("{}"), &Options::new().strategy(Strategy::Forma));
    let message = "This field is required.";
    assert_eq!(
        body(&Report::Full.reply(unreadable()))["malformed"],
        json!({"field": "username", "code": "required", "message": message})
    );
    assert_eq!(body(&Report::Forma.reply(unreadable()))["parse_error"], format!("username: {message}"));
    assert_eq!(
        body(&Report::Forma1.reply(unreadable()))["parse_error"],
        json!({"field": "username", "message": message})
    );
    assert_eq!(body(&Report::Messages.reply(unreadable()))["errors"], json!({}));
    assert_eq!(body(&Report::Problem.reject(Login::from_json("{").unwrap_err()))["errors"][0]["code"], "syntax");
}

#[test]
fn statuses() {
    let status = |content_type, body, limits| {
        Report::Problem
            .reply(Survey::form().run(source::body(content_type, body), &Options::new().limits(limits)))
            .status()
    };
    let (json, limits) = ("application/json", Limits::new());
    assert_eq!(
        [status(json, "{}", limits), status(json, "1", limits), status(json, "{", limits), status("a/b", "{}", limits)],
        [200, 422, 400, 415]
    );
    assert_eq!(
        [limits.body_bytes(2), limits.values(0), limits.depth(0)].map(|limits| status(json, "[1]", limits)),
        [413, 413, 400]
    );
}

#[test]
fn pointers_escape_a_clients_key() {
    let reply = Report::Problem.reject(Survey::from_json(r#"{"extra": {"a/b~ é%\"": 1}}"#).unwrap_err());
    assert_eq!(body(&reply)["errors"][0]["pointer"], "#/extra/a~1b~0%20%C3%A9%25%22");
}

#[test]
fn a_problem_is_json_whatever_its_text() {
    let text = "\"\\\n\0\u{1f}é";
    let errors = Errors::<Login>::new(WholeForm, Issue::new(text, text));
    assert_eq!(
        body(&Report::Problem.reject(errors))["errors"],
        json!([{"pointer": "#", "code": text, "detail": text}])
    );

    let capped = Login::form().run(source::toml("\nusername = 1"), &Options::new().limits(Limits::new().issues(1)));
    let capped = body(&Report::Problem.reply(capped));
    assert_eq!((&capped["truncated"], &capped["errors"][0]["line"]), (&json!(true), &json!(2)));
}

#[test]
fn no_report_shows_why_a_check_could_not_run() {
    for report in [Report::Full, Report::Forma, Report::Forma1, Report::Messages, Report::Problem] {
        let reply = report.reject::<Login>(Failure::new("password for db is hunter2"));
        assert_eq!(reply.status(), 500);
        assert!(reply.body().contains("could not be checked") && !reply.body().contains("hunter2"));
        assert!(std::error::Error::source(reply.failure().unwrap()).unwrap().to_string().contains("hunter2"));
    }
}

#[test]
fn a_result_that_cannot_be_serialized_is_a_failure() {
    let unserializable = standalone(pure(std::collections::BTreeMap::from([((1, 2), 3)])));
    assert_eq!(Report::Full.reply(unserializable.run(source::json("1"), &Options::new())).status(), 500);
}

#[test]
fn the_round_trip_calls_the_handler_only_on_success_and_keeps_warnings() {
    let options = Options::new().catalogue(|issue: &Issue| (issue.code() == "taken").then(|| "Vergeben.".to_owned()));
    let respond = |request| {
        let handler = |user: User| {
            if user.name == "ada" { Err(Errors::new(User::name, Issue::from_code("taken"))) } else { Ok(user.name) }
        };
        let reply = body(&Report::Full.respond(User::form(), source::json(request), &options, handler));
        json!([reply["result"], reply["errors"][0]["message"], reply["warnings"][0]["field"]])
    };
    assert_eq!(
        respond(r#"{"name": "bo", "dateJoined": "2030-01-01", "dateOfBirth": 1}"#),
        json!(["bo", null, "dateOfBirth"])
    );
    assert_eq!(
        respond(r#"{"name": "ada", "dateJoined": "2030-01-01", "dateOfBirth": 1}"#),
        json!([null, "Vergeben.", "dateOfBirth"])
    );
    assert_eq!(respond(r#"{"name": "ada"}"#), json!([null, "This field is required.", null]));
}

#[test]
fn a_rejection_is_an_error_that_can_cross_threads() {
    let boxed: Box<dyn std::error::Error + Send + Sync> = Login::from_json("[]").unwrap_err().into();
    assert_eq!(boxed.to_string(), "Must be an object.");
}
