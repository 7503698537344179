//! Schemas, HTML constraints, TypeScript and test data. The ignored tests need `npm ci` in `outside/`, and Chromium.
#![cfg(all(
    feature = "async",
    feature = "jiff",
    feature = "proptest",
    feature = "regex",
    feature = "rust_decimal",
    feature = "schemars",
    feature = "unicode-segmentation",
    feature = "url",
    feature = "utoipa",
    feature = "uuid",
))]

#[path = "../../examples/check/forms/mod.rs"]
mod forms;
mod outside;
mod support;
mod tricky;

mod adapters;
mod formats;
mod html;
mod inputs;
mod schema;
mod strict;
mod typescript;

mod with_ajv;
mod with_chromium;
mod with_tsc;
