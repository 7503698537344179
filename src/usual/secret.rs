//! The types of `secrecy`, which no draft shows.

use secrecy::zeroize::Zeroize;
use secrecy::{SecretBox, SecretString};

use super::recast::wrapped;
use crate::parser::{HasParser, Parser, Written};
use crate::value::scalar::usual_parser;
use crate::value::text;

usual_parser!(wrapped(text().secret(), |_, _| Written::Withheld) => SecretString);

#[diagnostic::do_not_recommend]
impl<T: HasParser + Zeroize> HasParser for SecretBox<T> {
    fn parser() -> impl Parser<Output = Self> + Send + Sync + 'static {
        wrapped(Box::<T>::parser().secret(), |_, _| Written::Withheld)
    }
}
