//! serde's derive, and then garde's.

use std::fmt::Display;

use garde::Validate;
use serde::{Deserialize, Serialize};

use super::{NOT_A_USERNAME, NOT_ACCEPTED, error_body, is_username, unreadable};
use crate::contender::Outcome;

// `length(min = 1)` counts bytes, which is quicker than `chars` and here means the same.
#[derive(Serialize, Deserialize, Validate)]
pub struct Login {
    #[garde(length(min = 1))]
    pub username: String,
    #[garde(length(min = 1))]
    pub password: String,
    #[garde(skip)]
    pub remember_me: bool,
}

#[derive(Serialize, Deserialize, Validate)]
pub struct Signup {
    #[garde(length(chars, min = 3, max = 32), custom(valid_username))]
    pub username: String,
    #[garde(email)]
    pub email: String,
    #[garde(length(chars, min = 8))]
    pub password: String,
    #[garde(matches(password))]
    pub password_confirm: String,
    #[garde(length(chars, min = 1, max = 64))]
    pub display_name: String,
    #[garde(range(min = 13, max = 120))]
    pub age: u8,
    #[garde(length(chars, max = 500))]
    pub bio: Option<String>,
    #[garde(length(chars, equal = 2))]
    pub country: String,
    #[garde(skip)]
    #[serde(default)]
    pub newsletter: bool,
    #[garde(custom(accepted))]
    #[serde(default)]
    pub accept_terms: bool,
}

#[derive(Serialize, Deserialize, Validate)]
pub struct Order {
    #[garde(dive)]
    pub customer: Customer,
    #[garde(dive)]
    pub shipping: Shipping,
    #[garde(length(min = 1), dive)]
    pub items: Vec<Item>,
}

#[derive(Serialize, Deserialize, Validate)]
pub struct Customer {
    #[garde(length(min = 1))]
    pub name: String,
    #[garde(email)]
    pub email: String,
}

#[derive(Serialize, Deserialize, Validate)]
pub struct Shipping {
    #[garde(length(min = 1))]
    pub street: String,
    #[garde(length(min = 1))]
    pub city: String,
    #[garde(length(min = 1))]
    pub postcode: String,
    #[garde(length(chars, equal = 2))]
    pub country: String,
}

#[derive(Serialize, Deserialize, Validate)]
pub struct Item {
    #[garde(length(chars, min = 1, max = 32))]
    pub sku: String,
    #[garde(range(min = 1, max = 999))]
    pub quantity: u32,
    #[garde(range(min = 0.0))]
    pub unit_price: f64,
    #[garde(length(chars, max = 200))]
    #[serde(skip_serializing_if = "Option::is_none")]
    pub note: Option<String>,
}

pub(super) fn valid_username(name: &str, (): &()) -> garde::Result {
    if is_username(name) { Ok(()) } else { Err(garde::Error::new(NOT_A_USERNAME)) }
}

pub(super) fn accepted(is_ticked: &bool, (): &()) -> garde::Result {
    if *is_ticked { Ok(()) } else { Err(garde::Error::new(NOT_ACCEPTED)) }
}

/// Checks what a deserializer has read.
pub fn checked<T: Validate<Context = ()>>(read: Result<T, impl Display>) -> Outcome<T> {
    let value = read.map_err(unreadable)?;
    value.validate().map_err(|report| error_body(report.iter().map(|(path, error)| (path, error))))?;
    Ok(value)
}
