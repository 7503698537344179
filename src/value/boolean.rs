//! Booleans and checkboxes.

use super::scalar::{invalid_format, textual_value, usual_parser};
use crate::cursor::Input;
use crate::parser::{Data, Parser, Refused, Run, Shape, Walk, Written, forward};
use crate::shape::{Kind, Spelling};

/// Reads `true` or `false`. In a text source it reads `on`/`off`, `true`/`false`, `yes`/`no` and `1`/`0`, in any case.
///
/// A browser sends nothing for an unticked box, so use [`checkbox`] for one.
///
/// ```
/// # use formwork::prelude::*;
/// form! { #[derive(Debug)] struct Answer { agrees: bool = boolean() } }
///
/// assert!(Answer::from_source(source::urlencoded("agrees=Yes")).unwrap().agrees);
/// assert_eq!(Answer::from_json("{}").unwrap_err().to_string(), "agrees: This field is required.");
/// ```
pub fn boolean() -> BooleanParser {
    BooleanParser { is_checkbox: false }
}

/// Like [`boolean`], but an absent, null or blank value is `false`.
///
/// ```
/// # use formwork::prelude::*;
/// form! { #[derive(Debug)] struct Signup { newsletter: bool = checkbox() } }
///
/// assert!(!Signup::from_source(source::urlencoded("")).unwrap().newsletter);
/// assert!(Signup::from_source(source::urlencoded("newsletter=perhaps")).is_err());
/// ```
pub fn checkbox() -> BooleanParser {
    BooleanParser { is_checkbox: true }
}

#[derive(Debug, Clone, Copy)]
#[must_use]
pub struct BooleanParser {
    is_checkbox: bool,
}

#[diagnostic::do_not_recommend]
impl Parser for BooleanParser {
    type Output = bool;

    #[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
    fn read(&self, input: Input<'_>, run: &mut Run) -> Result<bool, Refused> {
        input.plain_bool().map_or_else(|| self.read_word(input, run), Ok)
    }

    #[inline]
    fn is_blank(&self, input: Input<'_>) -> bool {
        input.is_blank_scalar() && !(self.is_checkbox && has_tick(input, false))
    }

    fn shape(&self) -> Shape {
        Shape::new(if self.is_checkbox { Kind::Checkbox } else { Kind::Boolean })
    }

    #[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
    fn walk(&self, value: &bool, walk: &mut Walk<'_>) -> Written {
        walk.write(|| Data::Single((*value).into()).into())
    }
}

impl BooleanParser {
    fn read_word(self, input: Input<'_>, run: &mut Run) -> Result<bool, Refused> {
        if self.is_checkbox && input.is_blank_scalar() {
            return Ok(has_tick(input, false));
        }
        let word = from_word(textual_value(input, "boolean", run)?)
            .ok_or_else(|| run.unreadable(invalid_format("boolean")))?;
        Ok(word || (self.is_checkbox && has_tick(input, false)))
    }
}

/// Whether any value of a name in a text source ticks its box. The hidden `false` of a box stands before it in Rails,
/// and after it in ASP.NET.
pub(crate) fn has_tick(input: Input<'_>, is_flag: bool) -> bool {
    let is_tick = |word: &str| from_word(word.trim()) == Some(true) || (is_flag && word.is_empty());
    let any_item = || input.items().into_iter().flatten().filter_map(|item| item.input.as_str()).any(is_tick);
    input.is_textual() && if input.is_spelled_as_list() { any_item() } else { input.as_str().is_some_and(is_tick) }
}

/// Like [`checkbox`], but a key that is sent with no value is `true`, as in `?verbose`.
///
/// ```
/// # use formwork::prelude::*;
/// form! { struct Search { verbose: bool = flag() } }
/// let is_verbose = |query| Search::from_source(source::query(query)).unwrap().verbose;
///
/// assert_eq!(["verbose", "verbose=off", ""].map(is_verbose), [true, false, false]);
/// ```
pub fn flag() -> Flag {
    Flag
}

#[derive(Debug, Clone, Copy)]
#[must_use]
pub struct Flag;

#[diagnostic::do_not_recommend]
impl Parser for Flag {
    type Output = bool;

    fn read(&self, input: Input<'_>, run: &mut Run) -> Result<bool, Refused> {
        Ok(checkbox().read(input, run)? || has_tick(input, true))
    }

    fn is_blank(&self, input: Input<'_>) -> bool {
        input.is_blank_scalar() && !has_tick(input, true)
    }

    fn shape(&self) -> Shape {
        Shape { spelling: Spelling::Flag, ..checkbox().shape() }
    }

    forward!(self => checkbox(); walk);
}

pub(crate) fn from_word(word: &str) -> Option<bool> {
    let mut room = [0; "false".len()];
    let lowered = room.get_mut(..word.len())?;
    lowered.iter_mut().zip(word.bytes()).for_each(|(lowered, byte)| *lowered = byte.to_ascii_lowercase());
    match &*lowered {
        b"on" | b"true" | b"yes" | b"1" => Some(true),
        b"off" | b"false" | b"no" | b"0" => Some(false),
        _ => None,
    }
}

usual_parser!(boolean() => bool);
