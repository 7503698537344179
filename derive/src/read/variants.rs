//! The tagging and the variants of an enum.

use syn::{DataEnum, LitStr};

use super::fields::{Around, deserialize_with, fields};
use super::names::{self, Case};
use super::settings::Settings;
use crate::mistakes::Mistakes;
use crate::model::{Body, Key, Style, Tagging, Variant};

/// What the enum says of all its variants.
struct Enum {
    tagging: Tagging,
    is_untagged: bool,
    case: Option<Case>,
    field_case: Option<Case>,
}

pub fn body<'a>(
    declared: &'a DataEnum,
    serde: &mut Settings<'_>,
    form: &mut Settings<'_>,
    mistakes: &Mistakes,
) -> Body<'a> {
    let untagged = serde.flag(&["untagged"]);
    let tagging = tagging(serde, form, mistakes);
    if let (Some(untagged), Tagging::Internal { .. } | Tagging::Adjacent { .. }) = (&untagged, &tagging) {
        mistakes.add(untagged, "`untagged` cannot stand beside `tag`");
    }
    let [case, field_case] = ["rename_all", "rename_all_fields"].map(|setting| Case::read(serde, setting, mistakes));
    let around = Enum { tagging, is_untagged: untagged.is_some(), case, field_case };

    let mut variants: Vec<_> =
        declared.variants.iter().filter_map(|declared| variant(declared, &around, mistakes)).collect();
    names::refuse_repeats(
        variants.iter().filter(|variant| !variant.is_untagged).flat_map(|variant| &variant.names),
        mistakes,
    );
    for second in variants.iter().filter(|variant| variant.is_other).skip(1) {
        mistakes.add(second.ident, "only one variant can be `other`");
    }
    for second in variants.iter().filter(|variant| variant.is_default).skip(1) {
        mistakes.add(second.ident, "only one variant can be the `default`");
    }
    variants.sort_by_key(|variant| variant.is_other);
    Body::Enum(around.tagging, variants)
}

fn tagging(serde: &mut Settings<'_>, form: &mut Settings<'_>, mistakes: &Mistakes) -> Tagging {
    let mut key = |setting, renaming| {
        let name: LitStr = serde.value(setting)?;
        Some(Key {
            marker: form.value(renaming).unwrap_or_else(|| names::marker_for(&name.value(), name.span())),
            name,
        })
    };
    match (key("tag", "marker"), key("content", "content_marker")) {
        (None, None) => Tagging::External,
        (Some(tag), None) => Tagging::Internal { tag },
        (Some(tag), Some(content)) => {
            names::refuse_repeats([&tag.name, &content.name].into_iter(), mistakes);
            Tagging::Adjacent { tag, content }
        }
        (None, Some(content)) => {
            mistakes.add(content.name, "`content` needs a `tag` beside it");
            Tagging::External
        }
    }
}

/// It is `None` if the variant is skipped.
fn variant<'a>(declared: &'a syn::Variant, around: &Enum, mistakes: &Mistakes) -> Option<Variant<'a>> {
    let (mut serde, mut form) =
        (Settings::of(&declared.attrs, "serde", mistakes), Settings::of(&declared.attrs, "form", mistakes));
    if serde.flag(&["skip", "skip_deserializing"]).is_some() {
        form.refuse_the_rest("on a variant that is skipped");
        return None;
    }
    let case = Case::read(&mut serde, "rename_all", mistakes).or(around.field_case);
    let (other, is_untagged) = (serde.flag(&["other"]), serde.flag(&["untagged"]).is_some() || around.is_untagged);
    let has_key = matches!(around.tagging, Tagging::External) && !is_untagged;
    let variant = Variant {
        ident: &declared.ident,
        attributes: &declared.attrs,
        names: names::of_variant(&declared.ident, around.case, &mut serde, mistakes),
        marker: has_key.then(|| form.value("marker")).flatten(),
        label: (!is_untagged).then(|| form.value("label")).flatten(),
        fields: fields(&declared.fields, &Around { case, ..Around::default() }, mistakes),
        deserialize_with: deserialize_with(&mut serde, mistakes),
        is_untagged,
        is_other: other.is_some(),
        is_default: !has_key && !is_untagged && form.flag(&["default"]).is_some(),
    };
    serde.refuse_unsupported("on a variant");
    form.refuse_the_rest("on this variant (a parser or a check goes on its field)");

    if let Some(other) = other.filter(|_| is_untagged || variant.fields.style != Style::Unit) {
        mistakes.add(other, "`other` needs a unit variant that has a tag");
    }
    if variant.deserialize_with.is_some() {
        super::refuse_unread(&declared.fields, "`deserialize_with` on its variant", mistakes);
    }
    if let (Tagging::Internal { tag }, false) = (&around.tagging, is_untagged) {
        let named = variant.fields.read().filter(|field| !field.is_flattened).flat_map(|field| &field.names);
        names::refuse_repeats(
            [&tag.name].into_iter().chain(named.filter(|name| name.value() == tag.name.value())),
            mistakes,
        );
        if variant.fields.style == Style::Tuple {
            mistakes
                .add(&declared.fields, "a list cannot share an object with a tag; add `content = \"..\"` to the enum");
        }
    }
    Some(variant)
}
