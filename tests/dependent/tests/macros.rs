//! Every form of every macro expands in edition 2021, and raises no lint.

use formwork::prelude::*;
use formwork::refined::{Positive, Refined};

fields! {
    /// Names alone.
    pub Point as kebab_case { x_value labelled "X", rest flattened: Card }
}

form! {
    /// A plain form.
    #[derive(Debug, Clone)]
    pub struct Card as camelCase {
        /// Three digits.
        pub card_code as "cvc" | "cvv": u16 = integer().check(range(..1000)),
    }
    .strict()

    /// A union.
    #[derive(Debug)]
    pub enum Payment tagged kind as "type" {
        /// With a form.
        Card as "card" (Card),
        /// With nothing.
        Cash,
    }
    .strict()

    #[derive(Debug)]
    struct Bid with (least: &u32, unit: &str) {
        amount: u32 = integer().ensure(move |amount| amount >= least, format!("Too few {unit}.")),
    }

    #[derive(Debug)]
    async struct Sale with (least: &u32) { bid flattened: Bid = Bid::form_with((least, "euros")), payment: Payment }

    /// A choice.
    #[derive(Debug)]
    pub enum Size { /** Small. */ Small as "s", /** Large. */ Large }

    async enum Event tagged kind { Sale(Sale) = Sale::form_with(&1) }
}

const ONE: Refined<Positive, u8> = formwork::refined!(Refined<Positive, u8>, 1);

#[test]
fn the_expansions_run() {
    let body = r#"{"kind": "sale", "amount": 1, "payment": {"type": "card", "cvv": 7}}"#;
    let (form, mut context) = (Event::form_with(()), std::task::Context::from_waker(std::task::Waker::noop()));
    let std::task::Poll::Ready(Ok(Event::Sale(sale))) = form.parse_json_async(body).as_mut().poll(&mut context) else {
        panic!("must be accepted at once");
    };
    assert!(matches!(sale.payment, Payment::Card(Card { card_code: 7 })));
    assert_eq!(sale.bid.amount, u32::from(*ONE));
    assert_eq!((Point::x_value.name(), Point::rest.field(Card::card_code).input_name().as_str()), ("x-value", "cvc"));
}

/// A derived struct.
#[derive(Debug, Default, FromForm)]
#[serde(default, rename_all = "camelCase", deny_unknown_fields)]
#[form(deserialize, confirms(Self::again, Self::name))]
pub struct Derived<T> {
    #[form(check = length(1..), secret, label = "Name")]
    name: String,
    again: String,
    items: Option<Vec<(T, Box<Change>)>>,
    #[serde(skip)]
    is_admin: bool,
}

/// A derived enum.
#[derive(Debug, FromForm)]
#[serde(tag = "type", content = "data")]
pub enum Change {
    /// With nothing.
    Fields,
    /// With a form.
    Paid(Card),
    /// With fields.
    Moved {
        /// Where to.
        to: Way,
    },
    /// With no tag.
    #[serde(untagged)]
    Pair(u8, u8),
}

/// A derived enum whose key is its tag.
#[derive(Debug, FromForm)]
pub enum Way {
    /// With nothing.
    Home,
    /// With a value.
    Floor(u8),
}

/// A derived form that waits.
#[derive(Debug, FromForm)]
#[form(async, with(least: &u8))]
pub struct Waiting(#[form(check = range(*least..))] pub u8);

#[test]
fn the_derive_reads_a_body() {
    let body = r#"{"name": "a", "again": "a", "items": [[1, {"type": "Moved", "data": {"to": "Home"}}]]}"#;
    let derived = Derived::<u8>::from_json(body).unwrap();
    assert!(!derived.is_admin && derived.name == derived.again && derived.items.is_some());
}
