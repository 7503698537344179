//! An order. One form creates it and edits it, from a page or from JSON.

use formwork::prelude::*;
use jiff::civil::Date;
use rust_decimal::Decimal;
use serde::Serialize;

#[derive(FromForm, Serialize)]
pub struct Order {
    #[form(parser = text().trim(), check = length(1..=80))]
    pub customer: String,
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
    #[form(parser = integer().check(range(1..=999)).default(1))]
    pub quantity: u32,
    #[form(check = (range(Decimal::ZERO..=Decimal::from(100_000)), multiple_of(Decimal::new(1, 2))))]
    pub price: Decimal,
}

impl Order {
    pub fn total(&self) -> Decimal {
        self.items.iter().map(|item| item.price * Decimal::from(item.quantity)).sum()
    }
}
