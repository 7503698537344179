//! The walk of a record, whose value is given as those of its fields.

use std::any::Any;
use std::borrow::Cow;

use smallvec::SmallVec;

use crate::name::{Names, Step};
use crate::parser::walk::walk_child;
use crate::parser::{Walk, Walks, Written};

pub struct FieldWalk<'w, 'p> {
    names: &'static Names,
    left: std::slice::Iter<'w, &'w dyn Any>,
    pub(crate) walk: &'w mut Walk<'p>,
    written: Vec<(Option<Cow<'static, str>>, Written)>,
    /// The values that passed, by their positions. It is empty unless there are rules to run.
    pub(crate) passed: SmallVec<[Option<&'w dyn Any>; 16]>,
}

impl<'w, 'p> FieldWalk<'w, 'p> {
    #[inline(always)]
    pub(crate) fn new(
        names: &'static Names,
        has_rules: bool,
        children: &'w [&'w dyn Any],
        walk: &'w mut Walk<'p>,
    ) -> Self {
        let passed = if has_rules && !walk.is_writing() {
            SmallVec::from_elem(None, names.fields.len())
        } else {
            SmallVec::new()
        };
        Self { names, left: children.iter(), walk, written: Vec::new(), passed }
    }

    /// Walks the next value, which is that of the field at `position`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn next<T: 'static>(&mut self, position: usize, parser: impl Walks<'p, T>) {
        self.next_with(position, &|child, walk| walk_child(child, parser, walk));
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next_with(&mut self, position: usize, walk: &dyn Fn(Option<&&dyn Any>, &mut Walk<'p>) -> Written) {
        let (names, child, before) = (self.names, self.left.next(), self.walk.refusals());
        if let Some(written) = self.walk.child(|| Step::Field(names, position), |inner| walk(child, inner)) {
            self.written.push((names.wire_at(position).map(Into::into), written));
        } else if let Some(passed) = self.passed.get_mut(position) {
            *passed = child.copied().filter(|_| self.walk.passed_since(before).is_ok());
        }
    }

    #[inline]
    pub(crate) fn finish(self) -> Written {
        self.walk.write(|| Written::Object(self.written))
    }
}
