//! One way from the bytes of a body to a value, or to an error body.

use std::hint::black_box;

use serde::Serialize;
use serde_json::Value;

/// A value, or the JSON of the errors.
pub type Outcome<T> = Result<T, String>;

pub struct Contender {
    pub name: &'static str,
    parse: Box<dyn Parse>,
}

impl Contender {
    pub fn new<T: Serialize>(name: &'static str, parse: impl Fn(&[u8]) -> Outcome<T> + 'static) -> Self {
        Self { name, parse: Box::new(parse) }
    }

    /// Parses the body and drops the outcome, so many times.
    pub fn repeat(&self, body: &str, times: u32) {
        self.parse.repeat(body.as_bytes(), times);
    }

    pub fn answer(&self, body: &str) -> Outcome<Value> {
        self.parse.answer(body.as_bytes())
    }
}

/// Hides the type of the value, with no dynamic call inside the timed loop.
trait Parse {
    fn repeat(&self, body: &[u8], times: u32);
    fn answer(&self, body: &[u8]) -> Outcome<Value>;
}

impl<T: Serialize, F: Fn(&[u8]) -> Outcome<T>> Parse for F {
    fn repeat(&self, body: &[u8], times: u32) {
        for _ in 0..times {
            black_box(&self(black_box(body)));
        }
    }

    fn answer(&self, body: &[u8]) -> Outcome<Value> {
        self(body).map(|value| serde_json::to_value(value).expect("the forms hold plain data"))
    }
}
