//! Imports a CSV file, one form run a row: `cargo run --example import [FILE]`.
//!
//! With no file it reads a faulty sample.

mod sheet;

use std::process::ExitCode;

use formwork::prelude::*;

use crate::sheet::{Row, Sheet};

const SAMPLE: &str = "\
Name;Email;Age;Seats
Ada Lovelace;ada@example.com;36;2
;;;
Grace Hopper;grace@example.com;unknown;1
;nobody;;0
";

form! {
    struct Guest {
        name: String = text().trim(),
        email: String = email(),
        /// Nice to have, so a bad one is a warning.
        age: Option<u8> = integer().check(range(..=120)).optional().tolerant(None),
        seats: u32 = integer().check(range(1..=10)).default(1),
    }
}

fn main() -> ExitCode {
    let file = std::env::args_os().nth(1).map_or_else(|| Ok(SAMPLE.into()), std::fs::read);
    match file.map_err(|error| format!("cannot read the file: {error}")).and_then(|file| import(&file)) {
        Ok(0) => ExitCode::SUCCESS,
        Ok(_) => ExitCode::FAILURE,
        Err(obstacle) => {
            eprintln!("error: {obstacle}");
            ExitCode::from(2)
        }
    }
}

/// Returns how many rows were refused.
fn import(file: &[u8]) -> Result<usize, String> {
    let sheet = Sheet::read(file)?;
    check_header(&sheet.header)?;
    let (mut guests, mut refused) = (Vec::new(), 0);
    for row in &sheet.rows {
        match read_guest(&sheet.header, row) {
            Some(guest) => guests.push(guest),
            None => refused += 1,
        }
    }
    for Guest { name, email, age, seats } in &guests {
        println!(
            "imported {name:?} <{email}>, age {}, seats {seats}",
            age.map_or("unknown".into(), |age| age.to_string())
        );
    }
    println!("{} imported, {refused} refused", guests.len());
    Ok(refused)
}

/// A fault of the header would come again in every row, so it is said once.
fn check_header(header: &[String]) -> Result<(), String> {
    let columns = header.iter().filter(|name| !name.is_empty()).map(|name| (name, "?"));
    let outcome = Guest::form().strict().parse(source::pairs(columns).loose_names());
    let issues = outcome.as_ref().err().map_or(&[][..], Rejection::issues);
    if let Some(missing) = issues.iter().find(|issue| issue.code() == "required") {
        let names = Guest::wire_names().collect::<Vec<_>>().join(", ");
        return Err(format!("the first row has no column \"{}\"; it should name the columns {names}", missing.path()));
    }
    if let Some(repeated) = issues.iter().find(|issue| issue.code() == "duplicate") {
        return Err(format!("two columns are named \"{}\"", repeated.path()));
    }
    issues
        .iter()
        .filter(|issue| issue.code() == "unknown_field")
        .for_each(|issue| println!("header: warning: {issue}"));
    // To a form, a name that comes again exactly is one more value.
    let mut seen = std::collections::HashSet::new();
    match header.iter().position(|name| !name.is_empty() && !seen.insert(name)) {
        Some(again) => Err(format!("column {} has the same name as an earlier one", again + 1)),
        None => Ok(()),
    }
}

fn read_guest(header: &[String], Row { line, cells }: &Row) -> Option<Guest> {
    if cells.iter().skip(header.len()).any(|cell| !cell.trim().is_empty()) {
        println!("line {line}: error: The row has more cells than the header. Is a separator not in quotes?");
        return None;
    }
    let outcome = Guest::form().run(source::pairs(header.iter().zip(cells)).loose_names(), &Options::new());
    let (errors, warnings) = match &outcome {
        Ok(accepted) => (&[][..], Some(accepted.warnings())),
        Err(rejection) => (rejection.issues(), rejection.errors().map(Errors::warnings)),
    };
    errors.iter().for_each(|error| println!("line {line}: error: {error}"));
    warnings.into_iter().flatten().for_each(|warning| println!("line {line}: warning: {warning}"));
    outcome.ok().map(formwork::Accepted::into_value)
}
