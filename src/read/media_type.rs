//! `Content-Type` and `Content-Disposition` values.

use std::borrow::Cow;

use crate::issue::Malformed;

const READABLE: &[&str] = &["application/json", "application/x-www-form-urlencoded", "multipart/form-data"];

/// The formats that a request body can have.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum BodyFormat {
    Json,
    Urlencoded,
    Multipart,
}

impl BodyFormat {
    pub(crate) fn of(content_type: &str) -> Result<Self, Malformed> {
        let essence = essence(content_type.as_bytes());
        let is = |name: &str| essence.eq_ignore_ascii_case(name.as_bytes());
        match () {
            () if is_json(essence) => Ok(Self::Json),
            () if is(READABLE[1]) => Ok(Self::Urlencoded),
            () if is(READABLE[2]) => Ok(Self::Multipart),
            () => Err(Malformed::unsupported_media_type(READABLE)),
        }
    }
}

pub(crate) fn is_json(content_type: &[u8]) -> bool {
    let Some((family, name)) = essence(content_type).split_at_checked(b"application/".len()) else { return false };
    let suffix = name.rsplit(|byte| *byte == b'+').next().unwrap_or_default();
    family.eq_ignore_ascii_case(b"application/") && suffix.eq_ignore_ascii_case(b"json") && name.len() != b"+json".len()
}

/// What stands before the parameters.
pub(crate) fn essence(header: &[u8]) -> &[u8] {
    header[..memchr::memchr(b';', header).unwrap_or(header.len())].trim_ascii()
}

/// The first parameter called `name`.
pub(crate) fn parameter<'a>(header: &'a [u8], name: &str) -> Option<Cow<'a, [u8]>> {
    let [value] = first_of([name], parameters(header));
    value
}

/// The first value that each of the `wanted` names has, in any case.
pub(crate) fn first_of<'a, V, const N: usize>(
    wanted: [&str; N],
    named: impl Iterator<Item = (&'a [u8], V)>,
) -> [Option<V>; N] {
    let mut values = [const { None }; N];
    for (name, value) in named {
        if let Some(nth) = wanted.iter().position(|wanted| name.trim_ascii().eq_ignore_ascii_case(wanted.as_bytes())) {
            values[nth].get_or_insert(value);
        }
    }
    values
}

/// The name and the value of each parameter, up to the first that cannot be read.
pub(crate) fn parameters(header: &[u8]) -> impl Iterator<Item = (&[u8], Cow<'_, [u8]>)> {
    let mut rest = header;
    std::iter::from_fn(move || {
        loop {
            rest = &rest[rest.iter().position(|byte| *byte == b';')? + 1..];
            let (key, after) = rest.split_at(rest.iter().position(|byte| matches!(byte, b'=' | b';'))?);
            let Some(after) = after.strip_prefix(b"=") else { continue };
            let value;
            (value, rest) = match after.trim_ascii_start() {
                [b'"', quoted @ ..] => with_escaped_quotes(quoted).or_else(|| as_written(quoted))?,
                bare => (essence(bare).into(), bare),
            };
            return Some((key, value));
        }
    })
}

/// A value, and what follows it.
type Unquoted<'a> = Option<(Cow<'a, [u8]>, &'a [u8])>;

/// RFC 9110's quoted string, if it escapes a quote. A browser never does so, and to it a backslash is an ordinary byte.
fn with_escaped_quotes(quoted: &[u8]) -> Unquoted<'_> {
    let (mut end, mut has_quote) = (memchr::memchr2(b'"', b'\\', quoted)?, false);
    while *quoted.get(end)? != b'"' {
        has_quote |= quoted[end..].starts_with(br#"\""#);
        end += if quoted[end] == b'\\' { 2 } else { 1 };
    }
    (has_quote && ends_parameter(&quoted[end + 1..])).then(|| (unescaped(&quoted[..end]).into(), &quoted[end..]))
}

/// Some clients leave a quote inside a file name, so only a quote that ends the parameter closes it.
fn as_written(quoted: &[u8]) -> Unquoted<'_> {
    let end = memchr::memchr_iter(b'"', quoted).find(|at| ends_parameter(&quoted[at + 1..]))?;
    Some((quoted[..end].into(), &quoted[end..]))
}

fn ends_parameter(rest: &[u8]) -> bool {
    matches!(rest.trim_ascii_start(), [] | [b';', ..])
}

/// Each backslash gives way to the byte after it.
pub(crate) fn unescaped(quoted: &[u8]) -> Vec<u8> {
    let mut bytes = quoted.iter().copied();
    std::iter::from_fn(|| bytes.next().and_then(|byte| if byte == b'\\' { bytes.next() } else { Some(byte) })).collect()
}
