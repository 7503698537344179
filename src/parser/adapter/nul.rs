//! Text with U+0000 in it.

use super::{Adapted, Adapter, Detour, Entered, Room, WalkOn};
use crate::cursor::Input;
use crate::parser::{Mark, Run, Walk, Written};

/// Lets U+0000 through in every string and key that `parser` reads.
///
/// It is refused otherwise, since PostgreSQL cannot store it and C takes it for the end of the text. In the derive, write
/// `#[form(allow_nul)]`. For a whole service, see [`Options::allow_nul`](crate::Options::allow_nul).
///
/// ```
/// # use formwork::prelude::*;
/// use formwork::parser::allow_nul;
///
/// form! { struct Job { output: Vec<String> = allow_nul(list(text())) } }
///
/// assert_eq!(Job::from_json(r#"{"output": ["a\u0000b"]}"#).unwrap().output, ["a\0b"]);
/// ```
pub fn allow_nul<P>(parser: P) -> Adapted<P, AllowNul> {
    Adapted(parser, AllowNul)
}

#[derive(Debug, Clone, Copy)]
pub struct AllowNul;

impl<T> Adapter<T> for AllowNul {
    fn before(&self, _: Input<'_>, _: Mark) -> impl Detour {
        Self
    }

    fn walk<'p>(&self, _: Option<&T>, walk: &mut Walk<'p>, inner: impl WalkOn<'p>) -> Written {
        let before = std::mem::replace(&mut walk.allows_nul, true);
        let written = inner(walk);
        walk.allows_nul = before;
        written
    }
}

impl Detour for AllowNul {
    fn enter<'d>(&'d mut self, input: Input<'d>, run: &'d mut Run, _: &'d mut Room<'d>) -> Entered<'d> {
        Ok((input.allowing_nul(), run))
    }
}
