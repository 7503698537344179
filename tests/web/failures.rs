//! Checks that could not run.

use crate::client::{JSON, URLENCODED};
use crate::servers::{actix, on_both};

#[test]
fn the_cause_is_for_the_log_and_not_for_the_client() {
    on_both(|server| {
        for scope in ["", "/hasty", "/worded"] {
            let of_a_check = server.post(&format!("{scope}/signup"), URLENCODED, "name=down");
            let of_a_handler = server.get(&format!("{scope}/failure"));
            assert_eq!(of_a_check.body, of_a_handler.body);
            for response in [of_a_check, of_a_handler] {
                assert_eq!(response.status, 500);
                assert!(response.body.contains("could not be checked") && !response.body.contains("db7"));
                assert!(response.header("logged").unwrap().contains("no route to db7"));
            }
        }
    });
}

#[test]
fn missing_application_data_is_named_in_the_log() {
    let response = actix().post("/unprovided", JSON, "{}");
    assert_eq!(response.problems(), "500");
    assert!(!response.body.contains("Absent"));
    assert!(response.header("logged").unwrap().contains("Absent>`: add one with `App::app_data`"));
}
