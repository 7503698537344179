//! The HTML pages. minijinja escapes every value, because the templates' names end in `.html`.

use std::sync::LazyLock;

use axum::http::{HeaderMap, StatusCode, header};
use axum::response::{Html, IntoResponse, Response};
use formwork::Field;
use formwork::describe::Description;
use formwork::prelude::*;
use formwork::web::Rejected;
use minijinja::{Environment, UndefinedBehavior, Value, context};

use crate::form::Signup;
use crate::language::Language;
use crate::negotiate;

static TEMPLATES: LazyLock<Environment<'static>> = LazyLock::new(|| {
    let mut templates = Environment::new();
    templates.set_undefined_behavior(UndefinedBehavior::Strict);
    templates.set_trim_blocks(true);
    templates.set_lstrip_blocks(true);
    for (name, source) in [
        ("layout.html", include_str!("templates/layout.html")),
        ("signup.html", include_str!("templates/signup.html")),
        ("welcome.html", include_str!("templates/welcome.html")),
    ] {
        templates.add_template(name, source).expect("the template is valid");
    }
    templates
});

pub struct Page {
    language: &'static Language,
}

impl Page {
    pub fn new(headers: &HeaderMap) -> Self {
        Self { language: Language::choose(&negotiate::list(headers, header::ACCEPT_LANGUAGE)) }
    }

    /// The empty form, or the one that was rejected.
    pub fn signup(&self, form: &Description<Signup>, rejected: Option<&Rejected<Signup>>) -> Response {
        let draft = rejected.map(Rejected::draft).unwrap_or_default();
        let shown = Shown { form, draft, errors: rejected.and_then(Rejected::errors), language: self.language };
        let fields = [
            shown.field(Signup::username, "username"),
            shown.field(Signup::email, "email"),
            shown.field(Signup::password, "new-password"),
            shown.field(Signup::password_confirm, "new-password"),
            shown.field(Signup::display_name, "nickname"),
            shown.field(Signup::age, ""),
            context! { is_multiline => true, ..shown.field(Signup::bio, "") },
            shown.field(Signup::country, "country"),
            shown.field(Signup::picture, ""),
            shown.field(Signup::newsletter, ""),
            shown.field(Signup::accept_terms, ""),
        ];
        let rejection = rejected.map(Rejected::rejection);
        let status = rejection.and_then(|rejection| StatusCode::from_u16(rejection.status()).ok()).unwrap_or_default();
        let alert = rejection.and_then(|rejection| self.alert(rejection));
        self.render(status, "signup.html", context! { fields, alert })
    }

    pub fn welcome(&self) -> Response {
        self.render(StatusCode::OK, "welcome.html", context! {})
    }

    /// The line above the form.
    fn alert(&self, rejection: &Rejection<Signup>) -> Option<String> {
        match rejection.issues().iter().find(|issue| issue.path().is_empty()) {
            Some(issue) => Some(issue.message().into_owned()),
            None => self.language.text(if rejection.errors().is_some() { "alert-invalid" } else { "alert-failed" }),
        }
    }

    fn render(&self, status: StatusCode, template: &str, values: Value) -> Response {
        let language = self.language;
        let text = Value::from_function(move |key: &str| language.text(key));
        let values = context! { language => language.tag, text, ..values };
        let headers =
            [(header::VARY, "accept-language"), (header::CONTENT_SECURITY_POLICY, "default-src 'self'; img-src data:")];
        match TEMPLATES.get_template(template).and_then(|template| template.render(values)) {
            Ok(html) => (status, headers, Html(html)).into_response(),
            Err(error) => {
                eprintln!("A page failed: {error}");
                StatusCode::INTERNAL_SERVER_ERROR.into_response()
            }
        }
    }
}

struct Shown<'a> {
    form: &'a Description<Signup>,
    draft: Draft<Signup>,
    errors: Option<&'a Errors<Signup>>,
    language: &'a Language,
}

impl Shown<'_> {
    fn field<const AT: usize, T>(&self, field: Field<Signup, AT, T>, autocomplete: &str) -> Value {
        let control = self.form.control(field);
        let errors = self.errors.iter().flat_map(|errors| errors.at(field));
        context! {
            name => field.name(),
            label => self.language.label(field.name()),
            hint => self.language.text(&format!("field-{field}.hint")),
            type => control.get("type"),
            attributes => control.attributes().filter(|(name, _)| *name != "type").collect::<Vec<_>>(),
            autocomplete,
            value => self.draft.value(field),
            is_ticked => self.draft.is_ticked(field),
            errors => errors.map(Issue::message).collect::<Vec<_>>(),
        }
    }
}
