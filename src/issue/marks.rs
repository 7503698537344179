//! How a language writes numbers.

/// The decimal mark of a language, and its separator of thousands. A [`Catalogue`](crate::Catalogue) gives them to the
/// numbers that are [`localized`](crate::value::FloatParser::localized).
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct NumberMarks {
    pub(crate) decimal: char,
    pub(crate) group: char,
    /// The person may well use others, so `1,200` and `1.200` could each mean two values.
    pub(crate) is_guess: bool,
}

impl NumberMarks {
    /// For a language that is not known.
    pub(crate) const GUESS: Self = Self { is_guess: true, ..Self::new('.', ',') };

    /// German has `new(',', '.')`. A space between thousands is read in any language.
    ///
    /// # Panics
    ///
    /// If the two are the same, or one is a digit.
    #[track_caller]
    pub const fn new(decimal: char, group: char) -> Self {
        assert!(
            decimal != group && !decimal.is_ascii_digit() && !group.is_ascii_digit(),
            "a number needs two different marks"
        );
        Self { decimal, group, is_guess: false }
    }

    /// Writes a number that has a point and no groups, so that it is read back as the same.
    pub(crate) fn write(self, number: &str) -> String {
        let padding = if self.is_guess && has_one_mark_before_three(number) { "0" } else { "" };
        number.chars().map(|c| if c == '.' { self.decimal } else { c }).chain(padding.chars()).collect()
    }
}

impl Default for NumberMarks {
    /// Those of English, for a person whose language is not known. `1,200` and `1.200` are then refused.
    fn default() -> Self {
        Self::GUESS
    }
}

/// Whether its one mark could be either kind, as in `1.200`.
pub(crate) fn has_one_mark_before_three(number: &str) -> bool {
    let is_digits = |part: &str| part.bytes().all(|byte| byte.is_ascii_digit());
    number.trim_start_matches(['+', '-', '\u{2212}']).split_once(['.', ',']).is_some_and(|(before, after)| {
        (1..=3).contains(&before.len())
            && !before.starts_with('0')
            && after.len() == 3
            && is_digits(before)
            && is_digits(after)
    })
}
