//! deserr, which reads a `serde_json::Value`. It brings neither checks nor an error type that gathers, so both are
//! here.

use std::fmt::{self, Display};
use std::ops::ControlFlow;

use deserr::{DeserializeError, Deserr, ErrorKind, IntoValue, MergeWithError, ValuePointerRef};
use serde::Serialize;

use super::{NOT_A_USERNAME, NOT_ACCEPTED, error_body, is_username, unreadable};
use crate::contender::Outcome;

#[derive(Serialize, Deserr)]
#[deserr(error = Errors)]
pub struct Login {
    #[deserr(try_from(String) = non_empty -> Invalid)]
    username: String,
    #[deserr(try_from(String) = non_empty -> Invalid)]
    password: String,
    remember_me: bool,
}

#[derive(Serialize, Deserr)]
#[deserr(error = Errors, validate = confirmed -> Invalid)]
pub struct Signup {
    #[deserr(try_from(String) = valid_username -> Invalid)]
    username: String,
    #[deserr(try_from(String) = valid_email -> Invalid)]
    email: String,
    #[deserr(try_from(String) = length::<8, { usize::MAX }> -> Invalid)]
    password: String,
    password_confirm: String,
    #[deserr(try_from(String) = length::<1, 64> -> Invalid)]
    display_name: String,
    #[deserr(try_from(u8) = valid_age -> Invalid)]
    age: u8,
    #[deserr(default, try_from(Option<String>) = at_most::<500> -> Invalid)]
    bio: Option<String>,
    #[deserr(try_from(String) = length::<2, 2> -> Invalid)]
    country: String,
    #[deserr(default)]
    newsletter: bool,
    #[deserr(try_from(bool) = accepted -> Invalid)]
    accept_terms: bool,
}

#[derive(Serialize, Deserr)]
#[deserr(error = Errors)]
pub struct Order {
    customer: Customer,
    shipping: Shipping,
    #[deserr(try_from(Vec<Item>) = some_items -> Invalid)]
    items: Vec<Item>,
}

#[derive(Serialize, Deserr)]
#[deserr(error = Errors)]
struct Customer {
    #[deserr(try_from(String) = non_empty -> Invalid)]
    name: String,
    #[deserr(try_from(String) = valid_email -> Invalid)]
    email: String,
}

#[derive(Serialize, Deserr)]
#[deserr(error = Errors)]
struct Shipping {
    #[deserr(try_from(String) = non_empty -> Invalid)]
    street: String,
    #[deserr(try_from(String) = non_empty -> Invalid)]
    city: String,
    #[deserr(try_from(String) = non_empty -> Invalid)]
    postcode: String,
    #[deserr(try_from(String) = length::<2, 2> -> Invalid)]
    country: String,
}

#[derive(Serialize, Deserr)]
#[deserr(error = Errors)]
struct Item {
    #[deserr(try_from(String) = length::<1, 32> -> Invalid)]
    sku: String,
    #[deserr(try_from(u32) = valid_quantity -> Invalid)]
    quantity: u32,
    #[deserr(try_from(f64) = valid_price -> Invalid)]
    unit_price: f64,
    #[deserr(default, try_from(Option<String>) = at_most::<200> -> Invalid)]
    note: Option<String>,
}

pub struct Invalid(&'static str);

fn ensure<T>(holds: bool, value: T, message: &'static str) -> Result<T, Invalid> {
    if holds { Ok(value) } else { Err(Invalid(message)) }
}

fn non_empty(text: String) -> Result<String, Invalid> {
    ensure(!text.is_empty(), text, "Must not be empty.")
}

fn length<const MIN: usize, const MAX: usize>(text: String) -> Result<String, Invalid> {
    ensure((MIN..=MAX).contains(&text.chars().count()), text, "Is too short or too long.")
}

fn at_most<const MAX: usize>(text: Option<String>) -> Result<Option<String>, Invalid> {
    text.map(length::<0, MAX>).transpose()
}

fn valid_username(name: String) -> Result<String, Invalid> {
    length::<3, 32>(name).and_then(|name| ensure(is_username(&name), name, NOT_A_USERNAME))
}

fn valid_email(address: String) -> Result<String, Invalid> {
    ensure(garde::rules::email::parse_email(&address).is_ok(), address, "Must be an email address.")
}

fn valid_age(age: u8) -> Result<u8, Invalid> {
    ensure((13..=120).contains(&age), age, "Must be from 13 to 120.")
}

fn valid_quantity(quantity: u32) -> Result<u32, Invalid> {
    ensure((1..=999).contains(&quantity), quantity, "Must be from 1 to 999.")
}

fn valid_price(price: f64) -> Result<f64, Invalid> {
    ensure(price >= 0.0, price, "Must be at least 0.")
}

fn accepted(is_ticked: bool) -> Result<bool, Invalid> {
    ensure(is_ticked, is_ticked, NOT_ACCEPTED)
}

fn some_items(items: Vec<Item>) -> Result<Vec<Item>, Invalid> {
    ensure(!items.is_empty(), items, "Must not be empty.")
}

fn confirmed(signup: Signup, _: ValuePointerRef<'_>) -> Result<Signup, Invalid> {
    ensure(signup.password == signup.password_confirm, signup, "The passwords do not match.")
}

/// Each path with its message.
#[derive(Default)]
pub struct Errors(Vec<(String, &'static str)>);

impl MergeWithError<Invalid> for Errors {
    fn merge(earlier: Option<Self>, Invalid(message): Invalid, place: ValuePointerRef<'_>) -> ControlFlow<Self, Self> {
        let mut errors = earlier.unwrap_or_default();
        errors.0.push((Dotted(place).to_string(), message));
        ControlFlow::Continue(errors)
    }
}

impl MergeWithError<Self> for Errors {
    fn merge(earlier: Option<Self>, later: Self, _: ValuePointerRef<'_>) -> ControlFlow<Self, Self> {
        let Some(mut errors) = earlier else { return ControlFlow::Continue(later) };
        errors.0.extend(later.0);
        ControlFlow::Continue(errors)
    }
}

impl DeserializeError for Errors {
    fn error<V: IntoValue>(
        earlier: Option<Self>,
        error: ErrorKind<'_, V>,
        place: ValuePointerRef<'_>,
    ) -> ControlFlow<Self, Self> {
        match error {
            ErrorKind::MissingField { field } => {
                Self::merge(earlier, Invalid("This field is required."), place.push_key(field))
            }
            _ => Self::merge(earlier, Invalid("Has the wrong type."), place),
        }
    }
}

struct Dotted<'a>(ValuePointerRef<'a>);

impl Display for Dotted<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            ValuePointerRef::Origin => Ok(()),
            ValuePointerRef::Key { key, prev: ValuePointerRef::Origin } => f.write_str(key),
            ValuePointerRef::Key { key, prev } => write!(f, "{}.{key}", Dotted(*prev)),
            ValuePointerRef::Index { index, prev } => write!(f, "{}.{index}", Dotted(*prev)),
        }
    }
}

pub fn json<T: Deserr<Errors>>(body: &[u8]) -> Outcome<T> {
    let text = str::from_utf8(body).map_err(unreadable)?;
    let value: serde_json::Value = serde_json::from_str(text).map_err(unreadable)?;
    deserr::deserialize(value).map_err(|Errors(errors)| error_body(errors.into_iter()))
}
