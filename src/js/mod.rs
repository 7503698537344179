//! A form for JavaScript, as a [Standard Schema](https://standardschema.dev). `docs/browser.md` has the whole way to a page.

use serde_json::Value;
use wasm_bindgen::prelude::{Closure, JsValue, wasm_bindgen};

use crate::cursor::Scope;
use crate::describe::AnyForm;
use crate::document::Document;
use crate::form::Options;
use crate::form::execute::{conclude, open};
use crate::issue::{Issue, Rejection};
use crate::name::Segment;
use crate::parser::Run;
use crate::source;

#[wasm_bindgen(module = "/src/js/schema.js")]
extern "C" {
    /// `check` is given a content type and a body, and gives the issues as JSON.
    #[wasm_bindgen(js_name = standardSchema)]
    fn around(check: JsValue) -> JsValue;
}

/// An object that react-hook-form, TanStack Form and others take as a Standard Schema of version 1. Give it the options
/// of the server's route.
///
/// It reads a plain object or a `FormData`, and its issues have the server's paths, codes and messages. It leaves out
/// each step that may do I/O: the async ones, `try_then` and `try_rule`.
///
/// ```no_run
/// use formwork::prelude::*;
/// use wasm_bindgen::prelude::*;
///
/// form! { struct Login { name: String = text().trim() } }
///
/// #[wasm_bindgen(js_name = loginSchema)]
/// pub fn login_schema() -> JsValue {
///     formwork::js::standard_schema(Login::form(), Options::new().coerce(true))
/// }
/// ```
///
/// # Panics
///
/// Outside WebAssembly, as all of wasm-bindgen does.
pub fn standard_schema<Mode>(form: impl AnyForm<Mode> + 'static, options: Options) -> JsValue {
    let check = move |content_type: String, body: Vec<u8>| issues(&form, &content_type, &body, &options);
    around(Closure::wrap(Box::new(check) as Box<dyn Fn(String, Vec<u8>) -> String>).into_js_value())
}

fn issues<Mode>(form: &impl AnyForm<Mode>, content_type: &str, body: &[u8], options: &Options) -> String {
    let mut document = Document::default();
    let outcome = open::<()>(source::body(content_type, body), options, &mut document).and_then(|()| {
        let (scope, mut run) = (Scope::root(&document), Run::new(options.strategy, &options.limits).without_io());
        form.inspect(scope.input(), &mut run);
        conclude(&mut run, scope.input(), options)
    });
    let found = match &outcome {
        Ok(_) => &[],
        Err(Rejection::Failed(failure)) => std::slice::from_ref(&failure.notice),
        Err(rejection) => rejection.issues(),
    };
    serde_json::to_string(&Vec::from_iter(found.iter().map(parts))).unwrap_or_default()
}

fn parts(issue: &Issue) -> (Vec<Value>, &str, String) {
    let key = |segment| if let Segment::Index(index) = segment { index.into() } else { segment.to_string().into() };
    (issue.path().segments().map(key).collect(), issue.code(), issue.message().into_owned())
}

#[cfg(all(doctest, feature = "async", feature = "derive"))]
#[doc = include_str!("../../docs/browser.md")]
struct Manual;
