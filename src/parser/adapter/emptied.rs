//! A control that must not be emptied.

use super::{Adapted, Adapter, Detour, Entered, Room, WalkOn};
use crate::cursor::Input;
use crate::parser::{Mark, Run, Sends, Walk, Written};
use crate::shape::{Presence, Shape};

/// Reports `required` for a value that was sent blank, so that a default is only for a key that was not sent.
///
/// A page shows a default in its control. A person who has deleted it does not expect it to be saved. Put the default
/// inside it: one around it, such as `#[serde(default)]`, takes the blank first.
///
/// ```
/// # use formwork::{parser::refuse_blank, prelude::*};
/// form! { #[derive(Debug)] struct Item { quantity: u32 = refuse_blank(integer().default(1)) } }
///
/// assert_eq!(Item::from_source(source::urlencoded("")).unwrap().quantity, 1);
/// assert!(Item::from_source(source::urlencoded("quantity=")).is_err());
/// ```
pub fn refuse_blank<P>(parser: P) -> Adapted<P, RefuseBlank> {
    Adapted(parser, RefuseBlank)
}

#[derive(Debug, Clone, Copy)]
pub struct RefuseBlank;

impl<T> Adapter<T> for RefuseBlank {
    fn before(&self, _: Input<'_>, _: Mark) -> impl Detour {
        Self
    }

    fn describe(&self, shape: &mut Shape) {
        shape.presence = match std::mem::replace(&mut shape.presence, Presence::Required) {
            Presence::Default(value) | Presence::Omissible(value) => Presence::Omissible(value),
            Presence::Optional | Presence::Patch => Presence::Omissible(None),
            Presence::Required => Presence::Required,
        };
    }

    fn walk<'p>(&self, _: Option<&T>, walk: &mut Walk<'p>, inner: impl WalkOn<'p>) -> Written {
        inner(walk).needing(Sends::Something)
    }
}

impl Detour for RefuseBlank {
    fn enter<'d>(&'d mut self, input: Input<'d>, run: &'d mut Run, _: &'d mut Room<'d>) -> Entered<'d> {
        if !input.is_absent() && input.is_blank_scalar() { Err(run.require()) } else { Ok((input, run)) }
    }
}
