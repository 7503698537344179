//! The command line.

use std::ffi::OsString;
use std::path::PathBuf;

use formwork::{Options, Report, Strategy};

pub const USAGE: &str = "\
usage: check FORM [FILE] [OPTIONS]

Reads FILE, or standard input, and prints the report as JSON. Exits 0 if the input is accepted, 1 if it is rejected,
and 2 for a wrong call.

FORM is account, comment, connection, login, order, profile, reservation, signup, survey or user.

  --content-type TYPE  a Content-Type value, or application/toml; by default .form and .toml go by their ending, and
                       all else is JSON
  --strategy NAME      pedantic (default), validated, ior, either or forma
  --report NAME        full (default), forma, forma1, messages or problem
  --coerce             read JSON strings as form text
  --schema             print the form's JSON Schema and read nothing";

const STRATEGIES: [(&str, Strategy); 5] = [
    ("pedantic", Strategy::Pedantic),
    ("validated", Strategy::Validated),
    ("ior", Strategy::Ior),
    ("either", Strategy::Either),
    ("forma", Strategy::Forma),
];

const REPORTS: [(&str, Report); 5] = [
    ("full", Report::Full),
    ("forma", Report::Forma),
    ("forma1", Report::Forma1),
    ("messages", Report::Messages),
    ("problem", Report::Problem),
];

pub struct Call {
    pub form: String,
    pub file: Option<PathBuf>,
    pub content_type: String,
    pub options: Options,
    pub report: Report,
    pub wants_schema: bool,
}

impl Call {
    pub fn parse(mut arguments: impl Iterator<Item = OsString>) -> Result<Self, String> {
        let (mut options, mut report, mut content_type, mut wants_schema) = (Options::new(), Report::Full, None, false);
        let mut plain = Vec::new();
        while let Some(argument) = arguments.next() {
            let Some(flag) = argument.to_str().filter(|text| text.starts_with("--")) else {
                plain.push(argument);
                continue;
            };
            let (flag, attached) =
                flag.split_once('=').map_or((flag, None), |(flag, value)| (flag, Some(value.to_owned())));
            let value =
                || attached.or_else(|| arguments.next()?.into_string().ok()).ok_or(format!("{flag} needs a value"));
            match flag {
                "--content-type" => content_type = Some(value()?),
                "--strategy" => options = options.strategy(named(STRATEGIES, &value()?, "strategy")?),
                "--report" => report = named(REPORTS, &value()?, "report")?,
                "--coerce" => options = options.coerce(true),
                "--schema" => wants_schema = true,
                _ => return Err("there is no such option".into()),
            }
        }
        let (form, file) = match plain.as_slice() {
            [form] => (form, None),
            [form, file] => (form, (file != "-").then(|| PathBuf::from(file))),
            _ => return Err("give a form, and at most one file".into()),
        };
        let content_type = content_type.unwrap_or_else(|| type_by_ending(file.as_ref()).to_owned());
        Ok(Self { form: form.to_string_lossy().into_owned(), file, content_type, options, report, wants_schema })
    }

    pub fn is_toml(&self) -> bool {
        self.content_type
            .split(';')
            .next()
            .is_some_and(|essence| essence.trim().eq_ignore_ascii_case("application/toml"))
    }
}

fn named<T>(known: [(&str, T); 5], name: &str, kind: &str) -> Result<T, String> {
    known
        .into_iter()
        .find(|(known, _)| *known == name)
        .map(|(_, value)| value)
        .ok_or(format!("there is no such {kind}"))
}

fn type_by_ending(file: Option<&PathBuf>) -> &'static str {
    match file.and_then(|file| file.extension()?.to_str()).map(str::to_ascii_lowercase).as_deref() {
        Some("form") => "application/x-www-form-urlencoded",
        Some("toml") => "application/toml",
        _ => "application/json",
    }
}
