//! serde's `default` on a struct: all its absent fields come from one value, which is made when the first is met.
//!
//! A field's parser knows nothing of its struct, so what is left of that value is lent to the thread during the reading.

use std::any::Any;
use std::cell::Cell;

use crate::cursor::Input;
use crate::parser::{Parser, Refused, Run, forward};

thread_local! {
    /// It is `None` unless such a struct is being read.
    static LENT: Cell<Option<Option<Box<dyn Any>>>> = const { Cell::new(None) };
}

/// The fields of `parser` call [`from_default`] with a function that makes a `D`, as `_make` does.
pub fn one_default<P, D>(parser: P, _make: impl Fn() -> D) -> OneDefault<P, D> {
    OneDefault(parser, std::marker::PhantomData)
}

/// Takes a field out of the default. `make` gives a tuple with an `Option` for each.
pub fn from_default<D: 'static, T>(make: impl Fn() -> D, field: fn(&mut D) -> &mut Option<T>) -> T {
    let lent = LENT.take();
    let is_reading = lent.is_some();
    let left = lent.flatten().and_then(|left| left.downcast().ok());
    let mut left = left
        .and_then(|mut left: Box<D>| field(&mut left).is_some().then_some(left))
        .unwrap_or_else(|| Box::new(make()));
    let value = field(&mut left).take().expect("a new default has every field");
    LENT.set(is_reading.then_some(Some(left)));
    value
}

/// Lends `left` to the thread while `read` runs, and takes back what remains of it.
pub(crate) fn lending<D: 'static, T>(left: &mut Option<Box<D>>, read: impl FnOnce() -> T) -> T {
    /// Puts back the outer struct's, even if the caller's code panics.
    struct Outer(Option<Option<Box<dyn Any>>>);

    impl Drop for Outer {
        fn drop(&mut self) {
            LENT.set(self.0.take());
        }
    }

    let _outer = Outer(LENT.replace(Some(left.take().map(|left| left as _))));
    let value = read();
    *left = LENT.take().flatten().and_then(|left| left.downcast().ok());
    value
}

pub struct OneDefault<P, D>(pub(crate) P, std::marker::PhantomData<fn() -> D>);

#[diagnostic::do_not_recommend]
impl<P: Parser, D: 'static> Parser for OneDefault<P, D> {
    type Output = P::Output;

    fn read(&self, input: Input<'_>, run: &mut Run) -> Result<P::Output, Refused> {
        lending::<D, _>(&mut None, || self.0.read(input, run))
    }

    forward!(self => self.0; is_blank, shape, walk, merge);
}
