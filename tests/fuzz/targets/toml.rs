//! No TOML file panics, and no error, a syntax error included, repeats a value.
#![no_main]

use formwork::source;
use formwork_fuzz::{answer, assert_discreet, marker, options};

libfuzzer_sys::fuzz_target!(|file: &[u8]| {
    let (options, marker) = (options(file), marker(file));
    answer(source::toml(file), &options);
    // Each line's first value gets the marker, inside its quotes if it has any.
    let mark = |line: &str| match line.split_once('=') {
        Some((key, value)) if !key.contains(['"', '\'']) => {
            let (opening, rest) = value.split_at(value.find(|c| !" \t\"'".contains(c)).unwrap_or(value.len()));
            format!("{key}={opening}{marker}{rest}\n")
        }
        _ => format!("{line}\n"),
    };
    assert_discreet(
        source::toml(&String::from_utf8_lossy(file).lines().map(mark).collect::<String>()),
        &options,
        &marker,
    );
});
