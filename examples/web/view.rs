//! HTML or JSON, in the client's language. minijinja escapes every value, because the templates' names end in `.html`.

use std::convert::Infallible;
use std::error::Error;
use std::sync::LazyLock;

use axum::extract::FromRequestParts;
use axum::http::request::Parts;
use axum::http::{HeaderName, StatusCode, header};
use axum::response::{Html, IntoResponse, Response};
use formwork::fluent::{Language, Languages};
use formwork::page::Page;
use formwork::web::{Config, Rejected, Spool};
use formwork::{Limits, Options};
use minijinja::{Environment, UndefinedBehavior, Value, context};

static LANGUAGES: LazyLock<Languages> = LazyLock::new(|| {
    let files = [("en", include_str!("locales/en.ftl")), ("de", include_str!("locales/de.ftl"))];
    Languages::new(files).expect("the files are valid Fluent").with_built_in()
});

static TEMPLATES: LazyLock<Environment<'static>> = LazyLock::new(|| {
    let mut templates = Environment::new();
    templates.set_undefined_behavior(UndefinedBehavior::Strict);
    templates.set_trim_blocks(true);
    templates.set_lstrip_blocks(true);
    macro_rules! add {
        ($($name:literal),+) => {
            $(templates.add_template($name, include_str!(concat!("templates/", $name))).expect("the template is valid");)+
        };
    }
    add!("layout.html", "fields.html", "errors.html", "signup.html", "welcome.html", "orders.html", "order.html");
    add!("missing.html");
    templates
});

/// The settings of a route that shows pages.
pub fn config() -> Config {
    // A page shows every row that was sent, so the values are few.
    let limits = Limits::new().body_bytes(64_000).multipart_bytes(20_000_000).values(500);
    Config::new()
        .options(Options::new().limits(limits))
        // A file far past its own bound goes to disk, so that it is an error of its field, and the rest is kept.
        .spool(Spool::new(500_000_000))
        .catalogue_by_header("accept-language", |wish| LANGUAGES.negotiate(wish))
}

pub struct View {
    language: Language,
    pub wants_html: bool,
}

impl<S: Sync> FromRequestParts<S> for View {
    type Rejection = Infallible;

    async fn from_request_parts(parts: &mut Parts, _: &S) -> Result<Self, Infallible> {
        let header =
            |name: HeaderName| parts.headers.get(name).and_then(|value| value.to_str().ok()).unwrap_or_default();
        // A browser asks for HTML first, and with no weight.
        let wants_html = header(header::ACCEPT).split(',').next() == Some("text/html");
        Ok(Self { language: LANGUAGES.negotiate(header(header::ACCEPT_LANGUAGE)), wants_html })
    }
}

impl View {
    pub fn form<S>(&self, template: &str, page: Page<S>, values: Value) -> Response {
        self.render(template, context! { page => page.catalogue(self.language.clone()), ..values })
    }

    /// The page again for a browser, and the route's report for any other client.
    pub fn rejected<S>(&self, template: &str, rejected: Rejected<S>, values: Value) -> Response {
        rejected.source().into_iter().for_each(|cause| eprintln!("A request failed: {cause:?}"));
        let status = StatusCode::from_u16(rejected.rejection().status()).unwrap_or_default();
        if self.wants_html {
            (status, self.form(template, rejected.page(), values)).into_response()
        } else {
            rejected.into_response()
        }
    }

    pub fn not_found(&self) -> Response {
        (StatusCode::NOT_FOUND, self.render("missing.html", context! {})).into_response()
    }

    pub fn render(&self, template: &str, values: Value) -> Response {
        let language = self.language.clone();
        let values = context! { language => language.tag(), text => Value::from_function(move |key: &str| language.text(key)), ..values };
        match TEMPLATES.get_template(template).and_then(|template| template.render(values)) {
            Ok(html) => {
                ([(header::CONTENT_SECURITY_POLICY, "default-src 'self'; img-src data:")], Html(html)).into_response()
            }
            Err(error) => failed(error).into_response(),
        }
    }
}

pub fn failed(error: impl Error) -> StatusCode {
    eprintln!("A page failed: {error}");
    StatusCode::INTERNAL_SERVER_ERROR
}
