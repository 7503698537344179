//! Uploaded files.

use std::fmt;

use super::scalar::{unusable, usual_parser};
use crate::backport::start_of;
use crate::input::{Input, Scalar};
use crate::issue::{Issue, code};
use crate::name::Path;
use crate::parser::{Parser, Refused, Run, Shape};
use crate::shape::{Constraint, Kind};

/// Most file systems allow no longer a name.
const LONGEST_NAME: usize = 255;

/// Reads a file of a multipart body. A file input that was left alone is absent.
///
/// ```
/// # use formwork::prelude::*;
/// form! { #[derive(Debug)] struct Avatar { photo: Upload = file().max_bytes(4).types(&["image/*"]) } }
/// let upload = |content_type| {
///     let head = r#"Content-Disposition: form-data; name="photo"; filename="../me.png""#;
///     let body = format!("--X\r\n{head}\r\nContent-Type: {content_type}\r\n\r\nPNG\r\n--X--\r\n");
///     Avatar::from_source(source::body("multipart/form-data; boundary=X", &body))
/// };
///
/// assert_eq!(upload("image/png").unwrap().photo.safe_name().unwrap(), "me.png");
/// assert_eq!(upload("text/html").unwrap_err().to_string(), "photo: The file's type must be one of: image/*.");
/// ```
#[doc(alias = "upload")]
pub fn file() -> FileParser {
    FileParser { max_bytes: None, types: None }
}

/// The parser that [`file()`] makes.
#[derive(Debug, Clone, Copy)]
#[must_use]
pub struct FileParser {
    max_bytes: Option<usize>,
    types: Option<&'static [&'static str]>,
}

impl FileParser {
    /// Bounds the size: `too_large`.
    pub fn max_bytes(self, most: usize) -> Self {
        Self { max_bytes: Some(most), ..self }
    }

    /// Allows only these declared types, such as `application/pdf` or `image/*`: `not_allowed`. The type is the client's
    /// word, so check the bytes where it matters.
    pub fn types(self, allowed: &'static [&'static str]) -> Self {
        Self { types: Some(allowed), ..self }
    }
}

fn is_of_type(declared: Option<&str>, allowed: &str) -> bool {
    // RFC 7578 makes a part with no type plain text, but a client that leaves it out seldom means that.
    let Some(declared) = declared else {
        return ["text/plain", "application/octet-stream"]
            .into_iter()
            .any(|default| is_of_type(Some(default), allowed));
    };
    let essence = declared.split(';').next().unwrap_or_default().trim();
    match allowed.strip_suffix("/*") {
        Some(family) => {
            family == "*" || essence.split_once('/').is_some_and(|(sent, _)| sent.eq_ignore_ascii_case(family))
        }
        None => essence.eq_ignore_ascii_case(allowed),
    }
}

#[diagnostic::do_not_recommend]
impl Parser for FileParser {
    type Output = Upload;

    fn read(&self, input: Input<'_>, run: &mut Run) -> Result<Upload, Refused> {
        let Scalar::File(part) = input.scalar() else { return Err(unusable(input, "file", run)) };
        let mut outcome = Ok(());
        if let Some(most) = self.max_bytes.filter(|most| part.bytes.len() > *most) {
            let issue = Issue::from_code(code::TOO_LARGE).with_param("max", most).with_param("unit", "bytes");
            outcome = Err(run.blame(Path::default(), issue));
        }
        if let Some(types) =
            self.types.filter(|types| !types.iter().any(|allowed| is_of_type(part.content_type.as_deref(), allowed)))
        {
            let issue = Issue::from_code(code::NOT_ALLOWED).with_param("allowed", types).with_param("of", "file");
            outcome = Err(run.blame(Path::default(), issue));
        }
        outcome.map(|()| Upload {
            name: part.name.clone(),
            content_type: part.content_type.clone(),
            bytes: part.bytes.to_vec(),
        })
    }

    fn shape(&self) -> Shape {
        let types = self.types.map(|types| Constraint::FileTypes(types.to_vec()));
        Shape {
            constraints: self.max_bytes.map(Constraint::FileSize).into_iter().chain(types).collect(),
            ..Shape::new(Kind::File)
        }
    }
}

/// An uploaded file, held in memory. See [`file()`] for an example.
#[derive(Clone, PartialEq, Eq)]
pub struct Upload {
    name: String,
    content_type: Option<String>,
    bytes: Vec<u8>,
}

impl Upload {
    /// The name as the client sent it. It is never safe as a path: use [`safe_name`](Self::safe_name).
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The last component of the name, fit to be a file's name on Unix and on Windows, or `None` if nothing is left.
    ///
    /// It has no control or reserved character, no leading dot or hyphen, and at most 255 bytes. Two uploads can still
    /// have the same one.
    pub fn safe_name(&self) -> Option<String> {
        let last = self.name.rsplit(['/', '\\']).next()?.replace(is_unsafe, "_");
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

    /// The `Content-Type` that the client declared.
    pub fn content_type(&self) -> Option<&str> {
        self.content_type.as_deref()
    }

    /// The content.
    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// Takes the content.
    pub fn into_bytes(self) -> Vec<u8> {
        self.bytes
    }
}

fn is_unsafe(c: char) -> bool {
    let is_directional =
        matches!(c, '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    c.is_control() || is_directional || r#"<>:"|?*"#.contains(c)
}

/// Windows takes these names for devices, whatever their ending.
fn is_device(name: &str) -> bool {
    let stem = name.split('.').next().unwrap_or(name).trim_end().to_ascii_uppercase();
    let port = stem.strip_prefix("COM").or(stem.strip_prefix("LPT"));
    ["CON", "PRN", "AUX", "NUL", "CONIN$", "CONOUT$"].contains(&stem.as_str())
        || port.is_some_and(|number| number.parse().is_ok_and(char::is_numeric))
}

impl fmt::Debug for Upload {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { name, content_type, bytes } = self;
        f.debug_struct("Upload")
            .field("name", name)
            .field("content_type", content_type)
            .field("len", &bytes.len())
            .finish()
    }
}

usual_parser!(file() => Upload);
