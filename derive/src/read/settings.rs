//! The settings in `#[serde(..)]` or `#[form(..)]`. Each is taken by its name, and whatever is left is a mistake.

use proc_macro2::{Delimiter, Ident, TokenStream, TokenTree};
use syn::parse::Parse;
use syn::{Attribute, LitStr};

use crate::mistakes::Mistakes;

pub struct Settings<'m> {
    left: Vec<Setting>,
    /// The names that were asked for, which are those that this place knows.
    known: Vec<&'static str>,
    mistakes: &'m Mistakes,
}

pub struct Setting {
    pub name: Ident,
    pub value: Value,
}

pub enum Value {
    None,
    /// What follows `=`. It is not parsed, so that an editor can complete it while it is half written.
    Assigned(TokenStream),
    Listed(TokenStream),
}

impl<'m> Settings<'m> {
    pub fn of(attributes: &[Attribute], namespace: &str, mistakes: &'m Mistakes) -> Self {
        let own = attributes.iter().filter(|attribute| attribute.path().is_ident(namespace));
        let lists = own.filter_map(|attribute| mistakes.keep(attribute.meta.require_list()));
        let left = lists.flat_map(|list| split(list.tokens.clone(), mistakes)).collect();
        Self { left, known: Vec::new(), mistakes }
    }

    /// Every setting with one of these names, in order.
    pub fn all(&mut self, names: &[&'static str]) -> Vec<Setting> {
        self.known.extend(names);
        let taken;
        (taken, self.left) = self.left.drain(..).partition(|setting| names.iter().any(|name| setting.name == name));
        taken
    }

    pub fn one(&mut self, names: &[&'static str]) -> Option<Setting> {
        let all = self.all(names);
        self.only(all)
    }

    fn only(&self, settings: Vec<Setting>) -> Option<Setting> {
        let mut settings = settings.into_iter();
        let first = settings.next()?;
        for Setting { name, .. } in settings {
            let message = if name == first.name {
                format!("`{name}` is given twice")
            } else {
                format!("`{name}` cannot stand beside `{}`", first.name)
            };
            self.mistakes.add(name, message);
        }
        Some(first)
    }

    pub fn flag(&mut self, names: &[&'static str]) -> Option<Ident> {
        let all = self.all(names);
        for Setting { name, .. } in all.iter().filter(|setting| !matches!(setting.value, Value::None)) {
            self.mistakes.add(name, format!("`{name}` takes no value"));
        }
        all.into_iter().next().map(|setting| setting.name)
    }

    pub fn value<T: Parse>(&mut self, name: &'static str) -> Option<T> {
        self.one(&[name])?.parse(self.mistakes)
    }

    /// A string that is given for both ways, or as `name(deserialize = "..")`.
    pub fn one_way(&mut self, name: &'static str) -> Option<LitStr> {
        let mistakes = self.mistakes;
        let for_input = |setting: Setting| {
            let Value::Listed(ways) = setting.value else { return vec![setting] };
            let mut ways = Self { left: split(ways, mistakes), known: Vec::new(), mistakes };
            let (_, for_input) = (ways.all(&["serialize"]), ways.all(&["deserialize"]));
            ways.refuse_the_rest("here");
            for_input
        };
        let settings = self.all(&[name]).into_iter().flat_map(for_input).collect();
        self.only(settings)?.parse(mistakes)
    }

    /// Reports each setting that was not taken.
    pub fn refuse_the_rest(self, place: &str) {
        for Setting { name, .. } in self.left {
            let known: Vec<_> = self.known.iter().map(|known| format!("`{known}`")).collect();
            let choice = if known.is_empty() { String::new() } else { format!("; it takes {}", known.join(", ")) };
            self.mistakes.add(&name, format!("`FromForm` does not take `{name}` {place}{choice}"));
        }
    }

    /// Reports each setting of serde's that was not taken, but for those that do not bear on input.
    pub fn refuse_unsupported(mut self, place: &str) {
        self.all(&[
            "bound",
            "crate",
            "expecting",
            "getter",
            "into",
            "serialize_with",
            "skip_serializing",
            "skip_serializing_if",
        ]);
        for Setting { name, .. } in self.left {
            self.mistakes.add(&name, format!("`FromForm` does not support `#[serde({name})]` {place}"));
        }
    }
}

impl Setting {
    pub fn expression(self, mistakes: &Mistakes) -> Option<TokenStream> {
        match self.value {
            Value::Assigned(tokens) if !tokens.is_empty() => return Some(tokens),
            _ => mistakes.add(&self.name, format!("write this as `{} = ..`", self.name)),
        }
        None
    }

    pub fn arguments(self, mistakes: &Mistakes) -> Option<TokenStream> {
        match self.value {
            Value::Listed(tokens) => return Some(tokens),
            _ => mistakes.add(&self.name, format!("write this as `{}(..)`", self.name)),
        }
        None
    }

    pub fn parse<T: Parse>(self, mistakes: &Mistakes) -> Option<T> {
        mistakes.keep(syn::parse2(self.expression(mistakes)?))
    }

    /// Rust code in a string, as serde writes it.
    pub fn quoted<T: Parse>(self, mistakes: &Mistakes) -> Option<T> {
        mistakes.keep(self.parse::<LitStr>(mistakes)?.parse())
    }
}

fn split(tokens: TokenStream, mistakes: &Mistakes) -> Vec<Setting> {
    let (tokens, mut settings) = (Vec::from_iter(tokens), Vec::new());
    let mut rest = &tokens[..];
    while !rest.is_empty() {
        let end = (0..rest.len()).find(|at| ends_setting(&rest[*at..])).unwrap_or(rest.len());
        let value = match &rest[..end] {
            [_] => Some(Value::None),
            [_, TokenTree::Group(list)] if list.delimiter() == Delimiter::Parenthesis => {
                Some(Value::Listed(list.stream()))
            }
            [_, sign, value @ ..] if is_punct(sign, '=') => Some(Value::Assigned(value.iter().cloned().collect())),
            _ => None,
        };
        match (&rest[0], value) {
            (TokenTree::Ident(name), Some(value)) => settings.push(Setting { name: name.clone(), value }),
            (other, _) => mistakes.add(other, "expected `name`, `name = value` or `name(..)`"),
        }
        rest = rest.get(end + 1..).unwrap_or_default();
    }
    settings
}

/// Whether these tokens start with a comma between two settings, and not with one such as that of `value::<Map<K,
/// V>>()`.
fn ends_setting(tokens: &[TokenTree]) -> bool {
    match tokens {
        [first, ..] if !is_punct(first, ',') => false,
        [_] | [_, TokenTree::Ident(_)] | [_, TokenTree::Ident(_), TokenTree::Group(_), ..] => true,
        [_, TokenTree::Ident(name), TokenTree::Punct(next), ..] => match next.as_char() {
            '=' => true,
            ',' => name.to_string().starts_with(char::is_lowercase),
            _ => false,
        },
        _ => false,
    }
}

fn is_punct(token: &TokenTree, wanted: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == wanted)
}
