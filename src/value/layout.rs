//! A form's own spelling of a date, a time or both.

use jiff::civil::{Date, DateTime, Time};

use super::cursor::{Cursor, real_day};
use crate::shape::format::literally;

#[derive(Clone, Copy, PartialEq)]
enum Token {
    /// A position among year, month, day, hour, minute and second, with the digits that it is written in.
    Part(usize, usize),
    /// `AM` or `PM`.
    Half,
    Mark(char),
}

const HOUR: usize = 3;
const SECOND: usize = 5;

#[derive(Debug, Clone, Copy)]
pub(super) struct Layout {
    pub(super) text: &'static str,
    /// In a layout for a date alone, the letters of a time are marks.
    pub(super) has_time: bool,
}

impl Layout {
    fn tokens(self) -> Vec<Token> {
        const OF_DATE: [(&str, Token); 3] =
            [("YYYY", Token::Part(0, 4)), ("MM", Token::Part(1, 2)), ("DD", Token::Part(2, 2))];
        const OF_TIME: [(&str, Token); 13] = [
            ("HH", Token::Part(HOUR, 2)),
            ("hh", Token::Part(HOUR, 2)),
            ("H", Token::Part(HOUR, 1)),
            ("h", Token::Part(HOUR, 1)),
            ("mm", Token::Part(4, 2)),
            ("SS", Token::Part(SECOND, 2)),
            ("ss", Token::Part(SECOND, 2)),
            ("AM", Token::Half),
            ("PM", Token::Half),
            ("A", Token::Half),
            ("am", Token::Half),
            ("pm", Token::Half),
            ("a", Token::Half),
        ];
        let (mut tokens, mut rest, mut follows_hour) = (Vec::new(), self.text, false);
        while let Some(first) = rest.chars().next() {
            let mut words = OF_DATE.iter().chain(OF_TIME.iter().filter(|_| self.has_time));
            let (len, token) = match words.find(|(word, _)| rest.starts_with(word)) {
                Some(("MM", _)) if follows_hour => (2, Token::Part(4, 2)),
                // The letters of a word such as `Uhr` are marks.
                Some(("H" | "h", _)) if tokens.iter().any(|token| matches!(token, Token::Part(HOUR, _))) => {
                    (1, Token::Mark(first))
                }
                // So are those of `at` and `am`, as in `DD.MM.YYYY at H:MM`.
                Some((word @ ("a" | "am" | "pm"), _)) if rest.len() > word.len() => (1, Token::Mark(first)),
                Some((word, token)) => (word.len(), *token),
                None => (first.len_utf8(), Token::Mark(first)),
            };
            if let Token::Part(part, _) = token {
                follows_hour = part == HOUR;
            }
            tokens.push(token);
            rest = &rest[len..];
        }
        tokens
    }

    /// Whether it has each of these parts once, and no other but seconds.
    pub(super) fn has_parts(self, wanted: std::ops::Range<usize>) -> bool {
        (0..SECOND).all(|part| self.count(part) == usize::from(wanted.contains(&part))) && self.count(SECOND) <= 1
    }

    fn count(self, wanted: usize) -> usize {
        self.tokens().into_iter().filter(|token| matches!(token, Token::Part(part, _) if *part == wanted)).count()
    }

    pub(super) fn has_seconds(self) -> bool {
        self.count(SECOND) > 0
    }

    pub(super) fn has_halves(self) -> bool {
        self.tokens().contains(&Token::Half)
    }

    /// It is `None` unless `text` is spelt so, and then holds `None` for a day or a time that does not exist.
    pub(super) fn read(self, text: &str) -> Option<Option<DateTime>> {
        let (tokens, mut cursor, mut parts, mut is_afternoon) =
            (self.tokens(), Cursor(text.as_bytes()), [1, 1, 1, 0, 0, 0], None);
        for (nth, token) in tokens.iter().enumerate() {
            let is_part = |nth: Option<usize>| matches!(nth.and_then(|nth| tokens.get(nth)), Some(Token::Part(..)));
            match *token {
                Token::Part(part @ (1..=HOUR), _) if !is_part(nth.checked_sub(1)) && !is_part(Some(nth + 1)) => {
                    parts[part] = cursor.number(cursor.digits().clamp(1, 2))?;
                }
                Token::Part(part, digits) => parts[part] = cursor.number(digits.max(2))?,
                Token::Half => {
                    let is_next = |word: &&str| {
                        cursor.0.get(..word.len()).is_some_and(|it| it.eq_ignore_ascii_case(word.as_bytes()))
                    };
                    let word = ["a.m.", "p.m.", "am", "pm"].into_iter().find(is_next)?;
                    (cursor.0, is_afternoon) = (&cursor.0[word.len()..], Some(word.starts_with('p')));
                }
                // People leave this space out, and formatters write one that does not break.
                Token::Mark(' ') if tokens.get(nth + 1) == Some(&Token::Half) => {
                    cursor.0 = [" ", "\u{a0}", "\u{202f}", ""]
                        .iter()
                        .find_map(|space| cursor.0.strip_prefix(space.as_bytes()))?;
                }
                Token::Mark(mark) => cursor.0 = cursor.0.strip_prefix(mark.encode_utf8(&mut [0; 4]).as_bytes())?,
            }
        }
        let [year, month, day, hour, minute, second] = parts;
        let hour = is_afternoon
            .map_or(Some(hour), |is_late| (1..=12).contains(&hour).then(|| hour % 12 + 12 * i32::from(is_late)));
        let time = hour.and_then(|hour| Time::new(hour as i8, minute as i8, second as i8, 0).ok());
        cursor.0.is_empty().then(|| Some(Date::to_datetime(real_day([year, month, day])?, time?)))
    }

    /// It is `None` if the layout has no room for the seconds or their fraction.
    pub(super) fn write(self, moment: DateTime) -> Option<String> {
        let hour = if self.has_halves() { (moment.hour() + 11) % 12 + 1 } else { moment.hour() };
        let parts = [
            moment.year(),
            moment.month().into(),
            moment.day().into(),
            hour.into(),
            moment.minute().into(),
            moment.second().into(),
        ];
        let tokens = self.tokens();
        let spell = |(nth, token): (usize, &Token)| match *token {
            Token::Part(part, _) if matches!(tokens.get(nth + 1), Some(Token::Part(..))) && part > 0 => {
                format!("{:02}", parts[part])
            }
            Token::Part(part, digits) => format!("{:0digits$}", parts[part]),
            Token::Half => ["AM", "PM"][usize::from(moment.hour() >= 12)].into(),
            Token::Mark(mark) => mark.into(),
        };
        let is_exact = moment.subsec_nanosecond() == 0 && (moment.second() == 0 || self.has_seconds());
        is_exact.then(|| tokens.iter().enumerate().map(spell).collect())
    }

    /// A regular expression for it, with no anchors.
    pub(super) fn pattern(self) -> String {
        let tokens = self.tokens();
        let spell = |(nth, token): (usize, &Token)| match *token {
            Token::Part(0, _) => "[0-9]{4}".into(),
            Token::Part(..) => "[0-9]{1,2}".into(),
            Token::Half => r"[AaPp]\.?[Mm]\.?".into(),
            Token::Mark(' ') if tokens.get(nth + 1) == Some(&Token::Half) => "[ \u{a0}\u{202f}]?".into(),
            Token::Mark(mark) => literally(&mark.to_string()),
        };
        tokens.iter().enumerate().map(spell).collect()
    }
}
