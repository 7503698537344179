//! From the attributes to the model.

mod fields;
mod names;
mod oversights;
mod settings;
mod variants;

use proc_macro2::TokenStream;
use quote::quote;
use syn::parse::{ParseStream, Parser};
use syn::{Data, DataStruct, DeriveInput, Token, Type};

use self::fields::Around;
use self::names::Case;
use self::settings::{Setting, Settings, Value};
use crate::mistakes::Mistakes;
use crate::model::{Body, Container, Fields, Parameter, Reading, Style, declared_fields};

/// The methods of `Record` that add a rule.
const RULES: [&str; 5] = ["rule", "try_rule", "rule_with", "confirms", "required_if"];
const ASYNC_RULES: [&str; 2] = ["rule_async", "rule_with_async"];

pub fn container<'a>(input: &'a DeriveInput, mistakes: &Mistakes) -> Container<'a> {
    let (mut serde, mut form) =
        (Settings::of(&input.attrs, "serde", mistakes), Settings::of(&input.attrs, "form", mistakes));
    if let Some(lifetime) = input.generics.lifetimes().next() {
        mistakes.add(lifetime, "a form's output is owned, so it cannot borrow from the body");
    }
    // No format that a form reads has the names of types.
    serde.all(&["rename"]);
    let whole = fields::own_reading(&mut form, mistakes);
    if whole.is_some() {
        // They are for the type's own `Deserialize`.
        serde = Settings::of(&[], "serde", mistakes);
        refuse_all_unread(input, "`by_serde` or a `parser` on the type", mistakes);
    }
    let default = matches!(input.data, Data::Struct(_)).then(|| serde.one(&["default"])).flatten();
    let has_default = default.as_ref().is_some_and(|default| matches!(default.value, Value::None));
    let body = match (&input.data, whole) {
        (_, Some(reading)) => Body::Whole(reading),
        (Data::Struct(declared), _) => structure(declared, default, &mut serde, mistakes),
        (Data::Enum(declared), _) => variants::body(declared, &mut serde, &mut form, mistakes),
        (Data::Union(declared), _) => {
            mistakes.add(declared.union_token, "`FromForm` takes a struct or an enum");
            Body::Whole(Reading::Skipped)
        }
    };
    let body = conversion(input, &mut serde, mistakes).unwrap_or(body);
    let is_strict = serde.flag(&["deny_unknown_fields"]).is_some();
    serde.refuse_unsupported("on this type");

    let context = form.one(&["with"]).and_then(|with| mistakes.keep(parameters.parse2(with.arguments(mistakes)?)));
    let (is_async, deserialize) = (form.flag(&["async"]).is_some(), form.flag(&["deserialize"]));
    if let Some(deserialize) = deserialize.as_ref().filter(|_| is_async || context.is_some()) {
        mistakes.add(deserialize, "`Deserialize` can neither wait nor take context, so it cannot run this form");
    }
    if let Some(deserialize) = deserialize.as_ref().filter(|_| matches!(body, Body::Whole(Reading::BySerde))) {
        mistakes.add(deserialize, "with `by_serde`, the form and `Deserialize` would call each other without end");
    }
    if !is_async {
        oversights::refuse_async_steps(&body, mistakes);
    }
    let (is_secret, allows_nul) = (form.flag(&["secret"]).is_some(), form.flag(&["allow_nul"]).is_some());
    let has_rules = matches!(body, Body::Struct(Fields { style: Style::Named, .. }));
    let (checks, rules) = (
        fields::checks(&mut form, mistakes),
        if has_rules { rules(&mut form, is_async, mistakes) } else { Vec::new() },
    );
    form.refuse_the_rest("on this type");

    let writes_deserialize = deserialize.is_some();
    Container {
        input,
        body,
        context: context.unwrap_or_default(),
        is_async,
        is_strict,
        is_secret,
        has_default,
        writes_deserialize,
        allows_nul,
        is_packed: oversights::is_packed(input),
        unread_rules: oversights::unread_rules(input, !rules.is_empty() || !checks.is_empty()),
        rules,
        checks,
    }
}

fn structure<'a>(
    declared: &'a DataStruct,
    default: Option<Setting>,
    serde: &mut Settings<'_>,
    mistakes: &Mistakes,
) -> Body<'a> {
    // serde writes the tag of a struct, but does not read it.
    serde.all(&["tag"]);
    let default = default.and_then(|default| match default.value {
        Value::None => Some(quote::quote_spanned!(default.name.span()=> <Self as ::core::default::Default>::default())),
        _ => fields::call(default, mistakes),
    });
    let around = Around {
        case: Case::read(serde, "rename_all", mistakes),
        default,
        transparent: serde.flag(&["transparent"]),
        is_struct: true,
    };
    Body::Struct(fields::fields(&declared.fields, &around, mistakes))
}

fn conversion<'a>(input: &DeriveInput, serde: &mut Settings<'_>, mistakes: &Mistakes) -> Option<Body<'a>> {
    let setting = serde.one(&["from", "try_from"])?;
    refuse_all_unread(input, &format!("`{}`", setting.name), mistakes);
    Some(Body::From { may_fail: setting.name == "try_from", source: setting.quoted(mistakes)? })
}

fn refuse_all_unread(input: &DeriveInput, cause: &str, mistakes: &Mistakes) {
    refuse_unread(declared_fields(&input.data), cause, mistakes);
}

/// Reports `#[form(..)]` on fields that are never read, since their checks would not run.
fn refuse_unread<'f>(fields: impl IntoIterator<Item = &'f syn::Field>, cause: &str, mistakes: &Mistakes) {
    for attribute in
        fields.into_iter().flat_map(|field| &field.attrs).filter(|attribute| attribute.path().is_ident("form"))
    {
        mistakes.add(attribute, format!("this would have no effect: with {cause}, the field is not read"));
    }
}

fn rules(form: &mut Settings<'_>, is_async: bool, mistakes: &Mistakes) -> Vec<TokenStream> {
    let call = |rule: Setting| {
        let method = rule.name.clone();
        if !is_async && ASYNC_RULES.iter().any(|name| method == name) {
            mistakes.add(&method, "a rule that waits needs `#[form(async)]`");
        }
        rule.arguments(mistakes).map(|arguments| quote!(.#method(#arguments)))
    };
    form.all(&[&RULES[..], &ASYNC_RULES].concat()).into_iter().filter_map(call).collect()
}

fn parameters(input: ParseStream<'_>) -> syn::Result<Vec<Parameter>> {
    let parameter = |input: ParseStream<'_>| {
        let attributes = syn::Attribute::parse_outer(input)?;
        let is_known = |(nth, it): &(usize, &syn::Attribute)| {
            *nth == 0 && it.meta.require_path_only().is_ok_and(|path| path.is_ident("extension"))
        };
        if let Some((_, other)) = attributes.iter().enumerate().find(|it| !is_known(it)) {
            return Err(syn::Error::new_spanned(other, "a parameter takes only `#[extension]`"));
        }
        match (input.parse()?, input.parse::<Token![:]>()?, input.parse()?) {
            (name, _, Type::Reference(reference)) => Ok(Parameter { attributes, name, ty: *reference.elem }),
            (_, _, other) => Err(syn::Error::new_spanned(other, "context is borrowed: write `name: &Type`")),
        }
    };
    Ok(input.parse_terminated(parameter, Token![,])?.into_iter().collect())
}
