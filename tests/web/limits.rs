//! Limits. Where a request is left unfinished, only a server that stops reading can answer it.

use crate::client::{JSON, MULTIPART, Response, URLENCODED, multipart};
use crate::servers::on_both;

fn chunk(bytes: &[u8]) -> Vec<u8> {
    [format!("{:x}\r\n", bytes.len()).as_bytes(), bytes, b"\r\n"].concat()
}

#[test]
fn the_limit_is_exact() {
    let body = |length: usize| format!("{:a<length$}", "stars=1&title=");
    on_both(|server| {
        assert_eq!(server.post("/note/small", URLENCODED, body(32)).status, 200);
        assert_eq!(server.post("/note/small", URLENCODED, body(33)).problems(), "413 #:too_large");
        assert_eq!(server.get(&format!("/note/small?{}", body(32))).status, 200);
        assert_eq!(server.get(&format!("/note/small?{}", body(33))).problems(), "413 #:too_large");
    });
}

#[test]
fn an_announced_length_is_refused_before_the_body() {
    on_both(|server| {
        let client = server.header("content-type", JSON).header("content-length", (2 << 20 | 1).to_string());
        for route in ["/note", "/note/by-hand"] {
            assert_eq!(Response::read(client.send("POST", route, b"")).problems(), "413 #:too_large");
        }
    });
}

#[test]
fn a_stream_is_cut_off_at_the_limit() {
    on_both(|server| {
        let client = server.header("content-type", JSON).header("transfer-encoding", "chunked");
        let stream = client.send("POST", "/note/small", &chunk(&[b' '; 20]).repeat(2));
        assert_eq!(Response::read(stream).problems(), "413 #:too_large");
    });
}

#[test]
fn an_upload_is_cut_off_at_one_file_too_many() {
    let files = multipart(&[("a", "image/png", b"1"), ("b", "image/png", b"2"), ("c", "image/png", b"3")]);
    on_both(|server| {
        let client = server.header("content-type", MULTIPART).header("transfer-encoding", "chunked");
        let stream = client.send("POST", "/note/small", &chunk(&files));
        assert_eq!(Response::read(stream).problems(), "413 #:too_many_values");
    });
}

#[test]
fn a_lower_limit_of_the_framework_has_no_say() {
    let body = multipart(&[("title", "", b"Hi"), ("stars", "", b"1"), ("attachment", "image/png", &vec![0; 3 << 20])]);
    on_both(|server| {
        assert_eq!(server.post("/note", MULTIPART, &body).text(), (200, "Hi, 1 stars, [], 3145728 bytes"))
    });
}

#[actix_web::test]
async fn a_413_of_actix_web_names_the_limit_that_counts() {
    use actix_web::FromRequest;
    formwork::form! { #[derive(Debug)] struct Note { text: String } }
    let request = actix_web::test::TestRequest::post().insert_header(("content-type", "application/json"));
    let (request, mut payload) = request.set_payload(vec![b' '; 3 << 20]).to_http_parts();
    let rejected = formwork::web::Valid::<Note>::from_request(&request, &mut payload).await.unwrap_err();
    assert!(format!("{:?}", actix_web::Error::from(rejected)).contains("JsonConfig"));
}
