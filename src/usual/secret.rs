//! The types of `secrecy`, which no draft shows.

use secrecy::zeroize::Zeroize;
use secrecy::{ExposeSecret, SecretBox, SecretString};

use super::recast::{Recast, wrapped};
use crate::parser::walk::Before;
use crate::parser::{HasParser, Parser, Then, Written};
use crate::value::scalar::usual_parser;
use crate::value::text;

usual_parser!(wrapped(text().secret(), refuse_nul) => SecretString);

/// That is all that `text()` would refuse, and a copy of the secret would not be wiped.
fn refuse_nul(secret: &SecretString, text: &mut dyn Before<String>) -> Written {
    if secret.expose_secret().contains('\0') { text.whole(&"\0".into()) } else { Written::Withheld }
}

#[diagnostic::do_not_recommend]
impl<T: HasParser + Zeroize> HasParser for SecretBox<T> {
    fn parser() -> impl Parser<Output = Self> + Send + Sync + 'static {
        let hide = |value| Some(Self::new(Box::new(value)));
        Then(T::parser().secret(), Recast(hide, |secret, parser| parser.whole(secret.expose_secret())))
    }
}
