//! `Accept` and `Accept-Language`.

use std::cmp::Reverse;

use axum::http::{HeaderMap, HeaderName, header};

/// What such a header lists, in lower case, with the most wanted first and the refused left out.
pub fn preferences(header: &str) -> Vec<String> {
    let weighed = header.split(',').filter_map(|entry| {
        let mut parts = entry.split(';').map(|part| part.trim().to_ascii_lowercase());
        let name = parts.next()?;
        let weight = parts.find_map(|part| part.strip_prefix("q=")?.parse::<f32>().ok()).unwrap_or(1.0);
        (weight > 0.0).then_some((name, (weight * 1000.0) as u16))
    });
    let mut weighed: Vec<_> = weighed.collect();
    weighed.sort_by_key(|(_, weight)| Reverse(*weight));
    weighed.into_iter().map(|(name, _)| name).collect()
}

/// A list may come in several lines.
pub fn list(headers: &HeaderMap, name: HeaderName) -> String {
    headers.get_all(name).iter().map(|line| String::from_utf8_lossy(line.as_bytes())).collect::<Vec<_>>().join(", ")
}

pub fn wants_html(headers: &HeaderMap) -> bool {
    let wanted = preferences(&list(headers, header::ACCEPT));
    wanted.iter().find(|name| *name == "text/html" || name.ends_with("json")).is_some_and(|name| name == "text/html")
}
