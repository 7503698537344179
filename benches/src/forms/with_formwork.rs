//! formwork.

use formwork::Report;
use formwork::prelude::*;
use serde::Serialize;

use super::{NOT_A_USERNAME, is_username, unreadable};
use crate::contender::Outcome;

form! {
    #[derive(Serialize)]
    pub struct Login {
        username: String = text().check(non_empty()),
        password: String = text().check(non_empty()).secret(),
        remember_me: bool = boolean(),
    }

    #[derive(Serialize)]
    pub struct Signup {
        username: String = text()
            .check(length(3..=32))
            .ensure(|name| is_username(name), Issue::new("invalid_character", NOT_A_USERNAME)),
        email: String = email(),
        password: String = text().check(length(8..)).secret(),
        password_confirm: String = text().secret(),
        display_name: String = text().check(length(1..=64)),
        age: u8 = integer().check(range(13..=120)),
        bio: Option<String> = text().check(length(..=500)).optional(),
        country: String = text().check(length(2..=2)),
        newsletter: bool = checkbox(),
        accept_terms: bool = checkbox().check(accepted()),
    }
    .confirms(Signup::password_confirm, Signup::password)

    #[derive(Serialize)]
    pub struct Order {
        customer: Customer,
        shipping: Shipping,
        items: Vec<Item> = list(Item::form()).length(1..),
    }

    #[derive(Serialize)]
    struct Customer {
        name: String = text().check(non_empty()),
        email: String = email(),
    }

    #[derive(Serialize)]
    struct Shipping {
        street: String = text().check(non_empty()),
        city: String = text().check(non_empty()),
        postcode: String = text().check(non_empty()),
        country: String = text().check(length(2..=2)),
    }

    #[derive(Serialize)]
    struct Item {
        sku: String = text().check(length(1..=32)),
        quantity: u32 = integer().check(range(1..=999)),
        unit_price: f64 = float().check(range(0.0..)),
        note: Option<String> = text().check(length(..=200)).optional(),
    }
}

/// The report that the extractors send by default.
fn problem<S>(rejection: Rejection<S>) -> String {
    Report::Problem.reject(rejection).into_body()
}

pub fn json<T: FromForm>(body: &[u8]) -> Outcome<T> {
    T::from_json(body).map_err(problem)
}

pub fn json_with_full_report<T: FromForm>(body: &[u8]) -> Outcome<T> {
    T::from_json(body).map_err(|rejection| Report::Full.reject(rejection).into_body())
}

pub fn sonic<T: FromForm>(body: &[u8]) -> Outcome<T> {
    let mut deserializer = sonic_rs::Deserializer::from_slice(body);
    let value = T::from_source(source::deserializer(&mut deserializer)).map_err(problem)?;
    deserializer.end().map_err(unreadable)?;
    Ok(value)
}

pub fn urlencoded<T: FromForm>(body: &[u8]) -> Outcome<T> {
    T::from_source(source::urlencoded(body)).map_err(problem)
}
