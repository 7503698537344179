//! Adapters that only say something about a parser, and leave its reading alone.

use serde_json::Value;

use super::{Adapter, WalkOn};
use crate::parser::{Parser, Walk, Written};
use crate::shape::{Shape, Spelling};

#[derive(Debug, Clone, Copy)]
pub struct Secret;

impl<T> Adapter<T> for Secret {
    fn describe(&self, shape: &mut Shape) {
        shape.secrecy.is_marked = true;
    }

    #[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
    fn walk<'p>(&self, _: Option<&T>, walk: &mut Walk<'p>, inner: impl WalkOn<'p>) -> Written {
        if walk.is_writing() { Written::Withheld } else { inner(walk) }
    }
}

#[derive(Debug, Clone, Copy)]
pub struct Described<M>(pub(crate) M);

impl<T, M: Parser> Adapter<T> for Described<M> {
    fn describe(&self, shape: &mut Shape) {
        let original = std::mem::replace(shape, Shape { is_transformed: true, ..self.0.shape() });
        if original.spelling == Spelling::Localized {
            shape.spelling = Spelling::Localized;
        }
        // The model cannot lift the marks on the original's secrets.
        shape.secrecy.is_marked |= original.marks_secret();
        shape.outlines.extend(Some(original).filter(|original| !original.is_undescribed));
    }
}

#[derive(Debug, Clone, Copy)]
pub struct WrittenAs<F>(pub(crate) F);

impl<T, W: Into<Value>, F: Fn(&T) -> W> Adapter<T> for WrittenAs<F> {
    /// Its author has said that the value may be shown.
    fn describe(&self, shape: &mut Shape) {
        shape.is_undescribed = false;
    }

    fn walk<'p>(&self, value: Option<&T>, walk: &mut Walk<'p>, inner: impl WalkOn<'p>) -> Written {
        if walk.is_writing() {
            value.map_or(Written::Unknown, |value| self.0(value).into().into())
        } else {
            inner(walk)
        }
    }
}

#[derive(Debug, Clone, Copy)]
pub struct Trusted;

impl<T> Adapter<T> for Trusted {
    #[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
    fn walk<'p>(&self, _: Option<&T>, walk: &mut Walk<'p>, inner: impl WalkOn<'p>) -> Written {
        if walk.is_verifying() { Written::Withheld } else { inner(walk) }
    }
}
