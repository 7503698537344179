//! The values that a native control can hold. A browser empties one that has any other, and says nothing.

/// Whether an `<input>` of this type keeps `value`.
#[inline]
pub(super) fn holds(kind: &str, value: &str) -> bool {
    value.is_empty()
        || match kind {
            "number" => is_number(value),
            "date" => is_date(value),
            "time" => is_time(value),
            "datetime-local" => value.split_once(['T', ' ']).is_some_and(|(date, time)| is_date(date) && is_time(time)),
            _ => true,
        }
}

/// HTML's floating-point number has no `+` before it, and a digit after its point.
#[inline]
fn is_number(value: &str) -> bool {
    let digits = value.split(['e', 'E']).next().unwrap_or(value);
    value.parse().is_ok_and(f64::is_finite) && !value.starts_with('+') && !digits.ends_with('.')
}

/// The numbers between the marks, if they have these lengths.
#[inline]
fn numbers(text: &str, mark: char, lengths: &[usize]) -> Option<Vec<u32>> {
    let is_digits = |part: &str, length: usize| part.len() == length && part.bytes().all(|byte| byte.is_ascii_digit());
    text.split(mark)
        .enumerate()
        .map(|(nth, part)| {
            part.parse().ok().filter(|_| lengths.get(nth).is_some_and(|length| is_digits(part, *length)))
        })
        .collect()
}

#[inline]
fn is_date(value: &str) -> bool {
    let Some(&[year @ 1..=9999, month @ 1..=12, day @ 1..=31]) = numbers(value, '-', &[4, 2, 2]).as_deref() else {
        return false;
    };
    let february = 28 + u32::from(year % 4 == 0 && (year % 100 != 0 || year % 400 == 0));
    day <= [31, february, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month as usize - 1]
}

/// It goes down to the millisecond.
#[inline]
fn is_time(value: &str) -> bool {
    let (clock, fraction) = value.split_once('.').map_or((value, None), |(clock, fraction)| (clock, Some(fraction)));
    match (numbers(clock, ':', &[2, 2, 2]).as_deref(), fraction) {
        (Some([0..24, 0..60] | [0..24, 0..60, 0..60]), None) => true,
        (Some([0..24, 0..60, 0..60]), Some(digits)) => {
            digits.len() <= 3 && numbers(digits, '.', &[digits.len()]).is_some()
        }
        _ => false,
    }
}
