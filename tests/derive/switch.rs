//! What a service meets when it moves over from serde, where generated bodies cannot show it.
#![allow(dead_code)]

use std::collections::BTreeMap;
use std::fmt::Debug;
use std::sync::atomic::{AtomicU32, Ordering};

use formwork::check::each;
use formwork::describe::{Description, same_as_serde};
use formwork::page::Page;
use formwork::prelude::*;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

/// The value, or each issue as its path and its code.
pub fn seen<T: Debug, S>(outcome: Result<T, Rejection<S>>) -> String {
    let said = |issue: &Issue| format!("{} {}", issue.path(), issue.code());
    outcome.map_or_else(|it| it.issues().iter().map(said).collect::<Vec<_>>().join("; "), |value| format!("{value:?}"))
}

#[test]
fn the_comparison_finds_a_deserialize_that_is_written_by_hand() {
    #[derive(Debug, FromForm)]
    enum Level {
        Low,
        High,
    }
    impl<'de> Deserialize<'de> for Level {
        fn deserialize<D: serde::Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
            u8::deserialize(input).map(|number| if number == 0 { Self::Low } else { Self::High })
        }
    }
    #[derive(Debug, Deserialize, FromForm)]
    struct Alarm {
        name: Option<String>,
        level: Level,
    }
    let difference = same_as_serde::<Alarm>(&[]).unwrap_err();
    assert!(difference.body().unwrap().starts_with(r#"{"level":"#), "{difference}");

    #[derive(Debug, Deserialize)]
    #[serde(try_from = "String")]
    struct Code;
    impl TryFrom<String> for Code {
        type Error = u8;
        fn try_from(text: String) -> Result<Self, u8> {
            if text == "open sesame" { Ok(Self) } else { Err(0) }
        }
    }
    #[derive(Debug, Deserialize, FromForm)]
    struct Door {
        code: Code,
    }
    assert_eq!(same_as_serde::<Door>(&[]).unwrap_err().body(), None);
    same_as_serde::<Door>(&[r#"{"code": "open sesame"}"#]).unwrap();
}

#[test]
fn a_guard_does_not_lead_to_the_next_variant() {
    #[derive(Debug, FromForm)]
    #[serde(untagged)]
    enum Target {
        Link(url::Url),
        Day(jiff::civil::Date),
        Name(String),
    }
    assert_eq!(seen(Target::from_json(r#""ftp://example.org""#)), " invalid_format");
    #[derive(Debug, FromForm)]
    #[serde(untagged)]
    enum Count {
        Whole(u8),
        Word(String),
    }
    assert_eq!(seen(Count::from_json("4.0")), "Whole(4)");
}

#[test]
fn each_guard_has_a_way_round() {
    #[derive(Debug, FromForm)]
    struct Guarded {
        text: String,
        any: Value,
        keys: BTreeMap<String, u8>,
        link: url::Url,
    }
    #[derive(Debug, FromForm)]
    struct Open {
        #[form(allow_nul)]
        text: String,
        #[form(allow_nul)]
        any: Value,
        #[form(allow_nul)]
        keys: BTreeMap<String, u8>,
        #[form(parser = url().any_scheme())]
        link: url::Url,
    }
    let body = json!({"text": "\0", "any": [{"\0": "\0"}], "keys": {"\0": 1}, "link": "s3://bucket"}).to_string();
    assert_eq!(Guarded::from_json(&body).unwrap_err().issues().len(), 4);
    assert_eq!(Open::from_json(&body).unwrap().text, "\0");
    let options = Options::new().allow_nul(true).allow_any_scheme(true);
    assert_eq!(Guarded::form().run(source::json(&body), &options).unwrap().into_value().link.scheme(), "s3");
}

#[test]
fn addresses_that_ran_together_are_refused() {
    let is_read = |text: &str| standalone(url()).parse(source::value(&json!(text))).is_ok();
    for text in
        ["https://https://example.org", "https://a.org,https://b.org", "https://a.org,b.org", "http://https//a.org"]
    {
        assert!(!is_read(text), "{text}");
    }
    assert!(is_read("https://archive.example/2030/https://a.org") && is_read("https://a.org//b,c"));
}

#[test]
fn jiff_loses_nothing_that_serde_would() {
    use jiff::civil::{Date, DateTime, Time};
    fn is_read<T: HasParser>(text: &str) -> bool {
        standalone(T::parser()).parse(source::value(&json!(text))).is_ok()
    }
    assert!(is_read::<Date>("20300501") && is_read::<Time>("T0930") && is_read::<DateTime>("2030-05-01"));
    assert!(!is_read::<Date>("2030-05-01T09:30") && !is_read::<Time>("23:59:60") && !is_read::<Time>("09:30+02:00"));
    assert!(!is_read::<Time>("2030-05-01T09:30") && !is_read::<DateTime>("2030-05-01T09:30+02:00"));
    assert!(standalone(time::Date::parser()).parse_json("[2030, 121]").is_ok());
}

#[test]
fn chrono_has_controls_bounds_and_a_way_back() {
    use chrono::{DateTime, NaiveDate, NaiveDateTime, Utc};
    #[derive(Debug, FromForm)]
    struct Talk {
        #[form(check = range(NaiveDate::from_ymd_opt(2030, 1, 1).unwrap()..))]
        day: NaiveDate,
        starts: NaiveDateTime,
        sent: DateTime<Utc>,
    }
    let query = "day=2030-5-1&starts=2030-05-01T09%3A30&sent=2030-01-02T03:04:05%2B02:00";
    let page = Page::edit(&Talk::form(), &Talk::from_source(source::query(query)).unwrap()).unwrap();
    assert_eq!(page.field(Talk::sent).value(), "2030-01-02T01:04:05+00:00");
    assert!(page.field(Talk::day).input().to_string().contains(r#"min="2030-01-01""#));
    assert!(page.field(Talk::starts).input().to_string().contains("datetime-local"));
}

#[test]
fn a_raw_value_in_a_json_part_has_its_bytes() {
    #[derive(FromForm)]
    struct Hook {
        data: Box<serde_json::value::RawValue>,
    }
    #[derive(FromForm)]
    struct Outer {
        hook: Hook,
    }
    let raw = r#"[1.50, "\u00e9\"", {"a" : []}]"#;
    let head = "--X\r\nContent-Disposition: form-data; name=hook\r\nContent-Type: application/json\r\n\r\n";
    let body = format!("{head}{{\"x\": [0], \"data\": {raw} }}\r\n--X--\r\n");
    assert_eq!(
        Outer::from_source(source::body("multipart/form-data; boundary=X", &body)).ok().unwrap().hook.data.get(),
        raw
    );
}

#[tokio::test]
async fn absent_and_skipped_fields_come_from_one_default() {
    static CLOCK: AtomicU32 = AtomicU32::new(0);
    macro_rules! row {
        ($name:ident [$($form:tt)*] [$($first:tt)*]) => {
            #[derive(Debug, FromForm)]
            #[serde(default)]
            #[form($($form)*)]
            struct $name { #[form($($first)*)] created: u32, updated: u32, #[serde(skip)] seen: u32 }
            impl Default for $name {
                fn default() -> Self {
                    let now = CLOCK.fetch_add(1, Ordering::Relaxed);
                    Self { created: now, updated: now, seen: now }
                }
            }
        };
    }
    row!(Row [] []);
    row!(Slow [async] [parser = integer().ensure_async(async |_: u32| { tokio::task::yield_now().await; Ok(true) }, "No.")]);
    let rows = Vec::<Row>::from_json("[{}, {}]").unwrap();
    assert_eq!(
        format!("{:?}", Vec::from_iter(rows.iter().map(|it| [it.created, it.updated, it.seen]))),
        "[[0, 0, 0], [1, 1, 1]]"
    );
    let rows = standalone(list(Slow::form())).parse_json_async("[{}, {}]").await.unwrap();
    assert_eq!(
        format!("{:?}", Vec::from_iter(rows.iter().map(|it| [it.created, it.updated, it.seen]))),
        "[[2, 2, 2], [3, 3, 3]]"
    );
}

#[test]
fn a_flattened_option_is_there_if_it_needs_nothing_more() {
    #[derive(Debug, FromForm)]
    struct Paging {
        page: Option<u8>,
    }
    #[derive(Debug, FromForm)]
    enum Change {
        Assign(Option<u8>),
    }
    #[derive(Debug, FromForm)]
    struct Edit {
        #[serde(flatten)]
        paging: Option<Paging>,
        #[serde(flatten)]
        change: Option<Change>,
    }
    assert_eq!(seen(Edit::from_json("{}")), "Edit { paging: Some(Paging { page: None }), change: None }");
    assert!(matches!(Edit::from_json(r#"{"Assign": null}"#).unwrap().change, Some(Change::Assign(None))));
    assert_eq!(seen(Edit::from_source(source::query("page="))), "Edit { paging: None, change: None }");
}

#[test]
fn a_layer_changes_the_variant() {
    #[derive(Debug, FromForm)]
    enum Keyed {
        Card { last4: String },
        Bank { iban: String },
    }
    #[derive(Debug, FromForm)]
    #[serde(untagged)]
    enum Bare {
        Card { last4: String },
        Bank { iban: String },
    }
    let (card, bank) = (json!({"last4": "1"}), json!({"iban": "x"}));
    let layers = (json!({"Card": card}), json!({"Bank": bank}));
    assert_eq!(
        seen(Keyed::from_source(source::layered(source::value(&layers.0), source::value(&layers.1)))),
        r#"Bank { iban: "x" }"#
    );
    assert_eq!(
        seen(Bare::from_source(source::layered(source::value(&card), source::value(&bank)))),
        r#"Bank { iban: "x" }"#
    );
}

#[test]
fn a_variable_may_have_its_separator_inside_a_name() {
    #[derive(Debug, FromForm)]
    #[serde(deny_unknown_fields, rename_all = "camelCase")]
    struct Rate {
        per_second: u8,
        per_day: u8,
        burst_size: Option<u8>,
    }
    #[derive(Debug, FromForm)]
    #[serde(deny_unknown_fields)]
    struct Settings {
        rate_limit: Rate,
        rate: Option<u8>,
    }
    let variables =
        |all: &'static [(&str, &str)]| source::pairs(all.iter().copied()).prefix("APP_").separator("_").loose_names();
    let top = variables(&[("APP_RATE_LIMIT_PER_SECOND", "2"), ("APP_RATE_LIMIT_BURST_SIZE", "3"), ("APP_RATE", "4")]);
    assert_eq!(
        seen(Settings::from_source(source::layered(source::toml("[rate_limit]\nperSecond = 1\nperDay = 9"), top))),
        "Settings { rate_limit: Rate { per_second: 2, per_day: 9, burst_size: Some(3) }, rate: Some(4) }",
    );
    let alone = variables(&[("APP_PER_SECOND", "2"), ("APP_PER_DAY", "5")]);
    assert_eq!(seen(Rate::from_source(alone)), "Rate { per_second: 2, per_day: 5, burst_size: None }");
}

#[derive(Debug, PartialEq, Deserialize, Serialize, schemars::JsonSchema)]
#[serde(rename_all = "lowercase")]
enum Colour {
    Red,
    Blue,
}

#[test]
fn a_generic_form_over_a_serde_type_runs_its_checks() {
    #[derive(Debug, FromForm)]
    struct Versioned<T> {
        inner: T,
        #[form(check = range(1..))]
        version: u8,
    }
    #[derive(Debug, FromForm)]
    struct Top<T> {
        #[form(by_serde)]
        inner: T,
    }
    #[derive(Debug, FromForm)]
    struct Ask {
        all: Versioned<Vec<Versioned<Colour>>>,
    }
    let body = r#"{"all": {"inner": [{"inner": "red", "version": 0}], "version": 0}}"#;
    assert_eq!(seen(Ask::from_json(body)), "all.inner.0.version too_small; all.version too_small");
    #[derive(Debug, FromForm)]
    struct Deep {
        #[allow(clippy::type_complexity)]
        all: Versioned<BTreeMap<String, (std::sync::Arc<Versioned<Colour>>, Colour)>>,
    }
    #[derive(FromForm)]
    struct Unsized<T: ?Sized> {
        #[serde(skip)]
        of: std::marker::PhantomData<T>,
    }
    #[derive(FromForm)]
    struct Chain<T> {
        own: T,
        #[form(parser = list(Self::form()))]
        rest: Vec<Self>,
    }
    let body = r#"{"all": {"inner": {"a": [{"inner": "red", "version": 0}, "red"]}, "version": 1}}"#;
    assert_eq!(seen(Deep::from_json(body)), "all.inner.a.0.version too_small");
    assert!(Description::of(&Deep::form()).json_schema().to_string().contains("blue"));
    assert_eq!(Top::<Colour>::from_json(r#"{"inner": "red"}"#).unwrap().inner, Colour::Red);
}

#[test]
fn a_serde_type_lends_its_serialize_and_its_schema() {
    #[derive(Debug, Deserialize, Serialize, utoipa::ToSchema, FromForm)]
    #[form(by_serde, check = satisfies(|it: &Self| it.0 < 9, "Too many."))]
    struct Seats(u8);
    #[derive(Debug, Deserialize, schemars::JsonSchema)]
    struct Tree {
        colour: Colour,
        below: Vec<Tree>,
    }
    #[derive(Debug, FromForm)]
    struct Room {
        colour: Option<Colour>,
        seats: Seats,
        tree: Option<Tree>,
    }
    assert_eq!(seen(Room::from_json(r#"{"seats": 9}"#)), "seats invalid");
    let page = Page::edit(&Room::form(), &Room { colour: Some(Colour::Blue), seats: Seats(4), tree: None }).unwrap();
    assert_eq!((page.field(Room::colour).value(), page.field(Room::seats).value()), ("blue", "4"));
    let (description, colours) = (Description::of(&Room::form()), json!(["red", "blue"]));
    let fields = &description.json_schema()["properties"];
    assert_eq!(
        (&fields["colour"]["enum"], &fields["seats"]["type"]),
        (&json!(["red", "blue", null]), &json!("integer"))
    );
    assert_eq!(fields["tree"]["properties"]["colour"]["enum"], colours);
    assert!(!fields.to_string().contains("$ref"));
    assert!(description.typescript("Room").contains(r#"colour?: "red" | "blue" | null;"#));
}

#[test]
fn a_serialize_that_does_not_come_back_is_not_shown() {
    #[derive(PartialEq, Deserialize)]
    struct Token(String);
    impl Serialize for Token {
        fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
            serializer.serialize_str("***")
        }
    }
    #[derive(FromForm)]
    struct Hook {
        token: Token,
    }
    assert!(Page::edit(&Hook::form(), &Hook { token: Token("a".into()) }).is_err());
}

#[test]
fn a_default_variant_stands_for_an_absent_tag_alone() {
    #[derive(Debug, FromForm)]
    #[serde(tag = "type", rename_all = "lowercase")]
    enum Part {
        #[form(default)]
        Text {
            text: String,
        },
        Image {
            url: String,
        },
    }
    assert_eq!(seen(Part::from_json(r#"{"text": "a"}"#)), r#"Text { text: "a" }"#);
    assert_eq!(seen(Part::from_json(r#"{"type": "txet", "text": "a"}"#)), "type not_allowed");
    assert_eq!(Description::of(&Part::form()).json_schema()["anyOf"][2]["required"], json!(["text"]));
}

#[test]
fn email_and_url_are_checks_too() {
    #[derive(Debug, FromForm)]
    struct Mail {
        #[form(check = each(email().dotted().as_check()))]
        to: Option<Vec<String>>,
        #[form(check = url().as_check())]
        site: Option<String>,
    }
    let body = r#"{"to": ["a@b.org", "a@b", "a..b@c.org", " a@b.org"], "site": "https://a.org "}"#;
    assert_eq!(
        seen(Mail::from_json(body)),
        "to.1 invalid_format; to.2 invalid_format; to.3 invalid_format; site invalid_format"
    );
    assert_eq!(Mail::from_json(r#"{"site": "HTTP://A.org"}"#).unwrap().site.unwrap(), "HTTP://A.org");
    assert_eq!(Description::of(&Mail::form()).json_schema()["properties"]["to"]["items"]["maxLength"], 254);
}

#[test]
fn further_types_that_serde_takes_compile() {
    fn anything<'de, D: serde::Deserializer<'de>>(input: D) -> Result<(), D::Error> {
        serde::de::IgnoredAny::deserialize(input).map(drop)
    }
    #[derive(Debug, FromForm)]
    enum Mode {
        Plain,
        #[serde(other, deserialize_with = "anything")]
        Unknown,
    }
    #[derive(Debug, FromForm)]
    #[serde(from = "&str")]
    struct Length(usize);
    impl From<&str> for Length {
        fn from(text: &str) -> Self {
            Self(text.len())
        }
    }
    #[derive(FromForm)]
    #[repr(C, packed)]
    struct Header {
        kind: u8,
        #[form(check = range(1..))]
        size: u32,
    }
    #[derive(FromForm)]
    #[repr(C, packed)]
    struct Named {
        name: String,
    }
    assert_eq!(seen(Mode::from_json(r#"{"Fancy": 1}"#)) + &seen(Length::from_json(r#""\u00e9""#)), "UnknownLength(2)");
    assert!(Header::from_json(r#"{"kind": 1, "size": 0}"#).is_err() && Named::from_json(r#"{"name": ""}"#).is_ok());
}

#[tokio::test]
async fn the_limit_of_an_axum_route_counts_unless_formwork_has_its_own() {
    use axum::extract::{DefaultBodyLimit, FromRequest};
    use formwork::web::{Config, Valid};
    #[derive(FromForm)]
    struct Note(String);
    let status = async |bytes: usize, route: Option<DefaultBodyLimit>, own: Option<usize>| {
        let body = json!("a".repeat(bytes)).to_string();
        let mut request =
            axum::http::Request::post("/").header("content-type", "application/json").body(body.into()).unwrap();
        route.into_iter().for_each(|limit| limit.apply(&mut request));
        let config = |most| Config::new().options(Options::new().limits(formwork::Limits::new().body_bytes(most)));
        request.extensions_mut().insert(own.map(config).unwrap_or_default().lower_route_limits());
        Valid::<Note>::from_request(request, &()).await.map_or_else(|it| it.rejection().status(), |_| 200)
    };
    assert_eq!(status(3 << 20, None, None).await, 413);
    assert_eq!(status(3 << 20, Some(DefaultBodyLimit::max(20 << 20)), None).await, 200);
    assert_eq!(status(3 << 20, Some(DefaultBodyLimit::disable()), None).await, 200);
    assert_eq!(status(100, Some(DefaultBodyLimit::max(50)), None).await, 413);
    assert_eq!(status(100, Some(DefaultBodyLimit::max(50)), Some(200)).await, 200);
}
