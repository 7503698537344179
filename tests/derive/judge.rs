//! serde is the judge: over types that use every attribute, the form accepts the same bodies with the same values.
#![allow(dead_code)]

use std::collections::{BTreeMap, BTreeSet, VecDeque};
use std::fmt::Debug;
use std::marker::PhantomData;
use std::num::{NonZeroI8, NonZeroU8};

use formwork::prelude::*;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Deserializer};
use serde_json::{Value, json};

#[track_caller]
pub fn judge<T: FromForm + DeserializeOwned + Debug>(samples: Value) {
    let samples: Vec<_> = samples.as_array().unwrap().iter().map(Value::to_string).collect();
    formwork::describe::same_as_serde::<T>(&Vec::from_iter(samples.iter().map(String::as_str))).unwrap();
}

#[derive(Debug, Deserialize, PartialEq, Eq, PartialOrd, Ord)]
struct Foreign(u8);

#[derive(Debug, Deserialize, FromForm)]
struct Point {
    x: u8,
    y: Option<u8>,
}

fn seven() -> u8 {
    7
}

fn some_seven() -> Option<u8> {
    Some(7)
}

fn twice_optional<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Option<Option<u8>>, D::Error> {
    Option::deserialize(deserializer).map(Some)
}

mod counted {
    pub fn deserialize<'de, D: serde::Deserializer<'de>>(deserializer: D) -> Result<usize, D::Error> {
        <String as serde::Deserialize>::deserialize(deserializer).map(|text| text.len())
    }
}

#[test]
fn names_defaults_and_skips() {
    #[derive(Debug, Deserialize, FromForm)]
    #[serde(rename = "Other", rename_all = "camelCase", deny_unknown_fields, expecting = "settings")]
    struct Settings {
        hide_email: Option<bool>,
        r#type: String,
        #[serde(skip)]
        is_admin: bool,
        #[serde(skip_deserializing, default = "seven")]
        rank: u8,
        #[serde(default)]
        stream: bool,
        #[serde(default = "seven", rename(deserialize = "limit", serialize = "out"), alias = "n", alias = "max")]
        page_size: u8,
        #[serde(default = "some_seven", rename(serialize = "out2"), skip_serializing_if = "Option::is_none")]
        retries: Option<u8>,
        #[serde(default, deserialize_with = "twice_optional")]
        limit_to: Option<Option<u8>>,
        #[serde(with = "counted")]
        note: usize,
    }
    judge::<Settings>(json!([
        {"type": "isAdmin", "note": "rank"},
        {"hideEmail": true, "type": "max", "stream": true, "limit": 2, "retries": 1, "limitTo": 3, "note": "out"},
        {"type": "hide_email", "n": 3, "retries": null, "limitTo": null, "note": "pageSize"},
    ]));
}

#[test]
fn a_default_for_the_whole_struct() {
    #[derive(Debug, Deserialize, FromForm)]
    #[serde(default, rename_all(deserialize = "SCREAMING-KEBAB-CASE", serialize = "lowercase"))]
    struct Paging {
        per_page: u8,
        #[serde(default)]
        offset: u8,
        #[serde(skip)]
        hidden: u8,
        after: Option<u8>,
    }
    impl Default for Paging {
        fn default() -> Self {
            Self { per_page: 20, offset: 1, hidden: 2, after: Some(3) }
        }
    }
    judge::<Paging>(json!([{"PER-PAGE": 1, "OFFSET": 5, "HIDDEN": 9, "AFTER": null}, {"per_page": 4}]));
}

#[test]
fn every_case() {
    macro_rules! cases {
        ($($case:literal $field:literal $variant:literal),+) => {$({
            #[derive(Debug, Deserialize, FromForm)]
            #[serde(rename_all = $case, rename_all_fields = $case)]
            enum Named { HTTPError2 { _line_2b: u8 }, Ok }
            let body = json!({$variant: {$field: 1}}).to_string();
            assert!(serde_json::from_str::<Named>(&body).is_ok() && Named::from_json(&body).is_ok(), "{}", $case);
        })+};
    }
    cases!("lowercase" "_line_2b" "httperror2", "UPPERCASE" "_LINE_2B" "HTTPERROR2", "PascalCase" "Line2b" "HTTPError2");
    cases!("camelCase" "line2b" "hTTPError2", "snake_case" "_line_2b" "h_t_t_p_error2", "kebab-case" "-line-2b" "h-t-t-p-error2");
    cases!("SCREAMING_SNAKE_CASE" "_LINE_2B" "H_T_T_P_ERROR2", "SCREAMING-KEBAB-CASE" "-LINE-2B" "H-T-T-P-ERROR2");
}

#[test]
fn containers_of_either_kind_of_type() {
    #[derive(Debug, Deserialize, FromForm)]
    struct Holder {
        list: Option<Vec<Foreign>>,
        map: Option<BTreeMap<u8, Option<Foreign>>>,
        by_foreign: Option<BTreeMap<Foreign, Point>>,
        set: Option<BTreeSet<Foreign>>,
        queue: Option<VecDeque<Box<Foreign>>>,
        pair: Option<(Foreign, Point)>,
        array: Option<[NonZeroU8; 2]>,
        slice: Option<Box<[NonZeroI8]>>,
        text: Option<Box<str>>,
        any: Value,
        nothing: (),
    }
    judge::<Holder>(json!([
        {"list": [1], "map": {"1": 2, "3": null}, "by_foreign": {"4": {"x": 1}}, "set": [1, 1], "any": null, "nothing": null},
        {"queue": [1], "pair": [1, {"x": 1}], "array": [1, 2], "slice": [-1], "text": "a", "any": [{}], "nothing": null},
    ]));
}

#[test]
fn flattened_parts() {
    #[derive(Debug, Deserialize, FromForm)]
    enum Target {
        User(u8),
        Everyone,
    }
    #[derive(Debug, Deserialize)]
    struct Trace {
        trace: Option<u8>,
    }
    #[derive(Debug, Deserialize, FromForm)]
    struct Call {
        id: u8,
        #[serde(flatten)]
        point: Point,
        #[serde(flatten)]
        trace: Trace,
        #[serde(flatten)]
        rest: BTreeMap<String, bool>,
    }
    #[derive(Debug, Deserialize, FromForm)]
    struct Notice {
        id: u8,
        #[serde(flatten)]
        target: Target,
    }
    judge::<Call>(json!([{"id": 1, "x": 1, "y": 2, "trace": 3, "more": true}]));
    judge::<Notice>(json!([{"id": 1, "User": 2, "more": true}]));
    judge::<Notice>(json!([{"id": 1, "Everyone": null}]));
}

#[test]
fn structs_that_are_not_objects() {
    #[derive(Debug, Deserialize, FromForm)]
    struct Id(u8);
    #[derive(Debug, Deserialize, FromForm)]
    struct Unit;
    #[derive(Debug, Deserialize, FromForm)]
    struct Row(Id, #[serde(skip)] u8, Unit, #[serde(default = "seven")] u8);
    #[derive(Debug, Deserialize, FromForm)]
    #[serde(transparent)]
    struct Typed<T> {
        id: u8,
        of: PhantomData<T>,
    }
    #[derive(Debug, Deserialize, FromForm)]
    #[serde(from = "Point")]
    struct Across(u8);
    impl From<Point> for Across {
        fn from(point: Point) -> Self {
            Self(point.x)
        }
    }
    #[derive(Debug, Deserialize, FromForm)]
    #[serde(try_from = "u8")]
    struct Odd(u8);
    impl TryFrom<u8> for Odd {
        type Error = &'static str;

        fn try_from(number: u8) -> Result<Self, Self::Error> {
            if number % 2 == 1 { Ok(Self(number)) } else { Err("Must be odd.") }
        }
    }
    #[derive(Debug, Deserialize, FromForm)]
    struct All(Row, Typed<Foreign>, Across, Odd);
    judge::<All>(json!([[[1, null], 2, {"x": 4}, 3], [[1, null, 5], 2, {"x": 4}, 3]]));
}

macro_rules! tagged {
    ($test:ident [$($setting:tt)*] [$($variant:tt)*] $samples:tt) => {
        #[test]
        fn $test() {
            #[derive(Debug, Deserialize, FromForm)]
            #[serde($($setting)*)]
            enum Tagged {
                #[serde(alias = "none")]
                Off,
                #[serde(skip)]
                Hidden(u8),
                At(Point),
                #[serde(rename = "span", rename_all = "UPPERCASE")]
                Range { from: u8, #[serde(default)] to: u8 },
                $($variant)*
            }
            judge::<Tagged>(json!($samples));
        }
    };
}

tagged!(external [rename_all_fields = "PascalCase"] [Pair(u8, String), #[serde(with = "counted")] Len(usize), Empty {}] [
    "Off", "none", "Hidden", {"Off": null}, {"At": {"x": 1}}, {"span": {"FROM": 1, "TO": 2}}, {"Pair": [1, "a"]},
    {"Len": "abc"}, {"Empty": {}}, {"Hidden": 1},
]);
tagged!(external_with_other [deny_unknown_fields] [#[serde(other)] Unknown] [
    "Off", "Unknown", {"Off": null}, {"At": {"x": 1}}, {"span": {"FROM": 1}},
]);
tagged!(external_and_untagged [] [#[serde(untagged)] Count(u8), #[serde(untagged)] Word(String)] [
    "Off", "At", 3, {"At": {"x": 1}},
]);
tagged!(internal [tag = "type"] [Rest(BTreeMap<String, u8>), #[serde(other)] Unknown] [
    {"type": "Off"}, {"type": "none"}, {"type": "At", "x": 1}, {"type": "span", "FROM": 1}, {"type": "Rest", "a": 1},
    {"type": "Hidden"},
]);
tagged!(internal_and_strict [tag = "type", deny_unknown_fields, rename_all = "lowercase"] [] [
    {"type": "off"}, {"type": "at", "x": 1}, {"type": "span", "FROM": 1},
]);
tagged!(adjacent [tag = "type", content = "c"] [Pair(u8, String), Maybe(Option<u8>), #[serde(other)] Unknown] [
    {"type": "Off"}, {"type": "At", "c": {"x": 1}}, {"type": "span", "c": {"FROM": 1}}, {"type": "Pair", "c": [1, "a"]},
    {"type": "Maybe", "c": 1},
]);
tagged!(adjacent_and_strict [tag = "type", content = "c", deny_unknown_fields] [] [
    {"type": "none", "c": null}, {"type": "At", "c": {"x": 1}}, {"type": "span", "c": {"FROM": 1}},
]);
tagged!(untagged [untagged] [Small(NonZeroU8), Number(i32), Words { words: Vec<String> }, Word(String)] [
    null, {"x": 1}, {"FROM": 1, "TO": 2}, 3, 300, {"words": ["a"]}, "a",
]);

#[test]
fn recursive_and_generic_types() {
    #[derive(Debug, Deserialize, FromForm)]
    #[serde(rename_all = "lowercase")]
    enum Filter<T> {
        Is(T),
        Not(Box<Self>),
        All(Vec<Filter<T>>),
    }
    #[derive(Debug, Deserialize, FromForm)]
    #[serde(bound(deserialize = "T: Deserialize<'de>"))]
    struct Query<T = u8, const PAGES: usize = 1>
    where
        T: Debug,
    {
        filter: Option<Filter<T>>,
        #[serde(default = "Vec::new")]
        extra: Vec<T>,
    }
    judge::<Query>(json!([{"filter": {"all": [{"is": 1}, {"not": {"is": 2}}]}, "extra": [1]}]));
    judge::<Query<Point, 2>>(json!([{"filter": {"not": {"is": {"x": 1}}}}]));
}

/// Declares the types, and judges those in the brackets with no example.
macro_rules! judged {
    ($test:ident [$($judged:ty),+] $($item:item)+) => {
        #[test]
        fn $test() {
            $(#[derive(Debug, Deserialize, FromForm)] $item)+
            $(judge::<$judged>(json!([]));)+
        }
    };
}

judged! { one_reader_gets_each_key [Outer, Pet, Siblings, Looking, BesideSerde]
    struct Extras { x: Option<u8>, #[serde(alias = "y")] z: Option<bool> }
    struct Outer { x: String, y: Option<u8>, #[serde(flatten)] extras: Extras }
    #[serde(tag = "x")]
    enum Pet { Dog(Extras), Cat(Outer2) }
    struct Outer2 { #[serde(flatten)] extras: Extras }
    struct Siblings { #[serde(flatten)] first: Point, #[serde(flatten)] second: Extras }
    struct Looking { #[serde(flatten)] first: Outer2, #[serde(flatten)] second: Point }
    struct BesideSerde { x: u8, #[serde(flatten)] first: OnlySerde, #[serde(flatten)] second: Extras }
}

#[derive(Debug, Deserialize)]
struct OnlySerde {
    x: Option<u8>,
    z: Option<bool>,
}

judged! { leniency_chooses_no_variant [Number, Who, Blank, Keys, Wrapped, Nested]
    #[serde(untagged)]
    enum Number { Whole(i64), Real(f64) }
    #[serde(untagged)]
    enum Who { Id(uuid::Uuid), Day(jiff::civil::Date), Host(std::net::Ipv4Addr), Letter(char), Name(String) }
    #[serde(untagged)]
    enum Blank { Count(Option<u8>), Flag(Option<bool>), Word(String) }
    #[serde(untagged)]
    enum Keys { Numbered(BTreeMap<u8, u8>), Named(BTreeMap<String, u8>) }
    struct Maybe(Option<u8>);
    #[serde(untagged)]
    enum Wrapped { With { x: Maybe }, Without(BTreeMap<String, bool>) }
    #[serde(untagged)]
    enum Nested { Small { size: Foreign, by: Vec<u8> }, Large { size: f64, by: Vec<Number> } }
}

judged! { strict_variants_beside_other_keys [Command, Sized]
    #[serde(untagged, deny_unknown_fields)]
    enum Size { Square { width: u8 }, Oblong { width: u8, height: u8 } }
    #[serde(tag = "type")]
    enum Command { Resize(Size) }
    struct Sized { id: u8, #[serde(flatten)] size: Size }
}

judged! { single_values_take_all_that_serde_does [Id, File, Letter, Raw, Price, Day, Clock, Local, Chrono]
    struct Id(uuid::Uuid);
    struct File(std::path::PathBuf);
    struct Letter(Option<char>);
    struct Raw { data: Box<serde_json::value::RawValue>, all: Vec<Box<serde_json::value::RawValue>> }
    struct Price(rust_decimal::Decimal);
    struct Day(jiff::civil::Date);
    struct Clock(jiff::civil::Time);
    struct Local(jiff::civil::DateTime);
    struct Chrono(chrono::NaiveDate, chrono::NaiveTime, chrono::NaiveDateTime, chrono::DateTime<chrono::Utc>);
}

judged! { arguments_that_only_serde_reads [Ask]
    struct Wrapper<T> { inner: T, more: Vec<T> }
    struct Pair<A, B> { left: Wrapper<A>, right: Option<B> }
    enum Tree<T> { Leaf(T), Node(Box<Self>) }
    struct Ask { a: Wrapper<Foreign>, b: Pair<Vec<Foreign>, Point>, c: Option<Wrapper<Tree<Foreign>>>, d: Wrapper<()> }
}

judged! { flattened_options [Listing]
    struct Paging { page: Option<u8> }
    struct Listing { #[serde(flatten)] at: Option<Point>, #[serde(flatten)] paging: Option<Paging> }
}
