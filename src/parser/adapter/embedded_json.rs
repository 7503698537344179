//! JSON inside a string.

use super::{Adapted, Adapter, Detour, WalkOn, in_document};
use crate::cursor::{Input, inner};
use crate::parser::{Data, Inspect, Mark, Walk, Written};
use crate::shape::{Shape, Spelling};

/// Reads a string as JSON for `parser`, whose errors lie below the field's path. A value that is no string is read as
/// it is.
///
/// A multipart part whose own type is JSON needs no such help.
///
/// ```
/// # use formwork::prelude::*;
/// form! {
///     #[derive(Debug)] struct Filter { year: u16 }
///     #[derive(Debug)] struct Search { filter: Filter = embedded_json(Filter::form()) }
/// }
///
/// assert_eq!(Search::from_source(source::query(r#"filter={"year":2030}"#)).unwrap().filter.year, 2030);
/// let rejection = Search::from_source(source::query("filter={}")).unwrap_err();
/// assert_eq!(rejection.to_string(), "filter.year: This field is required.");
/// ```
#[doc(alias = "json")]
pub fn embedded_json<P>(parser: P) -> Adapted<P, EmbeddedJson> {
    Adapted(parser, EmbeddedJson)
}

#[derive(Debug, Clone, Copy)]
pub struct EmbeddedJson;

impl<T> Adapter<T> for EmbeddedJson {
    fn before(&self, input: Input<'_>, _: Mark) -> impl Detour {
        in_document(move |run| {
            let text = input.as_str().filter(|_| !input.is_blank_scalar());
            text.map(|text| inner::json(input, text).map_err(|malformed| run.refuse_json(&malformed))).transpose()
        })
    }

    fn describe(&self, shape: &mut Shape) {
        shape.spelling = Spelling::Json;
    }

    #[inline]
    fn is_blank(&self, input: Input<'_>, parser: &impl Inspect) -> bool {
        input.as_str().is_some_and(|text| text.trim() == "null") || parser.reads_as_blank(input)
    }

    fn walk<'p>(&self, _: Option<&T>, walk: &mut Walk<'p>, inner: impl WalkOn<'p>) -> Written {
        let written = inner(walk);
        if walk.is_writing() { self.spell(written) } else { written }
    }
}

impl EmbeddedJson {
    #[inline]
    fn spell(self, written: Written) -> Written {
        match written.json() {
            Some(json) if json.is_null() => written,
            // In a typed source too, a string would be read as JSON.
            Some(json) if json.is_string() => Written::string(json.to_string()),
            Some(json) => Data::Spelt(written, json.to_string()).into(),
            None => Written::Unknown,
        }
    }
}
