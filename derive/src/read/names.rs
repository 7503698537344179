//! Wire names, as serde makes them from identifiers.

use proc_macro2::Span;
use syn::ext::IdentExt;
use syn::{Ident, LitStr};

use super::settings::Settings;
use crate::mistakes::Mistakes;

/// One value of `rename_all`.
#[derive(Clone, Copy)]
pub struct Case {
    name: &'static str,
    of_field: fn(&str) -> String,
    of_variant: fn(&str) -> String,
}

const CASES: [Case; 8] = [
    Case { name: "lowercase", of_field: str::to_owned, of_variant: str::to_ascii_lowercase },
    Case { name: "UPPERCASE", of_field: str::to_ascii_uppercase, of_variant: str::to_ascii_uppercase },
    Case { name: "PascalCase", of_field: joined, of_variant: str::to_owned },
    Case {
        name: "camelCase",
        of_field: |field| with_first(&joined(field), char::to_ascii_lowercase),
        of_variant: |variant| with_first(variant, char::to_ascii_lowercase),
    },
    Case { name: "snake_case", of_field: str::to_owned, of_variant: parted },
    Case {
        name: "SCREAMING_SNAKE_CASE",
        of_field: str::to_ascii_uppercase,
        of_variant: |variant| parted(variant).to_ascii_uppercase(),
    },
    Case { name: "kebab-case", of_field: hyphened, of_variant: |variant| hyphened(&parted(variant)) },
    Case {
        name: "SCREAMING-KEBAB-CASE",
        of_field: |field| hyphened(field).to_ascii_uppercase(),
        of_variant: |variant| hyphened(&parted(variant)).to_ascii_uppercase(),
    },
];

fn with_first(word: &str, change: fn(&char) -> char) -> String {
    let mut rest = word.chars();
    rest.next().iter().map(change).chain(rest).collect()
}

fn joined(field: &str) -> String {
    field.split('_').map(|word| with_first(word, char::to_ascii_uppercase)).collect()
}

fn parted(variant: &str) -> String {
    let spelt = |(at, c): (usize, char)| {
        (at > 0 && c.is_uppercase()).then_some('_').into_iter().chain([c.to_ascii_lowercase()])
    };
    variant.char_indices().flat_map(spelt).collect()
}

fn hyphened(name: &str) -> String {
    name.replace('_', "-")
}

impl Case {
    pub fn read(serde: &mut Settings<'_>, setting: &'static str, mistakes: &Mistakes) -> Option<Self> {
        let name = serde.one_way(setting)?;
        let case = CASES.into_iter().find(|case| case.name == name.value());
        if case.is_none() {
            mistakes.add(name, format!("expected one of {}", CASES.map(|case| format!("{:?}", case.name)).join(", ")));
        }
        case
    }
}

pub fn of_field(ident: &Ident, case: Option<Case>, serde: &mut Settings<'_>, mistakes: &Mistakes) -> Vec<LitStr> {
    read(ident, case.map(|case| case.of_field), serde, mistakes)
}

pub fn of_variant(ident: &Ident, case: Option<Case>, serde: &mut Settings<'_>, mistakes: &Mistakes) -> Vec<LitStr> {
    read(ident, case.map(|case| case.of_variant), serde, mistakes)
}

/// The wire name, and then the aliases.
fn read(
    ident: &Ident,
    respell: Option<fn(&str) -> String>,
    serde: &mut Settings<'_>,
    mistakes: &Mistakes,
) -> Vec<LitStr> {
    let own = || LitStr::new(&respell.unwrap_or(str::to_owned)(&ident.unraw().to_string()), ident.span());
    let mut names = vec![serde.one_way("rename").unwrap_or_else(own)];
    for alias in serde.all(&["alias"]).into_iter().filter_map(|alias| alias.parse::<LitStr>(mistakes)) {
        if names.iter().all(|name| name.value() != alias.value()) {
            names.push(alias);
        }
    }
    names
}

/// Reports each name that an earlier one has, since it could never be read.
pub fn refuse_repeats<'n>(names: impl Iterator<Item = &'n LitStr>, mistakes: &Mistakes) {
    let mut seen = std::collections::HashSet::new();
    for name in names.filter(|name| !seen.insert(name.value())) {
        mistakes.add(name, format!("the name {:?} is already taken", name.value()));
    }
}

/// An identifier for a key such as `type` or `@kind`.
pub fn marker_for(key: &str, span: Span) -> Ident {
    let name = key.replace(|c: char| !c.is_ascii_alphanumeric(), "_");
    match name.trim_matches('_') {
        name if !name.starts_with(char::is_alphabetic) || ["self", "Self", "super", "crate"].contains(&name) => {
            Ident::new(&format!("key_{name}"), span)
        }
        name => Ident::new_raw(name, span),
    }
}
