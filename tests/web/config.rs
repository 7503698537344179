//! The report, options and catalogue of a route.

use serde_json::json;

use crate::client::{JSON, URLENCODED};
use crate::servers::on_both;

const NOTE: &str = "title=Hi&stars=1";

#[test]
fn the_report_strategy_and_coercion_are_the_routes() {
    on_both(|server| {
        let report = server.post("/hasty/note", JSON, "{}").json();
        assert_eq!(report["errors"].as_array().unwrap().len(), 1);
        assert_eq!(report["errors"][0]["field"], "title");

        let quoted = r#"{"title": "Hi", "stars": "4"}"#;
        assert_eq!(server.post("/hasty/note", JSON, quoted).status, 200);
        assert_eq!(server.post("/note", JSON, quoted).status, 422);
    });
}

#[test]
fn the_nearest_config_counts_as_a_whole() {
    on_both(|server| {
        assert_eq!(server.post("/worded/note/small", JSON, "{}").problems(), "422 #/title:required #/stars:required");
        let response = server.post("/worded/errors/default", URLENCODED, NOTE);
        assert_eq!(response.json()["errors"][0]["detail"], "Taken.");
    });
}

#[test]
fn each_request_has_its_own_catalogue() {
    on_both(|server| {
        let message = |client: &crate::client::Client| client.get("/worded/note?stars=1").json()["message"].clone();
        let german = server.header("accept-language", "de");
        assert_eq!(message(&german), "[de] This field is required.");
        assert_eq!(message(&german.header("accept-language", "fr")), "[de, fr] This field is required.");
        assert_eq!(message(&server.header("accept-language", b"\xff")), "[\u{fffd}] This field is required.");
        assert_eq!(message(server), "[] This field is required.");
    });
}

#[test]
fn a_body_that_is_refused_unread_is_worded_too() {
    on_both(|server| {
        let response = server.header("accept-language", "de").post("/worded/note", "text/xml", "");
        assert_eq!(response.status, 415);
        assert!(response.json()["message"].as_str().unwrap().starts_with("[de] The content type"));
    });
}

#[test]
fn a_handler_can_replace_the_catalogue() {
    on_both(|server| assert_eq!(server.post("/worded/note/german", JSON, "{}").json()["message"], "Falsch."));
}

#[test]
fn the_errors_of_a_handler_get_the_routes_report_and_catalogue() {
    on_both(|server| {
        assert_eq!(server.post("/errors", URLENCODED, NOTE).problems(), "422 #/title:taken");

        let response = server.header("accept-language", "de").post("/worded/errors", URLENCODED, NOTE);
        assert_eq!((response.status, response.header("content-type")), (422, Some(JSON)));
        assert_eq!(response.json(), json!({"message": "[de] Taken.", "errors": {"title": ["[de] Taken."]}}));
    });
}

#[test]
fn a_finished_response_is_left_alone() {
    on_both(|server| {
        assert_eq!(server.post("/worded/errors/replaced", URLENCODED, NOTE).text(), (422, "Sorry."));

        let reply = server.get("/worded/reply");
        assert_eq!((reply.status, reply.header("content-type")), (422, Some(JSON)));
        assert_eq!(reply.json()["field_errors"], json!({"title": "Taken."}));
    });
}

#[test]
fn as_plain_data_a_config_governs_the_extractors_alone() {
    on_both(|server| {
        assert_eq!(server.post("/data/errors", URLENCODED, "stars=1").json()["message"], "[] This field is required.");
        assert_eq!(server.post("/data/errors", URLENCODED, NOTE).problems(), "422 #/title:taken");
    });
}

#[test]
fn a_response_names_the_header_that_chose_its_catalogue() {
    on_both(|server| {
        assert_eq!(server.get("/worded/note?stars=1").header("vary"), Some("Accept-Language"));
        assert_eq!(server.post("/note", JSON, "{}").header("vary"), None);
    });
}
