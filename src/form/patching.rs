//! The form of a partial update.

use std::marker::PhantomData;

use crate::name::PathIn;
use crate::parser::merge::Sent;

/// The form that [`Form::patching`](crate::Form::patching) makes. It reads a JSON Merge Patch (RFC 7396), or the same in a text source.
///
/// - A key that is absent keeps the stored value, and no default applies. Null, or an empty control, clears it.
/// - Forms and maps are merged, and lists are replaced. Another tag replaces the variant.
/// - Only what was sent is parsed and checked. A rule runs if one of its fields was sent, and sees the stored values of
///   the others.
/// - An object that cannot be taken apart, such as one behind a `map`, is replaced, and so must have all its keys.
///
/// ```
/// # use formwork::prelude::*;
/// form! { #[derive(Debug, Clone)] struct Post { title: String = text().check(length(3..)), note: Option<String> } }
///
/// let stored = Post { title: "Hello".into(), note: Some("Draft".into()) };
/// let patched = Post::form().patching(&stored).parse_json(r#"{"note": null}"#).unwrap();
/// assert!(patched.was_sent(Post::note) && !patched.was_sent(Post::title));
/// assert_eq!(format!("{:?}", patched.value()), r#"Post { title: "Hello", note: None }"#);
/// ```
#[must_use]
pub struct Patching<F, Stored>(pub(crate) F, pub(crate) Stored);

/// A stored value after a partial update by the form `S`, with what was sent for it.
pub struct Patched<T, S = T> {
    value: T,
    sent: Sent,
    form: PhantomData<fn() -> S>,
}

impl<T, S> Patched<T, S> {
    pub(crate) fn new(value: T, sent: Sent) -> Self {
        Self { value, sent, form: PhantomData }
    }

    /// The whole value, with the changes made.
    pub fn value(&self) -> &T {
        &self.value
    }

    /// Takes the value.
    pub fn into_value(self) -> T {
        self.value
    }

    /// Whether the update set or cleared anything at `path`: the value there, a part of it, or one that holds it.
    pub fn was_sent(&self, path: impl PathIn<S>) -> bool {
        let path = path.into_path();
        self.sent
            .0
            .iter()
            .any(|sent| sent.segments().zip(path.segments()).all(|(own, other)| own.to_string() == other.to_string()))
    }
}

impl_clone!([T: Clone, S] Patched<T, S>, self => Self::new(self.value.clone(), self.sent.clone()));
impl_debug!([T: std::fmt::Debug, S] Patched<T, S>, it => value: it.value);
impl_debug!([F, Stored] Patching<F, Stored>);
