//! From the parts that a scanner has found to a document.

use std::collections::BinaryHeap;

use super::headers::{Headers, ONLY_JSON, unescape};
use super::scanner::Scanner;
use crate::document::{Bytes, Document, Limits, Node, Part, Text, UNCOUNTED, Value};
use crate::issue::{Malformed, code};
use crate::read::text::charset::{CHARSET_FIELD, Charset};
use crate::read::text::split_name;
use crate::read::text::tree::Tree;
use crate::read::typed;

/// `on_disk` gives the content of a part that was taken out of the body, by the part's position.
pub(crate) fn read_scanned<'a>(
    content_type: &str,
    (body, scanner): (&'a [u8], &Scanner),
    on_disk: &dyn Fn(usize) -> Option<Bytes<'a>>,
    limits: &Limits,
) -> Result<Document<'a>, Malformed> {
    let parts = scanner.finish(body)?.iter().enumerate().map(|(nth, span)| {
        let bytes = on_disk(nth).unwrap_or(Bytes::InBody(&body[span.content.clone()]));
        Ok((Headers::parse(&body[span.headers.clone()])?, bytes))
    });
    let mut parts: Vec<(Headers<'_>, Bytes<'a>)> = parts.collect::<Result<_, Malformed>>()?;
    // A file input that was left alone sends no name and no bytes.
    parts.retain(|(headers, bytes)| bytes.len() > 0 || !headers.file_name.as_deref().is_some_and(<[u8]>::is_empty));

    let charset_field =
        || Charset::labelled(parts.iter().find(|(headers, _)| headers.name == CHARSET_FIELD)?.1.whole().ok()?);
    let charset = Charset::of_content_type(content_type.as_bytes()).or_else(charset_field).unwrap_or(Charset::Utf8);
    let text_bytes = parts.iter().filter(|(headers, _)| headers.is_text()).map(|(_, bytes)| bytes.len() as usize).sum();
    let files = parts.iter().filter(|(headers, _)| headers.file_name.is_some()).count();
    limits.admit_text(text_bytes)?;

    let mut reader =
        Reader { tree: Tree::new(limits, parts.len()), charset, limits, text_bytes, files, json: BinaryHeap::new() };
    reader.admit_files()?;
    parts.iter().try_for_each(|(headers, bytes)| reader.add(headers, *bytes))?;
    Ok(reader.finish())
}

struct Reader<'a, 'l> {
    tree: Tree<'a>,
    charset: Charset,
    limits: &'l Limits,
    text_bytes: usize,
    files: usize,
    /// The size, the position and the depth of each part whose type is JSON.
    json: BinaryHeap<(u64, usize, usize)>,
}

impl<'a> Reader<'a, '_> {
    fn admit_files(&self) -> Result<(), Malformed> {
        if self.files > self.limits.files { Err(Malformed::too_many(self.limits.files, "files")) } else { Ok(()) }
    }

    fn add(&mut self, headers: &Headers<'_>, bytes: Bytes<'a>) -> Result<(), Malformed> {
        let (name, value) = match self.charset.decode(&headers.name) {
            Some(name) => (name, self.value(headers, bytes)?),
            None => (String::from_utf8_lossy(&headers.name), Value::Undecodable),
        };
        if let (Value::Part(nth), true) = (value, headers.is_json()) {
            self.json.push((bytes.len(), nth as usize, split_name(&name, self.limits.depth).len()));
        }
        let name = self.tree.document.strings.store(&unescape(&name))?;
        self.tree.insert(name, value)
    }

    fn value(&mut self, headers: &Headers<'_>, bytes: Bytes<'a>) -> Result<Value, Malformed> {
        let content_type = || headers.content_type.and_then(|declared| String::from_utf8(declared.to_vec()).ok());
        let part = |file_name, text, is_undecodable, is_file| Part {
            file_name,
            content_type: content_type(),
            bytes,
            is_file,
            text,
            is_undecodable,
            json: None,
        };
        let part = if headers.file_name.is_none() && headers.content_type == Some(ONLY_JSON) {
            part(None, None, false, false)
        } else if headers.file_name.is_some() {
            let name = headers.decoded_file_name(self.charset);
            part(Some(name.clone().unwrap_or_default()), None, name.is_none(), true)
        } else {
            let fits = headers.is_text() || bytes.len() <= (self.limits.body_bytes - self.text_bytes) as u64;
            let content = bytes.whole().ok().filter(|_| fits);
            let text = content.map(|content| self.decode(headers, content)).transpose()?.flatten();
            if !headers.may_be_file() || bytes.len() == 0 {
                return Ok(text.map_or(Value::Undecodable, Value::Text));
            }
            // Some clients give every field a type, so one that is text as well does not use up the files.
            let is_file = text.is_none() || self.files < self.limits.files;
            self.files += usize::from(is_file);
            self.admit_files()?;
            part(None, text, content.is_some() && text.is_none(), is_file)
        };
        self.tree.document.parts.push(part);
        Ok(Value::Part(self.tree.document.parts.len() as u32 - 1))
    }

    fn decode(&mut self, headers: &Headers<'_>, content: &[u8]) -> Result<Option<Text>, Malformed> {
        let charset = headers.content_type.and_then(Charset::of_part).unwrap_or(self.charset);
        let Some(text) = charset.decode(content) else { return Ok(None) };
        self.text_bytes += if headers.is_text() { 0 } else { content.len() };
        self.tree.document.strings.store(&text).map(Some)
    }

    fn finish(mut self) -> Document<'a> {
        let (mut document, limits) = (self.tree.finish(), self.limits);
        // A large JSON file, which no form may want to look into, must not take the room of its own small description.
        for (size, nth, depth) in self.json.into_sorted_vec() {
            let Part { bytes, ref file_name, .. } = document.parts[nth];
            self.text_bytes = self.text_bytes.saturating_add(if file_name.is_some() { size as usize } else { 0 });
            let place = (limits.admit_text(self.text_bytes))
                .and_then(|()| bytes.whole().map_err(Malformed::too_much_text))
                .and_then(|json| append_json(&mut document, json, depth, limits));
            document.parts[nth].json = Some(place);
        }
        document
    }
}

/// Makes a JSON part of each value that spells an object. It stays text for a parser of text.
#[cfg(any(feature = "actix-web", feature = "http"))]
pub(crate) fn json_in_values(document: &mut Document<'_>, limits: &Limits) {
    for place in 0..document.nodes.len() {
        let (Value::Text(text) | Value::PlainText(text)) = document.nodes[place].value else { continue };
        let json = Some(document.strings.get(text)).filter(|json| json.starts_with('{')).map(str::to_owned);
        let Some(Ok(root)) = json.map(|json| append_json(document, json.as_bytes(), limits.depth / 2, limits)) else {
            continue;
        };
        document.nodes[place].value = Value::Part(document.parts.len() as u32);
        let (bytes, text, json) = (Bytes::InBody(&[]), Some(text), Some(Ok(root)));
        document.parts.push(Part {
            file_name: None,
            content_type: None,
            bytes,
            is_file: false,
            text,
            is_undecodable: false,
            json,
        });
    }
}

/// Puts the nodes of `json` after the document's own, and gives the place of the first.
fn append_json(document: &mut Document<'_>, json: &[u8], depth: usize, limits: &Limits) -> Result<u32, Malformed> {
    let (mut read, first) = (Document::default(), document.nodes.len());
    let left =
        limits.depth(limits.depth.saturating_sub(depth)).values((limits.values + UNCOUNTED).saturating_sub(first));
    typed::read_json(json, &left, &mut read).map_err(|malformed| match malformed.issue().code() {
        code::TOO_DEEP => Malformed::too_deep(limits.depth),
        code::TOO_MANY_VALUES => limits.too_many_values(),
        _ => malformed,
    })?;
    for node in &read.nodes[1..] {
        let mut copy = |text| document.strings.store(read.strings.get(text));
        let node = Node { key: copy(node.key)?, value: node.value.moved(first as u32 - 1, copy)? };
        document.nodes.push(node);
    }
    Ok(first as u32)
}
