//! A number that is a whole number of steps.

use std::fmt::Display;
use std::marker::PhantomData;

use super::bound_param;
use crate::issue::{Issue, code};
use crate::parser::{Check, Ready, Shape};
use crate::shape::{Constraint, Kind};

/// Passes a multiple of `step`, and otherwise reports `not_multiple`.
///
/// It divides the decimal digits that the number displays, so `0.3` is a multiple of `0.1`.
///
/// ```
/// # use formwork::prelude::*;
/// let price = standalone(float::<f64>().check(multiple_of(0.05)));
/// assert!(price.parse_json("4.35").is_ok());
/// assert_eq!(price.parse_json("4.36").unwrap_err().to_string(), "Must be a multiple of 0.05.");
/// ```
#[doc(alias = "step")]
pub fn multiple_of<T: Display>(step: T) -> MultipleOf<T> {
    MultipleOf { step: step.to_string(), number: PhantomData }
}

#[derive(Debug, Clone)]
#[must_use]
pub struct MultipleOf<T> {
    step: String,
    number: PhantomData<fn(&T)>,
}

impl<T> Ready for MultipleOf<T> {}

#[diagnostic::do_not_recommend]
impl<T: Display> Check<T> for MultipleOf<T> {
    fn test(&self, number: &T) -> Result<(), Issue> {
        if divides(&self.step, &number.to_string()) == Some(true) {
            return Ok(());
        }
        Err(Issue::from_code(code::NOT_MULTIPLE).with_param("step", bound_param(&self.step)))
    }

    fn describe(&self, shape: &mut Shape) {
        match self.step.trim_start_matches('-').parse() {
            Ok(step @ 1..) if matches!(shape.kind, Kind::Integer { .. }) => {
                shape.constrain(Constraint::MultipleOf(step))
            }
            _ => shape.is_opaque = true,
        }
    }
}

/// The digits of a number without the zeros at their end, and the power of ten that they are multiplied by.
fn scaled(number: &str) -> Option<(u128, i64)> {
    let unsigned = number.trim_start_matches('-');
    let (whole, fraction) = unsigned.split_once('.').unwrap_or((unsigned, ""));
    let digits = [whole, fraction].concat();
    let kept = digits.trim_end_matches('0');
    let power = (digits.len() - kept.len()) as i64 - fraction.len() as i64;
    Some((if kept.is_empty() { 0 } else { kept.parse().ok()? }, power))
}

/// It is `None` if either is no number.
fn divides(step: &str, number: &str) -> Option<bool> {
    let ((mut step, step_power), (number, power)) = (scaled(step)?, scaled(number)?);
    if number == 0 || step == 0 {
        return Some(number == 0);
    }
    // Each power of ten that the number has to spare takes up a two and a five of the step.
    for _ in step_power..power {
        step /= if step % 2 == 0 { 2 } else { 1 } * if step % 5 == 0 { 5 } else { 1 };
    }
    Some(power >= step_power && number % step == 0)
}
