//! Compile-time text: rename-all, and the message for two fields with one wire name.

use super::table::{FieldInfo, Names, same};

/// A rename-all convention, spelt as the macros take it.
#[allow(non_camel_case_types)]
#[derive(Debug, Clone, Copy)]
pub enum Case {
    /// `post_code` is `postCode`.
    camelCase,
    /// `post_code` is `PostCode`.
    PascalCase,
    /// `post_code` is `post-code`.
    kebab_case,
    /// `post_code` is `POST_CODE`.
    SCREAMING_SNAKE_CASE,
}

/// The bytes that [`spell`] needs. No convention makes a name longer.
pub const fn spelling_room(fields: &[FieldInfo]) -> usize {
    let (mut room, mut position) = (0, 0);
    while position < fields.len() {
        room += fields[position].ident.len();
        position += 1;
    }
    room
}

/// Writes each identifier in `case`, padded with NUL to its old length.
pub const fn spell<const N: usize>(fields: &[FieldInfo], case: Case) -> [u8; N] {
    let (mut room, mut start, mut position) = ([0; N], 0, 0);
    while position < fields.len() {
        let mut rest = fields[position].ident.as_bytes();
        let (mut end, mut word_starts) = (start, matches!(case, Case::PascalCase));
        while let [byte, tail @ ..] = rest {
            rest = tail;
            room[end] = match (case, *byte) {
                (Case::camelCase | Case::PascalCase, b'_') => {
                    word_starts |= end > start;
                    continue;
                }
                (Case::kebab_case, b'_') => b'-',
                (Case::SCREAMING_SNAKE_CASE, _) => byte.to_ascii_uppercase(),
                _ if word_starts => byte.to_ascii_uppercase(),
                _ => *byte,
            };
            word_starts = false;
            end += 1;
        }
        start += fields[position].ident.len();
        position += 1;
    }
    room
}

/// Gives each field without an explicit wire name its name from [`spell`].
pub const fn change_case<const N: usize>(mut fields: [FieldInfo; N], mut room: &'static [u8]) -> [FieldInfo; N] {
    let mut position = 0;
    while position < N {
        let (mut name, rest) = room.split_at(fields[position].ident.len());
        while let [kept @ .., 0] = name {
            name = kept;
        }
        if let (false, Ok(name)) = (fields[position].renamed, std::str::from_utf8(name)) {
            fields[position].wire = name;
        }
        room = rest;
        position += 1;
    }
    fields
}

/// The message that says which two fields share a wire name.
#[derive(Debug)]
pub struct Clash {
    text: [u8; 512],
    len: usize,
}

impl Clash {
    /// The first clash in `names`, if there is one.
    pub const fn find(names: &Names) -> Option<Self> {
        let mut position = 0;
        while position < names.fields.len() {
            let (field, mut nth) = (&names.fields[position], 0);
            while nth < field.key_count() {
                match names.position(field.key(nth)) {
                    Some(first) if first != position => {
                        let first = names.fields[first].ident;
                        return Some(Self::join(&[
                            "the fields `",
                            first,
                            "` and `",
                            field.ident,
                            "` both have the wire name \"",
                            field.key(nth),
                            "\"",
                        ]));
                    }
                    _ => nth += 1,
                }
            }
            position += 1;
        }
        None
    }

    /// The first clash among the variants of an enum, which are given with their names on the wire.
    pub const fn of_variants(mut variants: &[(&str, &str)]) -> Option<Self> {
        while let [(first, wire), later @ ..] = variants {
            let mut others = later;
            while let [(second, other), rest @ ..] = others {
                if same(wire.as_bytes(), other.as_bytes()) {
                    let parts = ["the variants `", first, "` and `", second, "` both have the name \"", wire, "\""];
                    return Some(Self::join(&parts));
                }
                others = rest;
            }
            variants = later;
        }
        None
    }

    const fn join(mut parts: &[&str]) -> Self {
        let mut clash = Self { text: [0; 512], len: 0 };
        while let [part, later @ ..] = parts {
            let (mut rest, fits) = (part.as_bytes(), clash.len + part.len() <= clash.text.len());
            while let (true, [byte, tail @ ..]) = (fits, rest) {
                clash.text[clash.len] = *byte;
                (clash.len, rest) = (clash.len + 1, tail);
            }
            parts = later;
        }
        clash
    }

    /// The text to fail the build with.
    pub const fn message(&self) -> &str {
        match std::str::from_utf8(self.text.split_at(self.len).0) {
            Ok(text) => text,
            Err(_) => "two fields have one wire name",
        }
    }
}
