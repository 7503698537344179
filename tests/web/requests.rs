//! Paths, headers, absent and compressed bodies, and a handler's own status.

use std::io::Write;

use flate2::write::GzEncoder;

use crate::client::{JSON, MULTIPART, Response, URLENCODED, multipart};
use crate::servers::{actix, axum, on_both};

#[test]
fn a_path_and_headers_are_decoded_once_and_have_the_same_reports() {
    on_both(|server| {
        let traced = server.header("Request-ID", "7");
        assert_eq!(traced.get("/shelf/%C3%A9%2F%2541+a%2B/3").text(), (200, "é/%41+a+ 3 7"));
        assert_eq!(traced.get("/shelf/a/300").problems(), "422 #/row:too_large");
        assert_eq!(traced.get("/shelf/%FF/3").problems(), "400 #:encoding");
        assert_eq!(server.header("request_id", "7").get("/shelf/a/3").problems(), "422 #/request_id:required");
        assert_eq!(traced.header("request-id", "8").get("/shelf/a/3").problems(), "422 #/request_id:invalid_format");
    });
}

#[test]
fn an_optional_body_is_absent_only_if_none_was_sent() {
    on_both(|server| {
        let chunked = |bytes: &[u8]| {
            Response::read(server.header("transfer-encoding", "chunked").send("POST", "/note/optional", bytes))
        };
        assert_eq!(Response::read(server.send("POST", "/note/optional", b"")).text(), (200, "false"));
        assert_eq!(chunked(b"0\r\n\r\n").text(), (200, "false"));
        assert_eq!(server.post("/note/optional", JSON, "").text(), (200, "false"));
        assert_eq!(server.post("/note/optional", URLENCODED, "title=a&stars=1").text(), (200, "true"));

        assert_eq!(chunked(b"1\r\na\r\n0\r\n\r\n").status, 415);
        assert_eq!(
            [(JSON, "{"), (JSON, "{}"), (URLENCODED, "")]
                .map(|(kind, body)| server.post("/note/optional", kind, body).status),
            [400, 422, 422]
        );
    });
}

#[test]
fn behind_decompression_the_limit_is_on_the_decoded_size() {
    let zipped = |length: usize| {
        let mut encoder = GzEncoder::new(Vec::new(), flate2::Compression::best());
        write!(encoder, "{:a<length$}", "stars=1&title=").and_then(|()| encoder.finish()).unwrap()
    };
    assert!(zipped(32).len() > 32);
    on_both(|server| {
        let client = server.header("content-encoding", "gzip");
        assert_eq!(client.post("/note/zipped", URLENCODED, zipped(32)).status, 200);
        assert_eq!(client.post("/note/zipped", URLENCODED, zipped(33)).problems(), "413 #:too_large");
        assert_eq!(client.post("/note/zipped", URLENCODED, "stars=1&title=not zipped").status, 400);
        assert_eq!(client.post("/note", URLENCODED, zipped(32)).status, 415);
        assert_eq!(server.header("content-encoding", "compress").post("/note/zipped", URLENCODED, "a").status, 415);
    });
}

#[test]
fn an_outer_limit_is_too_large() {
    let client = axum().header("content-type", JSON).header("transfer-encoding", "chunked");
    let response = Response::read(client.send("POST", "/note/capped", b"9\r\n         \r\n"));
    assert_eq!(
        (response.problems().as_str(), &response.json()["detail"]),
        ("413 #:too_large", &"The body is too large.".into())
    );
}

#[test]
fn a_problem_has_the_status_of_its_response() {
    on_both(|server| {
        assert_eq!(server.get("/errors/conflict").problems(), "409 #/title:taken");
        assert_eq!(server.get("/worded/errors/conflict").status, 409);
        assert_eq!(server.get("/worded/errors/paired").status, 410);
    });
}

#[test]
fn the_errors_of_an_inner_middleware_get_the_routes_language() {
    let response = actix().header("accept-language", "de").get("/worded/errors/early");
    assert_eq!((response.status, &response.json()["message"]), (409, &"[de] Taken.".into()));
}

#[test]
fn a_route_that_spools_takes_a_file_past_its_limit_on_memory() {
    let body = |size| multipart(&[("file", "image/png", &vec![7; size])]);
    on_both(|server| {
        assert_eq!(server.post("/large", MULTIPART, body(1 << 20)).text(), (200, "1048576"));
        assert_eq!(server.post("/large", MULTIPART, body((1 << 20) + 1)).problems(), "413 #:too_large");
    });
}
