//! Checks, steps and their messages.

use formwork::prelude::*;
use serde_json::json;

use crate::forms::Account;
use crate::forms::account::AccountError;
use crate::support::{from_json, from_text, json, refused, verdict};

fn message<P: Parser<Output: std::fmt::Debug>>(parser: P, body: &str) -> String {
    standalone(parser).parse_json(body).unwrap_err().to_string()
}

#[test]
fn a_tuple_reports_every_check_and_a_chain_stops_at_the_first() {
    let body = r#"{"username": "-", "email": "a@b", "password": "abc"}"#;
    assert_eq!(json::<Account>(body), "username too_short, password too_short, password no_digit");
}

#[test]
fn the_callers_error_comes_back_by_downcast() {
    let rejection = Account::from_json(r#"{"username": "a-b"}"#).unwrap_err();
    assert_eq!(
        rejection.errors().unwrap().first(Account::username).unwrap().downcast_ref(),
        Some(&AccountError::InvalidCharacter)
    );
}

#[test]
fn length_has_four_units() {
    let flag = "🇳🇴";
    for check in [length(2..=2), length(8..=8).bytes(), length(4..=4).utf16(), length(1..=1).graphemes()] {
        assert!(from_text(text().check(check), flag).is_ok());
        assert_eq!(from_text(text().check(check), &flag.repeat(2)), refused("too_long"));
    }
    assert_eq!(from_text(text().check(length(3..)), flag), refused("too_short"));
    assert_eq!(from_json(text().check(length(..0)), r#""""#), refused("too_short"));
    assert_eq!(from_json(entries(boolean()).check(non_empty()), "{}"), refused("too_short"));
}

#[test]
fn bounds_are_parameters_and_words() {
    let rejection = standalone(float::<f32>().check(range(0.1..0.5))).parse_json("0.5").unwrap_err();
    assert_eq!(rejection.issues()[0].params().collect::<Vec<_>>(), [("max", &json!(0.5)), ("exclusive", &json!(true))]);
    assert_eq!(message(float::<f32>().check(range(0.1..)), "0"), "Must be at least 0.1.");
    assert_eq!(
        message(date().check(range(jiff::civil::date(2030, 1, 1)..)), r#""2029-12-31""#),
        "Must be no earlier than 2030-01-01."
    );
    assert_eq!(message(text().check(length(2..=2)), r#""a""#), "Must be exactly 2 characters long.");
}

#[test]
fn a_number_outside_its_type_is_told_the_bound_that_applies() {
    assert_eq!(
        message(integer::<u8>().check(range(13..=120).message("Not a likely age.")), "300"),
        "Not a likely age."
    );
    assert_eq!(message(integer::<u8>().check(range(13..=120)), "-1"), "Must be at least 13.");
    assert_eq!(message(integer::<u8>().check(range(..=100)).check(range(..=200)), "300"), "Must be at most 100.");
    assert_eq!(message(integer::<u8>().check(range(13..)), "300"), "Must be at most 255.");
    assert_eq!(
        message(integer::<u8>().map(|half| u16::from(half) * 2).check(range(..=600)), "300"),
        "Must be at most 255."
    );
}

#[test]
fn a_message_replaces_only_its_own_code_and_place() {
    let tags = || {
        list(integer::<u8>()).length(2..).message_for("too_short", "Pick two.").message_for("required", "Send a list.")
    };
    assert_eq!(message(tags(), "[null]"), "Pick two.\n0: This field is required.");
    assert_eq!(message(tags(), "null"), "Send a list.");
}

#[test]
fn a_pattern_matches_anywhere_unless_it_is_anchored() {
    assert!(from_text(text().check(pattern("[0-9]")), "a1").is_ok());
    assert_eq!(from_text(text().check(pattern("^[0-9]$")), "a1"), refused("invalid_format"));
}

#[test]
fn or_recovers_only_from_reading_errors() {
    let positive = || integer::<i8>().check(range(1..)).or(pure(9));
    assert_eq!(from_json(positive(), r#""x""#), Ok(9));
    assert_eq!(from_json(positive(), "0"), refused("too_small"));
    assert_eq!(verdict(standalone(list(integer::<u8>()).or(fail())).parse_json("[true, true]")), "invalid");
}

#[test]
fn errors_merge_without_loss_and_bring_no_foreign_path() {
    fields! { Login { username, password } }
    let foreign = Account::from_json("{}").unwrap_err().issues()[1].clone();
    let merged =
        Errors::new(Login::password, "One.").merge(Errors::new(Login::password, "Two.")).and(Login::username, foreign);
    assert_eq!(merged.to_string(), "password: One.\npassword: Two.\nusername: This field is required.");
}

#[test]
fn a_sync_step_can_borrow_context_that_is_not_sync() {
    form! {
        #[derive(Debug)]
        struct Seat with (taken: &std::cell::RefCell<Vec<u8>>, label: &str) {
            number: u8 = integer().try_then(move |number| match taken.try_borrow()?.contains(&number) {
                true => Err(Fault::invalid(format!("That {label} is taken."))),
                false => Ok(number),
            }),
        }
    }
    let taken = std::cell::RefCell::new(vec![1]);
    let seat = Seat::form_with((&taken, "seat"));
    assert_eq!(seat.parse_json(r#"{"number": 2}"#).unwrap().number, 2);
    assert_eq!(seat.parse_json(r#"{"number": 1}"#).unwrap_err().to_string(), "number: That seat is taken.");
    let _held = taken.borrow_mut();
    assert_eq!(verdict(seat.parse_json(r#"{"number": 1}"#)), "failed");
}

#[test]
fn a_ready_rule_can_be_reworded_without_its_fields() {
    form! {
        #[derive(Debug)]
        struct Buyer { name: String, company: bool, vat: Option<String> }
        .required_if(Buyer::vat, Buyer::company, |company| *company)
        .message_for("required", "A company needs one.")
    }
    assert_eq!(
        message(Buyer::form(), r#"{"company": true}"#),
        "name: This field is required.\nvat: A company needs one."
    );
}

#[test]
fn an_issue_is_an_error_that_keeps_its_code_and_blames_the_value() {
    type Count = formwork::refined::Refined<formwork::refined::Positive, u8>;
    assert_eq!(from_json(integer().then(Count::new), "0"), refused("too_small"));
    assert_eq!(from_json(integer().try_then(|count| Ok(*Count::new(count)?)), "0"), refused("too_small"));
}

#[test]
fn digits_of_another_script_are_named_as_the_cause() {
    let rejection =
        standalone(integer::<u8>()).run(source::json(r#""３６""#), &Options::new().coerce(true)).unwrap_err();
    assert_eq!(rejection.to_string(), "Must be a whole number. Use only the digits 0 to 9.");
}

#[test]
fn only_dates_and_times_are_earlier_or_later() {
    let address = |text: &str| text.parse::<std::net::IpAddr>().unwrap();
    let local = standalone(parsed().check(range(address("10:20::1")..)));
    assert_eq!(local.parse_json(r#""::1""#).unwrap_err().to_string(), "Must be at least 10:20::1.");
    let open = standalone(time().check(range(jiff::civil::time(9, 0, 0, 0)..)));
    assert_eq!(open.parse_json(r#""08:00""#).unwrap_err().to_string(), "Must be no earlier than 09:00:00.");
}

#[test]
fn a_built_in_check_after_optional_tests_the_value_inside() {
    fn polite(text: &str) -> Result<(), &'static str> {
        if text.contains("please") { Ok(()) } else { Err("Say please.") }
    }
    /// It fits an `Option` and its content alike.
    struct Never;
    impl<T> Check<T> for Never {
        fn test(&self, _: &T) -> Result<(), Issue> {
            Err(Issue::from_code("never"))
        }
    }
    form! {
        #[derive(Debug)]
        struct Note {
            text: Option<String> = text().optional().check((length(..=3).message("Too long."), on_str(polite))),
            stars: Option<u8> = integer().optional().check(range(1..=5)).check(multiple_of(2)),
            title: Patch<String> = text().patch().check(non_empty()),
        }

        #[derive(Debug)]
        struct Whole {
            some: Option<u8> = integer().optional().check(|some: &Option<u8>| some.map(drop).ok_or("Is needed.")),
            any: Option<u8> = integer().optional().check(Never),
        }
    }
    assert_eq!(json::<Note>("{}"), "Note { text: None, stars: None, title: Keep }");
    assert_eq!(
        json::<Note>(r#"{"text": "long", "stars": 3, "title": ""}"#),
        "text too_long, text invalid, stars not_multiple, title too_short"
    );
    assert_eq!(formwork::describe::Description::of(&Note::form()).control(Note::stars).get("max"), Some("5"));
    assert_eq!(json::<Whole>("{}"), "some invalid, any never");
}

#[test]
fn a_function_of_str_parses_further() {
    let colour = standalone(text().trim().then_str(|digits| u32::from_str_radix(digits, 16)));
    assert_eq!(verdict(colour.parse_json(r#"" ff ""#)), "255");
    assert_eq!(verdict(colour.parse_json(r#""red""#)), "invalid");
}
