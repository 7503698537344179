//! Multipart bodies, whole and in pieces.

use std::cell::Cell;

use formwork::Limits;
use formwork::prelude::*;
use formwork::source::BodyBuffer;
use futures_util::{FutureExt, stream};

use crate::forms::Survey;
use crate::support::{MULTIPART, multipart, verdict};

form! {
    #[derive(Debug, PartialEq)]
    struct Album { title: Option<String>, photos: Vec<Upload> = list(file().max_bytes(32).types(&["image/*", "application/octet-stream"])) }
}

fn album(body: &[u8]) -> Result<Album, Rejection<Album>> {
    Album::from_source(source::body(MULTIPART, body))
}

fn named(file_name: &str) -> Upload {
    album(&multipart([(format!(r#"name="photos"; filename="{file_name}""#), "x")])).unwrap().photos.remove(0)
}

#[test]
fn files_keep_their_bytes_and_untouched_inputs_are_absent() {
    let tricky = b"\r\n--Xy\r\n--\r\n\r\n\xff\0--X\r\n";
    let parts: [(&str, &[u8]); 3] = [
        (r#"name="photos"; filename="a""#, tricky),
        (r#"name="photos"; filename="""#, b""),
        (r#"filename="name=b"; name=photos"#, b""),
    ];
    let photos = album(&multipart(parts)).unwrap().photos;
    assert_eq!(
        photos.iter().map(|file| (file.name(), file.bytes())).collect::<Vec<_>>(),
        [("a", &tricky[..]), ("name=b", b"")]
    );
}

#[test]
fn size_and_type_are_reported_together_and_beside_other_errors() {
    let parts = [
        ("name=\"photos\"; filename=\"a\"\r\nContent-Type: text/html", "x".repeat(33)),
        ("name=photos", "text".into()),
        ("name=title; filename=a", "x".into()),
    ];
    assert_eq!(
        verdict(album(&multipart(parts))),
        "title wrong_type, photos.0 too_large, photos.0 not_allowed, photos.1 wrong_type"
    );
    assert!(album(&multipart([("name=photos; filename=a\r\ncontent-type: IMAGE/png; x=y", "x")])).is_ok());
}

#[test]
fn only_three_escapes_are_undone_in_a_name() {
    assert_eq!(named("a%22%0D%0A%41;\\").name(), "a\"\r\n%41;\\");
}

#[test]
fn a_safe_name_is_one_harmless_component() {
    for (sent, safe) in [
        ("../../etc/passwd", "passwd"),
        (r"C:\Users\me\cv.pdf", "cv.pdf"),
        (".htaccess", "htaccess"),
        ("a%0Ab:c. ", "a_b_c"),
        ("nul.txt", "_nul.txt"),
        ("-rf", "rf"),
    ] {
        assert_eq!(named(sent).safe_name().unwrap(), safe);
    }
    assert_eq!([named(".."), named("a/"), named("")].map(|file| file.safe_name()), [None, None, None]);
    assert_eq!(named(&format!("CON{}x", " ".repeat(300))).safe_name().unwrap(), "_CON");
    let long = named(&format!("{}.png", "é".repeat(300))).safe_name().unwrap();
    assert!(long.len() <= 255 && long.ends_with("é.png"));
}

#[test]
fn text_parts_follow_their_charset() {
    let title = |parts: &[(&str, &[u8])]| album(&multipart(parts.iter().copied())).map(|album| album.title.unwrap());
    assert_eq!(title(&[("name=title\r\nContent-Type: text/plain; charset=latin1", b"\xe9")]).unwrap(), "é");
    assert_eq!(title(&[("name=title", b"\xe9\r\n"), ("name=_charset_", b"latin1")]).unwrap(), "é\n");
    assert_eq!(verdict(title(&[("name=title", b"\xe9")])), "title encoding");
}

#[test]
fn a_broken_body_says_what_is_wrong() {
    for (body, reason) in [
        ("", "the boundary does not occur in it"),
        ("--X\r\nContent-Disposition: form-data; name=a\r\n\r\n1", "it ends before its closing boundary"),
        ("--X\nContent-Disposition: form-data; name=a\n\n1\n--X--\n", "its lines end in LF, not in CRLF"),
        ("--X\r\n\r\n1\r\n--X--", "a part has no `Content-Disposition: form-data` header"),
        ("--X\r\nContent-Disposition: form-data; filename=a\r\n\r\n1\r\n--X--", "a part has no name"),
        (
            "--X\r\nContent-Disposition: form-data; name=a\r\nContent-Transfer-Encoding: base64\r\n\r\nMQ==\r\n--X--",
            "a part has a transfer encoding",
        ),
    ] {
        assert_eq!(
            album(body.as_bytes()).unwrap_err().to_string(),
            format!("The body is not valid multipart/form-data: {reason}.")
        );
    }
    assert_eq!(verdict(Survey::from_source(source::body("multipart/form-data", ""))), "malformed syntax");
    assert_eq!(
        verdict(album(b"preamble\r\n--X \t\r\nContent-Disposition: form-data; name=title\r\n\r\n--X--epilogue")),
        "Album { title: None, photos: [] }"
    );
}

#[test]
fn pieces_of_any_size_give_the_same_answer() {
    let body = multipart([
        ("name=title", "a\r\n--"),
        ("name=photos; filename=a", "\r\n--Xa"),
        ("name=photos; filename=b", ""),
    ]);
    for size in 1..body.len() {
        let fill = |limits| {
            let mut buffer = BodyBuffer::new(MULTIPART, limits)?;
            body.chunks(size).try_for_each(|piece| buffer.push(piece)).map(|()| buffer)
        };
        assert_eq!(Album::from_source(fill(Limits::new().files(2)).unwrap().source()).unwrap(), album(&body).unwrap());
        assert_eq!(fill(Limits::new().files(1)).unwrap_err().issue().code(), "too_many_values");
    }
}

#[test]
fn an_endless_stream_is_cut_off_at_the_first_limit() {
    let pieces_read = |limits, piece: &'static str| {
        let count = Cell::new(0);
        let endless = stream::repeat_with(|| Ok::<_, ()>(piece).inspect(|_| count.set(count.get() + 1)));
        let malformed = BodyBuffer::new(MULTIPART, limits).unwrap().fill(endless).now_or_never().unwrap().unwrap_err();
        (malformed.status(), count.get())
    };
    let file = "--X\r\nContent-Disposition: form-data; name=a; filename=a\r\n\r\n\r\n";
    assert_eq!(pieces_read(Limits::new().multipart_bytes(100), "0123456789"), (413, 11));
    assert_eq!(pieces_read(Limits::new(), file), (413, 101));
    assert_eq!(pieces_read(Limits::new().values(5), file), (413, 6));
}
