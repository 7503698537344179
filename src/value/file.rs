//! Reading a file, and testing its size and its type.

use super::scalar::{unusable, usual_parser};
use super::upload::Upload;
use crate::cursor::Input;
use crate::document::Bytes;
use crate::issue::{Issue, code};
use crate::name::Path;
use crate::parser::{Parser, Refused, Run, Shape, Walk, Written};
use crate::shape::{Constraint, Kind};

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
/// assert_eq!(upload("text/html").unwrap_err().to_string(), "photo: The file's type must be one of: image.");
/// ```
#[doc(alias = "upload")]
pub fn file() -> FileParser {
    FileParser { max_bytes: None, types: None, detected: None }
}

/// Finds the names and the extensions of a file's type, by its content.
type Detect = fn(Bytes<'_>) -> Vec<String>;

/// The parser that [`file()`] makes.
#[derive(Debug, Clone, Copy)]
#[must_use]
pub struct FileParser {
    max_bytes: Option<usize>,
    types: Option<&'static [&'static str]>,
    detected: Option<(&'static [&'static str], Detect)>,
}

impl FileParser {
    /// Bounds the size: `too_large`.
    pub fn max_bytes(self, most: usize) -> Self {
        Self { max_bytes: Some(most), ..self }
    }

    /// Allows only these declared types, such as `application/pdf` or `image/*`, and names with these extensions, such as
    /// `.csv`: `not_allowed`. Both are the client's word, so where it matters use `detected_types`, with the feature `infer`.
    pub fn types(self, allowed: &'static [&'static str]) -> Self {
        Self { types: Some(allowed), ..self }
    }

    /// Like [`types`](Self::types), but it goes by the file's first bytes, and not by what the client declared. The
    /// upload's `content_type` is then the type that was found.
    ///
    /// It knows the formats of the `infer` crate. Text has no signature, so it passes for `text/plain`, for `text/csv`, and for
    /// `application/octet-stream`, which is any unknown type. A file that starts as an image does may still hold anything after that.
    ///
    /// ```
    /// # use formwork::prelude::*;
    /// form! { struct Avatar { photo: Upload = file().detected_types(&["image/*"]) } }
    /// let upload = |content| {
    ///     let head = "Content-Disposition: form-data; name=photo; filename=a.png\r\nContent-Type: image/png";
    ///     let body = format!("--X\r\n{head}\r\n\r\n{content}\r\n--X--\r\n");
    ///     Avatar::from_source(source::body("multipart/form-data; boundary=X", &body))
    /// };
    ///
    /// assert_eq!(upload("GIF89a").unwrap().photo.content_type(), Some("image/gif"));
    /// assert!(upload("<script>").is_err());
    /// ```
    #[cfg(feature = "infer")]
    #[doc(alias = "sniff", alias = "magic")]
    pub fn detected_types(self, allowed: &'static [&'static str]) -> Self {
        let detect: Detect = |bytes| super::file_type::detect(bytes.start());
        Self { detected: Some((allowed, detect)), ..self }
    }

    /// A file is never written, and is tested only while it arrives.
    pub(super) fn walked(self, walk: &Walk<'_>) -> Written {
        let has_checks = self.max_bytes.is_some() || self.types.is_some() || self.detected.is_some();
        if has_checks && walk.is_verifying() { Written::Unknown } else { Written::Withheld }
    }

    /// Tests the file, which may have at most `room` bytes. The upload that it gives has none of them yet.
    pub(super) fn admit<'a>(
        self,
        input: Input<'a>,
        room: impl Fn(Bytes<'a>) -> Option<usize>,
        run: &mut Run,
    ) -> Result<(Upload, Bytes<'a>), Refused> {
        if run.is_surveying() {
            input.claims().into_iter().for_each(|mut claims| claims.takes_file = true);
            return Err(Refused);
        }
        let Some(part) = input.file() else { return Err(unusable(input, "file", run)) };
        if part.is_undecodable && part.file_name.is_some() {
            return Err(run.unreadable(Issue::from_code(code::ENCODING).with_param("of", "file_name")));
        }
        let (declared, mut outcome) = (part.content_type.as_deref(), Ok(()));
        let detected = self.detected.map(|(types, detect)| (types, detected_as(&detect(part.bytes), types)));
        if let Some(most) =
            self.max_bytes.into_iter().chain(room(part.bytes)).min().filter(|most| part.bytes.len() > *most as u64)
        {
            let issue = Issue::from_code(code::TOO_LARGE).with_param("max", most).with_param("unit", "bytes");
            outcome = Err(run.blame(Path::default(), issue));
        }
        let name = part.file_name.clone().unwrap_or_default();
        let fits = |allowed: &&str| {
            if allowed.starts_with('.') { has_extension(&name, allowed) } else { is_of_type(declared, allowed) }
        };
        let undetected = detected.as_ref().filter(|(_, found)| found.is_none()).map(|(types, _)| *types);
        if let Some(types) = undetected.or(self.types.filter(|types| !types.iter().any(fits))) {
            let issue = Issue::from_code(code::NOT_ALLOWED).with_param("allowed", types).with_param("of", "file");
            outcome = Err(run.blame(Path::default(), issue));
        }
        let content_type = detected.map_or_else(|| declared.map(str::to_owned), |(_, found)| found);
        outcome.map(|()| (Upload { name, content_type, bytes: Vec::new() }, part.bytes))
    }
}

/// The first of the `names` of a type that is allowed. An extension stands for the first of all, or, if the type is not
/// known, for the one before it.
fn detected_as(names: &[String], allowed: &[&str]) -> Option<String> {
    let nth = names.iter().position(|name| allowed.iter().any(|allowed| is_of_type(Some(name), allowed)))?;
    let meant = if names[0] == "application/octet-stream" { nth.saturating_sub(1) } else { 0 };
    Some(names[if names[nth].starts_with('.') { meant } else { nth }].clone())
}

fn has_extension(name: &str, extension: &str) -> bool {
    let start = name.len().checked_sub(extension.len());
    start.and_then(|start| name.get(start..)).is_some_and(|end| end.eq_ignore_ascii_case(extension))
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
        let (upload, bytes) = self.admit(input, |bytes| bytes.whole().err(), run)?;
        Ok(Upload { bytes: bytes.whole().map_err(|_| Refused)?.to_vec(), ..upload })
    }

    fn is_blank(&self, input: Input<'_>) -> bool {
        input.file().is_none() && input.is_blank_scalar()
    }

    fn walk(&self, _: &Upload, walk: &mut Walk<'_>) -> Written {
        self.walked(walk)
    }

    fn shape(&self) -> Shape {
        let types =
            self.types.or(self.detected.map(|(types, _)| types)).map(|types| Constraint::FileTypes(types.to_vec()));
        Shape {
            constraints: self.max_bytes.map(Constraint::FileSize).into_iter().chain(types).collect(),
            ..Shape::new(Kind::File)
        }
    }
}

usual_parser!(file() => Upload);
