//! serde's derive, and then validator's.

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use validator::{Validate, ValidationError, ValidationErrors, ValidationErrorsKind};

use super::{NOT_A_USERNAME, NOT_ACCEPTED, error_body, is_username, unreadable};
use crate::contender::Outcome;

#[derive(Serialize, Deserialize, Validate)]
pub struct Login {
    #[validate(length(min = 1))]
    username: String,
    #[validate(length(min = 1))]
    password: String,
    remember_me: bool,
}

#[derive(Serialize, Deserialize, Validate)]
pub struct Signup {
    #[validate(length(min = 3, max = 32), custom(function = valid_username))]
    username: String,
    #[validate(email)]
    email: String,
    #[validate(length(min = 8))]
    password: String,
    #[validate(must_match(other = "password"))]
    password_confirm: String,
    #[validate(length(min = 1, max = 64))]
    display_name: String,
    #[validate(range(min = 13, max = 120))]
    age: u8,
    #[validate(length(max = 500))]
    bio: Option<String>,
    #[validate(length(equal = 2))]
    country: String,
    #[serde(default)]
    newsletter: bool,
    #[validate(custom(function = accepted))]
    #[serde(default)]
    accept_terms: bool,
}

#[derive(Serialize, Deserialize, Validate)]
pub struct Order {
    #[validate(nested)]
    customer: Customer,
    #[validate(nested)]
    shipping: Shipping,
    #[validate(length(min = 1), nested)]
    items: Vec<Item>,
}

#[derive(Serialize, Deserialize, Validate)]
struct Customer {
    #[validate(length(min = 1))]
    name: String,
    #[validate(email)]
    email: String,
}

#[derive(Serialize, Deserialize, Validate)]
struct Shipping {
    #[validate(length(min = 1))]
    street: String,
    #[validate(length(min = 1))]
    city: String,
    #[validate(length(min = 1))]
    postcode: String,
    #[validate(length(equal = 2))]
    country: String,
}

#[derive(Serialize, Deserialize, Validate)]
struct Item {
    #[validate(length(min = 1, max = 32))]
    sku: String,
    #[validate(range(min = 1, max = 999))]
    quantity: u32,
    #[validate(range(min = 0.0))]
    unit_price: f64,
    #[validate(length(max = 200))]
    note: Option<String>,
}

fn valid_username(name: &str) -> Result<(), ValidationError> {
    if is_username(name) { Ok(()) } else { Err(ValidationError::new(NOT_A_USERNAME)) }
}

fn accepted(is_ticked: &bool) -> Result<(), ValidationError> {
    if *is_ticked { Ok(()) } else { Err(ValidationError::new(NOT_ACCEPTED)) }
}

pub fn json<T: DeserializeOwned + Validate>(body: &[u8]) -> Outcome<T> {
    let value: T = serde_json::from_str(str::from_utf8(body).map_err(unreadable)?).map_err(unreadable)?;
    value.validate().map_err(|errors| {
        let mut flat = Vec::new();
        flatten("", &errors, &mut flat);
        error_body(flat.into_iter())
    })?;
    Ok(value)
}

/// validator words no messages, so its codes stand for them.
fn flatten<'e>(prefix: &str, errors: &'e ValidationErrors, flat: &mut Vec<(String, &'e str)>) {
    for (field, kind) in errors.errors() {
        match kind {
            ValidationErrorsKind::Field(errors) => {
                flat.extend(errors.iter().map(|error| (format!("{prefix}{field}"), &*error.code)));
            }
            ValidationErrorsKind::Struct(errors) => flatten(&format!("{prefix}{field}."), errors, flat),
            ValidationErrorsKind::List(items) => {
                items.iter().for_each(|(nth, errors)| flatten(&format!("{prefix}{field}.{nth}."), errors, flat));
            }
        }
    }
}
