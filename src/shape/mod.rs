//! How a parser describes itself without being run.

mod condition;
mod definition;
pub(crate) mod format;
mod graph;
mod patch;
mod secrecy;

use std::any::TypeId;
use std::borrow::Cow;
use std::ops::Bound;
use std::sync::{Arc, OnceLock};

use serde_json::Value;

use self::format::Format;
pub(crate) use self::graph::Graph;
pub(crate) use self::secrecy::names_secret;
use crate::name::{FieldInfo, FieldSet, Names};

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
    pub(crate) secrecy: Secrecy,
    pub(crate) is_strict: bool,
    /// The parser has not said what it reads, so that may be a secret.
    pub(crate) is_undescribed: bool,
    /// serde reads it, and may take these keys of an object for values that nothing describes.
    pub(crate) serde_keys: Keys,
    /// Gives the JSON Schema that the type itself declares.
    pub(crate) own_schema: Option<fn() -> Value>,
    /// An absent value is refused, whatever the kind and the presence allow.
    pub(crate) needs_key: bool,
    /// It tells an absent key from a blank, whatever its presence.
    pub(crate) is_patch: bool,
    /// It is a list that leaves out its blank items.
    pub(crate) skips_blanks: bool,
    pub(crate) spelling: Spelling,
    /// The doc comment of the type that it reads.
    pub(crate) doc: &'static str,
    /// Of a choice or a union that an enum declares.
    pub(crate) variants: &'static [FieldInfo],
    /// Of a choice, in the order of its names, if it was given any.
    pub(crate) labels: Vec<String>,
    /// It is an externally tagged enum, whose variant is the one key of an object.
    pub(crate) is_keyed: bool,
    /// Of a map whose keys have a type of their own.
    pub(crate) keys: Option<Box<Shape>>,
    /// Further shapes of the same input. They are good for finding fields and secrets, but are not exported.
    pub(crate) outlines: Vec<Shape>,
    /// Shapes of no input, which hold definitions that this one refers to.
    pub(crate) definitions: Vec<Shape>,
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
    Formatted(Box<Format>),
    Choice(Vec<String>),
    File,
    List(Box<Shape>),
    /// A list with a parser for each position.
    Tuple(Vec<Shape>),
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
        /// Those that may be read with no tag.
        untagged: std::ops::Range<usize>,
    },
    /// `or`: the second is tried only after a reading error of the first.
    Either(Box<[Shape; 2]>),
    /// A reference to a named shape. [`Graph::target`] follows it.
    Definition(Identity, Target),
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
    Text(TextRule),
    OneOf(Vec<Value>),
    /// Only a whole step is described, since validators divide doubles.
    MultipleOf(i128),
    Unique,
    Accepted,
    FileSize(usize),
    FileTypes(Vec<&'static str>),
    /// On a record: the fields at these two positions are equal.
    Confirms {
        copy: usize,
        original: usize,
    },
    /// On a record: the field at `optional` needs a value while the one at `on` is among `values`. Null is also absence.
    RequiredIf {
        optional: usize,
        on: usize,
        values: Vec<Value>,
    },
}

#[derive(Debug, Clone, Copy)]
pub(crate) enum Keys {
    These(&'static [&'static str]),
    /// The variants of an enum.
    OneOf(&'static [&'static str]),
    Any,
}

impl Keys {
    pub(crate) fn listed(self) -> Option<&'static [&'static str]> {
        if let Self::These(keys) | Self::OneOf(keys) = self { Some(keys) } else { None }
    }
}

/// How a value is written where it is a string.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Spelling {
    Usual,
    /// A boolean that is true when it is empty.
    Flag,
    /// A number whose digits may be grouped.
    Grouped,
    /// A number with the marks of the request's language.
    Localized,
    /// A whole list, with this between its items.
    Delimited(char),
    Json,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum DecimalMark {
    Point,
    Comma,
    OfLanguage,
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
    /// The key may be left out, for this value if it is known. Null is refused.
    Omissible(Option<Value>),
}

/// A demand on text that needs no regular expression to be tested.
#[derive(Debug, Clone)]
pub(crate) enum TextRule {
    Prefix(Cow<'static, str>),
    Suffix(Cow<'static, str>),
    Contains(Cow<'static, str>),
    Ascii,
    Alphanumeric,
}

/// Tells definitions apart. Two may share a name.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Identity {
    pub(crate) name: &'static str,
    pub(crate) of: TypeId,
    /// It describes a partial update of that type.
    pub(crate) is_patch: bool,
    /// The full name of the type, if it is that of a declared form.
    pub(crate) type_name: Option<&'static str>,
}

impl Identity {
    pub(crate) fn new(name: &'static str, of: TypeId) -> Self {
        Self { name, of, is_patch: false, type_name: None }
    }

    pub(crate) fn of_form<T: FieldSet>(of: TypeId) -> Self {
        Self { type_name: Some(std::any::type_name::<T>()), ..Self::new(T::NAMES.set, of) }
    }
}

/// Where the shape of a definition is.
#[derive(Debug, Clone)]
pub(crate) enum Target {
    /// With a plain `form!`, which builds it when it is first needed, and keeps it.
    Cached(fn() -> &'static Shape),
    Built(Arc<Shape>),
    /// Further out in the same description, since the definition holds itself.
    Enclosing,
}

impl Target {
    fn shape(&self) -> Option<&Shape> {
        match self {
            Self::Cached(get) => Some(get()),
            Self::Built(shape) => Some(shape),
            Self::Enclosing => None,
        }
    }
}

#[derive(Debug, Clone, Default)]
pub(crate) struct Secrecy {
    pub(crate) is_marked: bool,
    /// The shapes of the usual parsers of the types that it yields.
    usual: Vec<Arc<Shape>>,
    /// Whether those hold a secret. They may refer to forms that are still being described, so it is asked later.
    by_type: OnceLock<bool>,
}

impl Default for Shape {
    fn default() -> Self {
        Self { is_undescribed: true, ..Self::opaque() }
    }
}

impl Shape {
    pub(crate) fn new(kind: Kind) -> Self {
        let is_transformed =
            matches!(kind, Kind::Unknown | Kind::Anything | Kind::Choice(_) | Kind::Either(_) | Kind::Definition(..));
        Self {
            kind,
            constraints: Vec::new(),
            presence: Presence::Required,
            is_opaque: false,
            is_transformed,
            is_tolerant: false,
            secrecy: Secrecy::default(),
            is_strict: false,
            is_undescribed: false,
            serde_keys: Keys::These(&[]),
            own_schema: None,
            needs_key: false,
            is_patch: false,
            skips_blanks: false,
            spelling: Spelling::Usual,
            doc: "",
            variants: &[],
            labels: Vec::new(),
            is_keyed: false,
            keys: None,
            outlines: Vec::new(),
            definitions: Vec::new(),
        }
    }

    pub(crate) fn formatted(format: Format) -> Self {
        Self::new(Kind::Formatted(Box::new(format)))
    }

    pub(crate) fn format(&self) -> Option<&Format> {
        if let Kind::Formatted(format) = &self.kind { Some(format) } else { None }
    }

    /// The shape of a built-in parser that exports cannot describe.
    pub(crate) fn opaque() -> Self {
        Self { is_opaque: true, ..Self::new(Kind::Unknown) }
    }

    /// A blank stands for this default, if its JSON is known. With none that passes the checks, a blank is refused.
    pub(crate) fn take_blank(&mut self, default: Option<Option<Value>>) {
        self.needs_key = default.is_none();
        self.presence = default.map_or(Presence::Required, Presence::Default);
    }

    pub(crate) fn documented(self, doc: &'static str) -> Self {
        if doc.is_empty() { self } else { Self { doc, ..self } }
    }

    pub(crate) fn variant(&self, name: &str) -> Option<&'static FieldInfo> {
        self.variants.iter().find(|variant| variant.wire == name)
    }

    pub(crate) fn constrain(&mut self, constraint: Constraint) {
        if self.is_transformed {
            self.is_opaque = true;
        } else {
            self.constraints.push(constraint);
        }
    }

    /// The shapes directly inside this one. A definition has none.
    pub(crate) fn children(&self) -> Vec<&Self> {
        match &self.kind {
            Kind::List(part) | Kind::Map(part) => vec![part],
            Kind::Either(parts) => parts.iter().collect(),
            Kind::Tuple(parts) => parts.iter().collect(),
            Kind::Record { fields, .. } => fields.iter().map(|(_, part)| part).collect(),
            Kind::Union { variants, .. } => variants.iter().map(|(_, part)| part).collect(),
            _ => Vec::new(),
        }
    }

    /// Whether a page has one control for it, whatever it holds.
    pub(crate) fn is_one_string(&self) -> bool {
        matches!(self.spelling, Spelling::Delimited(_) | Spelling::Json)
    }

    #[inline]
    pub(crate) fn decimal_mark(&self) -> DecimalMark {
        match self.kind {
            _ if self.spelling == Spelling::Localized => DecimalMark::OfLanguage,
            Kind::Float { has_decimal_comma: true, .. } => DecimalMark::Comma,
            #[cfg(feature = "rust_decimal")]
            Kind::Decimal { has_decimal_comma: true } => DecimalMark::Comma,
            _ => DecimalMark::Point,
        }
    }

    /// Whether it is more than a single value.
    pub(crate) fn is_nested(&self) -> bool {
        matches!(self.kind, Kind::Definition(..)) || !self.children().is_empty()
    }

    /// The fields of this record that must equal the one at `position`, directly or through others, and that one.
    pub(crate) fn copies_of(&self, position: usize) -> Vec<usize> {
        let mut copies = vec![position];
        let next = |copies: &[usize]| {
            self.constraints.iter().find_map(|constraint| match *constraint {
                Constraint::Confirms { copy, original } if copies.contains(&copy) != copies.contains(&original) => {
                    Some(if copies.contains(&copy) { original } else { copy })
                }
                _ => None,
            })
        };
        while let Some(position) = next(&copies) {
            copies.push(position);
        }
        copies
    }
}
