//! Nested forms and a list.

use formwork::prelude::*;
use serde::Serialize;

form! {
    #[derive(Debug, PartialEq, Serialize)]
    pub struct Order {
        pub customer: Customer,
        pub shipping: Shipping,
        pub items: Vec<Item> = list(Item::form()).length(1..),
    }

    #[derive(Debug, PartialEq, Serialize)]
    pub struct Customer {
        pub name: String = text().check(non_empty()),
        pub email: String = email(),
    }

    #[derive(Debug, PartialEq, Serialize)]
    pub struct Shipping {
        pub street: String = text().check(non_empty()),
        pub city: String = text().check(non_empty()),
        pub postcode: String = text().check(non_empty()),
        pub country: String = text().check(length(2..=2)),
    }

    #[derive(Debug, PartialEq, Serialize)]
    pub struct Item {
        pub sku: String = text().check(length(1..=32)),
        pub quantity: u32 = integer().check(range(1..=999)),
        pub unit_price: f64 = float().check(range(0.0..)),
        pub note: Option<String> = text().check(length(..=200)).optional(),
    }
}
