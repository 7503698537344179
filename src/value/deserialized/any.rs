//! The usual parser of `serde_json::Value`.

use serde_json::Value;

use super::{SerdeParser, value};
use crate::cursor::Input;
use crate::issue::{Issue, code};
use crate::parser::merge::{self, Merged};
use crate::parser::{Parser, Refused, Run, Sends, Walk, Written, forward};
use crate::value::scalar::usual_parser;

struct AnyValue(SerdeParser<Value>);

#[diagnostic::do_not_recommend]
impl Parser for AnyValue {
    type Output = Value;

    fn read(&self, input: Input<'_>, run: &mut Run) -> Result<Value, Refused> {
        if !input.is_in_patch() {
            return self.0.read(input, run);
        }
        let mut value = Value::Null;
        self.merge(input, &mut value, run).map(|_| value)
    }

    fn merge(&self, input: Input<'_>, stored: &mut Value, run: &mut Run) -> Merged {
        Ok(merge::json(stored, self.0.read(input, run)?))
    }

    fn walk(&self, value: &Value, walk: &mut Walk<'_>) -> Written {
        if walk.is_verifying() && !walk.allows_nul {
            refuse_nul(value, walk);
        }
        self.0.walk(value, walk)
    }

    forward!(self => self.0; is_blank, shape);
}

fn refuse_nul(value: &Value, walk: &mut Walk<'_>) -> Written {
    let in_text = |text: &str, walk: &mut Walk<'_>| {
        walk.demand(
            false,
            || if text.contains('\0') { Err(Issue::from_code(code::INVALID_CHARACTER)) } else { Ok(()) },
        );
        Written::Withheld
    };
    match value {
        Value::String(text) => in_text(text, walk),
        Value::Array(items) => walk.list(items, Sends::Nothing, refuse_nul),
        Value::Object(members) => walk.map(
            members,
            |(key, _)| Some(key.clone()),
            |(key, value), walk| if key.contains('\0') { in_text(key, walk) } else { refuse_nul(value, walk) },
        ),
        _ => Written::Withheld,
    }
}

usual_parser!(AnyValue(SerdeParser { takes_blanks: true, ..value() }) => Value);
