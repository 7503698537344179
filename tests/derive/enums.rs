//! What the errors of an enum say, and how a page sends one.
#![allow(dead_code)]

use formwork::prelude::*;

use crate::support::{json, posted};

#[derive(Debug, FromForm)]
struct Card {
    cvc: u16,
}

#[derive(Debug, FromForm)]
#[serde(rename_all = "lowercase")]
enum Pay {
    Cash,
    #[form(marker = card)]
    Card(Card),
    #[form(marker = split)]
    Split {
        #[form(marker = parts, check = range(2..))]
        parts: u8,
    },
}

#[derive(Debug, FromForm)]
struct Order {
    pay: Option<Pay>,
}

#[test]
fn an_external_enum_has_full_typed_paths() {
    let has =
        |body, path| Order::from_json(body).unwrap_err().errors().unwrap().iter().any(|issue| *issue.path() == path);
    assert!(has(r#"{"pay": {"card": {}}}"#, Order::pay.field(Pay::card).field(Card::cvc).into_path()));
    assert!(has(r#"{"pay": {"split": {"parts": 1}}}"#, Order::pay.field(Pay::split).field(Pay::parts).into_path()));
}

#[test]
fn an_external_enum_says_what_it_takes() {
    let message = |body| Pay::from_json(body).unwrap_err().to_string();
    assert_eq!(message(r#""Cash""#), "Must be one of: cash.");
    assert_eq!(
        [message("{}"), message(r#"{"card": {}, "cash": null}"#)],
        ["Must have exactly one of these keys: card, split, cash."; 2]
    );
    assert_eq!(message(r#"{"cash": 1}"#), "cash: Must be null.");
    assert_eq!(json::<Pay>(r#"{"card": {"cvc": true}, "tip": 1}"#), "card.cvc wrong_type, tip unknown_field");
    assert_eq!(json::<Pay>(r#"{"cash": null, "cash": null}"#), "cash duplicate");
}

#[test]
fn a_page_sends_the_controls_of_every_variant() {
    assert_eq!(posted::<Order>("pay=cash"), "Order { pay: Some(Cash) }");
    assert_eq!(posted::<Order>("pay[card][cvc]=1&pay[split][parts]="), "Order { pay: Some(Card(Card { cvc: 1 })) }");
    assert_eq!(
        [posted::<Order>("pay[card][cvc]=&pay[split][parts]="), posted::<Order>("pay=")],
        ["Order { pay: None }"; 2]
    );
}

#[test]
fn a_flattened_enum_may_be_optional_in_a_strict_form() {
    #[derive(Debug, FromForm)]
    #[serde(deny_unknown_fields)]
    struct Flat {
        id: u8,
        #[serde(flatten)]
        pay: Option<Pay>,
    }
    assert_eq!(json::<Flat>(r#"{"id": 1}"#), "Flat { id: 1, pay: None }");
    assert_eq!(json::<Flat>(r#"{"id": 1, "cash": null}"#), "Flat { id: 1, pay: Some(Cash) }");
    assert_eq!(json::<Flat>(r#"{"id": 1, "card": {}, "x": 1}"#), "card.cvc required, x unknown_field");
}

#[test]
fn paths_go_through_tags_and_content() {
    #[derive(Debug, FromForm)]
    #[serde(tag = "type")]
    enum Internal {
        Card(Card),
    }
    #[derive(Debug, FromForm)]
    #[serde(tag = "type", content = "data")]
    #[form(marker = kind)]
    enum Adjacent {
        Card(Card),
        Order(Order),
    }
    assert!(Internal::from_json("{}").unwrap_err().errors().unwrap().has(Internal::r#type));
    let rejection = Internal::from_json(r#"{"type": "Card"}"#).unwrap_err();
    assert!(rejection.errors().unwrap().has(formwork::FieldPath::root().field(Card::cvc)));
    let rejection = Adjacent::from_json(r#"{"type": "Card", "data": {}}"#).unwrap_err();
    assert!(rejection.errors().unwrap().has(Adjacent::data.field(Card::cvc)) && Adjacent::kind.name() == "type");
}

#[test]
fn an_untagged_enum_reports_the_variant_that_was_sent() {
    #[derive(Debug, FromForm)]
    #[serde(untagged)]
    enum Input {
        Nothing,
        Text(#[form(check = length(..=3))] String),
        Pair([u8; 2]),
        Triple(u8, u8, u8),
        Card(Card),
        Link { url: String, title: String },
    }
    assert_eq!(json::<Input>(r#""long""#), "too_long");
    assert_eq!(json::<Input>("[1, 2, 3]"), "Triple(1, 2, 3)");
    assert_eq!(json::<Input>(r#"{"url": 1}"#), "url wrong_type, title required");
    assert_eq!(json::<Input>(r#"{"cvc": -1}"#), "cvc too_small");
    assert_eq!(json::<Input>("[1, true]"), "1 wrong_type");
}

#[test]
fn a_name_may_be_empty() {
    #[derive(Debug, FromForm)]
    enum Unit {
        #[serde(rename = "")]
        None,
    }
    #[derive(Debug, FromForm)]
    struct Amount {
        unit: Option<Unit>,
    }
    assert_eq!(json::<Amount>(r#"{"unit": ""}"#), "Amount { unit: Some(None) }");
}
