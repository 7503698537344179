//! Email addresses.

use std::sync::Arc;

use super::scalar::{invalid_format, trimmed_text};
use super::text_check::{AsCheck, TestsText};
use crate::cursor::Input;
use crate::issue::Issue;
use crate::parser::{Parser, Refused, Run, Shape, Walk, Written};
use crate::shape::format::{Format, Keyword};

/// The longest address that SMTP can carry, in bytes.
const LONGEST: usize = 254;
const LONGEST_LABEL: usize = 63;

/// Reads an address as a browser's email control does: by the HTML standard's grammar, and of at most 254 characters.
///
/// ```
/// # use formwork::prelude::*;
/// assert_eq!(standalone(email()).parse_json(r#"" ada@example.com""#).unwrap(), "ada@example.com");
/// assert!(standalone(email()).parse_json(r#""zoë@example.com""#).is_err());
/// assert!(standalone(email().international()).parse_json(r#""zoë@example.com""#).is_ok());
/// ```
pub fn email() -> EmailParser {
    EmailParser { is_international: false, is_dotted: false }
}

/// The parser that [`email`] makes.
#[derive(Debug, Clone, Copy)]
#[must_use]
pub struct EmailParser {
    is_international: bool,
    is_dotted: bool,
}

impl EmailParser {
    /// Also allows characters beyond ASCII, on both sides of the `@`, but for spaces, invisible ones and
    /// punctuation such as quotes. The bound of 254 is then on its bytes in UTF-8.
    pub fn international(self) -> Self {
        Self { is_international: true, ..self }
    }

    /// Also wants a dot in the domain, and no stray one before the `@`: not first, not last, and not beside another.
    ///
    /// ```
    /// # use formwork::prelude::*;
    /// let form = standalone(email().dotted());
    /// assert!(form.parse_json(r#""kim.lee@example.org""#).is_ok());
    /// assert!(form.parse_json(r#""kim@gmail""#).is_err() && form.parse_json(r#""kim.@example.org""#).is_err());
    /// ```
    pub fn dotted(self) -> Self {
        Self { is_dotted: true, ..self }
    }

    /// The same test as a check of text, which is kept as it was sent. So white space around an address is refused.
    ///
    /// ```
    /// # use formwork::prelude::*;
    /// form! { #[derive(Debug)] struct Mail { copy: Option<String> = text().optional().check(email().as_check()) } }
    ///
    /// assert!(Mail::from_json("{}").is_ok() && Mail::from_json(r#"{"copy": "kim"}"#).is_err());
    /// ```
    pub fn as_check(self) -> AsCheck<Self> {
        AsCheck(self)
    }

    #[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
    fn test(self, address: &str) -> Result<(), Issue> {
        if address.len() > LONGEST {
            let issue = invalid_format("email").with_param("reason", "length").with_param("max", LONGEST);
            return Err(if address.is_ascii() { issue } else { issue.with_word("unit", "bytes") });
        }
        if self.accepts(address) && (!self.is_dotted || is_dotted(address)) {
            Ok(())
        } else {
            Err(invalid_format("email"))
        }
    }

    #[inline]
    fn accepts(self, address: &str) -> bool {
        if !(address.is_ascii() || self.is_international && shows_all_it_holds(address)) {
            return false;
        }
        let bytes = address.as_bytes();
        let run_of =
            |class, bytes: &[u8]| bytes.iter().take_while(|byte| CLASSES[usize::from(**byte)] >= class).count();
        let ([_, ..], [b'@', domain @ ..]) = bytes.split_at(run_of(IN_LOCAL_PART, bytes)) else { return false };
        let mut domain = domain;
        loop {
            match domain.split_at(run_of(IN_LABEL, domain)) {
                (label, []) => return is_label(label),
                (label, [b'.', rest @ ..]) if is_label(label) => domain = rest,
                _ => return false,
            }
        }
    }
}

fn is_dotted(address: &str) -> bool {
    address.split_once('@').is_some_and(|(local, domain)| domain.contains('.') && !local.split('.').any(str::is_empty))
}

/// Whether it has nothing that is invisible, or that a word processor or a broken encoding has put there.
fn shows_all_it_holds(address: &str) -> bool {
    let is_foreign = |c: Option<char>| c.is_some_and(|c| !c.is_ascii() && !is_stray(c));
    address.char_indices().all(|(at, c)| match c {
        // Persian and the Indic scripts need these two between their letters.
        '\u{200c}' | '\u{200d}' => {
            let (before, rest) = address.split_at_checked(at).unwrap_or_default();
            is_foreign(before.chars().next_back()) && is_foreign(rest.chars().nth(1))
        }
        _ => !is_stray(c),
    })
}

fn is_stray(c: char) -> bool {
    // Unicode's default ignorable code points, with all of its general punctuation and its specials.
    let is_unseen = matches!(c, '\u{ad}' | '\u{34f}' | '\u{61c}' | '\u{115f}' | '\u{1160}' | '\u{17b4}' | '\u{17b5}')
        || matches!(c, '\u{180b}'..='\u{180f}' | '\u{2000}'..='\u{206f}' | '\u{3164}' | '\u{fe00}'..='\u{fe0f}')
        || matches!(c, '\u{feff}' | '\u{ffa0}' | '\u{fff0}'..='\u{ffff}' | '\u{1bca0}'..='\u{1bca3}')
        || matches!(c, '\u{1d173}'..='\u{1d17a}' | '\u{e0000}'..='\u{e0fff}');
    let is_around = matches!(c, '«' | '»' | '\u{3001}' | '\u{3008}'..='\u{3011}' | '＜' | '＞' | '＠' | '，' | '；');
    c.is_control() || c.is_whitespace() || is_unseen || is_around
}

const IN_LOCAL_PART: u8 = 1;
/// All of these may stand in the local part too.
const IN_LABEL: u8 = 2;

static CLASSES: [u8; 256] = {
    let (mut table, mut byte) = ([IN_LABEL; 256], 0_u8);
    while byte.is_ascii() {
        table[byte as usize] = match byte {
            b'0'..=b'9' | b'A'..=b'Z' | b'a'..=b'z' | b'-' => IN_LABEL,
            ..=b' ' | 0x7F | b'"' | b'(' | b')' | b',' | b':' | b';' | b'<' | b'>' | b'@' | b'['..=b']' => 0,
            _ => IN_LOCAL_PART,
        };
        byte += 1;
    }
    table
};

#[inline]
fn is_label(label: &[u8]) -> bool {
    let starts_character = |byte: &&u8| !matches!(**byte, 0x80..0xC0);
    !matches!(label, [] | [b'-', ..] | [.., b'-'])
        && (label.len() <= LONGEST_LABEL || label.iter().filter(starts_character).count() <= LONGEST_LABEL)
}

impl TestsText for EmailParser {
    #[inline]
    fn test_text(&self, address: &str) -> Result<(), Issue> {
        self.test(address)
    }
}

#[diagnostic::do_not_recommend]
impl Parser for EmailParser {
    type Output = String;

    fn read(&self, input: Input<'_>, run: &mut Run) -> Result<String, Refused> {
        let address = trimmed_text(input, "email", run)?;
        self.test(address).map_err(|issue| run.unreadable(issue))?;
        Ok(Box::<str>::from(address).into_string())
    }

    /// To serde the field is a string, which may be blank.
    fn is_blank(&self, input: Input<'_>) -> bool {
        input.is_blank_scalar() || input.as_str().is_some_and(|text| text.trim().is_empty())
    }

    fn shape(&self) -> Shape {
        let (is_international, label) = (self.is_international, "[A-Za-z0-9]([A-Za-z0-9-]{0,61}[A-Za-z0-9])?");
        let format = Format {
            keyboard: Some("email"),
            longest_text: Some(LONGEST),
            sample: Some(Arc::new(move |number, length| sample(number, length, is_international))),
            ..Format::new("email")
        };
        Shape::formatted(if is_international {
            Format { keyword: Some(("idn-email", Keyword::OpenApiOnly)), ..format.pattern("^[^@ ]+@[^@ ]+$") }
        } else {
            let marks = "!#$%&'*+/=?^_`{|}~-";
            let pattern = match self.is_dotted {
                true => format!(r"^[A-Za-z0-9{marks}]+(\.[A-Za-z0-9{marks}]+)*@{label}(\.{label})+$"),
                false => format!(r"^[A-Za-z0-9.{marks}]+@{label}(\.{label})*$"),
            };
            format.pattern(pattern).schema_format("email").control("email")
        })
    }

    #[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
    fn walk(&self, address: &String, walk: &mut Walk<'_>) -> Written {
        walk.demand(address.is_empty(), || self.test(address));
        walk.write(|| Written::string(address))
    }
}

#[inline]
fn sample(number: u64, length: usize, is_international: bool) -> String {
    let choice = |nth: usize| usize::from(number.rotate_left(5 * nth as u32) as u8);
    let domain = ["example.com", "mail.example.org", "a-1.example", "localhost", "a.b"][choice(0) % 5];
    let alphabet = ["abcdefgh", "abcXYZ019", "ab1.+_-'", if is_international { "aëЖ中" } else { "xyz" }][choice(1) % 4];
    let local =
        (0..length.saturating_sub(domain.len() + 1).max(1)).map(|nth| alphabet.chars().cycle().nth(choice(nth + 2)));
    format!("{}@{domain}", local.flatten().collect::<String>())
}
