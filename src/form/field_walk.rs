//! The walk of a record, whose value is given as those of its fields.

use std::any::Any;
use std::borrow::Cow;

use crate::name::{Names, Step};
use crate::parser::walk::walk_child;
use crate::parser::{Data, Walk, Walks, Written};

/// The values that passed, by their positions. It is empty unless there are rules to run.
type Passed<'c> = [Option<&'c dyn Any>];

/// It owns nothing, so that it stays in registers, and the compiler can tell each child's type.
pub struct FieldWalk<'w, 'c, 'p> {
    names: &'static Names,
    left: std::slice::Iter<'c, &'c dyn Any>,
    walk: &'w mut Walk<'p>,
    written: &'w mut Vec<(Option<Cow<'static, str>>, Written)>,
    passed: &'w mut Passed<'c>,
}

/// Has `fields` walk the children, and then `rules` test those that passed.
#[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
pub(crate) fn walk_record<'c, 'p>(
    (names, has_rules): (&'static Names, bool),
    children: &'c [&'c dyn Any],
    walk: &mut Walk<'p>,
    fields: impl FnOnce(&mut FieldWalk<'_, 'c, 'p>),
    rules: impl FnOnce(&Passed<'c>, &mut Walk<'p>),
) -> Written {
    let (mut written, mut few, mut many) = (Vec::new(), [None; 16], Vec::new());
    let passed = match if has_rules && !walk.is_writing() { names.fields.len() } else { 0 } {
        len if len <= few.len() => &mut few[..len],
        len => {
            many.resize(len, None);
            &mut many[..]
        }
    };
    fields(&mut FieldWalk { names, left: children.iter(), walk, written: &mut written, passed });
    rules(passed, walk);
    if !walk.is_writing() {
        // It is empty, and dropping it would cost a call.
        std::mem::forget(written);
        return Written::Withheld;
    }
    Data::Object(written).into()
}

impl<'p> FieldWalk<'_, '_, 'p> {
    /// Walks the next value, which is that of the field at `position`.
    #[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
    pub(crate) fn next<T: 'static>(&mut self, position: usize, parser: impl Walks<'p, T>) {
        // A debug build shares one copy of `next_with` among all fields.
        #[cfg(debug_assertions)]
        self.next_with(
            position,
            (&|child: Option<&&dyn Any>, walk: &mut Walk<'p>| walk_child(child, parser, walk))
                as &dyn Fn(Option<&&dyn Any>, &mut Walk<'p>) -> Written,
        );
        #[cfg(not(debug_assertions))]
        self.next_with(
            position,
            #[inline(always)]
            |child, walk| walk_child(child, parser, walk),
        );
    }

    #[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
    fn next_with(&mut self, position: usize, walk: impl Fn(Option<&&dyn Any>, &mut Walk<'p>) -> Written) {
        let (names, child, before) = (self.names, self.left.next(), self.walk.refusals());
        if let Some(written) = self.walk.child(
            move || Step::Field(names, position),
            #[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
            |inner| walk(child, inner),
        ) {
            self.written.push((names.wire_at(position).map(Into::into), written));
        } else if let Some(passed) = self.passed.get_mut(position) {
            *passed = child.copied().filter(|_| self.walk.passed_since(before).is_ok());
        }
    }
}
