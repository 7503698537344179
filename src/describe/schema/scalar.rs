//! The schemas of single values.

use serde_json::{Number, Value, json};

use super::{Keywords, counted, keywords, nothing};
use crate::describe::bounds::{self, Count};
use crate::describe::graph::must_be_ticked;
use crate::describe::rules;
use crate::parser::Shape;
use crate::shape::{Constraint, Kind};

const LONGEST_EMAIL: usize = 254;
#[cfg(feature = "jiff")]
const DAY: &str = "[0-9]{4}-(0[1-9]|1[0-2])-(0[1-9]|[12][0-9]|3[01])";
#[cfg(feature = "jiff")]
const CLOCK: &str = r"([01][0-9]|2[0-3]):[0-5][0-9](:[0-5][0-9](\.[0-9]{1,9}0*)?)?";

#[inline]
pub(super) fn schema(shape: &Shape, is_openapi: bool) -> Keywords {
    match &shape.kind {
        Kind::Text { is_trimmed } => text(shape, *is_trimmed),
        Kind::Boolean | Kind::Checkbox if must_be_ticked(shape) => keywords(json!({"type": "boolean", "enum": [true]})),
        Kind::Boolean | Kind::Checkbox => keywords(json!({"type": "boolean"})),
        Kind::Integer { min, max } => listed(integer(shape, (*min, *max), is_openapi), shape),
        Kind::Float { .. } => bounded(keywords(json!({"type": "number"})), shape),
        #[cfg(feature = "rust_decimal")]
        Kind::Decimal { has_decimal_comma } => {
            let mark = if *has_decimal_comma { "," } else { r"\." };
            let pattern = format!("^[+-]?([0-9]+{mark}?|[0-9]*{mark}[0-9]+)([eE][+-]?[0-9]+)?$");
            bounded(keywords(json!({"type": ["string", "number"], "pattern": pattern})), shape)
        }
        Kind::Email { is_international } => email(shape, *is_international, is_openapi),
        #[cfg(feature = "url")]
        Kind::Url { schemes } => {
            let schemes: Vec<String> = schemes.iter().map(|scheme| in_any_case(scheme)).collect();
            hinted(matching(&format!("^({}):", schemes.join("|"))), "uri", is_openapi)
        }
        #[cfg(feature = "uuid")]
        Kind::Uuid => formatted(matching("^[0-9A-Fa-f]{8}(-[0-9A-Fa-f]{4}){3}-[0-9A-Fa-f]{12}$"), "uuid"),
        #[cfg(feature = "jiff")]
        Kind::Date { format: None } => formatted(matching(&format!("^{DAY}$")), "date"),
        #[cfg(feature = "jiff")]
        Kind::Date { format: Some(format) } => {
            let own = rules::literally(format).replace("YYYY", "[0-9]{4}");
            matching(&format!("^({}|{DAY})$", own.replace("MM", "[0-9]{1,2}").replace("DD", "[0-9]{1,2}")))
        }
        // The format `time` needs an offset, which these two refuse.
        #[cfg(feature = "jiff")]
        Kind::Time => matching(&format!("^{CLOCK}$")),
        #[cfg(feature = "jiff")]
        Kind::DatetimeLocal => matching(&format!("^{DAY}[T ]{CLOCK}$")),
        #[cfg(feature = "jiff")]
        Kind::Timestamp => {
            let pattern = format!("^{DAY}[Tt ]{CLOCK}([Zz]|[+-][0-9]{{2}}:[0-9]{{2}})$");
            formatted(matching(&pattern), "date-time")
        }
        Kind::Choice(names) if !names.is_empty() => {
            let mut seen = std::collections::HashSet::new();
            let names: Vec<_> = names.iter().filter(|name| seen.insert(*name)).collect();
            keywords(json!({"type": "string", "enum": names}))
        }
        Kind::File if is_openapi => file(shape),
        Kind::Choice(_) | Kind::File | Kind::Nothing => nothing(),
        _ => Keywords::new(),
    }
}

#[inline]
fn matching(pattern: &str) -> Keywords {
    keywords(json!({"type": "string", "pattern": pattern}))
}

#[inline]
fn formatted(mut schema: Keywords, format: &str) -> Keywords {
    schema.insert("format".into(), format.into());
    schema
}

/// Names a format that is narrower than the parser, in such a way that no validator asserts it.
#[inline]
fn hinted(mut schema: Keywords, format: &str, is_openapi: bool) -> Keywords {
    if is_openapi {
        return formatted(schema, format);
    }
    schema.insert("anyOf".into(), json!([{"format": format}, {}]));
    schema
}

/// Checks see trimmed text, so what was sent may be longer and may not match.
#[inline]
fn text(shape: &Shape, is_trimmed: bool) -> Keywords {
    let Count { min, max } = Count::of_characters(shape);
    let schema = keywords(json!({"type": "string"}));
    let schema = counted(schema, Count { min, max: max.filter(|_| !is_trimmed) }, "Length");
    if is_trimmed { schema } else { listed(with_patterns(schema, shape), shape) }
}

#[inline]
fn email(shape: &Shape, is_international: bool, is_openapi: bool) -> Keywords {
    let (pattern, format) = if is_international {
        ("^[^@ ]+@[^@ ]+$".to_owned(), "idn-email")
    } else {
        let label = "[A-Za-z0-9]([A-Za-z0-9-]{0,61}[A-Za-z0-9])?";
        (format!(r"^[A-Za-z0-9.!#$%&'*+/=?^_`{{|}}~-]+@{label}(\.{label})*$"), "email")
    };
    let Count { min, max } = Count::of_characters(shape);
    let max = Some(max.map_or(LONGEST_EMAIL, |max| max.min(LONGEST_EMAIL)));
    let schema = counted(with_patterns(matching(&pattern), shape), Count { min, max }, "Length");
    // Few validators know `idn-email`, and a strict one refuses a schema that names it.
    if is_international && !is_openapi { schema } else { hinted(schema, format, is_openapi) }
}

#[inline]
fn with_patterns(mut schema: Keywords, shape: &Shape) -> Keywords {
    let mut patterns = shape.constraints.iter().filter_map(|constraint| match constraint {
        #[cfg(feature = "regex")]
        Constraint::Pattern(pattern) => super::ecmascript::translate(pattern),
        Constraint::Text(rule) => Some(rules::pattern(rule)),
        _ => None,
    });
    if !schema.contains_key("pattern") {
        schema.extend(patterns.next().map(|first| ("pattern".into(), first.into())));
    }
    let further: Vec<Value> = patterns.map(|pattern| json!({"pattern": pattern})).collect();
    schema.extend((!further.is_empty()).then(|| ("allOf".into(), further.into())));
    schema
}

#[inline]
fn listed(mut schema: Keywords, shape: &Shape) -> Keywords {
    match rules::allowed(shape) {
        Some(none) if none.is_empty() => return nothing(),
        allowed => schema.extend(allowed.map(|values| ("enum".into(), json!(values)))),
    }
    schema
}

/// To OpenAPI the length of binary data is its bytes.
#[inline]
fn file(shape: &Shape) -> Keywords {
    let size = |constraint: &Constraint| if let Constraint::FileSize(most) = constraint { Some(*most) } else { None };
    let count = Count { min: 0, max: shape.constraints.iter().find_map(size) };
    counted(keywords(json!({"type": "string", "format": "binary"})), count, "Length")
}

#[inline]
fn integer(shape: &Shape, (min, max): (i128, u128), is_openapi: bool) -> Keywords {
    let mut schema = keywords(json!({"type": "integer"}));
    // Without a format, generators of clients take 32 bits.
    let [least, most] = bounds::whole(shape, min, max);
    let is_wide = min == i64::MIN.into() || [least, most].iter().any(|end| i32::try_from(*end).is_err());
    let format = match () {
        () if !is_wide || max > u64::MAX.into() => None,
        () if most > i64::MAX.into() => Some("uint64"),
        () => Some("int64"),
    };
    schema.extend(format.filter(|_| is_openapi).map(|format| ("format".into(), format.into())));
    let step = rules::step(shape).and_then(|step| u64::try_from(step).ok());
    schema.extend(step.map(|step| ("multipleOf".into(), step.into())));
    for (name, end) in ["minimum", "maximum"].into_iter().zip([least, most]) {
        let number = i64::try_from(end).map(Number::from).or_else(|_| u64::try_from(end).map(Number::from));
        schema.extend(number.ok().map(|number| (name.into(), number.into())));
    }
    schema
}

#[inline]
fn bounded(mut schema: Keywords, shape: &Shape) -> Keywords {
    let names = [["minimum", "exclusiveMinimum"], ["maximum", "exclusiveMaximum"]];
    for (names, end) in names.into_iter().zip(bounds::real(shape)) {
        let Some(end) = end else { continue };
        let number = end.at.to_string().parse::<i64>().map_or_else(|_| Value::from(end.at), Value::from);
        schema.insert(names[usize::from(end.is_excluded)].into(), number);
    }
    schema
}

#[cfg(feature = "url")]
#[inline]
fn in_any_case(word: &str) -> String {
    let either_case = |c: char| format!("[{}{}]", c.to_ascii_uppercase(), c.to_ascii_lowercase());
    rules::literally(word).chars().map(|c| if c.is_ascii_alphabetic() { either_case(c) } else { c.into() }).collect()
}
