//! What a browser sends in a query string or an ordinary POST.

use formwork::prelude::*;

use crate::forms::{Order, Survey};
use crate::support::{post, posted, verdict};

fn row_names(body: &str) -> Vec<String> {
    post::<Survey>(body).rows.unwrap().into_iter().map(|row| row.name).collect()
}

#[test]
fn escapes_are_decoded_once_and_bad_ones_stay() {
    assert_eq!(post::<Survey>("&&n%6Fte=a+b%2B%2541%zz=%&").note.unwrap(), "a b+%41%zz=%");
    assert_eq!(post::<Survey>("\u{feff}note=é\r\n").note.unwrap(), "é");
    assert_eq!(post::<Survey>("note=%EF%BB%BFa%0A").note.unwrap(), "\u{feff}a\n");
}

#[test]
fn a_scalar_takes_the_last_value_and_a_list_takes_all() {
    let survey = post::<Survey>("agree=0&tags=3&agree=1&tags=1");
    assert_eq!((survey.agree, survey.tags), (true, vec![3, 1]));
    assert_eq!(posted::<Survey>("tags=&tags=5&tags=x"), "tags.0 required, tags.2 invalid_format");
    assert_eq!(post::<Survey>("tags=").tags, [0; 0]);
}

#[test]
fn indices_order_a_list_and_errors_name_the_one_that_was_sent() {
    assert_eq!(row_names("rows[10][name]=c&rows.9.name=b&rows[007].name=a"), ["a", "b", "c"]);
    assert_eq!(post::<Survey>("tags[]=3&tags[99999999999999999999999]=2&tags[5]=1").tags, [1, 2, 3]);
    assert_eq!(posted::<Survey>("tags[7]=x&tags[]=y"), "tags.7 invalid_format, tags.8 invalid_format");
    assert_eq!(posted::<Survey>("tags[99999999999999999999999]=x"), "tags.99999999999999999999999 invalid_format");
    assert_eq!(posted::<Survey>("tags[-1]=1"), "tags wrong_type");
}

#[test]
fn empty_brackets_start_a_new_row_when_a_name_comes_again() {
    form! { #[derive(Debug, PartialEq)] struct Line { a: Option<u8>, b: Vec<u8> } }
    form! { struct Sheet { lines: Vec<Line> } }
    let lines = post::<Sheet>("lines[][a]=1&lines[][b][]=2&lines[][b][]=3&lines[][a]=4").lines;
    assert_eq!(lines, [Line { a: Some(1), b: vec![2, 3] }, Line { a: Some(4), b: vec![] }]);
}

#[test]
fn absent_lists_are_empty_and_absent_forms_report_their_fields() {
    let expected = "customer.name required, customer.email required, shipping.city required, shipping.postcode required, \
        shipping.country required, items too_short";
    assert_eq!(posted::<Order>("shipping.street=a"), expected);
    assert_eq!(post::<Survey>("address[city]=&address[postCode]=+").address, None);
    assert_eq!(posted::<Survey>("address[city]=a&address[postCode]="), "address.postCode required");
}

#[test]
fn a_name_is_a_scalar_or_a_nest_but_not_both() {
    assert_eq!(
        posted::<Survey>("note=a&note[x]=b&tags[0]=1&tags=2&address=a"),
        "note wrong_type, tags wrong_type, address wrong_type"
    );
}

#[test]
fn brackets_hold_any_key_and_broken_names_are_plain_keys() {
    let extra = post::<Survey>("extra[a.b]=1&extra[[c]=2&note[=x&note..a=x&[note]=x&note[a]b=x").extra.unwrap();
    assert_eq!(extra.into_keys().collect::<Vec<_>>(), ["[c", "a.b"]);
}

#[test]
fn a_declared_name_with_punctuation_matches_as_written() {
    form! {
        #[derive(Debug, PartialEq)]
        struct Hook { hub: Option<String>, mode as "hub.mode": String, ids as "ids[]": Vec<u8>, size as "page[size]": Option<u8> }
        .strict()
    }
    form! { struct Outer { hook: Hook } }
    let expected = Hook { hub: Some("h".into()), mode: "m".into(), ids: vec![1, 2], size: Some(3) };
    assert_eq!(post::<Hook>("hub.mode=m&hub=h&ids[]=1&ids%5B%5D=2&page[size]=3"), expected);
    assert_eq!(post::<Hook>("hub.mode=m").hub, None);
    assert_eq!(posted::<Hook>("hub.mode=m&page[size]=x&page[sise]=1"), "page[size] invalid_format, page unknown_field");

    let names = [
        Outer::hook.field(Hook::mode).input_name(),
        Outer::hook.field(Hook::ids).input_name(),
        Outer::hook.field(Hook::size).input_name(),
    ];
    let hook = Outer::from_source(source::pairs(names.iter().zip(["m", "1", "3"]))).unwrap().hook;
    assert_eq!(hook, Hook { hub: None, ids: vec![1], ..expected });
}

#[test]
fn legacy_charsets_are_honoured_and_never_guessed() {
    let note = |charset: &str, body| {
        Survey::from_source(source::body(&format!("application/x-www-form-urlencoded{charset}"), body))
            .map(|survey| survey.note.unwrap())
    };
    assert_eq!(note("; Charset=\"latin1\"", "note=%80%E9").unwrap(), "€é");
    assert_eq!(note("", "note=%93%FA&_charset_=Shift_JIS").unwrap(), "日");
    assert_eq!(note("; charset=utf-8", "note=%C3%A9&_charset_=latin1").unwrap(), "é");
    assert_eq!(note("; charset=klingon", "note=plain").unwrap(), "plain");
    assert_eq!(verdict(note("; charset=klingon", "note=%C3%A9")), "note encoding");
    assert_eq!(verdict(note("", "note=%E9&count=%E9&%E9=%E9")), "note encoding, count encoding");
    assert_eq!(verdict(note("", "note=a&extra[%E9]=a")), "extra.\u{fffd} encoding");
}
