//! An order. One form creates it and edits it, from a page or from JSON.

use formwork::parser::refuse_blank;
use formwork::prelude::*;
use jiff::civil::Date;
use rust_decimal::Decimal;
use serde::Serialize;

#[derive(FromForm, Serialize)]
pub struct Order {
    #[form(parser = text().trim(), check = length(1..=80))]
    pub customer: String,
    #[form(check = range(jiff::civil::date(2000, 1, 1)..))]
    pub due: Date,
    pub delivery: Delivery,
    #[form(parser = checkbox())]
    pub is_gift: bool,
    #[form(check = length(..=500))]
    pub note: Option<String>,
    #[form(parser = list(Item::form()).length(1..=20))]
    pub items: Vec<Item>,
    /// With none, an order keeps the one that it has.
    #[form(parser = file().max_bytes(1_000_000).optional())]
    #[serde(skip_serializing)]
    pub attachment: Option<Upload>,
    /// The revision that the page was filled in from. With none, the order is saved over any.
    #[serde(skip_serializing)]
    pub revision: Option<u32>,
    /// It differs for each page that is shown, so a page that is sent twice can be known again.
    #[form(check = length(..=64))]
    #[serde(skip_serializing)]
    pub token: Option<String>,
}

#[derive(FromForm, Serialize, PartialEq)]
#[serde(rename_all = "lowercase")]
pub enum Delivery {
    Standard,
    Express,
}

#[derive(FromForm, Serialize)]
pub struct Item {
    #[form(parser = text().trim(), check = length(1..=80))]
    pub product: String,
    #[form(parser = refuse_blank(integer().check(range(1..=999)).default(1)))]
    pub quantity: u32,
    #[form(parser = decimal().localized())]
    #[form(check = (range(Decimal::ZERO..=Decimal::from(100_000)), multiple_of(Decimal::new(1, 2))))]
    pub price: Decimal,
}

impl Order {
    pub fn total(&self) -> Decimal {
        self.items.iter().map(|item| item.price * Decimal::from(item.quantity)).sum()
    }
}
