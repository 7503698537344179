//! The Precognition protocol.

use serde_json::json;

use crate::client::{Client, JSON, Response, URLENCODED};
use crate::servers::on_both;

fn asking(server: &Client, paths: &str) -> Client {
    server.header("precognition", "true").header("precognition-validate-only", paths)
}

#[track_caller]
fn assert_answer(response: &Response, status: u16) {
    assert_eq!((response.status, response.lines("precognition")), (status, vec!["true"]), "{response:?}");
    assert_eq!(response.header("precognition-success"), (status == 204).then_some("true"));
    assert_eq!(response.lines("vary").iter().filter(|name| **name == "Precognition").count(), 1);
    assert_eq!(response.header("content-type"), (status != 204).then_some(JSON));
}

#[test]
fn a_check_reports_its_own_paths() {
    on_both(|server| {
        for scope in ["/live", "/live-data"] {
            assert_answer(&asking(server, "name").post(&format!("{scope}/signup"), JSON, r#"{"name": "bo"}"#), 204);
            assert_answer(&asking(server, "name").post(&format!("{scope}/signup"), JSON, r#"{"name": "ada"}"#), 422);
        }
        let client = asking(server, "title,tags.*").header("accept-language", "de");
        let errors = json!({"title": ["[de] This field is required."], "tags.1": ["[de] Must be text."]});
        assert_eq!(
            client.post("/live/note", JSON, r#"{"tags": ["a", 1]}"#).json(),
            json!({"message": errors["title"][0], "errors": errors})
        );
    });
}

#[test]
fn a_valid_form_never_reaches_the_handler() {
    on_both(|server| {
        let client = server.header("precognition", "true");
        for route in ["note", "note/by-hand", "note/small", "note/optional", "errors", "shelf/a/1?request_id=1"] {
            assert_answer(&client.post(&format!("/live/{route}"), URLENCODED, "title=a&stars=1"), 204);
        }
        assert_answer(&client.get("/live/note?title=a&stars=1"), 204);
        assert_answer(&client.post("/live/note", URLENCODED, "title=a"), 422);
        assert_answer(&client.post("/live/note/optional", JSON, ""), 400);
    });
}

#[test]
fn the_answer_does_not_depend_on_what_the_handler_makes_of_the_rejection() {
    on_both(|server| {
        assert_answer(&asking(server, "name").post("/live/signup/page", URLENCODED, "name=bo"), 204);
        assert_answer(&asking(server, "name").post("/live/signup/page", URLENCODED, "name=ada"), 422);
    });
}

#[test]
fn every_answer_to_a_check_is_marked() {
    on_both(|server| {
        let client = asking(server, "name");
        assert_answer(&client.post("/live/signup", JSON, "{"), 400);
        assert_answer(&client.post("/live/signup", "text/xml", ""), 415);
        assert_answer(&client.post("/live/shelf/a/x", JSON, "{}"), 422);
        let failed = client.post("/live/signup", URLENCODED, "name=down");
        assert_answer(&failed, 500);
        assert!(failed.header("logged").unwrap().contains("db7"));
        // No async step runs for a field that was not asked about.
        assert_answer(&asking(server, "seats").post("/live/signup", URLENCODED, "name=down"), 204);
    });
}

#[test]
fn any_other_request_runs_as_usual_and_varies_by_the_header() {
    on_both(|server| {
        let response =
            server.header("precognition-validate-only", "title").post("/live/note", URLENCODED, "title=a&stars=1");
        assert_eq!((response.status, response.header("precognition")), (200, None));
        assert!(response.lines("vary").contains(&"Precognition"));
    });
}
