//! The schemas of the reports.

use serde_json::{Value, json};

use crate::report::Report;

impl Report {
    /// The JSON Schema of this report's body, for a request that was refused.
    ///
    /// ```
    /// let schema = formwork::Report::Messages.json_schema();
    /// assert_eq!(schema["required"], serde_json::json!(["message", "errors"]));
    /// ```
    #[inline]
    pub fn json_schema(self) -> Value {
        let text = |doc: &str| json!({"type": "string", "description": doc});
        let or_null = |doc: &str| json!({"type": ["string", "null"], "description": doc});
        let list = |items: &Value| json!({"type": "array", "items": items});
        let by_path =
            |value: Value| json!({"type": "object", "description": "By dotted path.", "additionalProperties": value});
        let (code, message) = (text("The kind of error. It never changes."), text("A sentence for people."));
        let (line, variable) = (json!({"type": "integer"}), text("The environment variable."));
        let path = "The dotted path of the field.";
        let truncated = json!({"type": "boolean", "description": "There were more errors than are listed."});

        let mut schema = match self {
            Self::Problem => {
                let pointer = text("A JSON pointer to the field, as a URI fragment.");
                let error = object(
                    [("pointer", pointer), ("code", code), ("detail", message)],
                    [("line", line), ("variable", variable)],
                );
                object(
                    [
                        ("type", text("Always `about:blank`.")),
                        ("title", text("The phrase of the status.")),
                        ("status", json!({"type": "integer"})),
                        ("errors", list(&error)),
                    ],
                    [("detail", text("What is wrong with the request as a whole.")), ("truncated", truncated)],
                )
            }
            Self::Full => {
                let place = [("line", line), ("variable", variable)];
                let params = json!({"type": "object", "additionalProperties": true});
                let issue = object(
                    [("field", text(path)), ("code", code.clone()), ("message", message.clone()), ("params", params)],
                    place.clone(),
                );
                let mut malformed = object([("field", or_null(path)), ("code", code), ("message", message)], place);
                malformed["type"] = json!(["object", "null"]);
                object(
                    [
                        ("result", json!({"type": "null"})),
                        ("errors", list(&issue)),
                        ("warnings", list(&issue)),
                        ("malformed", malformed),
                        ("truncated", truncated),
                    ],
                    [("failed", text("A check could not run."))],
                )
            }
            Self::Forma | Self::Forma1 => {
                let mut malformed = or_null("What is wrong with the request as a whole.");
                if self == Self::Forma1 {
                    malformed = object(
                        [("field", or_null(path)), ("message", message)],
                        [("line", line), ("variable", variable)],
                    );
                    malformed["type"] = json!(["object", "null"]);
                }
                let first = json!({"description": "The first error: its message, or the JSON that the form gave."});
                object(
                    [("parse_error", malformed), ("field_errors", by_path(first)), ("result", json!({"type": "null"}))],
                    [],
                )
            }
            Self::Messages => {
                object([("message", or_null("The first error.")), ("errors", by_path(list(&message)))], [])
            }
        };
        schema["title"] = format!("{self:?}Report").into();
        schema
    }
}

fn object<const R: usize, const O: usize>(required: [(&str, Value); R], optional: [(&str, Value); O]) -> Value {
    let names = required.each_ref().map(|(name, _)| *name);
    json!({"type": "object", "required": names[..], "properties": Value::from_iter(required.into_iter().chain(optional))})
}
