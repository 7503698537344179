//! TypeScript types for a form's input and for the paths of its errors.

mod input;
mod own_schema;
mod paths;
mod syntax;

use super::Description;
use super::graph::Graph;
use super::loops::{Loops, identifier};
use crate::parser::Shape;

impl<S> Description<S> {
    /// A TypeScript module with the types `{name}Input` and `{name}Path`, the union of the paths that errors can name.
    ///
    /// Any misspelt path would fit the unknown keys of a strict form, so those have a third type, `{name}UnknownPath`.
    /// Characters of `name` that an ASCII identifier cannot have become `_`.
    ///
    /// ```
    /// # use formwork::{describe::Description, prelude::*};
    /// form! { #[derive(Debug)] struct Post { title: Option<String>, tags: Vec<u8> } }
    ///
    /// assert_eq!(Description::of(&Post::form()).typescript("Post"), r#"export type PostInput = {
    ///   title?: string | null;
    ///   tags: Array<number>;
    /// };
    ///
    /// export type PostPath =
    ///   | ""
    ///   | "title"
    ///   | "tags"
    ///   | `tags.${number}`;
    /// "#);
    /// assert_eq!(Post::from_json(r#"{"tags": [-1]}"#).unwrap_err().issues()[0].path().to_string(), "tags.0");
    /// ```
    #[inline]
    pub fn typescript(&self, name: &str) -> String {
        module(&self.shape, name)
    }

    /// The same module, with `{name}Schema` too: the type of the form's `js::standard_schema`.
    #[inline]
    pub fn typescript_with_schema(&self, name: &str) -> String {
        format!("{}\n{}", self.typescript(name), SCHEMA.replace("Name", &type_name(name)))
    }
}

const SCHEMA: &str = r#"export type NameResult =
  | { value: NameInput; issues?: undefined }
  | { issues: Array<{ path: Array<string | number>; code: string; message: string }> };

export type NameSchema = {
  "~standard": {
    version: 1;
    vendor: "formwork";
    validate(value: unknown): NameResult | Promise<NameResult>;
    types?: { input: NameInput; output: NameInput };
  };
  request(value: NameInput | FormData): { body: string | FormData; headers: Record<string, string> };
};
"#;

#[inline]
fn type_name(name: &str) -> String {
    let prefix = if name.starts_with(|c: char| c.is_ascii_digit()) { "_" } else { "" };
    format!("{prefix}{}", identifier(name))
}

#[inline]
fn module(shape: &Shape, name: &str) -> String {
    let name = type_name(name);
    let graph = Graph::new(shape);
    let loops = Loops::of(&graph);
    let mut declarations = input::declare(&graph, &loops, &name);
    declarations.extend(paths::declare(&graph, &loops, &name));
    declarations.join("\n")
}
