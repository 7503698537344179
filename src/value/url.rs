//! Web addresses.

use ::url::Url;

use super::scalar::{invalid_format, trimmed_text, usual_parser};
use super::text_check::{AsCheck, TestsText};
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
    UrlParser { schemes: Some(&["http", "https"]), has_own_schemes: false }
}

/// The parser that [`url()`] makes.
#[derive(Debug, Clone, Copy)]
#[must_use]
pub struct UrlParser {
    /// With `None`, any is allowed.
    schemes: Option<&'static [&'static str]>,
    /// The usual ones guard against a client, and so are not asked of a default.
    has_own_schemes: bool,
}

impl UrlParser {
    /// Allows these schemes in place of `http` and `https`.
    pub fn schemes(self, schemes: &'static [&'static str]) -> Self {
        Self { schemes: Some(schemes), has_own_schemes: true }
    }

    /// Allows every scheme, as serde does. That includes `javascript:` and `file:`, so do not link to such an address or
    /// fetch it.
    pub fn any_scheme(self) -> Self {
        Self { schemes: None, has_own_schemes: true }
    }

    /// The same test as a check of text, which is kept as it was sent. So white space around an address is refused.
    ///
    /// ```
    /// # use formwork::prelude::*;
    /// let form = standalone(text().check(url().as_check()));
    /// assert_eq!(form.parse_json(r#""HTTPS://Example.org""#).unwrap(), "HTTPS://Example.org");
    /// assert!(form.parse_json(r#""example.org""#).is_err());
    /// ```
    pub fn as_check(self) -> AsCheck<Self> {
        AsCheck(self)
    }

    fn test_scheme(self, url: &Url) -> Result<(), Issue> {
        match self.schemes.filter(|schemes| !schemes.iter().any(|scheme| scheme.eq_ignore_ascii_case(url.scheme()))) {
            Some(allowed) => Err(invalid_format("url").with_param("reason", "scheme").with_param("allowed", allowed)),
            None => Ok(()),
        }
    }

    /// Refuses what the URL standard reads, but not as it was meant. It would drop a tab or a line break in silence.
    fn test(self, text: &str, url: &Url) -> Result<(), Issue> {
        let is_misread = text.contains(char::is_control) || text.trim() != text || is_run_together(text, url);
        if is_misread { Err(invalid_format("url")) } else { self.test_scheme(url) }
    }
}

/// Whether its host is really the end of one address and the start of another, or a second scheme.
fn is_run_together(text: &str, url: &Url) -> bool {
    let Some(host) = url.domain().filter(|_| url.is_special()) else { return false };
    let authority = text.split_once("//").and_then(|(_, rest)| rest.split_once("//")).map(|(authority, _)| authority);
    let is_scheme = |word: &str| !word.contains('/') && (word.ends_with(':') || matches!(host, "http" | "https"));
    host.contains([',', ';']) || (url.path().starts_with("//") && authority.is_some_and(is_scheme))
}

impl TestsText for UrlParser {
    fn test_text(&self, text: &str) -> Result<(), Issue> {
        self.test(text, &Url::parse(text).map_err(|_| invalid_format("url"))?)
    }
}

#[diagnostic::do_not_recommend]
impl Parser for UrlParser {
    type Output = Url;

    fn read(&self, input: Input<'_>, run: &mut Run) -> Result<Url, Refused> {
        let text = trimmed_text(input, "url", run)?;
        let url = Url::parse(text).map_err(|_| run.unreadable(invalid_format("url")))?;
        let parser = if !self.has_own_schemes && input.allows_any_scheme() { self.any_scheme() } else { *self };
        // Schemes that a variant names are a part of what tells it from the next.
        parser.test(text, &url).map(|()| url).map_err(|issue| match self.has_own_schemes {
            true => run.unreadable(issue),
            false => run.guard(input, issue),
        })
    }

    fn shape(&self) -> Shape {
        let schemes = self.schemes.unwrap_or(&["https", "ftp", "x-own"]);
        let patterns = Vec::from_iter(schemes.iter().map(|scheme| in_any_case(scheme)));
        let pattern = self.schemes.map_or("[A-Za-z][A-Za-z0-9+.-]*".into(), |_| patterns.join("|"));
        let sample = move |number: u64| {
            let scheme = schemes.iter().cycle().nth(number as u8 as usize).unwrap_or(&"");
            let tail = ["", "/", ":8080/a/b", "/?q=1&r=%20#top", "/é|"][(number >> 8) as usize % 5];
            format!("{scheme}://h{:x}.example{tail}", number >> 40)
        };
        let format = Format::new("url").pattern(format!("^({pattern}):")).schema_format("uri");
        Shape::formatted(Format { keyboard: Some("url"), ..format.control("url").sample(sample) })
    }

    fn walk(&self, url: &Url, walk: &mut Walk<'_>) -> Written {
        let is_guarded = self.has_own_schemes || walk.is_verifying();
        walk.demand(false, || if is_guarded { self.test_scheme(url) } else { Ok(()) });
        walk.write(|| Written::string(url.as_str()))
    }
}

#[inline]
fn in_any_case(word: &str) -> String {
    let either_case = |c: char| format!("[{}{}]", c.to_ascii_uppercase(), c.to_ascii_lowercase());
    literally(word).chars().map(|c| if c.is_ascii_alphabetic() { either_case(c) } else { c.into() }).collect()
}

usual_parser!(url() => Url);
