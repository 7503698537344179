//! A predicate as a check.

use crate::issue::IntoIssue;
use crate::parser::check::Satisfies;

/// Reports `issue` unless `holds` is true. It is [`ensure`](crate::Parser::ensure) as a check, to go in a tuple or to
/// become a warning.
///
/// ```
/// # use formwork::prelude::*;
/// form! {
///     struct Guest {
///         name: String = text().check(satisfies(|name: &String| name.contains(' '), "Is that the full name?").warn()),
///     }
/// }
///
/// let accepted = Guest::form().run(source::json(r#"{"name": "Ada"}"#), &Options::new()).unwrap();
/// assert!(accepted.warnings().has(Guest::name));
/// ```
pub fn satisfies<T, F: Fn(&T) -> bool>(holds: F, issue: impl IntoIssue) -> Satisfies<F> {
    Satisfies::new(holds, issue)
}
