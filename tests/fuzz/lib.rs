//! What the fuzz targets share: one form that uses every example form, and the properties of any outcome.

#[path = "../../examples/check/forms/mod.rs"]
pub mod forms;

use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};

use formwork::prelude::*;
use formwork::source::Source;
use formwork::{Limits, Report, Strategy};

use crate::forms::{Comment, Connection, Profile, Reservation, Signup, Survey};

form! {
    #[derive(Debug, serde::Serialize)]
    pub struct Everything {
        survey flattened: Survey,
        comment: Option<Comment> = Comment::form().optional().tolerant(None),
        connection: Option<Connection>,
        profile: Option<Profile>,
        reservation: Option<Reservation>,
        signup: Option<Signup>,
        either: Vec<u8> = list(integer()).or(entries(integer::<u8>()).map(|map| map.into_values().collect())).default(Vec::new()),
        pair: Option<(f32, Vec<Option<i128>>)> = value().optional(),
        joined: Option<Vec<u8>> = delimited(',', list(integer()).skip_blanks()).optional(),
        embedded: Option<Connection> = embedded_json(Connection::form()).optional(),
        dotted as "a.b" | "c[]": Option<String>,
    }
}

/// Options that vary with the input, so that each strategy and small limits get their share.
pub fn options(input: &[u8]) -> Options {
    let strategy = [Strategy::Pedantic, Strategy::Validated, Strategy::Ior, Strategy::Either, Strategy::Forma];
    let limits = if input.len().is_multiple_of(3) { Limits::new().issues(2) } else { Limits::new() };
    Options::new().strategy(strategy[input.len() % 5]).coerce(input.len().is_multiple_of(7)).limits(limits)
}

/// Text that the fuzzer cannot put into a key, since it changes with the input.
pub fn marker(input: &[u8]) -> String {
    format!("m{:016x}", BuildHasherDefault::<DefaultHasher>::default().hash_one(input))
}

/// The full report.
pub fn answer(source: impl Source, options: &Options) -> String {
    Report::Full.reply(Everything::form().run(source, options)).into_body()
}

/// Panics if any output of a rejection holds `marker`, or if its `Display` has more lines than issues.
pub fn assert_discreet(source: impl Source + Copy, options: &Options, marker: &str) {
    _ = Everything::form().draft(source, options);
    for report in [Report::Full, Report::Forma, Report::Forma1, Report::Messages, Report::Problem] {
        let Err(rejection) = Everything::form().run(source, options) else { return };
        let shown = rejection.to_string();
        let lines =
            rejection.issues().len() + usize::from(rejection.errors().is_some_and(|errors| errors.is_truncated()));
        assert_eq!(shown.split(char::is_control).count(), lines);
        let output = format!("{shown} {rejection:?}") + report.reject(rejection).body();
        assert!(!output.contains(marker), "{output}");
    }
}
