//! Showing a form again.

use crate::client::{JSON, URLENCODED};
use crate::servers::on_both;

#[test]
fn a_rejection_holds_what_was_typed_but_no_secret() {
    on_both(|server| {
        let page = server.post("/signup/page", URLENCODED, "name=ada&password=long");
        assert_eq!(page.text(), (200, r#"Some("ada") None name: Taken."#));
    });
}

#[test]
fn an_unreadable_body_leaves_the_draft_empty() {
    on_both(|server| {
        assert!(server.post("/signup/page", JSON, "{").body.starts_with("None None The body is not valid JSON"));
        assert!(server.post("/signup/page", "text/xml", "").body.starts_with("None None The content type"));
    });
}

#[test]
fn a_late_error_is_shown_like_any_other() {
    on_both(|server| {
        let client = server.header("accept-language", "de");
        let page = |name| client.post("/worded/signup/race", URLENCODED, format!("name={name}&password=long"));
        assert_eq!(page("bo").text(), (200, r#"Some("bo") None name: [de] Taken."#));
        assert_eq!(page("ada").json()["message"], "[de] Taken.");
    });
}

#[test]
fn a_draft_needs_no_run() {
    on_both(|server| assert_eq!(server.post("/preview", URLENCODED, "tags=a&tags=b").text(), (200, "a+b")));
}

#[test]
fn debug_output_holds_no_value() {
    on_both(|server| {
        let logged = server.post("/debug", URLENCODED, "title=hunter2&stars=hunter2").body;
        assert!(logged.contains("invalid_format") && !logged.contains("hunter2"), "{logged}");
    });
}
