//! Messages and labels from [Fluent](https://projectfluent.org) files, in the language that a request asks for.
//!
//! ```
//! use formwork::fluent::Languages;
//! use formwork::prelude::*;
//!
//! let german = "field-city = Stadt\nrequired = { $label } fehlt.";
//! let languages = Languages::new([("en", ""), ("de", german)])?;
//!
//! form! { #[derive(Debug)] struct Address { city: String } }
//! let options = Options::new().catalogue(languages.negotiate("fr, de-AT;q=0.8"));
//! let rejection = Address::form().run(source::json("{}"), &options).unwrap_err();
//! assert_eq!(rejection.issues()[0].message(), "Stadt fehlt.");
//! # Ok::<(), formwork::fluent::LanguageError>(())
//! ```
//!
//! | In the file | Is |
//! | --- | --- |
//! | `required`, `too_short`, `failed`, … | The message for that [code](crate::code) |
//! | `field-items-sku`, or else `field-sku` | The label of `items.3.sku` |
//! | `.too_short` under such a label | That field's own message for the code |
//! | `.row` under a list's label | What a summary calls one of its rows, with `$number` |
//! | `option-status-draft`, or else `option-draft` | The label of the option `draft` of `status` |
//! | `message-that-name-is-taken` | An error that is the plain string "That name is taken." |
//! | `number-marks` | The decimal mark and then the separator of thousands, such as `,.`, in place of the usual ones |
//! | `whole-form` | The label for an error that lies on no field |
//!
//! A message's variables are the issue's parameters and `$label`. `$other` is a label too, and `$bound` is `exact` if
//! `$min` is `$max`, and else `open`. A parameter that a message may select on, such as `$unit`, is `none` where the
//! issue lacks it. `$limit` is the bound with the language's decimal mark, `$size` is one of bytes as `5 MB`, and `$types` is
//! a file's allowed types as `PNG, JPEG`. `$allowed` has the labels of options.
//!
//! An issue with no message in the file keeps the one that it has, unless the languages are
//! [`with_built_in`](Languages::with_built_in).

mod built_in;
mod language;
mod marks;
mod negotiate;

use std::sync::Arc;

pub use self::language::{Language, LanguageError};
use crate::issue::NumberMarks;

/// The languages of an application. Cloning it is cheap. The [module](self) has an example.
#[derive(Debug, Clone)]
pub struct Languages(Arc<[Language]>);

impl Languages {
    /// Takes each language's tag with the text of its file. The first is for a client that asks for none of them.
    pub fn new(files: impl IntoIterator<Item = (impl AsRef<str>, impl Into<String>)>) -> Result<Self, LanguageError> {
        let all: Arc<[_]> =
            files.into_iter().map(|(tag, file)| Language::new(tag.as_ref(), file.into())).collect::<Result<_, _>>()?;
        if all.is_empty() { Err(LanguageError("there must be at least one language".into())) } else { Ok(Self(all)) }
    }

    /// English, and each language that the built-in messages are translated into.
    ///
    /// ```
    /// # use formwork::{fluent::Languages, prelude::*};
    /// let options = Options::new().catalogue(Languages::built_in().negotiate("de-AT"));
    /// let rejection = standalone(integer::<u8>()).run(source::json("true"), &options).unwrap_err();
    /// assert!(rejection.to_string().contains("ganze Zahl"));
    /// ```
    pub fn built_in() -> Self {
        Self::new(built_in::FILES.map(|(tag, _)| (tag, ""))).expect("the tags are valid").with_built_in()
    }

    /// Gives each language the library's own translations, for the built-in messages that its file lacks. A message that a
    /// form words itself is kept.
    #[must_use]
    pub fn with_built_in(self) -> Self {
        Self(self.0.iter().map(Language::with_built_in).collect())
    }

    /// The language that best fits the value of an `Accept-Language` header. It writes numbers as the client's region does.
    pub fn negotiate(&self, accept_language: &str) -> Language {
        let (nth, wished) = negotiate::negotiate(accept_language, &Vec::from_iter(self.0.iter().map(Language::id)));
        let mut language = self.0[nth].clone();
        let regional = wished.as_ref().filter(|tag| tag.region.is_some()).unwrap_or(language.id());
        let marks = language.own_marks().unwrap_or_else(|| marks::of_language(regional));
        // A person who reads a language that they did not ask for may not write its numbers.
        language.marks = NumberMarks { is_guess: marks.is_guess || wished.is_none(), ..marks };
        language
    }
}
