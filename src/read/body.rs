//! A whole request body, in any of its formats.

use super::media_type::BodyFormat;
use super::readable::{Sealed, Source};
use super::text::{multipart, urlencoded};
use super::typed;
use crate::document::{Document, Limits};
use crate::issue::Malformed;

#[derive(Clone, Copy)]
pub(crate) struct Json<'b>(pub(crate) &'b [u8]);

impl Sealed for Json<'_> {
    const HAS_PLAIN_KEYS: bool = true;
}

#[diagnostic::do_not_recommend]
impl Source for Json<'_> {
    #[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
    fn read<'a>(self, limits: &Limits, document: &mut Document<'a>) -> Result<(), Malformed>
    where
        Self: 'a,
    {
        typed::read_json(self.0, limits, document)
    }
}

/// A request body, after its content type.
#[derive(Clone, Copy)]
pub(crate) struct Body<'b>(pub(crate) &'b str, pub(crate) &'b [u8]);

impl Sealed for Body<'_> {}

#[diagnostic::do_not_recommend]
impl Source for Body<'_> {
    #[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
    fn read<'a>(self, limits: &Limits, document: &mut Document<'a>) -> Result<(), Malformed>
    where
        Self: 'a,
    {
        let Self(content_type, body) = self;
        match BodyFormat::of(content_type)? {
            BodyFormat::Json => typed::read_json(body, limits, document),
            BodyFormat::Urlencoded => urlencoded::read(content_type, body, limits).map(|read| *document = read),
            BodyFormat::Multipart => multipart::read(content_type, body, limits).map(|read| *document = read),
        }
    }
}
