//! What a type says outside `#[form(..)]` and `#[serde(..)]`, and what its author may have overlooked.

use proc_macro2::{Delimiter, Span, TokenTree};
use quote::ToTokens;
use syn::spanned::Spanned;
use syn::{Attribute, DeriveInput};

use crate::mistakes::Mistakes;
use crate::model::{Body, Reading, declared_fields, identifiers};

const ASYNC_STEPS: [&str; 5] = ["ensure_all", "ensure_async", "look_up", "then_async", "then_at_async"];

/// The settings of validator and garde that are no rule.
const NO_RULES: [&str; 7] = ["skip", "dive", "nested", "allow_unvalidated", "context", "transparent", "rename"];

/// Left to itself, the compiler would suggest deleting the step.
pub fn refuse_async_steps(body: &Body<'_>, mistakes: &Mistakes) {
    for field in body.fields() {
        let Reading::Parser(parser) = &field.reading else { continue };
        let tokens = Vec::from_iter(parser.clone());
        let step = tokens.windows(3).find_map(|call| match call {
            [TokenTree::Punct(dot), TokenTree::Ident(name), TokenTree::Group(arguments)] => {
                let is_call = dot.as_char() == '.' && arguments.delimiter() == Delimiter::Parenthesis;
                (is_call && ASYNC_STEPS.iter().any(|step| name == step)).then_some(name)
            }
            _ => None,
        });
        step.into_iter().for_each(|step| mistakes.add(step, "a step that waits needs `#[form(async)]` on the type"));
    }
}

pub fn is_packed(input: &DeriveInput) -> bool {
    has_word(&input.attrs, "repr", "packed")
}

/// A rule counts as moved over once its field has any `#[form(..)]`, or once the type `has_rules` of its own.
pub fn unread_rules(input: &DeriveInput, has_rules: bool) -> Vec<Span> {
    if has_word(&input.attrs, "allow", "deprecated") {
        return Vec::new();
    }
    let is_open = |attributes: &[Attribute]| {
        let is_matched = has_word(attributes, "validate", "must_match") || has_word(attributes, "garde", "matches");
        !(attributes.iter().any(|attribute| attribute.path().is_ident("form")) || (has_rules && is_matched))
    };
    let of_fields = declared_fields(&input.data).into_iter().map(|field| &field.attrs).filter(|all| is_open(all));
    let attributes = of_fields.chain((!has_rules).then_some(&input.attrs)).flatten();
    attributes.filter(|attribute| is_rule(attribute)).map(|attribute| attribute.path().span()).collect()
}

fn is_rule(attribute: &Attribute) -> bool {
    let is_setting = |token| matches!(token, TokenTree::Ident(name) if NO_RULES.iter().all(|known| name != known));
    let is_theirs = attribute.path().is_ident("validate") || attribute.path().is_ident("garde");
    is_theirs && attribute.meta.require_list().is_ok_and(|list| list.tokens.clone().into_iter().any(is_setting))
}

fn has_word(attributes: &[Attribute], name: &str, word: &str) -> bool {
    let named = attributes.iter().filter(|attribute| attribute.path().is_ident(name));
    named.flat_map(|attribute| identifiers(attribute.meta.to_token_stream())).any(|ident| ident == word)
}

#[cfg(test)]
mod tests {
    #[test]
    fn only_a_rule_with_no_check_in_its_place_is_unread() {
        let input = syn::parse_quote! {
            #[validate(schema(function = "f"))]
            struct Join {
                #[validate(length(min = 3))] name: String,
                #[garde(email)] #[form(parser = email())] email: String,
                #[garde(skip)] note: String,
                #[validate(must_match(other = "name"))] again: String,
            }
        };
        assert_eq!([false, true].map(|has_rules| super::unread_rules(&input, has_rules).len()), [3, 1]);
    }
}
