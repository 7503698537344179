//! The text of TypeScript modules.

use formwork::describe::Description;
use formwork::prelude::*;

use crate::forms::{Comment, Profile, Survey};
use crate::support::one;
use crate::tricky::{Forest, Odd, Tally};

fn module<T: FromForm>(name: &str) -> String {
    Description::of(&T::form()).typescript(name)
}

#[test]
fn a_strict_form_with_a_union() {
    let expected = r#"export type ProfileInput = {
  colour?: string | null;
  bio?: string | null;
  pay?: {
    kind: "card";
    cvc: string;
  } | {
    kind: "invoice";
    days: number;
  } | null;
};

export type ProfilePath =
  | ""
  | "colour"
  | "bio"
  | "pay"
  | "pay.kind"
  | "pay.cvc"
  | "pay.days";

export type ProfileUnknownPath =
  | `${string}`;
"#;
    assert_eq!(module::<Profile>("Profile"), expected);
}

#[test]
fn recursive_paths_are_spelt_out_and_then_left_open() {
    let expected = r#"export type CommentInput = {
  body: string;
  replies?: Array<CommentInput> | null;
};

export type CommentPath =
  | ""
  | "body"
  | "replies"
  | `replies.${number}`
  | `replies.${number}.body`
  | `replies.${number}.replies`
  | `replies.${number}.replies.${number}`
  | `replies.${number}.replies.${number}.body`
  | `replies.${number}.replies.${number}.replies`
  | `replies.${number}.replies.${number}.replies.${number}`
  | `replies.${number}.replies.${number}.replies.${number}.${string}`;
"#;
    assert_eq!(module::<Comment>("Comment"), expected);
    assert!(module::<Forest>("Forest").contains("  words: ForestInputNode;\n  numbers: ForestInputNode2;\n"));
}

#[test]
fn odd_names_and_comments_are_escaped() {
    let expected = r#"/** Ends a comment: *\/ */
export type _1_oddInput = {
  /**
   * One line.
   *
   * And `another` *\/ line.
   */
  "a \"b\" \\ c\u2028": number;
  "`${x}`": Array<{
    x: number;
    y: number;
  }>;
  "1st": "it's \"so\"" | "</script>\n.";
};

export type _1_oddPath =
  | ""
  | "a \"b\" \\ c\u2028"
  | "`${x}`"
  | `\`\${x}\`.${number}`
  | `\`\${x}\`.${number}.x`
  | `\`\${x}\`.${number}.y`
  | "1st";
"#;
    assert_eq!(module::<Odd>("1-odd"), expected);
}

#[test]
fn keys_that_the_client_chooses_are_any_string() {
    let survey = module::<Survey>("Survey");
    assert!(
        survey.contains("  extra?: { [key: string]: string } | null;\n") && survey.contains("| `extra.${string}`\n")
    );
    let tally = module::<Tally>("Tally");
    assert!(tally.contains("[key: string]: unknown;") && !tally.contains("UnknownPath"));
    let opaque = Description::of(&one(value::<(u8, u8)>())).typescript("Pair");
    assert!(opaque.contains("value: unknown;") && opaque.contains("`value.${string}`"));
}
