//! A list in one value.

use super::{Adapted, Adapter, Detour, Refused, Run, WalkOn, in_document};
use crate::cursor::{Input, inner};
use crate::document::{Document, Matching};
use crate::parser::{Data, Ending, Mark, Walk, Written};
use crate::read::text::named::header_elements;
use crate::shape::{Shape, Spelling};

/// Splits a text source's value at `delimiter` for `list` to read, as in `ids=1,2,3`.
///
/// White space around an item is dropped. The name may still be repeated, and JSON still has an array. OpenAPI's
/// parameters get the style of a comma, a space or a `|`.
///
/// ```
/// # use formwork::prelude::*;
/// form! { #[derive(Debug)] struct Search { ids: Vec<u32> = delimited(',', list(integer())) } }
///
/// assert_eq!(Search::from_source(source::query("ids=1,2,3")).unwrap().ids, [1, 2, 3]);
/// let rejection = Search::from_source(source::query("ids=1,two")).unwrap_err();
/// assert_eq!(rejection.to_string(), "ids.1: Must be a whole number.");
/// ```
#[doc(alias = "split", alias = "comma_separated", alias = "explode")]
pub fn delimited<P>(delimiter: char, list: P) -> Adapted<P, Delimited> {
    Adapted(list, Delimited(delimiter))
}

#[derive(Debug, Clone, Copy)]
pub struct Delimited(char);

impl<T> Adapter<T> for Delimited {
    fn before(&self, input: Input<'_>, _: Mark) -> impl Detour {
        in_document(move |run| self.undo(input, run))
    }

    fn describe(&self, shape: &mut Shape) {
        shape.spelling = Spelling::Delimited(self.0);
    }

    fn walk<'p>(&self, _: Option<&T>, walk: &mut Walk<'p>, inner: impl WalkOn<'p>) -> Written {
        let written = inner(walk);
        if walk.is_writing() { self.spell(written) } else { written }
    }
}

impl Delimited {
    #[inline]
    fn undo<'a>(self, input: Input<'a>, run: &mut Run) -> Result<Option<Document<'a>>, Refused> {
        let values = input.items().filter(|_| input.is_textual() && !input.is_absent() && input.json_part().is_none());
        let texts: Option<Vec<_>> = values.and_then(|values| values.map(|value| value.input.as_str()).collect());
        let Some(texts) = texts else { return Ok(None) };
        let items = texts.into_iter().map(str::trim).filter(|text| !text.is_empty());
        let list = match input.as_str().filter(|_| input.matching() == Matching::Header) {
            Some(header) => inner::list(input, header_elements(header, self.0)),
            None => inner::list(input, items.flat_map(|text| text.split(self.0)).map(str::trim)),
        };
        list.map(Some).map_err(|malformed| run.end(Ending::Malformed(malformed)))
    }

    #[inline]
    fn spell(self, list: Written) -> Written {
        if let Some(Data::Needs(least, list)) = list.data() {
            return self.spell(list.clone()).needing(*least);
        }
        let Some(Data::List(items) | Data::Set(items)) = list.data() else { return list };
        let Some(texts) = items.iter().map(Written::text).collect::<Option<Vec<_>>>() else { return Written::Unknown };
        let is_inexact = texts.iter().any(|text| text.is_empty() || text.contains(self.0) || text.trim() != text);
        Written::from(Data::Spelt(list, texts.join(&self.0.to_string()))).inexact_if(is_inexact)
    }
}
