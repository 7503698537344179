//! The type of a value that only its own JSON Schema describes.

use serde_json::Value;

use super::syntax::{key, optional, string, union};

#[inline]
pub(super) fn of_schema(schema: &Value) -> String {
    let each = |keyword: &str| schema[keyword].as_array().into_iter().flatten();
    let literal = |value: &Value| value.as_str().map_or_else(|| value.to_string(), string);
    let own: Vec<String> = match (schema.get("const"), &schema["type"]) {
        (Some(only), _) => vec![literal(only)],
        _ if schema["enum"].is_array() => each("enum").map(literal).collect(),
        (_, Value::String(name)) => vec![named(name, schema)],
        _ => each("type").filter_map(Value::as_str).map(|name| named(name, schema)).collect(),
    };
    let either: Vec<String> = each("anyOf").map(of_schema).collect();
    let parts =
        [own, either].into_iter().filter(|ways| !ways.is_empty()).map(union).chain(each("allOf").map(of_schema));
    match &parts.collect::<Vec<_>>()[..] {
        [] => "unknown".into(),
        [only] => only.clone(),
        all => format!("({})", all.join(") & (")),
    }
}

#[inline]
fn named(name: &str, schema: &Value) -> String {
    match (name, &schema["prefixItems"], &schema["properties"]) {
        ("integer", ..) => "number".into(),
        ("array", Value::Array(items), _) => format!("[{}]", Vec::from_iter(items.iter().map(of_schema)).join(", ")),
        ("array", ..) => format!("Array<{}>", of_schema(&schema["items"])),
        ("object", _, Value::Object(properties)) => {
            let required = schema["required"].as_array().map(Vec::as_slice).unwrap_or_default();
            let members = properties.iter().map(|(name, value)| match required.iter().any(|known| known == name) {
                true => format!("{}: {}; ", key(name), of_schema(value)),
                false => optional(name, vec![of_schema(value)]) + " ",
            });
            let is_open = schema.get("additionalProperties").is_some_and(|others| others != false);
            format!("{{ {}{}}}", members.collect::<String>(), if is_open { "[key: string]: unknown; " } else { "" })
        }
        ("object", ..) => format!("{{ [key: string]: {} }}", of_schema(&schema["additionalProperties"])),
        ("string" | "number" | "boolean" | "null", ..) => name.into(),
        _ => "unknown".into(),
    }
}
