//! Forms that are async, or take their parameters from the application's state.

use formwork::prelude::*;

use crate::client::{JSON, URLENCODED};
use crate::servers::{actix, on_both};

#[test]
fn a_parameter_comes_from_the_state() {
    on_both(|server| {
        assert_eq!(server.post("/order?quantity=5", JSON, r#"{"quantity": 5}"#).text(), (200, "10"));
        assert_eq!(server.post("/order?quantity=5", JSON, r#"{"quantity": 6}"#).problems(), "422 #/quantity:too_large");
        assert_eq!(server.post("/delivery", URLENCODED, "kind=post&quantity=5").text(), (200, "post 5"));
        assert_eq!(server.post("/delivery", URLENCODED, "kind=post&quantity=6").problems(), "422 #/quantity:too_large");
    });
}

#[test]
fn an_async_check_is_reported_beside_the_other_errors() {
    on_both(|server| {
        assert_eq!(server.post("/signup", URLENCODED, "name=ada").problems(), "422 #/name:taken #/password:required");
        assert_eq!(server.get("/signup?name=ada").problems(), "422 #/name:taken #/password:required");
        assert_eq!(server.get("/signup?name=bo&password=long").text(), (200, "bo"));
    });
}

#[test]
fn an_async_form_needs_no_parameter() {
    on_both(|server| assert_eq!(server.post("/doubled", URLENCODED, "number=200").text(), (200, "400")));
}

#[test]
fn warnings_reach_the_handler() {
    on_both(|server| {
        let seats = |count| server.post("/signup", URLENCODED, format!("name=bo&password=long&seats={count}")).body;
        assert_eq!(seats(5), "bo, 5 seats, 0 warnings");
        assert_eq!(seats(6), "bo, 1 seats, 1 warnings");
    });
}

#[test]
fn in_actix_web_a_parameter_need_not_be_sync() {
    assert_eq!(actix().post("/ticket", URLENCODED, "number=9").text(), (200, "9"));
    assert_eq!(actix().post("/ticket", URLENCODED, "number=10").problems(), "422 #/number:too_large");
}

#[test]
fn a_form_that_is_never_extracted_may_have_any_parameter() {
    form! {
        struct Word with (prefix: &str, banned: &[&str], seen: &std::rc::Rc<u8>, is_known: &dyn Fn(&str) -> bool) {
            word: String = text().ensure(
                move |word| word.starts_with(prefix) && !banned.contains(&word.as_str()) && is_known(word) && **seen > 0,
                "No.",
            ),
        }
    }
    let (seen, is_known): (_, &dyn Fn(&str) -> bool) = (std::rc::Rc::new(1), &|_| true);
    let form = Word::form_with(("a", &["ab"][..], &seen, is_known));

    assert_eq!(form.parse_json(r#"{"word": "aa"}"#).unwrap().word, "aa");
    assert!(form.parse_json(r#"{"word": "ab"}"#).is_err());
}
