//! The sizes and the types of files, as people know them.

use serde_json::Value;

const UNITS: [(u64, &str); 6] =
    [(1 << 30, "GiB"), (1_000_000_000, "GB"), (1 << 20, "MiB"), (1_000_000, "MB"), (1 << 10, "KiB"), (1000, "kB")];

/// A number and its unit, unless that is bytes. It is rounded down to a tenth, so a file of that size is within the limit.
pub(crate) fn size(bytes: u64) -> Option<(String, &'static str)> {
    // A binary unit is for a size that was plainly stated in it.
    let suits = |unit: u64| unit % 1000 == 0 || (bytes % unit == 0 && bytes % 1000 != 0);
    let (unit, name) = UNITS.into_iter().find(|(unit, _)| bytes >= *unit && suits(*unit))?;
    let (whole, tenths) = (bytes / unit, bytes % unit * 10 / unit);
    Some((if tenths == 0 { whole.to_string() } else { format!("{whole}.{tenths}") }, name))
}

/// The names of the `allowed` types, each once. A family such as `image/*` is `image`.
pub(crate) fn type_names(allowed: &Value) -> Vec<Value> {
    let mut names = Vec::new();
    for name in allowed.as_array().into_iter().flatten().filter_map(Value::as_str).map(type_name).map(Value::from) {
        if !names.contains(&name) {
            names.push(name);
        }
    }
    names
}

fn type_name(allowed: &str) -> String {
    let (family, subtype) = allowed.split_once('/').unwrap_or(("", allowed));
    let short = match subtype.strip_prefix("vnd.openxmlformats-officedocument.").unwrap_or(subtype) {
        "*" => return family.to_owned(),
        "wordprocessingml.document" => "docx",
        "spreadsheetml.sheet" => "xlsx",
        "presentationml.presentation" => "pptx",
        "msword" => "doc",
        "vnd.ms-excel" => "xls",
        "vnd.ms-powerpoint" => "ppt",
        "vnd.oasis.opendocument.text" => "odt",
        "vnd.oasis.opendocument.spreadsheet" => "ods",
        "vnd.oasis.opendocument.presentation" => "odp",
        "plain" => "txt",
        "mpeg" if family == "audio" => "mp3",
        "svg+xml" => "svg",
        "quicktime" => "mov",
        other if other.starts_with("vnd.") || other == "octet-stream" => return allowed.to_owned(),
        other => other.strip_prefix('.').or(other.strip_prefix("x-")).unwrap_or(other),
    };
    short.to_ascii_uppercase()
}
