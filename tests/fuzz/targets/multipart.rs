//! Multipart bodies: whole, in pieces, and with their files on disk. No error repeats a value.
#![no_main]

use std::convert::Infallible;

use formwork::Limits;
use formwork::prelude::*;
use formwork::source::BodyBuffer;
use formwork::web::{Config, Spool};
use formwork_fuzz::{answer, assert_discreet, marker, options};
use futures_lite::future::block_on;
use futures_lite::{StreamExt, stream};
use http_body::Frame;
use http_body_util::StreamBody;

const MULTIPART: &str = "multipart/form-data; boundary=X";

libfuzzer_sys::fuzz_target!(|body: &[u8]| {
    multipart(body);
    // The disk is slow, so only some bodies go there.
    if body.len().is_multiple_of(4) {
        let spooling = Config::new().spool(Spool::new(1 << 20).threshold(body.len() % 13));
        assert_eq!(block_on(photos(body, &spooling)), block_on(photos(body, &Config::new())));
    }
});

fn multipart(body: &[u8]) {
    let (options, marker) = (options(body), marker(body));
    let whole = answer(source::body(MULTIPART, body), &options);
    let mut buffer = BodyBuffer::new(MULTIPART, Limits::new()).unwrap();
    match body.chunks(body.len() % 11 + 1).try_for_each(|piece| buffer.push(piece)) {
        Ok(()) => assert_eq!(whole, answer(buffer.source(), &options)),
        Err(malformed) => assert!(whole.contains(&*malformed.issue().message())),
    }
    // The marker goes before each delimiter that follows a part's content.
    let text = String::from_utf8_lossy(body);
    let mark = |part: &str| if part.contains("\r\n\r\n") { format!("{part}{marker}") } else { part.to_owned() };
    let marked = text.split("\r\n--X").map(mark).collect::<Vec<_>>().join("\r\n--X");
    assert_discreet(source::body(MULTIPART, &marked), &options, &marker);
}

form! { struct Album { photo: Vec<SpooledUpload> } }

/// The name and the content of each file, unless the body is refused.
async fn photos(body: &[u8], config: &Config) -> Option<Vec<(String, Vec<u8>)>> {
    let pieces = stream::iter(body.chunks(body.len() % 37 + 1).map(|piece| Ok::<_, Infallible>(Frame::data(piece))));
    let request = http::Request::post("/").header("content-type", MULTIPART).body(StreamBody::new(pieces)).unwrap();
    let mut photos = Vec::new();
    for photo in config.receive(request).await.run(&Album::form()).ok()?.into_value().photo {
        let pieces: Vec<_> = photo.stream().try_collect().await.unwrap();
        photos.push((photo.name().to_owned(), pieces.concat()));
    }
    Some(photos)
}
