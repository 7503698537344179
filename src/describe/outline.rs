//! The description of a form that needs context, made with none.
//!
//! The macros rewrite each parser so that whatever names the context stands in a closure that is never called. It is
//! still compiled, which gives the rest of the parser its types.
#![expect(missing_docs, reason = "only the macros name most of these")]

use std::any::TypeId;
use std::marker::PhantomData;

use crate::cursor::Input;
use crate::form::Patched;
use crate::form::declared::FromForm;
use crate::form::whole::{Form, Sealed};
use crate::name::FieldSet;
use crate::parser::{Parser, Refused, Run, Shape};
use crate::shape::{Identity, Kind, Presence};

/// A type that [`SchemaOf`](super::SchemaOf) can stand for: any that has a form, and a [`Patched`] of one. Nothing else can
/// implement it.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no form to describe",
    note = "derive `FromForm` or declare it with `form!`"
)]
pub trait HasSchema {
    #[doc(hidden)]
    fn outline(_: OutlineSeal) -> Shape;

    /// The full name of the form's type, and whether this is a partial update of it.
    #[doc(hidden)]
    fn form_type(_: OutlineSeal) -> (&'static str, bool) {
        (std::any::type_name::<Self>(), false)
    }
}

pub struct OutlineSeal(pub(in crate::describe) ());

#[diagnostic::do_not_recommend]
impl<T: FromForm> HasSchema for T {
    fn outline(_: OutlineSeal) -> Shape {
        T::form().shape()
    }
}

impl<T: HasSchema, S> HasSchema for Patched<T, S> {
    fn outline(seal: OutlineSeal) -> Shape {
        T::outline(seal).of_patch()
    }

    fn form_type(seal: OutlineSeal) -> (&'static str, bool) {
        (T::form_type(seal).0, true)
    }
}

pub fn named_outline<T: FieldSet + 'static>(describe: &dyn Fn() -> Shape) -> Shape {
    Shape::named(Identity::of_form::<T>(TypeId::of::<Outline<T>>()), &|| describe().documented(T::NAMES.doc))
}

/// The shape of the braces of a `form!`, which these methods follow.
pub fn outline_of(form: impl Parser, methods: &[&str]) -> Shape {
    after(Shape { is_strict: methods.contains(&"strict"), ..form.shape() }, methods)
}

/// What is sure to hold of `shape` after these methods, whatever their arguments.
fn after(shape: Shape, methods: &[&str]) -> Shape {
    let narrows = |method: &str| {
        let starts = ["check", "ensure", "message", "rule", "try_rule"].iter().any(|start| method.starts_with(start));
        starts
            || [
                "batch_size",
                "confirms",
                "length",
                "map_issue",
                "max_bytes",
                "required_if",
                "strict",
                "trusted",
                "types",
                "written_as",
            ]
            .contains(&method)
    };
    let step = |mut shape: Shape, method: &&str| {
        match *method {
            "default" | "default_with" | "optional" | "patch" => {
                (shape.presence, shape.needs_key) = (Presence::Optional, false)
            }
            "secret" => shape.secrecy.is_marked = true,
            "look_up" | "map" | "non_empty" | "then" | "then_async" | "then_at" | "then_str" | "try_then"
            | "try_then_at" => shape.is_transformed = true,
            method if narrows(method) => {}
            _ => shape = Shape::default(),
        }
        shape
    };
    Shape { is_opaque: true, ..methods.iter().fold(shape, step) }
}

/// It has the traits of the parser `P`, but only a shape.
pub struct Outline<P>(Shape, PhantomData<fn() -> P>);

/// For the context in a closure that is never called.
pub fn never<T>() -> T {
    unreachable!("an outline's closures are only compiled")
}

/// Stands for what `_rest` makes of `start`, by calling these methods.
pub fn cut<Mode, S: AnyParser<Mode>, P>(start: S, methods: &[&str], _rest: impl FnOnce(S) -> P) -> Outline<P> {
    Outline(after(start.any_shape(), methods), PhantomData)
}

/// Stands for a parser of which nothing is known.
pub fn unknown<P>(_build: impl FnOnce() -> P) -> Outline<P> {
    Outline(Shape::default(), PhantomData)
}

impl<P> Outline<P> {
    /// It is a `choice`, of names that are not known.
    #[must_use]
    pub fn of_text(self) -> Self {
        Self(
            Shape { is_opaque: true, is_transformed: true, ..Shape::new(Kind::Text { is_trimmed: true }) },
            PhantomData,
        )
    }

    pub fn output<Mode>(&self) -> Nested<P::Value>
    where
        P: AnyParser<Mode>,
    {
        Nested(PhantomData)
    }

    #[must_use]
    pub fn with(self, shape: Shape) -> Self {
        Self(shape, PhantomData)
    }
}

/// The type of a nested form. One whose form is written by hand has no outline.
pub struct Nested<T>(PhantomData<fn() -> T>);

pub trait ByOutline {
    fn nested_shape(&self) -> Shape;
}

impl<T: HasSchema> ByOutline for &Nested<T> {
    fn nested_shape(&self) -> Shape {
        T::outline(OutlineSeal(()))
    }
}

pub trait ByNothing {
    fn nested_shape(&self) -> Shape {
        Shape::default()
    }
}

impl<T> ByNothing for Nested<T> {}

/// The outline of a field, which is sync whatever its parser is.
pub fn field_outline<T, Mode>(
    parser: impl AnyParser<Mode, Value = T>,
) -> Outline<crate::parser::BoxParser<'static, T>> {
    Outline(parser.any_shape(), PhantomData)
}

pub trait AnyParser<Mode> {
    type Value;

    fn any_shape(&self) -> Shape;
}

#[diagnostic::do_not_recommend]
impl<P: Parser> AnyParser<()> for P {
    type Value = P::Output;

    fn any_shape(&self) -> Shape {
        self.shape()
    }
}

#[diagnostic::do_not_recommend]
impl<P: Parser> Parser for Outline<P> {
    type Output = P::Output;

    fn read(&self, _: Input<'_>, _: &mut Run) -> Result<P::Output, Refused> {
        Err(Refused)
    }

    fn shape(&self) -> Shape {
        self.0.clone()
    }
}

impl<P> Sealed for Outline<P> {}

#[diagnostic::do_not_recommend]
impl<P: Form> Form for Outline<P> {
    type Fields = P::Fields;
}

#[cfg(feature = "async")]
mod awaited {
    use super::{AnyParser, Input, Outline, Refused, Run, Shape};
    use crate::effect::waiting::{Waiting, waiting};
    use crate::effect::{AsyncForm, AsyncParser};

    #[diagnostic::do_not_recommend]
    impl<P: AsyncParser> AnyParser<[(); 1]> for P {
        type Value = P::Output;

        fn any_shape(&self) -> Shape {
            self.shape()
        }
    }

    #[diagnostic::do_not_recommend]
    impl<P: AsyncParser> AsyncParser for Outline<P> {
        type Output = P::Output;

        fn read_async<'a>(&'a self, _: Input<'a>, _: &'a mut Run) -> Waiting<'a, P::Output> {
            waiting(std::future::ready(Err(Refused)))
        }

        fn is_blank(&self, _: Input<'_>) -> bool {
            false
        }

        fn shape(&self) -> Shape {
            self.0.clone()
        }
    }

    #[diagnostic::do_not_recommend]
    impl<P: AsyncForm> AsyncForm for Outline<P> {
        type Fields = P::Fields;
    }
}
