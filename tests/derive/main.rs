//! The derive, and all else where the library meets serde.

#[path = "../core/support.rs"]
#[expect(dead_code, reason = "most of it serves the core tests")]
mod support;

mod attributes;
mod cost;
mod defaults;
mod enums;
mod exports;
mod judge;
mod ports;
mod secrets;
mod serde_values;
mod switch;
mod usual;
mod ways;
