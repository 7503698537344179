//! A refined type, a flattened form, and strictness.

use formwork::prelude::*;
use formwork::refined::{Between, Refined};
use serde::Serialize;

pub type Port = Refined<Between<1, 65535>, u16>;

form! {
    #[derive(Debug, PartialEq, Serialize)]
    #[allow(deprecated, reason = "the form flattens the same field")]
    pub struct Connection {
        pub url: String,
        pub port: Port,
        #[serde(flatten)]
        pub retry flattened: Retry,
    }
    .strict()

    #[derive(Debug, PartialEq, Serialize)]
    pub struct Retry {
        pub attempts: u8 = integer().default(3),
        /// Seconds between attempts.
        pub backoff: Option<f64> = float().check(range(0.0..=60.0)).optional(),
    }
}
