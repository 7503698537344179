//! The frameworks have different types for one thing.

use std::borrow::Cow;

pub(super) trait Headers {
    fn lines(&self, name: &str) -> impl Iterator<Item = &[u8]>;

    /// All lines of one name as one value, which is empty if there is none.
    fn joined(&self, name: &str) -> Cow<'_, str> {
        let between = if name.eq_ignore_ascii_case("cookie") { "; " } else { ", " };
        let lines = self.lines(name).map(String::from_utf8_lossy);
        lines.reduce(|before, line| (before.into_owned() + between + &line).into()).unwrap_or_default()
    }

    /// Whether the list in the header `name` has `item`, in any case.
    fn lists(&self, name: &str, item: &str) -> bool {
        self.joined(name).split(',').any(|listed| listed.trim().eq_ignore_ascii_case(item))
    }
}
