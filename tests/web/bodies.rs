//! Each content type, and each status.

use crate::client::{JSON, MULTIPART, Response, URLENCODED, multipart};
use crate::servers::on_both;

#[test]
fn one_form_reads_every_content_type() {
    let parts = multipart(&[("title", "", b"Hi"), ("stars", "", b"4"), ("tags", "", b"a")]);
    let json = br#"{"title": "Hi", "stars": 4, "tags": ["a"]}"#;
    on_both(|server| {
        for (content_type, body) in [
            (JSON, &json[..]),
            ("Application/Vnd.Api+JSON; charset=utf-8", json),
            (URLENCODED, b"title=Hi&stars=4&tags%5B%5D=a"),
            (MULTIPART, &parts),
        ] {
            for route in ["/note", "/note/by-hand"] {
                assert_eq!(server.post(route, content_type, body).text(), (200, r#"Hi, 4 stars, ["a"], 0 bytes"#));
            }
        }
    });
}

#[test]
fn field_errors_come_together_and_repeat_no_value() {
    on_both(|server| {
        let response = server.post("/note", JSON, r#"{"stars": "hunter2", "tags": [1]}"#);
        assert_eq!(response.problems(), "422 #/title:required #/stars:wrong_type #/tags/0:wrong_type");
        assert!(!response.body.contains("hunter2"));
    });
}

#[test]
fn a_malformed_body_is_a_bad_request() {
    on_both(|server| {
        assert_eq!(server.post("/note", JSON, "{").problems(), "400 #:syntax");
        assert_eq!(server.post("/note", JSON, "").problems(), "400 #:syntax");
        assert_eq!(server.post("/note", JSON, b"\"\xff\"").problems(), "400 #:encoding");
        assert_eq!(server.post("/note", JSON, "[".repeat(100)).problems(), "400 #:too_deep");
        assert_eq!(server.post("/note", "multipart/form-data", "--X--").problems(), "400 #:syntax");
    });
}

#[test]
fn another_content_type_or_none_is_unsupported() {
    on_both(|server| {
        let unsupported = "415 #:unsupported_media_type";
        assert_eq!(server.post("/note", "text/xml", "<a/>").problems(), unsupported);
        assert_eq!(server.post("/note/by-hand", "text/xml", "<a/>").problems(), unsupported);
        for client in [server.clone(), server.header("content-type", b"\xff/\xfe")] {
            let stream = client.header("content-length", "2").send("POST", "/note", b"{}");
            assert_eq!(Response::read(stream).problems(), unsupported);
        }
    });
}

#[test]
fn a_chunked_body_may_split_anywhere() {
    let chunks = "title=Hé&stars=4".bytes().flat_map(|byte| [b'1', b'\r', b'\n', byte, b'\r', b'\n']);
    let body: Vec<u8> = chunks.chain(*b"0\r\n\r\n").collect();
    on_both(|server| {
        let client = server.header("content-type", URLENCODED).header("transfer-encoding", "chunked");
        assert_eq!(Response::read(client.send("POST", "/note", &body)).text(), (200, "Hé, 4 stars, [], 0 bytes"));
    });
}

#[test]
fn a_body_that_breaks_off_is_not_read_as_a_shorter_one() {
    on_both(|server| {
        let client = server.header("content-type", URLENCODED).header("content-length", "100");
        let stream = client.send("POST", "/note", b"stars=4&title=Hi");
        stream.shutdown(std::net::Shutdown::Write).unwrap();
        assert_eq!(Response::read(stream).problems(), "400 #:syntax");
    });
}

#[test]
fn a_form_of_the_core_layer_is_extracted() {
    on_both(|server| {
        assert_eq!(server.post("/celsius", URLENCODED, "degrees=1.5").text(), (200, "1.5"));
        assert_eq!(server.post("/celsius", URLENCODED, "").problems(), "422 #/degrees:required");
    });
}

#[test]
fn a_415_says_in_a_header_what_is_read() {
    on_both(|server| {
        let compressed = server.header("content-encoding", "identity, GZIP").post("/note", URLENCODED, b"\x1f\x8b");
        assert_eq!(compressed.problems(), "415 #:unsupported_media_type");
        assert_eq!(compressed.header("accept-encoding"), Some("identity"));
        assert_eq!(server.header("content-encoding", "identity").post("/note", URLENCODED, "").status, 422);
        assert!(server.post("/note", "text/xml", "").header("accept").unwrap().starts_with("application/json, "));
    });
}
