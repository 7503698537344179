//! A default is held to its field's checks.
#![allow(dead_code)]

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use formwork::describe::Description;
use formwork::page::Page;
use formwork::prelude::*;
use futures_util::FutureExt;
use serde_json::json;

use crate::support::{json, posted, verdict};

#[derive(Debug, FromForm)]
struct Booking {
    #[serde(default)]
    #[form(check = accepted())]
    agrees: bool,
    #[serde(default)]
    #[form(check = range(1..))]
    guests: u8,
    #[serde(default)]
    #[form(parser = list(text()).length(1..).message("Name someone."))]
    names: Vec<String>,
    #[serde(default)]
    #[form(check = range(..=3))]
    pets: u8,
}

#[test]
fn a_default_that_fails_is_the_fields_error() {
    let all = "agrees not_accepted, guests too_small, names too_short";
    assert_eq!([json::<Booking>("{}"), posted::<Booking>("guests=&pets=")], [all; 2]);
    assert_eq!(Booking::from_json("{}").unwrap_err().issues()[2].message(), "Name someone.");
    assert_eq!(verdict(standalone(integer::<u8>().check(range(1..)).default(0)).parse_json("null")), "too_small");
    assert_eq!(
        verdict(standalone(text().check(non_empty()).default_with(String::new)).parse_json("null")),
        "too_short"
    );
}

#[test]
fn its_control_and_its_schema_say_that_the_field_must_be_sent() {
    let schema = Description::of(&Booking::form()).json_schema();
    assert_eq!(schema["required"], json!(["agrees", "guests", "names"]));
    assert_eq!(
        [&schema["properties"]["guests"]["default"], &schema["properties"]["pets"]["default"]],
        [&json!(null), &json!(0)]
    );

    let page = Page::new(&Booking::form());
    assert_eq!(page.field(Booking::agrees).input_type(), Some("checkbox"));
    assert!(page.field(Booking::agrees).is_required() && page.field(Booking::guests).is_required());
    assert!(!page.field(Booking::pets).is_required() && page.field(Booking::guests).value().is_empty());
}

#[test]
fn an_optional_field_whose_default_fails_takes_null_but_needs_its_key() {
    #[derive(Debug, FromForm)]
    struct Limit {
        #[serde(default = "zero")]
        #[form(check = range(1..))]
        most: Option<u8>,
    }
    fn zero() -> Option<u8> {
        Some(0)
    }
    assert_eq!(["{}", r#"{"most": null}"#].map(json::<Limit>), ["most too_small", "Limit { most: None }"]);
    assert_eq!(Description::of(&Limit::form()).json_schema()["required"], json!(["most"]));
}

#[test]
fn the_default_of_a_whole_struct_is_held_to_each_parser() {
    #[derive(Debug, Default, FromForm)]
    #[serde(default)]
    struct Contact {
        note: String,
        #[form(parser = email())]
        address: String,
    }
    assert_eq!([posted::<Contact>("note=&address="), json::<Contact>("{}")], ["address required"; 2]);
}

#[test]
fn the_checks_and_the_rules_inside_a_default_run_too() {
    #[derive(Debug, Default, FromForm)]
    #[form(rule((Self::from, Self::to), Self::to, |(from, to)| if from < to { Ok(()) } else { Err("Must be later.") }))]
    struct Span {
        from: u8,
        to: u8,
    }
    #[derive(Debug, FromForm)]
    enum Size {
        Auto,
        Named(#[form(check = length(1..))] String),
        Fixed(#[form(check = range(1..))] u8),
    }
    #[derive(Debug, FromForm)]
    struct Layout {
        #[serde(default)]
        span: Span,
        #[serde(default = "sizes")]
        sizes: Vec<(u8, Size)>,
    }
    fn sizes() -> Vec<(u8, Size)> {
        vec![(0, Size::Auto), (0, Size::Fixed(1)), (0, Size::Fixed(0))]
    }
    assert_eq!(json::<Layout>("{}"), "span.to invalid, sizes.2.1.Fixed too_small");
}

#[test]
fn a_default_passes_if_either_alternative_could_yield_it() {
    let limit = |default| standalone(integer::<u8>().check(range(2..)).or(choice([("none", 0)])).default(default));
    assert_eq!([0, 1, 2].map(|default| verdict(limit(default).parse_json("null"))), ["0", "too_small", "2"]);
}

#[test]
fn a_step_that_waits_tests_a_default_too() {
    #[derive(Debug, FromForm)]
    #[form(async)]
    struct Invite {
        #[serde(default = "everyone")]
        #[form(parser = list(text().ensure_async(async |name| Ok(name != "nobody"), "Unknown.")))]
        names: Vec<String>,
    }
    fn everyone() -> Vec<String> {
        vec!["ada".into(), "nobody".into()]
    }
    assert_eq!(verdict(Invite::form().parse_json_async("{}").now_or_never().unwrap()), "names.1 invalid");
}

#[test]
fn null_is_not_called_required_where_the_key_may_be_left_out() {
    let rejection = Booking::from_json(r#"{"agrees": true, "guests": 1, "names": ["a"], "pets": null}"#).unwrap_err();
    assert_eq!(rejection.to_string(), "pets: Must have a value, or be left out.");
}

#[test]
fn a_default_of_the_forms_own_type_is_described_and_edited() {
    #[derive(Debug, FromForm)]
    struct Retry {
        tries: u8,
        #[serde(default = "once")]
        then: Option<Box<Retry>>,
    }
    fn once() -> Option<Box<Retry>> {
        Some(Box::new(Retry { tries: 1, then: None }))
    }
    let schema = Description::of(&Retry::form()).json_schema();
    assert_eq!(schema["properties"]["then"]["default"], json!({"tries": 1, "then": null}));
    let page =
        Page::edit(&Retry::form(), &Retry { tries: 2, then: once() }).unwrap_or_else(|inexact| inexact.into_page());
    assert_eq!(page.field(Retry::then.field(Retry::tries)).value(), "1");
}

#[test]
fn a_patch_can_refuse_to_be_cleared() {
    #[derive(Debug, FromForm)]
    struct Edit {
        #[form(not_cleared, check = length(2..))]
        role: Patch<String>,
    }
    assert_eq!(
        ["{}", r#"{"role": null}"#, r#"{"role": "a"}"#, r#"{"role": "ab"}"#].map(json::<Edit>),
        ["Edit { role: Keep }", "role not_allowed", "role too_short", r#"Edit { role: Set("ab") }"#]
    );
    assert_eq!(posted::<Edit>("role="), "role not_allowed");
    let schema = Description::of(&Edit::form()).json_schema();
    assert_eq!((&schema["properties"]["role"]["type"], &schema["required"]), (&json!("string"), &json!(null)));
}

#[test]
fn a_length_check_bounds_the_queries_of_its_list_and_keeps_its_message() {
    static QUERIES: AtomicUsize = AtomicUsize::new(0);
    #[derive(Debug, FromForm)]
    struct Id(#[form(parser = integer().try_then(|id: u8| Ok(QUERIES.fetch_add(1, Relaxed) + usize::from(id))))] usize);
    #[derive(Debug, FromForm)]
    struct Basket {
        #[form(check = satisfies(|_: &Vec<Id>| true, "No."), check = length(..=3).message("Three will do."))]
        ids: Option<Vec<Id>>,
    }
    let rejection = Basket::from_json(json!({"ids": vec![1; 500]}).to_string()).unwrap_err();
    assert_eq!((rejection.to_string().as_str(), QUERIES.load(Relaxed)), ("ids: Three will do.", 3));

    // After a `map`, the length is that of another list.
    let distinct = list(integer::<u8>().try_then(Ok)).map(|ids| ids[..1].to_vec()).check(length(..=1));
    assert_eq!(standalone(distinct).parse_json("[7, 7, 7]").unwrap(), [7]);
}
