//! Query strings.

use crate::client::URLENCODED;
use crate::servers::on_both;

#[test]
fn a_query_is_decoded_once() {
    on_both(|server| {
        for route in ["/note", "/note/by-hand"] {
            let response = server.get(&format!("{route}?title=a+%2526%26b&stars=2&tags=x&tags=y"));
            assert_eq!(response.text(), (200, r#"a %26&b, 2 stars, ["x", "y"], 0 bytes"#));
        }
    });
}

#[test]
fn no_query_is_an_empty_form() {
    on_both(|server| assert_eq!(server.get("/note").problems(), "422 #/title:required #/stars:required"));
}

#[test]
fn a_value_that_does_not_decode_is_an_error_of_its_field() {
    on_both(|server| assert_eq!(server.get("/note?title=%FF&stars=1").problems(), "422 #/title:encoding"));
}

#[test]
fn a_query_and_a_body_are_read_apart() {
    on_both(|server| {
        assert_eq!(server.post("/order?quantity=1", URLENCODED, "quantity=2").text(), (200, "3"));
        assert_eq!(server.post("/order?quantity=1", URLENCODED, "").problems(), "422 #/quantity:required");
        assert_eq!(server.post("/note/by-hand?title=a", URLENCODED, "stars=1").problems(), "422 #/title:required");
    });
}
