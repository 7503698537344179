//! What clients other than a browser send, and the helpers of other frameworks.

use formwork::prelude::*;
use formwork::source::BodyBuffer;

use crate::support::{MULTIPART, from_text, json, multipart, posted, verdict};

form! {
    #[derive(Debug)] struct Attached { doc: Upload = file().types(&["text/plain"]) }
    #[derive(Debug)] struct Remark { note: Option<String> }
}

fn upload(head: &str) -> Result<Upload, Rejection<Attached>> {
    Attached::from_source(source::body(MULTIPART, &multipart([(head, "x")]))).map(|attached| attached.doc)
}

/// It must be the same whole and a byte at a time.
fn remark(content_type: &str, body: &[u8]) -> String {
    let mut buffer = BodyBuffer::new(content_type, formwork::Limits::new()).unwrap();
    let pushed = body.chunks(1).try_for_each(|byte| buffer.push(byte));
    let whole = verdict(Remark::from_source(source::body(content_type, body)));
    assert_eq!(verdict(pushed.map_err(Rejection::from).and_then(|()| Remark::from_source(buffer.source()))), whole);
    whole
}

#[test]
fn each_spelling_of_a_file_name_is_read() {
    for (head, name) in [
        ("name=doc; filename=\"=?utf-8?B?w6k=?=\"; filename*=UTF-8'fr'%C3%A9%2522", "é%22"),
        ("name=doc; filename*=iso-8859-1''%E9", "é"),
        ("name=doc; filename=\"\"; filename*=utf-8''a", "a"),
        ("name=doc; filename=a; filename*=utf-8''%FF", "a"),
        (r#"name="doc"; filename="x\\y \"1\"; z""#, r#"x\y "1"; z"#),
        (r#"name="doc"; filename="\\server\a.txt""#, r"\\server\a.txt"),
        (r#"filename="a\"; name="doc""#, r"a\"),
        ("name=\"doc\";\r\n\tfilename=\"a\r\n b\"", "a b"),
    ] {
        assert_eq!(upload(head).unwrap().name(), name, "{head}");
    }
    assert_eq!(verdict(upload("name=doc; filename*=utf-8''%FF")), "doc encoding");
}

#[test]
fn cutting_a_long_name_makes_no_new_ending() {
    let safe = |name: String| upload(&format!("name=doc; filename=\"{name}\"")).unwrap().safe_name().unwrap();
    assert!(safe(format!("{}.php.jpg. ", "a".repeat(249))).ends_with(".jpg"));
    for stem in 245..256 {
        let name = safe(format!("{}.php{}", "a".repeat(stem), "x".repeat(30)));
        assert!(!name.ends_with(".php") && name.len() < 255, "{stem}");
    }
    assert_eq!(safe("a\u{61c}b".into()), "a_b");
}

#[test]
fn a_part_is_in_its_own_charset() {
    let read = |charset: &str, bytes: &[u8]| {
        remark(MULTIPART, &multipart([(format!("name=note\r\nContent-Type: text/plain; charset={charset}"), bytes)]))
    };
    assert_eq!([read("UTF-16BE", b"\0\xe9"), read("utf-16", b"\xfe\xff\0\xe9")], [r#"Remark { note: Some("é") }"#; 2]);
    assert_eq!(read("ISO-2022-KR", b"\x1b$)C\x0e0!\x0f"), "note encoding");
}

#[test]
fn no_part_is_lost_to_a_damaged_frame() {
    let part = "Content-Disposition: form-data; name=note\r\n\r\nhi\r\n";
    let read = r#"Remark { note: Some("hi") }"#;
    assert_eq!(remark(MULTIPART, format!("\u{feff}--X\r\n{part}--X--").as_bytes()), read);
    assert_eq!(remark(r#"multipart/form-data; boundary="a\:b""#, format!("--a:b\r\n{part}--a:b--").as_bytes()), read);
    assert_eq!(remark(MULTIPART, format!(" --X\r\n{part}--X--").as_bytes()), "malformed syntax");
    let headless = format!("--X\r\nContent-Disposition: form-data; name=other\r\n--X\r\n{part}--X--");
    let other = "--X\r\nContent-Disposition: form-data; name=other";
    for damaged in [
        headless,
        format!("{other}\n\none\r\n\r\ntwo\r\n--X--"),
        format!("{other}\r\n\r\n1\r\n--X\n{part}--X--"),
        format!("{other}\r\n\r\n1\r\n--X--junk\r\n--X\r\n{part}--X--"),
        format!("{other}\r\nContent-Type: multipart/mixed; boundary=Y\r\n\r\n--Y\r\n\r\n1\r\n--Y--\r\n--X--"),
    ] {
        assert_eq!(remark(MULTIPART, damaged.as_bytes()), "malformed syntax", "{damaged}");
    }
}

#[test]
fn a_name_may_follow_a_bracket_with_no_dot() {
    form! { #[derive(Debug)] struct Remarks { rows: Vec<Remark> } }
    assert_eq!(posted::<Remarks>("rows[0]note=a"), r#"Remarks { rows: [Remark { note: Some("a") }] }"#);
}

#[test]
fn a_hidden_false_may_stand_on_either_side_of_its_box() {
    form! { #[derive(Debug)] struct Terms { agree: bool = checkbox() } }
    assert_eq!(
        [posted::<Terms>("agree=true&agree=false"), posted::<Terms>("agree=0&agree=1")],
        ["Terms { agree: true }"; 2]
    );
    form! { #[derive(Debug)] struct Boxes { a: Option<bool> = checkbox().optional(), b: bool = flag() } }
    assert_eq!(posted::<Boxes>("a=on&a=&b&b=off"), "Boxes { a: Some(true), b: true }");
    let draft = Boxes::form().draft(source::query("a=true&a=false&b"), &Options::new());
    assert!(draft.is_ticked(Boxes::a) && draft.is_ticked(Boxes::b));
    assert_eq!(posted::<Terms>("agree=false&agree=false"), "Terms { agree: false }");
}

#[test]
fn the_plus_of_an_offset_may_have_become_a_space_in_a_text_source() {
    assert_eq!(
        from_text(timestamp(), "2030-02-03T04:05:06 02:00"),
        from_text(timestamp(), "2030-02-03T04:05:06+02:00")
    );
    form! { #[derive(Debug)] struct Event { at: jiff::ZonedDateTime } }
    assert_eq!(json::<Event>(r#"{"at": "2030-02-03T04:05:06 02:00"}"#), "at invalid_format");
}

#[test]
fn empty_brackets_keep_their_place_among_other_spellings() {
    form! { #[derive(Debug)] struct Sent { a: serde_json::Value } }
    let read = |body| crate::support::post::<Sent>(body).a.to_string();
    for body in
        ["a[0]=x&a[]=y&a[2]=z", "a[]=x&a[1]=y&a[]=z", "a=&a[]=x&a[]=y&a[]=z", "a=x&a[]=y&a=z", "a[]=y&a[]=z&a[0]=x"]
    {
        assert_eq!(read(body), r#"["x","y","z"]"#, "{body}");
    }
    assert_eq!(read("a[]=x&a[1][b]=y"), r#"["x",{"b":"y"}]"#);
    let keyed = crate::support::post::<Sent>("a[k]=x&a[]=y").a;
    assert_eq!(keyed, serde_json::json!({"k": "x", "0": "y"}));
}

#[test]
fn a_typographic_minus_is_a_minus() {
    assert_eq!((from_text(integer(), "−5"), from_text(float(), "−1.5e−1")), (Ok(-5), Ok(-0.15)));
    assert_eq!(from_text(decimal().decimal_comma(), "−1,5").unwrap().to_string(), "-1.5");
}

#[test]
fn an_international_address_holds_only_what_it_shows() {
    let read = |address: &str| from_text(email().international(), address).is_ok();
    assert!(read("نامه\u{200c}ای@example.com") && read(&format!("{}@example.com", "é".repeat(121))));
    for address in ["a\u{200d}b@example.com", "a@example.com\u{e0041}", "«a@example.com»", "a@ex\u{fffd}mple.com"] {
        assert!(!read(address), "{address:?}");
    }
    assert!(!read(&format!("{}@example.com", "é".repeat(122))));
}

#[test]
fn a_moment_past_the_last_is_too_large() {
    let rejection = standalone(timestamp()).parse_json(r#""9999-12-31T23:59:59Z""#).unwrap_err();
    assert_eq!(
        (rejection.issues()[0].code(), rejection.to_string().starts_with("Must be no later than 9999-12-")),
        ("too_large", true)
    );
}
