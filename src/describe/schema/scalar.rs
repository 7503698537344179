//! The schemas of single values.

use serde_json::{Number, Value, json};

use super::{Keywords, counted, described, keywords, nothing};
use crate::describe::bounds::{self, Count};
use crate::describe::graph::{must_be_ticked, prose, takes_empty_control};
use crate::describe::rules;
use crate::parser::Shape;
use crate::shape::format::{Format, Keyword};
use crate::shape::{Constraint, Kind};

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
        Kind::Formatted(format) => formatted(shape, format, is_openapi),
        Kind::Choice(names) if !names.is_empty() => {
            let mut seen = std::collections::HashSet::new();
            let names: Vec<_> = names.iter().filter(|name| seen.insert(*name)).collect();
            let mut schema = keywords(json!({"type": "string", "enum": names}));
            // `enum` has no room for a doc comment.
            if shape.variants.iter().any(|variant| prose(variant.doc).is_some()) {
                let documented = |name: &&String| {
                    let doc = shape.variant(name).and_then(|variant| prose(variant.doc));
                    Value::from(described(keywords(json!({"type": "string", "enum": [name]})), doc))
                };
                schema.insert("anyOf".into(), names.iter().map(documented).collect());
            }
            schema
        }
        Kind::File if is_openapi => file(shape),
        Kind::Choice(_) | Kind::File | Kind::Nothing => nothing(),
        _ => shape.own_schema.map(|schema| keywords(schema())).unwrap_or_default(),
    }
}

/// The schema of a map's keys, which are strings whatever they stand for.
#[inline]
pub(super) fn key(shape: &Shape) -> Option<Keywords> {
    let schema = match &shape.kind {
        _ if shape.is_tolerant || takes_empty_control(shape) => return None,
        Kind::Integer { min, .. } => {
            json!({"type": "string", "pattern": if *min < 0 { "^-?[0-9]+$" } else { "^[0-9]+$" }})
        }
        Kind::Boolean => json!({"type": "string", "enum": ["true", "false"]}),
        Kind::Choice(names) if !names.is_empty() => json!({"type": "string", "enum": names}),
        Kind::Text { .. } | Kind::Formatted(_) => schema(shape, false).into(),
        _ => return None,
    };
    Some(keywords(schema)).filter(|schema| schema.len() > 1)
}

#[inline]
fn formatted(shape: &Shape, format: &Format, is_openapi: bool) -> Keywords {
    let mut schema = keywords(json!({"type": "string"}));
    schema.extend(format.pattern.clone().map(|pattern| ("pattern".into(), pattern.into())));
    if let Some(longest) = format.longest_text {
        let Count { min, max } = Count::of_characters(shape);
        let max = Some(max.map_or(longest, |max| max.min(longest))).filter(|max| *max < usize::MAX);
        schema = counted(with_patterns(schema, shape), Count { min, max }, "Length");
    }
    schema.extend(format.keyword.and_then(|(word, keyword)| match keyword {
        Keyword::Hint if !is_openapi => Some(("anyOf".into(), json!([{"format": word}, {}]))),
        Keyword::OpenApiOnly if !is_openapi => None,
        _ => Some(("format".into(), word.into())),
    }));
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
fn with_patterns(mut schema: Keywords, shape: &Shape) -> Keywords {
    let mut further = Vec::new();
    for constraint in &shape.constraints {
        let (pattern, is_same) = match constraint {
            #[cfg(feature = "regex")]
            Constraint::Pattern(pattern) => match super::ecmascript::translate(pattern) {
                Some(translated) => (translated.pattern, !translated.is_wider),
                None => continue,
            },
            Constraint::Text(rule) => (rules::pattern(rule), true),
            _ => continue,
        };
        // Tools show `pattern` as the rule itself, so one that was widened is not put there.
        if is_same && !schema.contains_key("pattern") {
            schema.insert("pattern".into(), pattern.into());
        } else {
            further.push(json!({"pattern": pattern}));
        }
    }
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
