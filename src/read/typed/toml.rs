//! TOML, with the line of every value.

use ::toml::Spanned;
use ::toml::de::{DeTable, DeValue};

use super::builder::{Builder, Stopped};
use crate::backport::start_of;
use crate::document::{Document, Group, Limits, Text, Value};
use crate::issue::Malformed;
use crate::read::unicode;

pub(crate) fn read_toml<'a>(file: &'a [u8], limits: &Limits) -> Result<Document<'a>, Malformed> {
    limits.admit_body(file.len())?;
    let text = unicode::decode(file)?;
    super::toml_size::admit(&text, limits)?;
    let table = DeTable::parse(&text).map_err(|error| syntax_error(&error, &text, limits))?;
    let line_ends = memchr::memchr_iter(b'\n', text.as_bytes()).collect();
    let mut writer = Writer { builder: Builder::new(limits), text: &text, line_ends };
    // Neither the absent node nor the file as a whole has a line.
    writer.builder.lines = vec![0, 0];
    let outcome = writer.table(Text::EMPTY, table.get_ref());
    writer.builder.finish(outcome, |Stopped| Malformed::syntax("TOML", Some("number out of range"), None))
}

/// `message` is the parser's fixed description. Only its `Display` quotes the file.
fn syntax_error(error: &::toml::de::Error, text: &str, limits: &Limits) -> Malformed {
    if error.message().contains("recurs") {
        return Malformed::too_deep(limits.depth);
    }
    let before = error.span().map(|span| start_of(text, span.start));
    let place = before.map(|before| {
        let line = before.rsplit('\n').next().unwrap_or_default();
        (before.matches('\n').count() + 1, line.chars().count() + 1)
    });
    Malformed::syntax("TOML", error.message().lines().next(), place)
}

struct Writer<'t> {
    builder: Builder,
    text: &'t str,
    line_ends: Vec<usize>,
}

impl Writer<'_> {
    fn table(&mut self, key: Text, table: &DeTable<'_>) -> Result<(), Stopped> {
        let at = self.builder.open(key)?;
        for (name, member) in table {
            let key = self.builder.store(name.get_ref())?;
            self.value(key, name.span().start, member)?;
        }
        self.builder.close(at, Group::Object, table.len() as u32);
        Ok(())
    }

    fn value(&mut self, key: Text, offset: usize, value: &Spanned<DeValue<'_>>) -> Result<(), Stopped> {
        let line = self.line_ends.partition_point(|end| *end < offset) + 1;
        self.builder.lines.push(line as u32);
        match value.get_ref() {
            DeValue::Boolean(value) => self.builder.push(key, Value::Bool(*value)),
            DeValue::String(text) => self.builder.push_copy(key, text),
            DeValue::Integer(number) if number.radix() == 10 => self.builder.push_numeral(key, number.as_str()),
            DeValue::Integer(number) => {
                let number = u128::from_str_radix(number.as_str(), number.radix()).map_err(|_| Stopped)?;
                self.builder.push_numeral(key, &number.to_string())
            }
            DeValue::Float(number) if number.as_str().ends_with(|c: char| c.is_ascii_digit()) => {
                self.builder.push_numeral(key, number.as_str())
            }
            DeValue::Float(number) => self.builder.push(key, Value::Float(number.as_str().parse().unwrap_or(f64::NAN))),
            DeValue::Datetime(moment) => {
                // The toml crate cuts a fraction after nine digits, so a longer one is taken from the file.
                let written = self.text.get(value.span()).unwrap_or_default();
                let digits =
                    written.split_once('.').map_or(0, |(_, rest)| rest.bytes().take_while(u8::is_ascii_digit).count());
                let text =
                    self.builder.store(&if digits > 9 { written.to_ascii_uppercase() } else { moment.to_string() })?;
                self.builder.push(key, Value::Datetime(text))
            }
            DeValue::Array(items) => {
                let at = self.builder.open(key)?;
                items.iter().try_for_each(|item| self.value(Text::EMPTY, item.span().start, item))?;
                self.builder.close(at, Group::List, items.len() as u32);
                Ok(())
            }
            DeValue::Table(table) => self.table(key, table),
        }
    }
}
