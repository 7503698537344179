//! Runs one of the example forms on a file and prints the report. Call it with no arguments to see how.

mod call;
mod forms;

use std::io::{Read, Write};
use std::process::ExitCode;

use formwork::describe::Description;
use formwork::prelude::*;
use serde::Serialize;

use crate::call::{Call, USAGE};

/// One byte past the largest limit is enough for the body to be refused.
const MOST_BYTES: u64 = (32 << 20) + 1;

fn main() -> ExitCode {
    match Call::parse(std::env::args_os().skip(1)).and_then(|call| dispatch(&call)) {
        Ok(true) => ExitCode::SUCCESS,
        Ok(false) => ExitCode::FAILURE,
        Err(mistake) => {
            eprintln!("error: {mistake}\n\n{USAGE}");
            ExitCode::from(2)
        }
    }
}

fn dispatch(call: &Call) -> Result<bool, String> {
    match call.form.as_str() {
        "account" => check::<forms::Account>(call),
        "comment" => check::<forms::Comment>(call),
        "connection" => check::<forms::Connection>(call),
        "login" => check::<forms::Login>(call),
        "order" => check::<forms::Order>(call),
        "profile" => check::<forms::Profile>(call),
        "reservation" => check::<forms::Reservation>(call),
        "signup" => check::<forms::Signup>(call),
        "survey" => check::<forms::Survey>(call),
        "user" => check::<forms::User>(call),
        _ => Err("there is no such form".into()),
    }
}

/// Returns whether the input was accepted.
fn check<T: FromForm + Serialize>(call: &Call) -> Result<bool, String> {
    if call.wants_schema {
        return print(&format!("{:#}", Description::of(&T::form()).json_schema())).map(|()| true);
    }
    let body = read(call).map_err(|error| format!("cannot read the input: {error}"))?;
    let outcome = if call.is_toml() {
        T::form().run(source::toml(&body), &call.options)
    } else {
        T::form().run(source::body(&call.content_type, &body), &call.options)
    };
    let reply = call.report.reply(outcome);
    print(&reply)?;
    Ok(reply.status() == 200)
}

fn read(call: &Call) -> std::io::Result<Vec<u8>> {
    let input: Box<dyn Read> = match &call.file {
        Some(path) => Box::new(std::fs::File::open(path)?),
        None => Box::new(std::io::stdin()),
    };
    let mut body = Vec::new();
    input.take(MOST_BYTES).read_to_end(&mut body)?;
    Ok(body)
}

fn print(output: &dyn std::fmt::Display) -> Result<(), String> {
    match writeln!(std::io::stdout(), "{output}") {
        Err(error) if error.kind() != std::io::ErrorKind::BrokenPipe => {
            Err(format!("cannot write the output: {error}"))
        }
        _ => Ok(()),
    }
}
