//! Show a value, submit it untouched, and get the same value.

use std::collections::{BTreeMap, BTreeSet, VecDeque};
use std::net::IpAddr;
use std::num::NonZero;

use formwork::describe::Inputs;
use formwork::page::Page;
use formwork::prelude::*;
use proptest::test_runner::{Config, RngSeed, TestRunner};
use proptest::{prop_assert_eq, strategy::Strategy};
use rust_decimal::Decimal;

use crate::browser::untouched;

#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash, FromForm)]
enum Size {
    Small,
    Medium,
    Large,
}

#[derive(Debug, PartialEq, FromForm)]
struct Address {
    city: String,
    #[form(parser = checkbox())]
    is_home: bool,
    #[form(parser = integer().default(1))]
    floor: i8,
}

#[derive(Debug, PartialEq, FromForm)]
#[serde(tag = "kind", deny_unknown_fields)]
enum Payment {
    Card { cvc: u16, owner: Option<String> },
    Post(Address),
    Cash,
}

#[derive(Debug, PartialEq, FromForm)]
#[serde(tag = "t", content = "c")]
enum Limit {
    Count(u32),
    Name(String),
}

#[derive(Debug, PartialEq, FromForm)]
#[serde(untagged)]
enum Key {
    Number(u8),
    Word(String),
}

#[derive(Debug, PartialEq, FromForm)]
struct Id(NonZero<u64>);

#[derive(Debug, PartialEq, FromForm)]
struct Numbers {
    id: Id,
    wide: i128,
    single: f32,
    #[form(parser = float().decimal_comma().grouped('.').default(0.5))]
    comma: f64,
    price: Option<Decimal>,
    #[form(parser = delimited(',', list(integer())))]
    ids: Vec<u8>,
    pair: (u8, bool),
    array: [i16; 2],
}

#[derive(Debug, PartialEq, FromForm)]
struct Moments {
    day: jiff::civil::Date,
    #[form(parser = date().format("DD.MM.YYYY").optional())]
    own: Option<jiff::civil::Date>,
    clock: jiff::civil::Time,
    local: time::PrimitiveDateTime,
    at: jiff::ZonedDateTime,
    instant: Option<time::OffsetDateTime>,
    #[form(parser = timestamp().unix_milliseconds())]
    unix: jiff::ZonedDateTime,
}

#[derive(Debug, PartialEq, FromForm)]
#[serde(rename_all = "camelCase")]
struct Choices {
    is_plain: bool,
    maybe: Option<bool>,
    #[form(parser = checkbox().default(true))]
    is_on: bool,
    size: Option<Size>,
    set: BTreeSet<Size>,
    #[form(check = unique())]
    ranked: Vec<Size>,
    payment: Payment,
    limit: Limit,
    key: Key,
}

#[derive(Debug, PartialEq, FromForm)]
struct Nests {
    #[serde(flatten)]
    own: Address,
    other: Option<Box<Address>>,
    rows: VecDeque<Address>,
    tags: Option<Vec<Box<str>>>,
    #[serde(default)]
    counts: BTreeMap<String, u8>,
    #[form(parser = embedded_json(Address::form()).optional())]
    json: Option<Address>,
    site: url::Url,
    token: uuid::Uuid,
}

/// The law holds unless `edit` says that it does not, or the form refuses the page, which is never in silence either.
fn holds<T: FromForm + PartialEq + std::fmt::Debug + 'static>(least_exact: u32) {
    let config = Config { cases: 200, rng_seed: RngSeed::Fixed(7), failure_persistence: None, ..Config::default() };
    let exact = std::cell::Cell::new(0);
    let values = Inputs::of(T::form()).valid().prop_map(|body| T::from_source(source::value(&body)).unwrap());
    let outcome = TestRunner::new(config).run(&values, |value| {
        let Ok(page) = Page::edit(&T::form(), &value) else { return Ok(()) };
        match T::from_source(source::pairs(untouched(&page))) {
            Ok(again) => prop_assert_eq!(format!("{again:?}"), format!("{value:?}")),
            // JSON can hold an empty string where a page cannot.
            Err(rejection) => {
                prop_assert_eq!(rejection.issues().iter().find(|issue| issue.code() != "required"), None);
                return Ok(());
            }
        }
        exact.set(exact.get() + 1);
        Ok(())
    });
    outcome.unwrap();
    assert!(exact.get() >= least_exact, "only {} values came back", exact.get());
}

#[test]
fn numbers() {
    holds::<Numbers>(200);
}

#[test]
fn dates_and_offsets() {
    holds::<Moments>(200);
}

#[test]
fn boxes_and_enums() {
    holds::<Choices>(100);
}

#[test]
fn sections_lists_and_maps() {
    holds::<Nests>(40);
}

#[test]
fn line_ends_places_and_nanoseconds() {
    #[derive(Debug, PartialEq, FromForm)]
    struct Fine {
        text: String,
        price: Decimal,
        clock: jiff::civil::Time,
        address: IpAddr,
    }
    let value =
        Fine::from_json(r#"{"text": "\n a\n\n", "price": "1.50", "clock": "01:02:03.000000004", "address": "::1"}"#)
            .unwrap();
    let page = Page::edit(&Fine::form(), &value).unwrap();
    assert_eq!(format!("{:?}", Fine::from_source(source::pairs(untouched(&page))).unwrap()), format!("{value:?}"));
    assert_eq!(page.field(Fine::text).textarea_value(), "\n\n a\n\n");
}
