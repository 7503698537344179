//! eserde, which reports every missing or mistyped field, and then garde for the checks.

use std::convert::Infallible;
use std::fmt;

use eserde::{Deserialize, EDeserialize};
use garde::Validate;
use serde::Serialize;

use super::with_garde::{accepted, checked, valid_username};
use super::{error_body, unreadable};
use crate::contender::Outcome;

#[derive(Serialize, Deserialize, Validate)]
pub struct Login {
    #[garde(length(min = 1))]
    username: String,
    #[garde(length(min = 1))]
    password: String,
    #[garde(skip)]
    remember_me: bool,
}

#[derive(Serialize, Deserialize, Validate)]
pub struct Signup {
    #[garde(length(chars, min = 3, max = 32), custom(valid_username))]
    username: String,
    #[garde(email)]
    email: String,
    #[garde(length(chars, min = 8))]
    password: String,
    #[garde(matches(password))]
    password_confirm: String,
    #[garde(length(chars, min = 1, max = 64))]
    display_name: String,
    #[garde(range(min = 13, max = 120))]
    age: u8,
    #[garde(length(chars, max = 500))]
    bio: Option<String>,
    #[garde(length(chars, equal = 2))]
    country: String,
    #[garde(skip)]
    #[serde(default)]
    newsletter: bool,
    #[garde(custom(accepted))]
    #[serde(default)]
    accept_terms: bool,
}

#[derive(Serialize, Deserialize, Validate)]
pub struct Order {
    #[garde(dive)]
    customer: Customer,
    #[garde(dive)]
    shipping: Shipping,
    #[garde(length(min = 1), dive)]
    items: Vec<Item>,
}

#[derive(Serialize, Deserialize, Validate)]
struct Customer {
    #[garde(length(min = 1))]
    name: String,
    #[garde(email)]
    email: String,
}

#[derive(Serialize, Deserialize, Validate)]
struct Shipping {
    #[garde(length(min = 1))]
    street: String,
    #[garde(length(min = 1))]
    city: String,
    #[garde(length(min = 1))]
    postcode: String,
    #[garde(length(chars, equal = 2))]
    country: String,
}

#[derive(Serialize, Deserialize, Validate)]
struct Item {
    #[garde(length(chars, min = 1, max = 32))]
    sku: String,
    #[garde(range(min = 1, max = 999))]
    quantity: u32,
    #[garde(range(min = 0.0))]
    unit_price: f64,
    #[garde(length(chars, max = 200))]
    note: Option<String>,
}

pub fn json<T: for<'de> EDeserialize<'de> + Validate<Context = ()>>(body: &[u8]) -> Outcome<T> {
    let value =
        eserde::json::from_str(str::from_utf8(body).map_err(unreadable)?).map_err(|errors| {
            error_body(errors.iter().map(|error| {
                (fmt::from_fn(|f| error.path().map_or(Ok(()), |path| write!(f, "{path}"))), error.message())
            }))
        })?;
    checked(Ok::<T, Infallible>(value))
}
