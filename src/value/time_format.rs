//! Times in a form's own spelling.

use jiff::civil::{Date, DateTime, Time};

use super::layout::Layout;
use super::scalar::invalid_format;
use super::time::Moment;
use crate::cursor::Input;
use crate::parser::{Parser, Refused, Run, Shape, Walk, Written};
use crate::shape::Kind;

impl Moment<Time> {
    /// Also reads the form's own spelling, which a page then shows in a text control.
    ///
    /// It is made of `H` or `HH`, `MM`, perhaps `SS` and `AM`, and the marks between them. Next to a mark, an hour may have
    /// one digit. With `AM`, a time such as `10:30` that could be in either half of the day is refused.
    ///
    /// ```
    /// # use formwork::prelude::*;
    /// let opens = standalone(time().format("H:MM AM"));
    ///
    /// assert_eq!(opens.parse_json(r#""2:30 PM""#).unwrap(), jiff::civil::time(14, 30, 0, 0));
    /// assert!(opens.parse_json(r#""2:30""#).is_err());
    /// ```
    ///
    /// # Panics
    ///
    /// Unless `format` has an hour and minutes once each, and no part of a date.
    #[track_caller]
    pub fn format(self, format: &'static str) -> OwnFormat<Time> {
        let layout = Layout { text: format, has_time: true };
        assert!(layout.has_parts(3..5), "a time format needs `H` and then `MM`, once each");
        OwnFormat { usual: self, layout, part: DateTime::time, whole: |time| Date::ZERO.to_datetime(*time) }
    }
}

impl Moment<DateTime> {
    /// Also reads the form's own spelling, such as `DD.MM.YYYY H:MM`. It has the parts of a date's format and of a time's.
    /// After an hour, `MM` is the minutes.
    ///
    /// # Panics
    ///
    /// Unless `format` has a year, a month, a day, an hour and minutes once each.
    #[track_caller]
    pub fn format(self, format: &'static str) -> OwnFormat<DateTime> {
        let layout = Layout { text: format, has_time: true };
        assert!(layout.has_parts(0..5), "this format needs `YYYY`, `MM`, `DD`, and `H` and then `MM`, once each");
        OwnFormat { usual: self, layout, part: |moment| moment, whole: |moment| *moment }
    }
}

#[derive(Debug, Clone, Copy)]
#[must_use]
pub struct OwnFormat<T> {
    usual: Moment<T>,
    layout: Layout,
    part: fn(DateTime) -> T,
    whole: fn(&T) -> DateTime,
}

#[diagnostic::do_not_recommend]
impl<T> Parser for OwnFormat<T> {
    type Output = T;

    fn read(&self, input: Input<'_>, run: &mut Run) -> Result<T, Refused> {
        let (typed, usual) = (input.as_str().map(str::trim), Moment { format: self.layout.text, ..self.usual });
        // The usual spelling of such a time is also what a person types who forgets the half of the day.
        let lacks_half = |text: &str| {
            let is_typed = |clock: &&str| clock.len() == 5 || (clock.len() == 8 && self.layout.has_seconds());
            let hour = text.rsplit(' ').next().filter(is_typed).and_then(|clock| clock.get(..2)?.parse().ok());
            input.is_textual() && matches!(hour, Some(1..=12)) && self.layout.has_halves()
        };
        match typed.and_then(|text| self.layout.read(text).or(lacks_half(text).then_some(None))) {
            Some(Some(moment)) => Ok((self.part)(moment)),
            Some(None) => Err(run.unreadable(invalid_format(usual.expected).with_param("format", usual.format))),
            None => usual.read(input, run),
        }
    }

    fn shape(&self) -> Shape {
        let mut shape = self.usual.shape();
        if let Kind::Formatted(format) = &mut shape.kind {
            format.control = None;
            format.pattern = format.pattern.take().map(|usual| format!("^{}$|{usual}", self.layout.pattern()));
        }
        shape
    }

    fn walk(&self, moment: &T, walk: &mut Walk<'_>) -> Written {
        walk.write(|| {
            self.layout.write((self.whole)(moment)).map_or_else(|| (self.usual.write)(moment), Written::string)
        })
    }
}
