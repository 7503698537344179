//! The spellings with two meanings, which a form asks for by name.

use formwork::Limits;
use formwork::prelude::*;

use crate::support::{from_json, from_text, json, posted, refused, verdict};

form! {
    #[derive(Debug)]
    struct Ids { ids: Vec<u32> = delimited(',', list(integer()).length(..=3)) }

    #[derive(Debug)]
    struct Row { name: String, size: u8 }

    #[derive(Debug)]
    struct Spare {
        tags: Vec<String> = list(text()).skip_blanks().length(..=2).check(unique()),
        rows: Vec<Row> = list(Row::form()).skip_blanks(),
    }

    #[derive(Debug)]
    struct Switches { verbose: bool = flag() }

    #[derive(Debug)]
    struct Command { switches flattened: Option<Switches>, more: Option<Switches> }

    #[derive(Debug)]
    struct Wrapped { inner: Option<Box<Wrapped>> = embedded_json(Box::<Wrapped>::parser()).optional(), row: Option<Row> = embedded_json(Row::form()).optional() }
}

#[test]
fn a_list_in_one_value() {
    assert_eq!(posted::<Ids>("ids=1,+2&ids=3"), "Ids { ids: [1, 2, 3] }");
    assert_eq!([posted::<Ids>("ids="), posted::<Ids>("")], ["Ids { ids: [] }"; 2]);
    assert_eq!(posted::<Ids>("ids=1,,x,4"), "ids too_long, ids.1 required, ids.2 invalid_format");
    assert_eq!(json::<Ids>(r#"{"ids": [1]}"#), "Ids { ids: [1] }");
    assert_eq!(json::<Ids>(r#"{"ids": "1,2"}"#), "ids wrong_type");
    assert_eq!(from_text(delimited('|', list(text()).skip_blanks()), "a,b||c").unwrap(), ["a,b", "c"]);

    let few = Options::new().limits(Limits::new().values(3));
    assert_eq!(verdict(Ids::form().run(source::query("ids=1,2,3,4"), &few)), "malformed too_many_values");
    assert_eq!(Ids::form().draft(source::query("ids=1,x"), &few).value(Ids::ids), Some("1,x"));
}

#[test]
fn blank_items_are_left_out_and_the_others_keep_their_indices() {
    assert_eq!(
        posted::<Spare>("tags=&tags=a&tags=&rows[0][name]=&rows[0][size]="),
        r#"Spare { tags: ["a"], rows: [] }"#
    );
    assert_eq!(posted::<Spare>("rows[0][name]=&rows[1][name]=a"), "rows.1.size required");
    assert_eq!(posted::<Spare>("tags=&tags=a&tags=&tags=a"), "tags.3 not_unique");
    assert_eq!(json::<Spare>(r#"{"tags": [null, "a", "a"], "rows": []}"#), "tags.2 not_unique");
}

#[test]
fn a_key_with_no_value_is_true() {
    let on = "Some(Switches { verbose: true })";
    assert_eq!(posted::<Command>("verbose&more[verbose]"), format!("Command {{ switches: {on}, more: {on} }}"));
    assert_eq!(posted::<Command>(""), "Command { switches: None, more: None }");
    assert_eq!(from_text(flag().optional(), ""), Ok(Some(true)));
    assert_eq!([from_text(flag(), "0"), from_json(flag(), "null")], [Ok(false), Ok(false)]);
}

#[test]
fn json_in_a_text_field() {
    assert_eq!(posted::<Wrapped>(r#"row={"name":"a","size":"1"}"#), "row.size wrong_type");
    assert_eq!(posted::<Wrapped>("row={hunter2"), "row invalid_format");
    assert_eq!(posted::<Wrapped>("row="), "Wrapped { inner: None, row: None }");
    assert_eq!(json::<Wrapped>(r#"{"row": {"size": 1}}"#), "row.name required");
}

#[test]
fn json_within_json_cannot_nest_without_end() {
    let wrap = |body: String, _| serde_json::json!({"inner": body}).to_string();
    assert!(Wrapped::from_json((0..3).fold("{}".into(), wrap)).is_ok());
    assert_eq!(json::<Wrapped>(&(0..9).fold("{}".into(), wrap)), "malformed too_deep");
}

#[test]
fn a_secret_in_such_json_keeps_all_of_it_out_of_a_draft() {
    form! { struct Key { pin: String = text().secret() } struct Lock { key: Key = embedded_json(Key::form()) } }
    assert_eq!(Lock::form().draft(source::query(r#"key={"pin":"1"}"#), &Options::new()).value(Lock::key), None);
}

#[test]
fn separators_must_stand_between_thousands() {
    let whole = |text| from_text(integer::<i64>().grouped(','), text);
    assert_eq!(["1,234,567", "-12,34,567", "1234"].map(whole), [Ok(1_234_567), Ok(-1_234_567), Ok(1234)]);
    for text in ["1,5", "1,2345", "0,500", ",500", "1,,000", "1234,567", "1,000,", "1,000.0,0", "1,23,456,789"] {
        assert_eq!(whole(text), refused("invalid_format"), "{text}");
    }
    assert_eq!(from_text(float::<f64>().decimal_comma().grouped(' '), "1\u{202f}234,5"), Ok(1234.5));
    assert_eq!(from_text(decimal().decimal_comma().grouped('.'), "1.234,50").unwrap().to_string(), "1234.50");
    assert_eq!(from_text(integer::<u8>().grouped(',').check(range(..=9)), "1,000"), refused("too_large"));
}

#[test]
#[should_panic(expected = "cannot be the decimal mark")]
fn a_separator_is_not_the_decimal_mark() {
    _ = float::<f64>().grouped('.');
}

#[test]
fn unix_time_has_one_unit() {
    let seconds = |text| from_text(timestamp().unix_seconds(), text).map(|moment| moment.timestamp().to_string());
    assert_eq!(seconds("-1").unwrap(), "1969-12-31T23:59:59Z");
    assert_eq!([seconds("1900000000000"), seconds("1.5")], [refused("too_large"), refused("not_integer")]);
    let moment = from_json(timestamp().unix_milliseconds(), "1900000000123").unwrap();
    assert_eq!(moment.timestamp().to_string(), "2030-03-17T17:46:40.123Z");
}

#[test]
fn a_zone_after_the_offset_is_read_unless_it_is_critical_or_contradicts_it() {
    let hour = |zone| from_text(timestamp(), &format!("2030-06-30T19:00:00+02:00[{zone}]")).map(|moment| moment.hour());
    assert_eq!(["Europe/Paris", "+02:00"].map(hour), [Ok(19), Ok(19)]);
    assert!(["!Europe/Paris", "UTC", "+03:00", "", "a][b"].into_iter().all(|zone| hour(zone).is_err()));
}

#[test]
fn a_toml_time_is_not_cut_at_the_nanosecond() {
    form! { #[derive(Debug)] struct Alarm { at: jiff::civil::Time } }
    assert_eq!(verdict(Alarm::from_source(source::toml("at = 07:32:00.1234567891"))), "at inexact");
    assert_eq!(
        verdict(Alarm::from_source(source::toml("at = 07:32:00.1234567890"))),
        "Alarm { at: 07:32:00.123456789 }"
    );
}

#[test]
fn a_header_matches_only_by_its_own_name() {
    form! { #[derive(Debug)] struct Head { x_user: Option<String>, accept as "Accept": Vec<String> = delimited(',', list(text())) } }
    let read = |lines: &[(&str, &str)]| verdict(Head::from_source(source::headers(lines.iter().copied())));
    assert_eq!(
        read(&[("X-USER", "a"), ("accept", "b, c"), ("Accept", "d")]),
        r#"Head { x_user: Some("a"), accept: ["b", "c", "d"] }"#
    );
    assert_eq!(read(&[("x_user", "a"), ("xuser", "a"), ("x-user.a", "a")]), "Head { x_user: None, accept: [] }");
    assert_eq!(verdict(Head::from_source(source::headers([("x-user", b"\xff")]))), "x_user encoding");
}

#[test]
fn a_later_check_blames_the_item_as_it_was_spelt() {
    form! {
        #[derive(Debug)]
        struct Ids {
            a: Vec<u8> = delimited(',', list(integer()).skip_blanks()).check(unique()),
            b: Option<Vec<u8>> = embedded_json(list(integer()).skip_blanks()).check(unique()).optional(),
        }
    }
    let read = |query| crate::support::posted::<Ids>(query);
    assert_eq!(read("a=1,,1&b=[1,null,1]"), "a.2 not_unique, b.2 not_unique");
    assert_eq!(read("a[5]=1,1&a[9]=2&b=null"), "a.1 not_unique");
}

#[test]
fn a_list_in_a_header_keeps_its_quotes_and_drops_empty_elements() {
    form! { struct Conditions { if_match: Vec<String> = delimited(',', list(text())) } }
    let conditions = Conditions::from_source(source::headers([("If-Match", r#""x,\",y", , "z","#)])).unwrap();
    assert_eq!(conditions.if_match, [r#""x,\",y""#, r#""z""#]);
    let inches = Conditions::from_source(source::headers([("If-Match", "5\" nail"), ("If-Match", "6\" bolt")]));
    assert_eq!(inches.unwrap().if_match.len(), 2);
}
