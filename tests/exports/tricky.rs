//! Forms that are easy to describe wrongly.

use std::collections::BTreeMap;

use formwork::prelude::*;
use jiff::civil::{self, Date, DateTime, Time};
use rust_decimal::Decimal;

use crate::forms::profile::{Card, Invoice, Pay};

form! {
    #[derive(Debug, Clone)]
    pub struct Point { pub x: u8, pub y: u8 }

    /// An optional part, a union and aliases in one strict object.
    #[derive(Debug)]
    pub struct Shared {
        pub name as "name" | "title": String,
        pub note as "note" | "remark": Option<String>,
        pub point flattened: Option<Point>,
        pub pay flattened: Pay,
    }
    .strict()

    /// The ready checks, and a list with a type for each position.
    #[derive(Debug)]
    pub struct Ready {
        pub key: String = text().check((starts_with("a.("), ends_with("$"), contains("|"), ascii(), length(..=12))),
        pub size: i16 = integer().check((multiple_of(7), range(-20..=90))),
        pub order: Option<String> = text().check(one_of(["asc", "desc"])).optional(),
        pub ids: Vec<u8> = list(integer()).check(unique()),
        pub at: (bool, Option<[u8; 2]>),
    }

    /// A flattened map takes the other keys, which undoes strictness.
    #[derive(Debug)]
    pub struct Tally { pub title: String, pub counts flattened: BTreeMap<String, u8> }
    .strict()

    /// Only one variant is strict.
    #[derive(Debug)]
    pub enum Mixed tagged kind {
        Card as "card" (Card) = Card::form().strict(),
        Invoice as "invoice" (Invoice),
        Cash as "cash",
    }

    #[derive(Debug)]
    pub struct Alternatives {
        pub limit: u32 = integer().check(range(1..)).or(choice([("all", 0)])),
        pub maybe: Option<u8> = boolean().map(|_| None).or(integer().optional()),
        pub swallowed: bool = boolean().or(pure(true)),
        pub forbidden: Option<u8> = fail().optional(),
        pub lenient: Point = Point::form().tolerant(Point { x: 0, y: 0 }),
        pub exact: Option<Point> = Point::form().strict().optional(),
        pub either flattened: u8 = Point::form().map(|point| point.x).or(Invoice::form().map(|invoice| invoice.days)),
    }
    .strict()

    #[derive(Debug)]
    pub enum Expression tagged op { Sum as "sum" (Box<Operands>), Point as "point" (Point) }

    #[derive(Debug)]
    pub struct Operands { pub left: Expression, pub right: Expression }

    /// It holds itself only by way of a flattened and a strict copy.
    #[derive(Debug)]
    pub struct Chain {
        pub next: Option<Box<Link>>,
        pub twins: Option<Vec<Chain>> = list(Chain::form().strict()).length(..=2).optional(),
    }

    #[derive(Debug)]
    pub struct Link { pub weight: u8, pub chain flattened: Chain }

    /// Two recursive forms of one name.
    #[derive(Debug)]
    pub struct Forest { pub words: words::Node, pub numbers: numbers::Node }

    /// Ends a comment: */
    #[derive(Debug)]
    pub struct Odd {
        /// One line.
        ///
        /// And `another` */ line.
        pub quoted as "a \"b\" \\ c\u{2028}": u8,
        pub ticked as "`${x}`": Vec<Point>,
        pub first as "1st": u8 = choice([("it's \"so\"", 1), ("</script>\n.", 2)]),
    }

    #[derive(Debug)]
    pub struct Bounded {
        pub slug: String = text().check((pattern("^[a-z]+(-[a-z]+)*$"), pattern("^.{2,12}$"))),
        pub digits: Option<String> = text().check(pattern(r"^\d{3}$")).optional(),
        pub trimmed: String = text().trim().check(length(2..=4)),
        pub bytes: String = text().check(length(4..=8).bytes()),
        pub units: String = text().check(length(2..=4).utf16()),
        pub clusters: String = text().check(length(1..=2).graphemes()),
        pub single: f32 = float().check(range(-0.3..=0.1)),
        pub below: f64 = float().check(range(0.5..2.0)),
        pub huge: u128 = integer().check(range(5..u128::MAX)),
        pub price: Decimal = decimal().decimal_comma().check(range(Decimal::ONE..Decimal::TEN)),
        pub day: Date = date().format("DD.MM.YYYY").check(range(civil::date(2030, 1, 1)..civil::date(2030, 1, 9))),
        pub opens: Time = time().check(range(civil::time(9, 0, 0, 0)..=civil::time(9, 5, 0, 0))),
        pub at: DateTime = datetime_local().check(range(civil::datetime(2090, 1, 1, 0, 0, 0, 0)..)),
        pub mail: String = email().international(),
        pub database: url::Url = url().schemes(&["postgres", "svn+ssh"]),
        pub pairs: BTreeMap<String, bool> = entries(boolean()).check(length(1..=2)),
    }
}

pub mod words {
    formwork::form! { #[derive(Debug)] pub struct Node { pub value: String, pub nodes: Vec<Node> } }
}

pub mod numbers {
    formwork::form! { #[derive(Debug)] pub struct Node { pub value: u8, pub nodes: Vec<Node> } }
}

/// Calls a generic function with each example form and each form here, and with its name.
macro_rules! for_each_form {
    ($call:expr) => {{
        use $crate::{forms::*, tricky::*};
        for_each_form!($call; Account, Comment, Connection, Login, Order, Profile, Reservation, Signup, Survey, User,
            Shared, Tally, Mixed, Alternatives, Expression, Chain, Forest, Odd, Bounded, Ready)
    }};
    ($call:expr; $($form:ident),+) => { [$($call(stringify!($form), $form::form())),+] };
}
pub(crate) use for_each_form;
