//! Finding the button by which a page adds, removes or moves a row.

use super::ROW_BUTTON;
use super::scope::Scope;
use crate::document::Document;

/// The value of the row button that was pressed.
#[inline]
pub(crate) fn row_button(document: &Document<'_>) -> Option<String> {
    if document.is_text_source || document.origins.is_some() { find_row_button(document) } else { None }
}

fn find_row_button(document: &Document<'_>) -> Option<String> {
    // Nearly no body has one, and this is much quicker to find out.
    let mut keys = document.nodes.iter().map(|node| node.key);
    keys.find(|key| key.len as usize == ROW_BUTTON.len() && document.strings.get(*key) == ROW_BUTTON)?;
    let scope = Scope::root(document);
    let button = scope.input().members()?.find(|member| member.key() == ROW_BUTTON && member.is_from_text())?;
    Some(button.as_str().unwrap_or_default().to_owned())
}
