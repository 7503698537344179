//! The form of a type beside its `Deserialize`, on generated bodies.

mod bodies;
mod outcome;

use std::fmt::Debug;

use serde_core::de::DeserializeOwned;
use serde_json::Value;

use self::bodies::{Bodies, STYLES, Subject};
pub use self::outcome::Difference;
use self::outcome::compare;
use super::dice::Dice;
use super::shrink::smaller;
use crate::form::declared::FromForm;
use crate::form::whole::Form;
use crate::parser::Parser;

const BODIES: usize = 2000;

/// With fewer that serde reads, agreement would prove little.
const LEAST_VALID: usize = 50;

/// Reads valid and nearly valid JSON with both serde_json and the form of `T`, and fails on the smallest body that they
/// read differently. The bodies are the same on every run.
///
/// They are drawn from the form, and from `examples`. Give an example where a type's `Deserialize` is written by hand, or
/// wants a spelling that the form cannot describe.
///
/// Values are compared by their `Debug` text. A failed check is no difference. Neither is a refusal or a leniency that
/// `docs/derive.md` lists, but two values that differ always are.
///
/// ```
/// # use formwork::prelude::*;
/// use formwork::describe::same_as_serde;
///
/// #[derive(Debug, serde::Deserialize, FromForm)]
/// struct Search { words: String, #[form(parser = integer().default(20))] limit: u8 }
///
/// let difference = same_as_serde::<Search>(&[]).unwrap_err();
/// assert_eq!(difference.body(), Some(r#"{"words":"a"}"#));
/// ```
#[doc(alias = "differential")]
pub fn same_as_serde<T: FromForm + DeserializeOwned + Debug>(examples: &[&str]) -> Result<(), Difference> {
    let is_valid = |body: &Value| serde_json::from_str::<T>(&body.to_string()).is_ok();
    let issues =
        |body: &Value| T::form().parse_json(body.to_string()).err().map(|it| it.issues().to_vec()).unwrap_or_default();
    search(&T::form().shape(), examples, &Subject { is_valid: &is_valid, issues: &issues, compare: compare::<T> })
}

fn search(shape: &crate::shape::Shape, examples: &[&str], subject: &Subject<'_>) -> Result<(), Difference> {
    let unproven = |cause: &str| Difference { body: None, account: cause.to_owned() };
    let parsed = examples.iter().map(|example| serde_json::from_str(example)).collect::<Result<_, _>>();
    let (mut dice, mut valid) = (Dice(0), 0);
    let bodies = Bodies::new(shape, parsed.map_err(|_| unproven("an example is not JSON"))?, subject, &mut dice);
    for _ in 0..BODIES {
        let (body, style) = (bodies.draw(&mut dice), STYLES[dice.below(STYLES.len())]);
        valid += usize::from((subject.is_valid)(&body));
        let differs = |body: &Value| [STYLES[0], style].into_iter().find_map(|style| (subject.compare)(&style(body)));
        if let Some(difference) = differs(&body) {
            return Err(smallest(body, difference, &differs));
        }
    }
    examples.iter().find_map(|example| (subject.compare)(example)).map_or(Ok(()), Err)?;
    if valid < LEAST_VALID {
        Err(unproven("serde reads too few of the bodies; give an example of a valid one"))
    } else {
        Ok(())
    }
}

fn smallest(mut body: Value, mut difference: Difference, differs: &dyn Fn(&Value) -> Option<Difference>) -> Difference {
    loop {
        let Some(found) = smaller(&body).find_map(|smaller| differs(&smaller).map(|it| (smaller, it))) else {
            return difference;
        };
        (body, difference) = found;
    }
}
