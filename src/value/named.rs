//! The parser of an enum that `form!` declares with no tag.

use std::borrow::Cow;

use super::pick;
use crate::cursor::Input;
use crate::parser::{Parser, Refused, Run, Shape, Walk, Written};
use crate::shape::Kind;

/// A choice that needs neither `Clone` nor `PartialEq`.
pub struct Named<T: 'static> {
    names: Vec<Cow<'static, str>>,
    makers: &'static [fn() -> T],
}

impl<T> Named<T> {
    /// Each name has the maker at its own position.
    pub fn new(names: &[&'static str], makers: &'static [fn() -> T]) -> Self {
        Self { names: names.iter().copied().map(Cow::Borrowed).collect(), makers }
    }
}

#[diagnostic::do_not_recommend]
impl<T> Parser for Named<T> {
    type Output = T;

    fn read(&self, input: Input<'_>, run: &mut Run) -> Result<T, Refused> {
        pick(&self.names, input, run).map(|nth| self.makers[nth]())
    }

    fn shape(&self) -> Shape {
        Shape::new(Kind::Choice(self.names.iter().map(|name| name.to_string()).collect()))
    }

    fn walk(&self, value: &T, walk: &mut Walk<'_>) -> Written {
        walk.write(|| maker_of(value, self.makers).map_or(Written::Unknown, |nth| Written::string(&*self.names[nth])))
    }
}

/// The position of the function that makes the same variant as `value` is.
pub(crate) fn maker_of<T>(value: &T, makers: &[fn() -> T]) -> Option<usize> {
    makers.iter().position(|make| std::mem::discriminant(&make()) == std::mem::discriminant(value))
}
