//! The JSON text that a value was read from.

use super::Input;
use crate::document::ROOT;
use crate::read::typed::json_spans;

impl<'a> Input<'a> {
    /// It is `None` in any other format. Few forms ask, so the nodes do not keep it, and the text is searched once.
    pub(crate) fn json_text(self) -> Option<&'a str> {
        let document = self.scope.document;
        let (root, text) = if document.is_json { (ROOT, self.scope.body.as_bytes()) } else { self.json_part_around()? };
        let mut notes = document.memo.notes();
        let spans = notes.json_spans.entry(root).or_insert_with(|| json_spans(text));
        let span = spans.get(self.place().checked_sub(root)? as usize)?.clone();
        self.budget().spend(span.len() / crate::document::BYTES_IN_A_UNIT)?;
        std::str::from_utf8(text.get(span.start as usize..span.end as usize)?).ok()
    }

    /// The place of the root of the JSON part that holds this value, and the part's bytes.
    fn json_part_around(self) -> Option<(u32, &'a [u8])> {
        let parts = &self.scope.document.parts;
        self.budget().spend(parts.len())?;
        parts.iter().find_map(|part| {
            let root = *part.json.as_ref()?.as_ref().ok()?;
            let bytes =
                part.bytes.whole().ok().filter(|_| self.go_to(root).span().contains(&(self.place() as usize)))?;
            Some((root, crate::read::unicode::plain(bytes)?.as_bytes()))
        })
    }
}
