//! Users' text stays text in each engine. The manual has the misspelt fields that do not compile.

use askama::Template;
use formwork::page::Page;
use formwork::prelude::*;
use maud::{PreEscaped, html};
use minijinja::{Environment, context};

use crate::browser::again;

form! {
    #[derive(Debug)]
    struct Post { title: String, text: String, kind: String = text().check(one_of(["a"])), count: u8 }
    .strict()
}

const MARKUP: &str = r#"'"></textarea><script>"#;

fn page() -> Page<Post> {
    again(&Post::form(), ["title", "text", "kind", MARKUP].map(|name| (name.into(), MARKUP.into())).into())
}

#[track_caller]
fn assert_is_text(html: &str) {
    assert!(!html.contains("<script") && html.matches("script").count() == 4, "{html}");
}

#[test]
fn askama() {
    #[derive(Template)]
    #[template(
        ext = "html",
        source = r#"<input {{ page.field(Post::title).input()|safe }}>
        <textarea>{{ page.field(Post::text).textarea_value() }}</textarea>
        {% for choice in page.field(Post::kind).choices() %}<option>{{ choice.value() }}</option>{% endfor %}
        {% for error in page.errors() %}{{ error.label().unwrap_or_default() }}{% endfor %}"#
    )]
    struct Shown {
        page: Page<Post>,
    }
    assert_is_text(&Shown { page: page() }.render().unwrap());
}

#[test]
fn maud() {
    let page = page();
    let markup = html! {
        (PreEscaped(format!("<input {}>", page.field(Post::title).input())))
        textarea { (page.field(Post::text).textarea_value()) }
        @for choice in page.field(Post::kind).choices() { option { (choice.value()) } }
        @for error in page.errors() { (error.label().unwrap_or_default()) }
    };
    assert_is_text(&markup.into_string());
}

#[test]
fn minijinja() {
    let render = |source| Environment::new().render_named_str("page.html", source, context! { page => page() });
    let source = r#"<input {{ page.fields.title.input|safe }}><textarea>{{ page.fields.text.textarea_value }}</textarea>
        {% for choice in page.fields.kind.choices %}<option>{{ choice.value }}</option>{% endfor %}
        {% for error in page.unshown_errors %}{{ error.label }}{% endfor %}"#;
    assert_is_text(&render(source).unwrap());
    assert_eq!(render("{{ page.fields.titel.input }}").unwrap_err().kind(), minijinja::ErrorKind::UndefinedError);
}

#[test]
fn a_form_that_holds_itself_is_followed_one_level_past_its_values() {
    form! { #[derive(Debug)] struct Node { name: String, next: Option<Box<Node>> } }
    let page = serde_json::to_value(Page::new(&Node::form())).unwrap();
    assert_eq!(page["fields"]["next"]["fields"]["name"]["name"], "next[name]");
    assert_eq!(page["fields"]["next"]["fields"]["next"]["fields"], serde_json::json!({}));
}
