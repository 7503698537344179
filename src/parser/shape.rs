//! How a parser describes itself without being run.

use std::any::TypeId;
use std::cell::RefCell;
use std::ops::Bound;

use serde_json::Value;

use crate::name::Names;

/// What a parser accepts, as data for schemas, HTML constraints and test data.
///
/// The default is opaque: it claims nothing. A parser of your own describes itself by the shape of a built-in one that
/// accepts the same input; see [`Parser`](crate::Parser) for an example.
#[derive(Debug, Clone)]
pub struct Shape {
    pub(crate) kind: Kind,
    pub(crate) constraints: Vec<Constraint>,
    pub(crate) presence: Presence,
    /// Some step may refuse input that all else here allows.
    pub(crate) is_opaque: bool,
    /// The output is no longer the value that was read, so a later check says nothing about the input.
    pub(crate) is_transformed: bool,
    /// Any input is accepted, perhaps with a warning.
    pub(crate) is_tolerant: bool,
    pub(crate) is_secret: bool,
    pub(crate) is_strict: bool,
    /// The likely shape behind an unknown one. It is good enough to find fields and secrets by, but not to export.
    pub(crate) outline: Option<Box<Shape>>,
}

#[derive(Debug, Clone)]
pub(crate) enum Kind {
    Unknown,
    /// `pure`.
    Anything,
    /// `fail`.
    Nothing,
    Text {
        is_trimmed: bool,
    },
    Boolean,
    Checkbox,
    Integer {
        min: i128,
        max: u128,
    },
    Float {
        is_single: bool,
        has_decimal_comma: bool,
    },
    #[cfg(feature = "rust_decimal")]
    Decimal {
        has_decimal_comma: bool,
    },
    Email {
        is_international: bool,
    },
    #[cfg(feature = "url")]
    Url {
        schemes: Vec<&'static str>,
    },
    #[cfg(feature = "uuid")]
    Uuid,
    /// A format of `None` is `YYYY-MM-DD`.
    #[cfg(feature = "jiff")]
    Date {
        format: Option<&'static str>,
    },
    #[cfg(feature = "jiff")]
    Time,
    #[cfg(feature = "jiff")]
    DatetimeLocal,
    #[cfg(feature = "jiff")]
    Timestamp,
    Choice(Vec<String>),
    File,
    List(Box<Shape>),
    Map(Box<Shape>),
    /// The fields that are read, each with its position in `names`.
    Record {
        names: &'static Names,
        fields: Vec<(usize, Shape)>,
    },
    /// The tag is the field at `tag` in `names`. Each variant reads the same object.
    Union {
        names: &'static Names,
        tag: usize,
        variants: Vec<(&'static str, Shape)>,
    },
    /// `or`: the second is tried only after a reading error of the first.
    Either(Box<[Shape; 2]>),
    /// A named shape, to which a `Back` inside it may refer.
    Definition(Identity, Box<Shape>),
    Back(Identity),
}

/// Tells definitions apart. Two may share a name.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Identity {
    pub(crate) name: &'static str,
    pub(crate) of: TypeId,
}

#[derive(Debug, Clone)]
pub(crate) enum Constraint {
    /// On text, a list or a map.
    Length {
        min: usize,
        max: Option<usize>,
        unit: Unit,
    },
    /// A bound is a JSON number if it can be one exactly, and else the text that it displays as.
    Range {
        min: Bound<Value>,
        max: Bound<Value>,
    },
    /// In the syntax of the `regex` crate, and not anchored.
    #[cfg(feature = "regex")]
    Pattern(String),
    Accepted,
    FileSize(usize),
    FileTypes(Vec<&'static str>),
    /// On a record: the fields at these two positions are equal.
    Confirms {
        copy: usize,
        original: usize,
    },
}

/// What the length of text is counted in.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Unit {
    Characters,
    Bytes,
    Utf16,
    #[cfg(feature = "unicode-segmentation")]
    Graphemes,
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) enum Presence {
    Required,
    Optional,
    /// With the default's JSON, where that is known.
    Default(Option<Value>),
    Patch,
}

impl Default for Shape {
    fn default() -> Self {
        Self { is_opaque: true, ..Self::new(Kind::Unknown) }
    }
}

impl Shape {
    pub(crate) fn new(kind: Kind) -> Self {
        let is_transformed = matches!(
            kind,
            Kind::Unknown | Kind::Anything | Kind::Choice(_) | Kind::Either(_) | Kind::Definition(..) | Kind::Back(_)
        );
        Self {
            kind,
            constraints: Vec::new(),
            presence: Presence::Required,
            is_opaque: false,
            is_transformed,
            is_tolerant: false,
            is_secret: false,
            is_strict: false,
            outline: None,
        }
    }

    pub(crate) fn constrain(&mut self, constraint: Constraint) {
        if self.is_transformed {
            self.is_opaque = true;
        } else {
            self.constraints.push(constraint);
        }
    }

    /// A named shape. While `describe` runs, the same identity yields a reference back to it, which ends recursion.
    pub(crate) fn definition(identity: Identity, describe: impl FnOnce() -> Self) -> Self {
        thread_local!(static OPEN: RefCell<Vec<Identity>> = const { RefCell::new(Vec::new()) });
        /// Closes the definition even if the caller's `shape` panics.
        struct Open;
        impl Drop for Open {
            fn drop(&mut self) {
                OPEN.with_borrow_mut(Vec::pop);
            }
        }

        if OPEN.with_borrow(|open| open.contains(&identity)) {
            return Self::new(Kind::Back(identity));
        }
        OPEN.with_borrow_mut(|open| open.push(identity));
        let _open = Open;
        Self::new(Kind::Definition(identity, Box::new(describe())))
    }

    /// The shapes directly inside this one.
    pub(crate) fn parts(&self) -> Vec<&Self> {
        match &self.kind {
            Kind::List(part) | Kind::Map(part) | Kind::Definition(_, part) => vec![part],
            Kind::Either(parts) => parts.iter().collect(),
            Kind::Record { fields, .. } => fields.iter().map(|(_, part)| part).collect(),
            Kind::Union { variants, .. } => variants.iter().map(|(_, part)| part).collect(),
            _ => Vec::new(),
        }
    }

    /// The shapes that read the same input as this one, and not a part of it.
    pub(crate) fn sharing(&self) -> Vec<&Self> {
        match &self.kind {
            Kind::Record { names, fields } => {
                fields.iter().filter(|(position, _)| names.fields[*position].flattened).map(|(_, part)| part).collect()
            }
            Kind::List(_) | Kind::Map(_) => Vec::new(),
            _ => self.parts().into_iter().chain(self.outline.as_deref()).collect(),
        }
    }

    /// Whether `is_wanted` holds for this shape or for any inside it.
    pub(crate) fn holds(&self, is_wanted: fn(&Self) -> bool) -> bool {
        is_wanted(self) || self.parts().into_iter().chain(self.outline.as_deref()).any(|part| part.holds(is_wanted))
    }

    pub(crate) fn holds_secret(&self) -> bool {
        self.holds(|shape| shape.is_secret)
    }
}
