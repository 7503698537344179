//! TOML, serde, and pairs of strings.

use std::collections::HashMap;

use formwork::prelude::*;
use serde_json::json;

use crate::forms::order::Item;
use crate::forms::{Connection, Order, Reservation, Survey, User};
use crate::support::verdict;

#[test]
fn toml_issues_have_the_line_of_their_value_or_table() {
    let file = "[customer]\nname = ''\n\n[[items]]\nsku = 'A'\nquantity = 0x10\nunit_price = 1_0.5\n\n[[items]]\nquantity = 1\nunit_price = nan\n";
    let rejection = Order::from_source(source::toml(file)).unwrap_err();
    let lines: Vec<_> = rejection.issues().iter().map(|issue| format!("{} {:?}", issue.path(), issue.line())).collect();
    assert_eq!(
        lines,
        [
            "customer.name Some(2)",
            "customer.email Some(1)",
            "shipping None",
            "items.1.sku Some(9)",
            "items.1.unit_price Some(11)"
        ]
    );
}

#[test]
fn toml_keeps_its_dates_and_digits() {
    let file = "\u{feff}day = 2030-02-03\r\nclock = 04:05:06\r\nat = 2030-02-03 04:05:06\r\nprice = 12345678901234567.89\r\ncount = -1_000\r\n";
    let survey = serde_json::to_value(Survey::from_source(source::toml(file)).unwrap()).unwrap();
    let read = json!([survey["day"], survey["clock"], survey["at"], survey["price"], survey["count"]]);
    assert_eq!(read, json!(["2030-02-03", "04:05:06", "2030-02-03T04:05:06", "12345678901234567.89", -1000]));
    assert_eq!(
        verdict(Survey::from_source(source::toml("note = 2030-02-03\nday = 2030-02-03T00:00:00Z"))),
        "note wrong_type, day invalid_format"
    );
}

#[test]
fn a_toml_syntax_error_has_a_place_and_no_quotation() {
    for file in ["a = 1\nb = hunter2", "a = 1\nb = 'hunter2", "hunter2 = 1\nhunter2 = 2", "a = 1\nb = \"\\hunter2\""] {
        let message = Connection::from_source(source::toml(file)).unwrap_err().to_string();
        assert!(message.contains("line 2") && !message.contains("hunter2"), "{message}");
    }
    assert_eq!(
        verdict(Connection::from_source(source::toml(&format!("a = {}", "[".repeat(5000))))),
        "malformed too_deep"
    );
}

#[test]
fn any_deserializer_is_a_source() {
    let file = toml::Deserializer::parse("name = 'A'\ndateJoined = 2020-12-31").unwrap();
    assert_eq!(User::from_source(source::deserializer(file)).unwrap().date_joined.year(), 2020);
    assert_eq!(
        verdict(User::from_source(source::deserializer(json!({"name": 1.5})))),
        "name wrong_type, dateJoined required"
    );
    let broken =
        User::from_source(source::deserializer(&mut serde_json::Deserializer::from_str("{hunter2"))).unwrap_err();
    assert_eq!(broken.to_string(), "The body is not valid in its format.");
}

#[test]
fn a_struct_can_be_checked_again() {
    let item = Item { sku: "A".into(), quantity: 0, unit_price: f64::NAN, note: None };
    assert_eq!(verdict(Item::from_source(source::serialize(&item))), "quantity too_small, unit_price invalid_format");

    let survey = Survey::from_json(
        r#"{"price": "1.50", "size": "m", "at": "2030-02-03T04:05", "extra": {"a": "b"}, "site": "http://a.b"}"#,
    )
    .unwrap();
    assert_eq!(Survey::from_source(source::serialize(&survey)).unwrap(), survey);
    let booking =
        Reservation::from_json(r#"{"date": "2030-01-01 10:00:00+02:00", "quantity": 1, "name": "", "email": "a@b"}"#)
            .unwrap();
    assert_eq!(standalone(timestamp()).parse(source::serialize(&booking.date)).unwrap(), booking.date);
}

#[test]
fn serialized_numbers_and_keys_stay_exact() {
    assert_eq!(standalone(float::<f64>()).parse(source::serialize(&0.1_f32)).unwrap(), 0.1);
    assert_eq!(standalone(integer::<u128>()).parse(source::serialize(&u128::MAX)).unwrap(), u128::MAX);
    assert_eq!(standalone(float::<f64>()).parse(source::serialize(&json!(0.5))).unwrap(), 0.5);
    assert_eq!(
        standalone(entries(boolean())).parse(source::serialize(&HashMap::from([(7, true)]))).unwrap(),
        [("7".into(), true)].into()
    );
    assert_eq!(
        verdict(standalone(entries(boolean())).parse(source::serialize(&HashMap::from([((1, 2), true)])))),
        "malformed syntax"
    );
}

#[test]
fn pairs_nest_like_a_page() {
    let map = HashMap::from([("address.city".to_owned(), "Oslo".to_owned()), ("count".into(), "x".into())]);
    assert_eq!(verdict(Survey::from_source(source::pairs(&map))), "count invalid_format, address.postCode required");
}

#[test]
fn variables_nest_at_their_separator_and_match_loosely() {
    let variables =
        [("APP_ADDRESS__CITY", "Oslo"), ("APP_ADDRESS__POST_CODE", "0150"), ("APP_TAGS__0", "7"), ("COUNT", "x")];
    let survey = Survey::from_source(source::pairs(variables).prefix("APP_").separator("__").loose_names()).unwrap();
    assert_eq!((survey.address.unwrap().post_code.as_str(), survey.tags, survey.count), ("0150", vec![7], None));
    assert_eq!(
        verdict(Survey::from_source(source::pairs([("Note", "a"), ("NOTE", "b")]).loose_names())),
        "note duplicate"
    );
}

#[test]
fn the_real_environment_is_a_source() {
    form! { struct Version { major: u8 } }
    form! { struct Package { version flattened: Version } }
    let package = Package::from_source(source::env("CARGO_PKG_VERSION_", "__")).unwrap();
    assert_eq!(package.version.major.to_string(), env!("CARGO_PKG_VERSION_MAJOR"));
}
