//! Web addresses.

use ::url::Url;

use super::scalar::{invalid_format, trimmed_text, usual_parser};
use crate::cursor::Input;
use crate::issue::Issue;
use crate::parser::{Parser, Refused, Run, Shape, Walk, Written};
use crate::shape::format::{Format, literally};

/// Reads an absolute `http` or `https` [`Url`].
///
/// ```
/// # use formwork::prelude::*;
/// assert!(standalone(url()).parse_json(r#""https://example.com""#).is_ok());
/// assert!(standalone(url()).parse_json(r#""javascript:alert(1)""#).is_err());
/// assert!(standalone(url().schemes(&["postgres"])).parse_json(r#""postgres://db/shop""#).is_ok());
/// ```
pub fn url() -> UrlParser {
    UrlParser { schemes: &["http", "https"], has_own_schemes: false }
}

/// The parser that [`url()`] makes.
#[derive(Debug, Clone, Copy)]
#[must_use]
pub struct UrlParser {
    schemes: &'static [&'static str],
    /// The usual ones guard against a client, and so are not asked of a default.
    has_own_schemes: bool,
}

impl UrlParser {
    /// Allows these schemes in place of `http` and `https`.
    pub fn schemes(self, schemes: &'static [&'static str]) -> Self {
        Self { schemes, has_own_schemes: true }
    }

    fn test(self, url: &Url) -> Result<(), Issue> {
        let issue = || invalid_format("url").with_param("reason", "scheme").with_param("allowed", self.schemes);
        if self.schemes.iter().any(|scheme| scheme.eq_ignore_ascii_case(url.scheme())) { Ok(()) } else { Err(issue()) }
    }
}

#[diagnostic::do_not_recommend]
impl Parser for UrlParser {
    type Output = Url;

    fn read(&self, input: Input<'_>, run: &mut Run) -> Result<Url, Refused> {
        // The URL standard would silently drop a tab or a line break.
        let text = Some(trimmed_text(input, "url", run)?).filter(|text| !text.contains(char::is_control));
        let url = text.and_then(|text| Url::parse(text).ok()).ok_or_else(|| invalid_format("url"));
        url.and_then(|url| self.test(&url).map(|()| url)).map_err(|issue| run.unreadable(issue))
    }

    fn shape(&self) -> Shape {
        let (schemes, patterns) = (self.schemes, Vec::from_iter(self.schemes.iter().map(|scheme| in_any_case(scheme))));
        let sample = move |number: u64| {
            let scheme = schemes.iter().cycle().nth(number as u8 as usize).unwrap_or(&"");
            let tail = ["", "/", ":8080/a/b", "/?q=1&r=%20#top", "/é|"][(number >> 8) as usize % 5];
            format!("{scheme}://h{:x}.example{tail}", number >> 40)
        };
        let format = Format::new("url").pattern(format!("^({}):", patterns.join("|"))).schema_format("uri");
        Shape::formatted(Format { keyboard: Some("url"), ..format.control("url").sample(sample) })
    }

    fn walk(&self, url: &Url, walk: &mut Walk<'_>) -> Written {
        walk.demand(false, || if self.has_own_schemes { self.test(url) } else { Ok(()) });
        walk.write(|| Written::string(url.as_str()))
    }
}

#[inline]
fn in_any_case(word: &str) -> String {
    let either_case = |c: char| format!("[{}{}]", c.to_ascii_uppercase(), c.to_ascii_lowercase());
    literally(word).chars().map(|c| if c.is_ascii_alphabetic() { either_case(c) } else { c.into() }).collect()
}

usual_parser!(url() => Url);
