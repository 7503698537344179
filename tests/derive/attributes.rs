//! The derive's own attributes, and typed paths.
#![allow(dead_code)]

use formwork::prelude::*;
use serde::Deserialize;

use crate::support::{json, posted, verdict};

#[derive(Debug, FromForm)]
#[form(confirms(Self::again, Self::password))]
#[form(rule((Self::email, Self::password), Self::password, |(email, password)| if email == password { Err("Too easy.") } else { Ok(()) }))]
struct Join {
    #[form(parser = email(), label = "Address")]
    email: String,
    #[form(check = length(8..), secret)]
    password: String,
    again: String,
    #[form(check = range(13..=120), check = multiple_of(1))]
    age: Option<u8>,
}

#[test]
fn parsers_checks_and_rules_report_together() {
    let body = r#"{"email": "a", "password": "12345678", "again": "x", "age": 300}"#;
    assert_eq!(json::<Join>(body), "email invalid_format, age too_large, again mismatch");
    assert_eq!(Join::from_json(body).unwrap_err().issues()[1].message(), "Must be at most 120.");
    assert_eq!(posted::<Join>("email=ab@c.com&password=ab@c.com&again=ab@c.com&age="), "password invalid");
    assert_eq!(Join::email.label(), Some("Address"));
}

#[test]
fn a_secret_and_its_copy_stay_out_of_a_draft() {
    let draft = Join::form().draft(source::urlencoded("email=a&password=p&again=p"), &Options::new());
    assert_eq!(
        (draft.value(Join::email), draft.value(Join::password), draft.value(Join::again)),
        (Some("a"), None, None)
    );
}

#[test]
fn a_check_reaches_inside_however_the_field_is_read() {
    fn twice<'de, D: serde::Deserializer<'de>>(deserializer: D) -> Result<Option<Option<u8>>, D::Error> {
        Option::deserialize(deserializer).map(Some)
    }
    #[derive(Debug, FromForm)]
    struct Edit {
        #[form(check = length(..=2))]
        bio: Patch<String>,
        #[form(parser = text().trim().optional(), check = length(..=2))]
        name: Option<String>,
        #[serde(default, deserialize_with = "twice")]
        #[form(check = range(..9))]
        age: Option<Option<u8>>,
        #[form(parser = value::<std::collections::BTreeMap<u8, u8>>().optional(), check = non_empty(), label = "Map")]
        map: Option<std::collections::BTreeMap<u8, u8>>,
    }
    let body = r#"{"bio": "abc", "name": "abc", "age": 9, "map": {}}"#;
    assert_eq!(json::<Edit>(body), "bio too_long, name too_long, age too_large, map too_short");
    let edit = json::<Edit>(r#"{"bio": null, "name": " ab ", "age": null}"#);
    assert_eq!(edit, r#"Edit { bio: Clear, name: Some("ab"), age: Some(None), map: None }"#);
}

#[test]
fn an_empty_control_takes_the_default_but_null_does_not() {
    #[derive(Debug, FromForm)]
    struct Page {
        #[serde(default)]
        number: u8,
    }
    assert_eq!(posted::<Page>("number="), "Page { number: 0 }");
    assert_eq!(json::<Page>(r#"{"number": null}"#), "number wrong_type");
}

#[test]
fn context_may_be_anything_borrowed() {
    #[derive(Debug, FromForm)]
    #[form(with(highest: &u32, seen: &std::cell::Cell<u8>))]
    #[form(check = |_: &Self| { seen.set(1); Ok::<_, Issue>(()) })]
    struct Bid {
        #[form(check = range(highest + 1..))]
        amount: u32,
    }
    let seen = 0.into();
    assert_eq!(verdict(Bid::form_with((&10, &seen)).parse_json(r#"{"amount": 10}"#)), "amount too_small");
    assert_eq!(verdict(Bid::form_with((&10, &seen)).parse_json(r#"{"amount": 11}"#)), "Bid { amount: 11 }");
    assert_eq!(seen.get(), 1);
}

#[tokio::test]
async fn async_steps_run_in_structs_and_in_every_kind_of_enum() {
    fn free(taken: &str) -> impl AsyncParser<Output = String> {
        text().ensure_async(move |name| async move { Ok(name != taken) }, Issue::new("taken", "Taken."))
    }
    #[derive(Debug, FromForm)]
    #[form(async, with(taken: &String), rule_async(Self::age, Self::age, async |_| Ok(())))]
    struct Signup<T: Clone> {
        #[form(parser = free(taken), check = length(2..), secret)]
        #[serde(default)]
        name: String,
        age: T,
    }
    let taken = "ada".to_owned();
    assert_eq!(
        verdict(Signup::<u8>::form_with(&taken).parse_json_async(r#"{"name": "ada"}"#).await),
        "name taken, age required"
    );

    macro_rules! check {
        ([$($setting:tt)*] $body:literal $errors:literal) => {{
            #[derive(Debug, FromForm)]
            #[form(async)]
            #[serde($($setting)*)]
            enum Who { Nobody, Named { #[form(parser = free("ada"))] name: String }, Other(Join) }
            assert_eq!(verdict(Who::form().parse_json_async($body).await), $errors);
        }};
    }
    check!([] r#"{"Named": {"name": "ada"}}"# "Named.name taken");
    check!([] r#""Nobody""# "Nobody");
    check!([tag = "t"] r#"{"t": "Named", "name": "ada"}"# "name taken");
    check!([tag = "t", content = "c"] r#"{"t": "Named", "c": {"name": "ada"}}"# "c.name taken");
    check!([untagged] r#"{"name": "ada"}"# "name taken");
}

#[test]
fn paths_are_typed_through_generics_newtypes_and_conversions() {
    #[derive(Debug, FromForm)]
    struct Wrapped(Join);
    #[derive(Debug, FromForm)]
    struct Batch<T> {
        #[serde(rename = "all")]
        #[form(marker = items_field)]
        items: Vec<T>,
    }
    impl<T> Batch<T> {
        fn items(&self) -> &[T] {
            &self.items
        }
    }
    let rejection = Batch::<Wrapped>::from_json(r#"{"all": [{}]}"#).unwrap_err();
    assert!(rejection.errors().unwrap().has(Batch::<Wrapped>::items_field.at(0).field(Join::email)));
    assert_eq!(json::<Batch<u8>>(r#"{"all": [1]}"#), "Batch { items: [1] }");
}

#[test]
fn the_error_of_a_conversion_is_shown_unless_it_repeats_the_value() {
    #[derive(Debug, FromForm)]
    #[serde(try_from = "String")]
    struct Name(String);
    impl TryFrom<String> for Name {
        type Error = String;

        fn try_from(name: String) -> Result<Self, String> {
            Err(if name.len() < 2 { "Name too brief.".into() } else { format!("{name:?} is bad") })
        }
    }
    let message = |body| Name::from_json(body).unwrap_err().to_string();
    assert_eq!(message(r#""a""#), "Name too brief.");
    assert_eq!([message(r#""hunter2""#), message(r#""x\"y""#)], ["This value is not valid."; 2]);
}

#[test]
fn serde_cannot_go_around_the_checks() {
    #[derive(Debug, FromForm)]
    #[form(deserialize)]
    struct Seat<T> {
        #[form(check = range(1..=6))]
        number: u8,
        row: T,
    }
    assert_eq!(serde_json::from_str::<[Seat<char>; 1]>(r#"[{"number": 6, "row": "A"}]"#).unwrap()[0].number, 6);
    let error = toml::from_str::<Seat<char>>("number = 7").unwrap_err();
    assert_eq!(error.message(), "number: Must be at most 6.\nrow: This field is required.");
}

#[test]
#[deny(deprecated)]
fn a_deprecated_field_draws_no_warning_from_either_front_end() {
    #[derive(Debug, FromForm)]
    struct Derived {
        #[deprecated]
        old: u8,
    }
    form! {
        #[derive(Debug)] struct Declared { #[deprecated] old: u8 }

        #[allow(deprecated)]
        #[derive(serde::Serialize)]
        #[serde(rename_all = "camelCase")]
        struct Agreed as camelCase { #[serde(skip_serializing, rename(serialize = "b"))] a_b: u8 }
    }
    assert_eq!([json::<Derived>("{}"), json::<Declared>("{}")], ["old required"; 2]);
}

#[test]
fn a_types_own_names_do_not_reach_the_expansion() {
    #[allow(unused_macros, non_camel_case_types)]
    mod odd {
        struct Result;
        struct Some;
        struct Default;
        struct Parser;
        #[derive(Debug, formwork::FromForm)]
        #[serde(tag = "@type")]
        pub enum r#enum {
            Range {
                #[serde(default)]
                form: u8,
                parser: (u8,),
            },
        }
    }
    assert_eq!(json::<odd::r#enum>(r#"{"@type": "Range", "parser": [1]}"#), "Range { form: 0, parser: (1,) }");
    assert_eq!(odd::r#enum::r#type.name(), "@type");
}
