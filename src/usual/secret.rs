//! The types of `secrecy`, which no draft shows.

use secrecy::zeroize::Zeroize;
use secrecy::{SecretBox, SecretString};

use super::recast::wrapped;
use crate::parser::{HasParser, Parser};
use crate::value::scalar::usual_parser;
use crate::value::text;

usual_parser!(wrapped(text().secret()) => SecretString);

#[diagnostic::do_not_recommend]
impl<T: HasParser + Zeroize> HasParser for SecretBox<T> {
    fn parser() -> impl Parser<Output = Self> + Send + Sync + 'static {
        wrapped(Box::<T>::parser().secret())
    }
}
