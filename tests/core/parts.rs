//! Multipart parts that have more than one reading: as JSON, as a file, or as text.

use formwork::Limits;
use formwork::prelude::*;

use crate::support::{MULTIPART, multipart, verdict};

form! {
    #[derive(Debug)]
    struct Meta { title: String, pages as "pages" | "length": u32, tags: Vec<String> = list(text()).check(unique()).default(Vec::new()) }

    #[derive(Debug)]
    struct Filed {
        meta: Option<Meta>,
        strict: Option<Meta> = Meta::form().strict().optional(),
        many: Vec<Meta>,
        any: Option<serde_json::Value>,
        note: Option<String>,
        docs: Vec<Upload>,
    }
}

const PLAN: &str = r#"{"title": "Plan", "pages": 2}"#;

fn json(name: &str) -> String {
    format!("name={name}\r\nContent-Type: application/json")
}

fn blob(name: &str) -> String {
    format!("name={name}; filename=blob\r\nContent-Type: application/vnd.api+json")
}

fn filed(parts: &[(String, &str)], limits: Limits) -> Result<Filed, Rejection<Filed>> {
    let body = multipart(parts.iter().cloned());
    Filed::form()
        .run(source::body(MULTIPART, &body), &Options::new().limits(limits))
        .map(|accepted| accepted.into_value())
}

fn one(head: String, content: &str) -> Result<Filed, Rejection<Filed>> {
    filed(&[(head, content)], Limits::new())
}

#[test]
fn a_nested_form_reads_a_json_part_as_a_typed_source() {
    for head in [json, blob] {
        assert_eq!(one(head("meta"), PLAN).unwrap().meta.unwrap().pages, 2);
        assert_eq!(verdict(one(head("meta"), r#"{"pages": "2"}"#)), "meta.title required, meta.pages wrong_type");
        assert_eq!(
            verdict(one(head("meta"), r#"{"title": "", "pages": 1, "tags": ["a", "a"]}"#)),
            "meta.tags.1 not_unique"
        );
        assert_eq!(verdict(one(head("meta"), "[]")), "meta wrong_type");
        assert!(one(head("meta"), "null").unwrap().meta.is_none());
        assert_eq!(verdict(one(head("strict"), r#"{"title": "a", "pages": 1, "x": 1}"#)), "strict.x unknown_field");
        assert_eq!(one(head("any"), r#"{"a": [1.5]}"#).unwrap().any.unwrap()["a"][0], 1.5);
    }
}

#[test]
fn broken_json_is_an_error_of_its_field_with_its_place() {
    let rejection = one(json("meta"), "{\n  hunter2").unwrap_err();
    assert_eq!(rejection.to_string(), "meta: Must be valid JSON. It goes wrong at line 2, column 3.");
}

#[test]
fn a_pointer_has_the_alias_that_was_sent_in_the_part() {
    let reply = formwork::Report::Problem.reject(one(json("meta"), r#"{"title": "a", "length": -1}"#).unwrap_err());
    assert!(reply.body().contains("#/meta/length"), "{reply}");
}

#[test]
fn a_list_is_one_array_or_a_part_for_each_item() {
    assert_eq!(one(json("many"), &format!("[{PLAN}, {PLAN}]")).unwrap().many.len(), 2);
    assert_eq!(verdict(one(blob("many"), &format!("[{PLAN}, 7]"))), "many.1 wrong_type");
    assert_eq!(filed(&[(json("many"), PLAN), (json("many"), PLAN)], Limits::new()).unwrap().many.len(), 2);
}

#[test]
fn a_json_part_is_still_a_file_or_text() {
    for content in ["[1, 2]", "{ ", "null"] {
        assert_eq!(one(blob("docs"), content).unwrap().docs[0].bytes(), content.as_bytes());
        assert_eq!(one(json("note"), content).unwrap().note.unwrap(), content);
    }
}

#[test]
fn the_limits_cover_the_body_and_its_json_together() {
    let meta = |limits| verdict(filed(&[(json("meta"), PLAN), ("name=note".into(), "a")], limits).map(|_| ()));
    assert_eq!(meta(Limits::new().values(4).depth(2).body_bytes(PLAN.len() + 1)), "()");
    assert_eq!(meta(Limits::new().values(3)), "malformed too_many_values");
    assert_eq!(meta(Limits::new().depth(1)), "malformed too_deep");
    assert_eq!(meta(Limits::new().body_bytes(PLAN.len())), "malformed too_large");
    assert_eq!(verdict(filed(&[(blob("meta"), PLAN)], Limits::new().body_bytes(9))), "malformed too_large");
}

#[test]
fn a_json_file_past_the_limits_does_not_crowd_out_its_description() {
    let large = format!("[{}0]", "0,".repeat(50));
    let sent =
        filed(&[(blob("docs"), &large), (blob("meta"), PLAN)], Limits::new().values(10).body_bytes(110)).unwrap();
    assert_eq!((sent.docs[0].bytes().len(), sent.meta.unwrap().pages), (large.len(), 2));
}

#[test]
fn a_part_with_a_type_and_no_file_name_is_a_file_or_text() {
    let read = |name: &str, content: &[u8]| {
        let body = multipart([(format!("name={name}\r\nContent-Type: application/octet-stream"), content)]);
        Filed::from_source(source::body(MULTIPART, &body))
    };
    let docs = read("docs", b"\x89PNG").unwrap().docs;
    assert_eq!((docs[0].name(), docs[0].bytes()), ("", &b"\x89PNG"[..]));
    assert_eq!(read("note", b"hi").unwrap().note.unwrap(), "hi");
    assert_eq!(verdict(read("note", b"\x89")), "note encoding");
    assert_eq!(verdict(one("name=docs\r\nContent-Type: text/plain".into(), "hi")), "docs.0 wrong_type");
}

#[test]
fn parts_with_no_file_name_cannot_pass_the_limit_on_files() {
    let part = ("name=docs\r\nContent-Type: image/png".to_owned(), "a");
    assert_eq!(verdict(filed(&[part.clone(), part], Limits::new().files(1))), "docs.1 wrong_type");
}

#[test]
fn text_has_its_own_bound_and_is_cut_off_there() {
    let (limits, long) = (Limits::new().body_bytes(16), "a".repeat(99));
    assert!(filed(&[("name=docs; filename=a".into(), &long)], limits).is_ok());
    let rejection = filed(&[("name=note".into(), &long)], limits).unwrap_err();
    assert_eq!(rejection.to_string(), "The text of the body must be at most 16 bytes.");

    let mut buffer = source::BodyBuffer::new(MULTIPART, limits).unwrap();
    assert_eq!(buffer.push(&multipart([("name=note", &long)])[..99]).unwrap_err().status(), 413);
}

#[test]
fn a_file_name_that_does_not_decode_is_named_as_the_cause() {
    let body = b"--X\r\nContent-Disposition: form-data; name=docs; filename=\"\xe9\"\r\n\r\na\r\n--X--";
    let rejection = Filed::from_source(source::body(MULTIPART, body)).unwrap_err();
    assert!(rejection.to_string().starts_with("docs.0: The file's name is not valid"), "{rejection}");
}

/// What `parser` makes of these JSON parts.
fn parts<P: Parser<Output: std::fmt::Debug>>(parser: P, contents: &[&str]) -> String {
    fields! { Holder { a } }
    let body = multipart(contents.iter().map(|content| (json("a"), *content)));
    let form = record(hlist![field(Holder::a, parser)]).map(|hlist_pat![a]| a);
    verdict(
        form.run(source::body(MULTIPART, &body), &Options::new().coerce(true)).map(|accepted| accepted.into_value()),
    )
}

#[test]
fn json_that_is_bad_or_past_a_limit_is_not_taken_for_text() {
    let (any, deep) = (value::<serde_json::Value>(), "[".repeat(70));
    assert_eq!(parts(list(text()), &[r#"["a", "b",]"#]), "a invalid_format");
    assert_eq!(parts(<(u8, u8)>::parser(), &["[1,"]), "a invalid_format");
    assert_eq!(parts(list(text()), &[&deep]), "malformed too_deep");
    assert_eq!(
        [parts(any, &[r#"{"a": 1"#]), parts(any, &[r#"{"a": 1, "a": 2}"#])],
        ["a invalid_format", "a.a duplicate"]
    );
    assert_eq!([parts(any, &["42"]), parts(list(any), &["[1]"])], ["Number(42)", "[Number(1)]"]);
    assert_eq!(
        parts(Meta::form().map(|meta| meta.title).or(text()), &[r#"{"title": "a", "pages": -1}"#]),
        "a.pages too_small"
    );
    assert_eq!(parts(value::<Vec<Vec<u8>>>(), &["[1, 2]", "[3]"]), "[[1, 2], [3]]");
}

#[test]
fn a_json_part_is_blank_as_a_json_body_would_be() {
    assert_eq!(parts(list(text()).patch(), &["null"]), "Clear");
    assert_eq!(
        [parts(entries(text()).optional(), &["null"]), parts(value::<(u8, u8)>().optional(), &["null"])],
        ["None"; 2]
    );

    form! { #[derive(Debug)] struct Edit { x: Patch<String>, y: Patch<String> } }
    assert_eq!(parts(Edit::form().patch(), &[r#"{"x": ""}"#]), "Set(Edit { x: Clear, y: Keep })");
}

#[test]
fn a_part_that_is_only_json_is_neither_a_file_nor_text() {
    form! { struct Album { photos: Vec<Upload>, title: Option<String>, _rows as "rows": Vec<Row> } struct Row { _a: Option<u8> } }
    let count = |disposition: &str, json: &str| {
        let head =
            format!("Content-Disposition: form-data; {disposition}\r\nContent-Type: application/vnd.formwork+json");
        let body = format!("--X\r\n{head}\r\n\r\n{json}\r\n--X--");
        let album = Album::from_source(source::body("multipart/form-data; boundary=X", &body)).ok()?;
        Some(album.photos.len() + album.title.iter().len())
    };
    let sent = ["name=photos", "name=photos; filename=\"\"", "name=photos; filename=a.json", "name=title"];
    assert_eq!(sent.map(|disposition| count(disposition, "[]")), [Some(0), Some(0), Some(1), None]);
    assert_eq!(count("name=photos", r#"["a.png"]"#), None);
    assert_eq!(count("name=rows", r#"{"0": {"a": 1}}"#), None);
}
