//! The HTML, as far as it needs no browser.

use serde_json::json;

use super::{Example, signup};
use crate::client::{JSON, URLENCODED};

#[test]
fn a_rejection_is_the_page_again_with_values_as_text_and_no_password() {
    let body = "username=%22%3E%3Cb%3E&password=hunter2&password_confirm=hunter3&bio=%3C/textarea%3E%3Cb%3E&age=ten";
    let page = Example::start().header("accept", "text/html").post("/signup", URLENCODED, body);

    assert_eq!((page.status, page.header("content-type")), (422, Some("text/html; charset=utf-8")));
    assert!(page.body.contains(r#"value="&#34;&#62;&#60;b&#62;""#) && page.body.contains(r#"value="ten""#));
    assert!(page.body.contains("Age must be a whole number."));
    assert!(!page.body.contains("<b>") && !page.body.contains("hunter"));
}

#[test]
fn an_unreadable_body_is_explained_above_the_form() {
    let page = Example::start().header("accept", "text/html").post("/signup", "text/xml", "");
    assert_eq!(page.status, 415);
    assert!(page.body.contains(">The content type must be one of"));
}

#[test]
fn html_is_sent_only_to_a_client_that_prefers_it() {
    let example = Example::start();
    for (accept, expected) in [
        ("text/html,application/xhtml+xml,*/*;q=0.8", "text/html; charset=utf-8"),
        ("application/json, text/html;q=0.5", "application/problem+json"),
        ("text/html;q=0", "application/problem+json"),
        ("*/*", "application/problem+json"),
    ] {
        assert_eq!(example.header("accept", accept).post("/signup", JSON, "{}").header("content-type"), Some(expected));
    }
}

#[test]
fn a_success_redirects_so_that_a_reload_sends_nothing_twice() {
    let response = Example::start().header("accept", "text/html").post("/signup", JSON, signup(json!({})));
    assert_eq!((response.status, response.header("location")), (303, Some("/welcome")));
}
