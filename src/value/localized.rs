//! Numbers with the marks of the request's language.

use super::grouped::Grouped;
use super::scalar::invalid_format;
use crate::cursor::{Input, inner};
use crate::document::Document;
use crate::issue::{NumberMarks, has_one_mark_before_three};
use crate::parser::adapter::{Detour, in_document};
use crate::parser::{Adapter, Mark, Refused, Run};
use crate::shape::{Shape, Spelling};

#[derive(Debug, Clone, Copy)]
pub struct Localized {
    pub(super) is_whole: bool,
}

impl Localized {
    #[inline]
    fn undo<'a>(self, input: Input<'a>, run: &mut Run) -> Result<Option<Document<'a>>, Refused> {
        let typed = input.as_str().map(str::trim).filter(|text| input.is_textual() && !text.is_empty());
        let (Some(typed), marks) = (typed, input.marks()) else { return Ok(None) };
        let Some(number) = plain(typed, marks) else {
            let NumberMarks { decimal, group, .. } = marks;
            let (expected, example) = match self.is_whole {
                true => ("integer", "1234".to_owned()),
                false => ("number", format!("1{group}234{decimal}50")),
            };
            return Err(
                run.unreadable(invalid_format(expected).with_word("reason", "marks").with_param("example", example))
            );
        };
        Ok(Some(inner::string(input, number)))
    }
}

/// The same number with a point and no groups, if it can mean only one. The parser judges what is not a mark.
fn plain(typed: &str, marks: NumberMarks) -> Option<String> {
    let (whole, fraction) = typed.split_once(marks.decimal).map_or((typed, None), |(whole, rest)| (whole, Some(rest)));
    let groups = [Grouped(marks.group), Grouped(' ')].into_iter().find(|groups| groups.is_well_grouped(whole));
    let whole = whole.replace(|c| groups.is_some_and(|groups| groups.separates(c)), "");
    let is_mark = |c| [marks.decimal, marks.group, '.', ',', '\'', '’'].contains(&c) || c.is_whitespace();
    let is_unclear = whole.contains(is_mark)
        || fraction.is_some_and(|digits| digits.contains(is_mark))
        || (marks.is_guess && has_one_mark_before_three(typed));
    (!is_unclear).then(|| fraction.iter().fold(whole, |whole, digits| format!("{whole}.{digits}")))
}

impl<T> Adapter<T> for Localized {
    fn before(&self, input: Input<'_>, _: Mark) -> impl Detour {
        in_document(move |run| self.undo(input, run))
    }

    fn describe(&self, shape: &mut Shape) {
        shape.spelling = Spelling::Localized;
    }
}
