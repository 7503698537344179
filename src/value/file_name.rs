//! A name that a client sent, made fit to be a file's.

use crate::backport::start_of;

/// Most file systems allow no longer a name.
const LONGEST_NAME: usize = 255;

#[inline]
pub(super) fn safe_name(sent: &str) -> Option<String> {
    let last = sent.rsplit(['/', '\\']).next()?.replace(is_unsafe, "_");
    let name = last.trim_start_matches(|c: char| c.is_whitespace() || matches!(c, '.' | '-'));
    let mut name = Some(name.trim_end_matches(['.', ' '])).filter(|name| !name.is_empty())?.to_owned();
    // A long name loses the end of its stem, so that its ending stays what it was. One byte is left for the mark.
    let ending = name.rfind('.').filter(|dot| name.len() - dot <= 16).unwrap_or(name.len());
    if name.len() >= LONGEST_NAME {
        // With no ending kept, the cut itself could make one, as `.php` of `.phpx`.
        let filler = if ending == name.len() && name.contains('.') { "_" } else { "" };
        let kept = start_of(&name, LONGEST_NAME - 1 - filler.len() - (name.len() - ending)).len();
        name.replace_range(kept..ending, filler);
    }
    let name = name.trim_end_matches(' ');
    Some(if is_device(name) { format!("_{name}") } else { name.to_owned() })
}

#[inline]
fn is_unsafe(c: char) -> bool {
    let is_directional =
        matches!(c, '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    c.is_control() || is_directional || r#"<>:"|?*"#.contains(c)
}

/// Windows takes these names for devices, whatever their ending.
#[inline]
fn is_device(name: &str) -> bool {
    let stem = name.split('.').next().unwrap_or(name).trim_end().to_ascii_uppercase();
    let port = stem.strip_prefix("COM").or(stem.strip_prefix("LPT"));
    ["CON", "PRN", "AUX", "NUL", "CONIN$", "CONOUT$"].contains(&stem.as_str())
        || port.is_some_and(|number| number.parse().is_ok_and(char::is_numeric))
}
