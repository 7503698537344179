//! Each parser of single values agrees with another library wherever both accept the text.
#![no_main]

use std::str::FromStr;

use formwork::prelude::*;
use rust_decimal::Decimal;

fn read<P: Parser>(parser: P, text: &str) -> Option<P::Output> {
    let body = source::serialize(text);
    standalone(parser).run(body, &Options::new().coerce(true)).ok().map(formwork::Accepted::into_value)
}

/// What we accept, the other library reads the same.
fn agrees<P: Parser<Output: FromStr + PartialEq + std::fmt::Debug>>(parser: P, text: &str) {
    if let Some((ours, theirs)) = read(parser, text).zip(text.trim().parse().ok()) {
        assert_eq!(ours, theirs);
    }
}

libfuzzer_sys::fuzz_target!(|text: &str| {
    if let Ok(whole) = text.parse::<i128>() {
        assert_eq!(read(integer(), text), Some(whole));
        assert_eq!(read(integer(), text), u64::try_from(whole).ok());
        assert_eq!(read(integer(), text), i8::try_from(whole).ok());
    }
    if let Some(whole) = read(integer::<i32>(), text) {
        assert_eq!((read(float(), text), read(decimal(), text)), (Some(f64::from(whole)), Some(Decimal::from(whole))));
    }
    if let Some(number) = read(decimal(), text) {
        assert_eq!(read(float::<f64>(), text), number.to_string().parse().ok());
        assert_eq!(read(decimal().decimal_comma(), &text.replace('.', ",")), Some(number));
    }
    if let Ok(number) = standalone(integer::<i128>()).parse_json(text) {
        assert_eq!(standalone(float::<f64>()).parse_json(text).ok(), Some(number as f64));
    }
    if let Some((ours, theirs)) = read(timestamp(), text).zip(text.trim().parse().ok()) {
        assert_eq!(ours.timestamp(), theirs);
    }
    agrees(float::<f32>(), text);
    agrees(date(), text);
    agrees(time(), text);
    agrees(datetime_local(), text);
    agrees(uuid(), text);
    agrees(url(), text);
    agrees(email().international(), text);
    read(date().format("DD.MM.YYYY"), text);
    read(choice([("İ", 1), ("ß", 2)]), text);
    _ = standalone(decimal()).parse_json(text);
});
