//! The keys of a text source that belong to the page, and to no field.

use super::cursor::Input;
use super::document::Document;
use super::scope::Scope;

/// The name of a button that adds, removes or moves a row.
pub(crate) const ROW_BUTTON: &str = "_formwork_rows";

impl Document<'_> {
    /// The value of the row button that was pressed.
    #[inline]
    pub(crate) fn row_button(&self) -> Option<String> {
        if self.is_text_source || self.origins.is_some() { self.find_row_button() } else { None }
    }

    fn find_row_button(&self) -> Option<String> {
        // Nearly no body has one, and this is much quicker to find out.
        self.nodes
            .iter()
            .find(|node| node.key.len as usize == ROW_BUTTON.len() && self.strings.get(node.key) == ROW_BUTTON)?;
        let scope = Scope::root(self);
        let button = scope.input().members()?.find(|member| member.key() == ROW_BUTTON && member.is_from_text())?;
        Some(button.as_str().unwrap_or_default().to_owned())
    }
}

impl Input<'_> {
    /// A browser fills in `_charset_` by itself.
    pub(super) fn is_reserved(self) -> bool {
        self.is_from_text() && ["_charset_", ROW_BUTTON].contains(&self.key())
    }
}
