//! The one entry point, for forms of every kind.

use std::marker::PhantomData;

#[cfg(feature = "proptest")]
use super::inputs::Verdict;
use crate::form::Form;
#[cfg(feature = "proptest")]
use crate::form::Options;
use crate::parser::{Shape, Walk, Written};
#[cfg(feature = "proptest")]
use crate::read::readable::Source;

/// What the form `S` accepts, taken without running it.
///
/// It borrows nothing from the form or its context, so it can be made once and kept. It may allow more than the form
/// does, since a closure is opaque, but never less.
///
/// ```
/// use formwork::describe::Description;
/// use formwork::prelude::*;
///
/// form! { struct Bid with (highest: &u32) { amount: u32 = integer().check(range(highest + 1..)) } }
///
/// let bid = Description::of(&Bid::form_with(&10));
/// assert_eq!(bid.control(Bid::amount).get("min"), Some("11"));
/// ```
///
/// ```compile_fail
/// # use formwork::{describe::Description, prelude::*};
/// Description::of(&text()); // Not a form. Wrap it in `standalone(..)`.
/// ```
pub struct Description<S> {
    pub(super) shape: Shape,
    form: PhantomData<fn() -> S>,
}

impl<S> Description<S> {
    /// Describes a sync or an async form. Your code is called only on a default, or on a listed value for `required_if`,
    /// and only if it does no I/O.
    pub fn of<Mode>(form: &impl AnyForm<Mode, Fields = S>) -> Self {
        Self { shape: form.whole_shape(), form: PhantomData }
    }
}

impl_clone!([S] Description<S>, self => Self { shape: self.shape.clone(), form: PhantomData });

// A shape holds defaults, which may be secret.
impl_debug!([S] Description<S>);

/// Any [`Form`] or `AsyncForm`. `Mode` only tells the two apart, and is always inferred.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a form",
    note = "use `Name::form()`, `Name::form_with(..)` or `record(..)`, or wrap any other parser in `standalone(..)`"
)]
pub trait AnyForm<Mode>: Sealed<Mode> {
    /// The set that its errors are typed by.
    type Fields;

    /// The value that it yields.
    type Value;

    #[doc(hidden)]
    fn whole_shape(&self) -> Shape;

    #[doc(hidden)]
    fn written(&self, value: &Self::Value) -> Written;

    /// Reads for the issues alone, in a run that waits for nothing.
    #[cfg(feature = "wasm-bindgen")]
    #[doc(hidden)]
    fn inspect(&self, input: crate::cursor::Input<'_>, run: &mut crate::parser::Run);

    /// Runs the form to its end on this thread.
    #[cfg(feature = "proptest")]
    #[doc(hidden)]
    fn verdict(&self, source: impl Source) -> Verdict;
}

pub trait Sealed<Mode> {}

pub enum Immediate {}

impl<F: Form> Sealed<Immediate> for F {}

#[diagnostic::do_not_recommend]
impl<F: Form> AnyForm<Immediate> for F {
    type Fields = F::Fields;
    type Value = F::Output;

    fn written(&self, value: &F::Output) -> Written {
        self.walk(value, &mut Walk::editing())
    }

    fn whole_shape(&self) -> Shape {
        self.shape()
    }

    #[cfg(feature = "wasm-bindgen")]
    fn inspect(&self, input: crate::cursor::Input<'_>, run: &mut crate::parser::Run) {
        _ = self.read(input, run);
    }

    #[cfg(feature = "proptest")]
    fn verdict(&self, source: impl Source) -> Verdict {
        Verdict::of(self.run(source, &Options::new()))
    }
}

#[cfg(feature = "async")]
mod awaited {
    use super::{AnyForm, Sealed, Shape, Walk, Written};
    #[cfg(feature = "proptest")]
    use super::{Options, Source, Verdict};
    use crate::effect::AsyncForm;

    pub enum Awaited {}

    impl<F: AsyncForm> Sealed<Awaited> for F {}

    #[diagnostic::do_not_recommend]
    impl<F: AsyncForm> AnyForm<Awaited> for F {
        type Fields = F::Fields;
        type Value = F::Output;

        fn written(&self, value: &F::Output) -> Written {
            self.walk(value, &mut Walk::editing())
        }

        fn whole_shape(&self) -> Shape {
            self.shape()
        }

        #[cfg(feature = "wasm-bindgen")]
        fn inspect(&self, input: crate::cursor::Input<'_>, run: &mut crate::parser::Run) {
            crate::parser::Inspect::survey(&crate::effect::adapters::Inspected(self), input, run);
        }

        #[cfg(feature = "proptest")]
        fn verdict(&self, source: impl Source) -> Verdict {
            Verdict::awaited(self.run_async(source, &Options::new()))
        }
    }
}
