//! The usual parsers of compound types, and the ready checks.

use std::borrow::Cow;
use std::collections::{BTreeMap, HashMap};
use std::num::{NonZeroI8, NonZeroU8};
use std::sync::Arc;

use formwork::prelude::*;
use secrecy::{ExposeSecret, SecretString};

use crate::support::{from_json, json, posted, refused};

fn messages<T: HasParser + std::fmt::Debug>(body: &str) -> String {
    standalone(T::parser()).parse_json(body).unwrap_err().to_string()
}

#[test]
fn a_tuple_and_an_array_have_their_length() {
    assert_eq!(from_json(<(u8, String)>::parser(), r#"[1, "a"]"#), Ok((1, "a".into())));
    assert_eq!(messages::<(u8, bool)>(r#"["a", 1]"#), "0: Must be a whole number.\n1: Must be true or false.");
    assert_eq!([messages::<(u8, u8)>("[1]"), messages::<[u8; 2]>("[1, 2, 3]")], ["Must have exactly 2 items."; 2]);

    form! { #[derive(Debug)] struct Pin { at: Option<(u8, u8)> } }
    assert_eq!(posted::<Pin>("at=1&at=2"), "Pin { at: Some((1, 2)) }");
    assert_eq!(posted::<Pin>("at[0]=&at[1]="), "Pin { at: None }");
    assert_eq!(posted::<Pin>("at[1]=1&at[2]=2"), "at.0 required");
}

#[test]
fn a_key_is_read_by_its_type() {
    assert_eq!(from_json(HashMap::<u8, u8>::parser(), r#"{"1": 2}"#), Ok([(1, 2)].into()));
    assert_eq!(
        from_json(BTreeMap::<Box<str>, u8>::parser(), r#"{"": 1, " ": 2}"#),
        Ok([("".into(), 1), (" ".into(), 2)].into())
    );
    let expected = "300: The key is not valid. Must be at most 255.\n300: Must be true or false.";
    assert_eq!(messages::<BTreeMap<u8, bool>>(r#"{"300": 1, "1": true}"#), expected);
}

#[test]
fn zero_is_refused_with_the_right_bound() {
    assert_eq!([messages::<NonZeroU8>("0"), messages::<NonZeroU8>("-1")], ["Must be at least 1."; 2]);
    assert_eq!(messages::<NonZeroI8>("0"), "Must not be zero.");
}

#[test]
fn pointers_and_urls_have_a_length() {
    #[derive(Debug, FromForm)]
    struct Held(
        #[form(check = length(2..))] Arc<str>,
        #[form(check = length(2..))] Cow<'static, str>,
        #[form(check = length(2..))] Box<[u8]>,
        #[form(check = length(..9))] url::Url,
    );
    assert_eq!(
        json::<Held>(r#"["a", "a", [1], "https://example.com"]"#),
        "0 too_short, 1 too_short, 2 too_short, 3 too_long"
    );
}

#[test]
fn a_secret_type_stays_out_of_a_draft_by_itself() {
    form! { struct Login { password: SecretString = SecretString::parser().check(length(2..)), pin: secrecy::SecretBox<u32> } }
    let body = "password=ab&pin=1";
    assert_eq!(
        Login::from_source(source::urlencoded(body))
            .map(|login| (login.password.expose_secret().len(), *login.pin.expose_secret()))
            .ok(),
        Some((2, 1))
    );
    let draft = Login::form().draft(source::urlencoded(body), &Options::new());
    assert_eq!((draft.value(Login::password), draft.value(Login::pin)), (None, None));
}

#[test]
fn the_types_of_time_read_what_a_browser_sends() {
    let moment = from_json(time::OffsetDateTime::parser(), r#""2030-01-02T03:04:05.5-02:30""#).unwrap();
    assert_eq!(
        (moment.unix_timestamp(), moment.millisecond(), moment.offset().whole_minutes()),
        (1_893_562_445, 500, -150)
    );
    assert_eq!(
        from_json(time::PrimitiveDateTime::parser(), r#""2030-12-31T23:59""#).unwrap().to_ordinal_date(),
        (2030, 365)
    );
    assert_eq!(from_json(time::Date::parser(), r#""2030-02-29""#), refused("invalid_format"));
}

#[test]
fn each_repeat_is_blamed_under_the_index_that_was_sent() {
    form! { #[derive(Debug)] struct Tags { tags: Vec<String> = list(text()).check(unique()) } }
    assert_eq!(json::<Tags>(r#"{"tags": ["a", "a", "b", "a"]}"#), "tags.1 not_unique, tags.3 not_unique");
    assert_eq!(posted::<Tags>("tags[4]=a&tags[9]=a"), "tags.9 not_unique");
}

#[test]
fn each_check_of_text_has_its_code() {
    let all =
        || text().check((starts_with("a"), ends_with("z"), contains("m"), ascii(), alphanumeric(), one_of(["amz"])));
    let codes = crate::support::verdict(standalone(all()).parse_json(r#""é!""#));
    assert_eq!(
        codes,
        "missing_prefix, missing_suffix, missing_text, invalid_character, invalid_character, not_allowed"
    );
    assert!(from_json(all(), r#""amz""#).is_ok());
}

#[test]
fn a_multiple_is_exact_for_every_type() {
    for step in -12_i32..=12 {
        for number in -150..=150 {
            let divides = if step == 0 { number == 0 } else { number % step == 0 };
            assert_eq!(multiple_of(step).test(&number).is_ok(), divides, "{number} by {step}");
            assert_eq!(multiple_of(f64::from(step) / 100.0).test(&(f64::from(number) / 100.0)).is_ok(), divides);
        }
    }
    assert!(multiple_of(-1).test(&i128::MIN).is_ok() && multiple_of(u128::MAX).test(&u128::MAX).is_ok());
    assert!(multiple_of(0.25).test(&1e300).is_ok() && multiple_of(3.0).test(&1e300).is_err());
}
