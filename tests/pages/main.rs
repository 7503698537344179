//! Pages: their fields, edit forms, rows, templates and languages.

mod browser;

mod derived;
mod edit;
mod fields;
mod languages;
mod law;
mod numbers;
mod people;
mod rows;
mod templates;
mod translations;
