//! The derive, and all else where the library meets serde.

#[path = "../core/support.rs"]
#[expect(dead_code, reason = "most of it serves the core tests")]
mod support;

mod attributes;
mod cost;
mod defaults;
mod enums;
mod exports;
mod in_memory;
mod judge;
mod losses;
mod openapi;
#[path = "../exports/outside/mod.rs"]
#[expect(dead_code)]
mod outside;
mod ports;
mod queries;
mod secrets;
mod serde_values;
mod switch;
mod updates;
mod usual;
mod ways;
