//! The fields of a struct or of a variant.

use proc_macro2::TokenStream;
use quote::quote_spanned;
use syn::spanned::Spanned;
use syn::{ExprPath, Ident, Member};

use super::names::{self, Case};
use super::settings::{Setting, Settings, Value};
use crate::mistakes::Mistakes;
use crate::model::{Fallback, Field, Fields, Reading, Style, is_phantom};

/// What the type or the variant says of all its fields.
#[derive(Default)]
pub struct Around {
    pub case: Option<Case>,
    /// A whole value, from which an absent field is taken.
    pub default: Option<TokenStream>,
    pub transparent: Option<Ident>,
    pub is_struct: bool,
}

pub fn fields<'a>(declared: &'a syn::Fields, around: &Around, mistakes: &Mistakes) -> Fields<'a> {
    let mut all: Vec<_> = declared
        .iter()
        .zip(declared.members())
        .map(|(declared, member)| field(declared, member, around, mistakes))
        .collect();
    if around.transparent.is_some() {
        let is_filler = |field: &&mut Field<'_>| field.default.is_some() || is_phantom(field.ty);
        all.iter_mut().filter(is_filler).for_each(|field| field.reading = Reading::Skipped);
    }
    let of_whole = all.iter_mut().filter(|field| matches!(field.default, Some(Fallback::OfWhole(_))));
    of_whole.enumerate().for_each(|(nth, field)| field.default = Some(Fallback::OfWhole(nth)));
    let is_newtype = around.is_struct && around.transparent.is_none() && matches!(declared, syn::Fields::Unnamed(_));
    let mut fields = Fields { style: Style::Unit, all, whole_default: around.default.clone(), is_newtype };
    fields.style = match (declared, &around.transparent, fields.read().count()) {
        (_, Some(_), 1) => Style::Transparent,
        (_, Some(transparent), _) => {
            mistakes.add(transparent, "a `transparent` struct needs exactly one field that is read");
            Style::Unit
        }
        (syn::Fields::Named(_), ..) => Style::Named,
        (syn::Fields::Unit, ..) => Style::Unit,
        (_, _, 0) if declared.len() == 1 => Style::Unit,
        _ if declared.len() == 1 => Style::Transparent,
        _ => Style::Tuple,
    };
    names::refuse_repeats(fields.read().filter(|field| !field.is_flattened).flat_map(|field| &field.names), mistakes);
    fields
}

fn field<'a>(declared: &'a syn::Field, member: Member, around: &Around, mistakes: &Mistakes) -> Field<'a> {
    let (mut serde, mut form) =
        (Settings::of(&declared.attrs, "serde", mistakes), Settings::of(&declared.attrs, "form", mistakes));
    let names = match &declared.ident {
        Some(ident) => names::of_field(ident, around.case, &mut serde, mistakes),
        // A position has no name, so serde passes over these too.
        None => {
            serde.all(&["rename", "alias"]);
            Vec::new()
        }
    };
    let own_default = serde.one(&["default"]).and_then(|setting| match setting.value {
        Value::None => Some(Fallback::Trait),
        _ => call(setting, mistakes).map(Fallback::Expression),
    });
    let default = own_default.or(around.default.as_ref().map(|_| Fallback::OfWhole(0)));
    let is_flattened = declared.ident.is_some() && serde.flag(&["flatten"]).is_some();
    let (is_skipped, with) =
        (serde.flag(&["skip", "skip_deserializing"]).is_some(), deserialize_with(&mut serde, mistakes));
    serde.refuse_unsupported("on this field");

    let mut field = Field {
        member,
        ty: &declared.ty,
        attributes: &declared.attrs,
        names,
        marker: None,
        label: None,
        reading: Reading::Skipped,
        default,
        checks: Vec::new(),
        is_flattened,
        is_secret: false,
        allows_nul: false,
        not_cleared: None,
    };
    if is_skipped {
        form.refuse_the_rest("on a field that is skipped");
        return field;
    }
    // The form's own parser goes first, so that serde can go on reading the field in its own way.
    field.reading = own_reading(&mut form, mistakes).or(with.map(Reading::DeserializeWith)).unwrap_or(Reading::Usual);
    field.allows_nul = form.flag(&["allow_nul"]).is_some();
    field.checks = checks(&mut form, mistakes);
    field.is_secret = form.flag(&["secret"]).is_some();
    field.not_cleared = form.flag(&["not_cleared"]);
    if declared.ident.is_some() {
        (field.label, field.marker) = (form.value("label"), form.value("marker"));
    }
    form.refuse_the_rest("on this field");
    field
}

/// What `parser` or `by_serde` says.
pub fn own_reading(form: &mut Settings<'_>, mistakes: &Mistakes) -> Option<Reading> {
    match form.one(&["parser", "by_serde"])? {
        parser if parser.name == "parser" => parser.expression(mistakes).map(Reading::Parser),
        Setting { value: Value::None, .. } => Some(Reading::BySerde),
        Setting { name, .. } => {
            mistakes.add(name, "`by_serde` takes no value");
            None
        }
    }
}

pub fn checks(form: &mut Settings<'_>, mistakes: &Mistakes) -> Vec<TokenStream> {
    form.all(&["check"]).into_iter().filter_map(|check| check.expression(mistakes)).collect()
}

/// A call of the function that `default = ".."` names.
pub fn call(default: Setting, mistakes: &Mistakes) -> Option<TokenStream> {
    default.quoted::<ExprPath>(mistakes).map(|function| quote_spanned!(function.span()=> #function()))
}

pub fn deserialize_with(serde: &mut Settings<'_>, mistakes: &Mistakes) -> Option<ExprPath> {
    let setting = serde.one(&["with", "deserialize_with"])?;
    let is_module = setting.name == "with";
    let mut function: ExprPath = setting.quoted(mistakes)?;
    if is_module {
        function.path.segments.push(Ident::new("deserialize", function.span()).into());
    }
    Some(function)
}
