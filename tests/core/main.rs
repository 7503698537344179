//! The library without its extractors and exports, one module a topic.

#[path = "../../examples/check/forms/mod.rs"]
mod forms;
mod support;

mod alternatives;
mod checks;
mod clients;
mod combinations;
mod composition;
mod conventions;
mod draft;
mod effects;
mod examples;
mod hardening;
mod json;
mod json_judge;
mod json_reader;
mod keys;
mod laws;
mod layers;
mod macros;
mod multipart;
mod only;
mod parts;
mod refined;
mod reports;
mod shapes;
mod sources;
mod spellings;
mod strategies;
mod urlencoded;
mod values;
