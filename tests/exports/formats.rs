//! A type of the user's own, with a format.

use std::fmt;
use std::str::FromStr;

use formwork::describe::{Description, Inputs};
use formwork::page::Page;
use formwork::prelude::*;
use formwork::value::{Format, formatted};
use serde_json::json;

use crate::support::samples;

#[derive(Debug, PartialEq)]
struct Colour(u32);

impl FromStr for Colour {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let digits = text.strip_prefix('#').filter(|it| it.len() == 6 && it.chars().all(|c| c.is_ascii_hexdigit()));
        digits.and_then(|digits| u32::from_str_radix(digits, 16).ok()).map(Self).ok_or(format!("{text} is no colour"))
    }
}

impl fmt::Display for Colour {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "#{:06x}", self.0)
    }
}

fn colour() -> impl Parser<Output = Colour> + Send + Sync {
    let format = Format::new("colour").pattern("^#[0-9A-Fa-f]{6}$").schema_format("color").control("color");
    formatted(format.sample(|number| Colour(number as u32 >> 8).to_string()))
}

form! {
    #[derive(Debug)]
    struct Theme { ink: Colour = colour() }
}

#[test]
fn the_type_reads_the_value_and_its_error_is_not_shown() {
    assert_eq!(Theme::from_source(source::urlencoded("ink=+%23ff0000")).unwrap().ink, Colour(0xff_0000));
    let rejection = Theme::from_json(r#"{"ink": "crimson"}"#).unwrap_err();
    assert_eq!(rejection.to_string(), "ink: Is not in the expected format.");
    assert_eq!(rejection.issues()[0].param("expected").unwrap(), "colour");
}

#[test]
fn one_format_serves_every_export() {
    let description = Description::of(&Theme::form());
    assert_eq!(
        description.json_schema()["properties"]["ink"],
        json!({"type": "string", "pattern": "^#[0-9A-Fa-f]{6}$", "anyOf": [{"format": "color"}, {}]}),
    );
    assert_eq!(description.control(Theme::ink).to_string(), r#"name="ink" type="color" required"#);
    assert!(description.typescript("Theme").contains("  ink: string;"));

    let page = Page::edit(&Theme::form(), &Theme { ink: Colour(0xab) }).unwrap();
    assert!(page.field(Theme::ink).input().to_string().contains(r##"value="#0000ab""##));

    let bodies = samples(Inputs::of(Theme::form()).valid(), 20);
    assert!(bodies.iter().all(|body| Theme::from_source(source::value(body)).is_ok()));
    assert!(bodies.iter().any(|body| *body != bodies[0]));
}
