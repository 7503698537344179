//! Limits, hostile shapes of input, and what must never reach a log.
//!
//! The large bodies here would take hours if any reader were quadratic, so they need no clock.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use formwork::parser::BoxParser;
use formwork::prelude::*;
use formwork::{Limits, Report};
use futures_util::FutureExt;

use crate::forms::{Comment, Connection, Login, Survey};
use crate::support::{MULTIPART, json, multipart, post, posted, verdict};

/// What a survey is when none of its keys were sent.
fn empty_survey() -> String {
    json::<Survey>("{}")
}

fn joined(count: usize, separator: &str, each: impl Fn(usize) -> String) -> String {
    (0..count).map(each).collect::<Vec<_>>().join(separator)
}

#[test]
fn each_limit_admits_its_own_number_and_no_more() {
    let padded = |bytes: usize| format!("{{}}{}", " ".repeat(bytes - 2));
    assert_eq!(
        [2 << 20, (2 << 20) + 1].map(|bytes| json::<Survey>(&padded(bytes))),
        [&*empty_survey(), "malformed too_large"]
    );

    let nested = |levels: usize| format!(r#"{{"x": {}{}}}"#, "[".repeat(levels - 1), "]".repeat(levels - 1));
    assert_eq!(
        [64, 65, 500_000].map(|levels| json::<Survey>(&nested(levels))),
        [&*empty_survey(), "malformed too_deep", "malformed too_deep"]
    );
    assert_eq!(
        [64, 65, 500_000].map(|levels| posted::<Survey>(&vec!["x"; levels].join("."))),
        [&*empty_survey(), "malformed too_deep", "malformed too_deep"]
    );

    let values = |count: usize| format!(r#"{{"x": [{}]}}"#, vec!["0"; count - 1].join(","));
    let within = |limits, content_type, body: String| {
        verdict(Survey::form().run(source::body(content_type, &body), &Options::new().limits(limits)).map(drop))
    };
    let (few, page) = (Limits::new().values(1000).body_bytes(1 << 20), "application/x-www-form-urlencoded");
    assert_eq!(
        [1000, 1001].map(|count| within(few, "application/json", values(count))),
        ["()", "malformed too_many_values"]
    );
    assert_eq!([1000, 1001].map(|count| within(few, page, "x&".repeat(count))), ["()", "malformed too_many_values"]);
    assert_eq!(within(Limits::new(), "application/json", values((1 << 20) - 4)), "()");
    assert_eq!(within(Limits::new(), page, "x&".repeat(1 << 20)), "()");

    let files = |count| {
        verdict(Survey::from_source(source::body(MULTIPART, &multipart(vec![("name=x; filename=x", ""); count]))))
    };
    assert_eq!([100, 101].map(files), [&*empty_survey(), "malformed too_many_values"]);
}

#[test]
fn limits_hold_for_every_source() {
    let (value, options) = (serde_json::json!({"a": {"b": [1, 2, 3]}}), |limits| Options::new().limits(limits));
    for (options, expected) in [
        (options(Limits::new().depth(2)), "malformed too_deep"),
        (options(Limits::new().values(4)), "malformed too_many_values"),
    ] {
        let form = Survey::form();
        assert_eq!(verdict(form.run(source::value(&value), &options)), expected);
        assert_eq!(verdict(form.run(source::serialize(&value), &options)), expected);
        assert_eq!(verdict(form.run(source::deserializer(&value), &options)), expected);
        assert_eq!(verdict(form.run(source::toml("a.b = [1, 2, 3]"), &options)), expected);
        assert_eq!(verdict(form.run(source::urlencoded("a.b.0=1&a.b.1=2&a.b.2=3"), &options)), expected);
    }
    assert_eq!(verdict(Survey::from_source(source::pairs(std::iter::repeat(("", ""))))), "malformed too_many_values");
}

#[test]
fn many_names_reversed_indices_and_appended_rows_are_linear() {
    assert_eq!(post::<Survey>(&joined(90_000, "&", |nth| format!("extra[k{nth}]=v"))).extra.unwrap().len(), 90_000);
    let tags = post::<Survey>(&joined(90_000, "&", |nth| format!("tags[{}]={nth}", 4_000_000_000 - nth))).tags;
    assert_eq!((tags[0], tags[89_999]), (89_999, 0));
    assert_eq!(post::<Survey>(&"rows[][name]=a&".repeat(45_000)).rows.unwrap().len(), 45_000);
}

#[test]
fn suggestions_stay_cheap_for_many_or_long_keys() {
    let many =
        Connection::from_json(format!("{{{}}}", joined(90_000, ",", |nth| format!(r#""url{nth}":0"#)))).unwrap_err();
    assert_eq!((many.issues().len(), many.errors().unwrap().is_truncated()), (100, true));
    let long = Connection::from_json(format!(r#"{{"{}": 0}}"#, "u".repeat(2_000_000))).unwrap_err();
    assert!(long.to_string().len() < 500);
}

#[test]
fn a_long_key_is_not_copied_into_every_path_under_it() {
    let body = format!(r#"{{"{}": [{}]}}"#, "k".repeat(1_000_000), vec!["1"; 200].join(","));
    let rejection = standalone(entries(list(boolean()))).parse_json(body).unwrap_err();
    assert!(Report::Full.reject(rejection).body().len() < 50_000);
}

#[test]
fn very_long_numbers_are_read_in_one_pass() {
    let zeros = "0".repeat(400_000);
    let survey = post::<Survey>(&format!("count={zeros}7&amount=0.{zeros}1&price=1.{zeros}&id=1{zeros}e-400000"));
    assert_eq!((survey.count, survey.amount, survey.price, survey.id), (Some(7), Some(0.0), Some(1.into()), Some(1)));
    assert_eq!(posted::<Survey>(&format!("count=1{zeros}&price=1.{zeros}1")), "count too_large, price inexact");
    assert_eq!(json::<Survey>(&format!(r#"{{"count": 1{zeros}}}"#)), "count too_large");
}

#[test]
fn alternatives_in_a_recursive_form_cannot_double_the_work_at_each_level() {
    static READS: AtomicUsize = AtomicUsize::new(0);
    fn either() -> BoxParser<'static, ()> {
        let counted = || pure(()).map(|()| _ = READS.fetch_add(1, Relaxed));
        fields! { Level { count, next } }
        let level = || record(hlist![field(Level::count, counted()), field(Level::next, lazy(either))]).map(drop);
        level().or(level()).or(boolean().map(drop)).boxed()
    }
    let nested = |leaf| format!("{}{leaf}{}", r#"{"next":"#.repeat(60), "}".repeat(60));
    assert_eq!(verdict(standalone(either()).parse_json(nested("true"))), "()");
    assert_eq!(verdict(standalone(either()).parse_json(nested("1"))), format!("{} wrong_type", ["next"; 60].join(".")));
    assert!(READS.load(Relaxed) < 2_000);
}

#[test]
fn a_list_that_holds_itself_ends_on_a_plain_value() {
    fn nest() -> BoxParser<'static, ()> {
        list(lazy(nest)).map(drop).boxed()
    }
    let rejection = standalone(nest()).run(source::json(r#""x""#), &Options::new().coerce(true)).unwrap_err();
    assert_eq!(rejection.issues()[0].code(), "wrong_type");
}

#[test]
fn the_deepest_input_fits_a_small_stack() {
    form! { #[derive(Debug)] async struct Chain { next: Option<Box<Chain>> = lazy(|| Chain::form_with(()).boxed()).map(Box::new).optional() } }
    let deepest = || {
        let as_json = format!(r#"{}{{"replies":[]}}{}"#, r#"{"body":"a","replies":["#.repeat(31), "]}".repeat(31));
        let as_page = format!("{}body=", "replies[0].".repeat(31));
        let path = format!("{}body required", "replies.0.".repeat(31));
        assert_eq!(json::<Comment>(&as_json), path);
        assert!(posted::<Comment>(&as_page).ends_with(&path));
        assert_eq!(Comment::form().draft(source::json(&as_json), &Options::new()).value(Comment::body), Some("a"));

        let chain = format!("{}null{}", r#"{"next":"#.repeat(64), "}".repeat(64));
        assert!(Chain::form_with(()).parse_json_async(&chain).now_or_never().unwrap().unwrap().next.is_some());
        assert!(standalone(value::<serde_json::Value>()).parse_json(&chain).is_ok());
        assert_eq!(
            verdict(Survey::from_source(source::toml(&format!("x = {}{}", "[".repeat(63), "]".repeat(63))))),
            empty_survey()
        );
    };
    // The larger size is what a spawned thread has by default.
    let stack = if cfg!(debug_assertions) { 2 << 20 } else { 256 << 10 };
    std::thread::Builder::new().stack_size(stack).spawn(deepest).unwrap().join().unwrap();
}

#[test]
fn no_output_repeats_a_value() {
    for value in [r#""hunter2""#, r#"["hunter2"]"#, r#"{"a": ["hunter2"]}"#, "918273645918273645918", "918273645.5"] {
        let body = format!(
            "{{{}}}",
            Survey::wire_names().map(|name| format!(r#""{name}": {value}"#)).collect::<Vec<_>>().join(",")
        );
        let rejection = Survey::from_json(body).unwrap_err();
        let output = format!("{rejection} {rejection:?} {}", serde_json::to_string(&rejection).unwrap());
        assert!(!output.contains("hunter2") && !output.contains("918273645"), "{output}");
    }
}

#[test]
fn a_key_cannot_forge_a_log_line() {
    let key = r"a\nERROR b\r\u001b[2J\u0085\u2028\u202e";
    let unknown = Connection::from_json(format!(r#"{{"url": "", "port": 1, "{key}": 1}}"#)).unwrap_err();
    assert_eq!(unknown.to_string(), r"a\nERROR b\r\u{1b}[2J\u{85}\u{2028}\u{202e}: Unknown field.");
    let near = Login::from_json(r#"{"user\u2028name": 1, "password": "a", "remember_me": true}"#).unwrap_err();
    assert!(near.to_string().is_ascii() && format!("{near:?}").is_ascii() && format!("{unknown:?}").is_ascii());
}

#[test]
fn toml_is_refused_before_its_tree_is_built() {
    let key = ["a"; 60].join(".");
    let deep = format!("{}a=1{}", format!("{key}={{").repeat(78), "}".repeat(78));
    assert_eq!(verdict(Login::from_source(source::toml(&deep))), "malformed too_deep");
    let wide = joined(15_000, "\n", |nth| format!("k{nth}.{key}=1"));
    assert_eq!(verdict(Login::from_source(source::toml(&wide))), "malformed too_many_values");
    let honest = format!(
        "[x.y]\nz = [{}]\n{}",
        joined(99, ",\n", |_| "1.5, {a.b = 1.5, c = [[]]}".into()),
        joined(99, "\n", |nth| format!("[[t.u{nth}]]"))
    );
    assert_eq!(verdict(Survey::from_source(source::toml(&honest))), empty_survey());
}

#[test]
fn alternatives_cannot_multiply_on_values_that_were_not_sent() {
    fn branching() -> BoxParser<'static, ()> {
        fields! { Level { next } }
        let level = || record(hlist![field(Level::next, lazy(branching))]).map(drop);
        level().or(level()).or(level()).or(level()).or(level()).or(level()).or(level()).or(level()).or(level()).boxed()
    }
    fields! { All { items } }
    let rejection = record(hlist![field(All::items, list(branching()))])
        .parse(source::urlencoded(&"items=&".repeat(200)))
        .unwrap_err();
    assert_eq!(rejection.issues()[0].code(), "required");
}

#[test]
fn a_form_that_shares_its_object_with_itself_ends() {
    form! {
        #[derive(Debug)]
        enum Test tagged kind { Not(Box<Test>), Again(Box<Test>), True }

        #[derive(Debug)] struct Loop { a: u8, rest flattened: Option<Box<Loop>> }
    }
    assert_eq!(
        [r#"{"kind": "True"}"#, "{}", r#"{"kind": "Not"}"#].map(json::<Test>),
        ["True", "kind required", "malformed too_deep"]
    );
    assert_eq!([r#"{"a": 1}"#, "{}"].map(json::<Loop>), ["malformed too_deep", "a required"]);
}

#[test]
fn json_under_the_wrong_content_type_is_not_echoed_as_a_key() {
    let rejection = Connection::from_source(source::urlencoded(r#"[ { "url": "hunter2"}]"#)).unwrap_err();
    assert_eq!(rejection.to_string(), "The body is not valid form data: it is JSON, so send it as application/json.");
    assert_eq!(posted::<Survey>("{a}=1&[b]=2"), empty_survey());
}
