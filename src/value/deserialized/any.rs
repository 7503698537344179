//! The usual parser of `serde_json::Value`.

use serde_json::Value;

use super::{SerdeParser, value};
use crate::cursor::Input;
use crate::parser::merge::{self, Merged};
use crate::parser::{Parser, Refused, Run, forward};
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

    forward!(self => self.0; is_blank, shape, walk);
}

usual_parser!(AnyValue(SerdeParser { takes_blanks: true, ..value() }) => Value);
