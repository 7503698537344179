//! Compares the public API with `api.txt`. `UPDATE_API=1` rewrites the listing.

mod listing;

use std::collections::BTreeSet;
use std::path::Path;
use std::process::Command;

/// Rustdoc's JSON output is unstable. `RUSTC_BOOTSTRAP` lets a stable toolchain write it.
const AS_JSON: [&str; 2] = ["-Zunstable-options", "--output-format=json"];

/// The lines of `before` that `after` lacks.
fn gone<'a>(before: &'a str, after: &str) -> Vec<&'a str> {
    let after: BTreeSet<_> = after.lines().collect();
    before.lines().filter(|line| !after.contains(line)).collect()
}

#[test]
fn the_public_api_is_as_listed() {
    let here = Path::new(env!("CARGO_MANIFEST_DIR"));
    let target = here.join("../../target/api");
    let mut cargo = Command::new(env!("CARGO"));
    cargo.current_dir(here.join("../..")).env("RUSTC_BOOTSTRAP", "formwork");
    cargo.args(["rustdoc", "--quiet", "--package=formwork", "--lib", "--all-features", "--target-dir"]).arg(&target);
    assert!(cargo.arg("--").args(AS_JSON).status().unwrap().success());

    let (path, current) = (here.join("api.txt"), listing::of("formwork", &target.join("doc/formwork.json")));
    if std::env::var_os("UPDATE_API").is_some() {
        std::fs::write(&path, &current).unwrap();
    }
    let listed = std::fs::read_to_string(path).unwrap();
    let (gone, added) = (gone(&listed, &current), gone(&current, &listed));
    assert!(gone.is_empty() && added.is_empty(), "gone, which may break programs: {gone:#?}\nadded: {added:#?}");
}

const SAMPLE: &str = "
    mod stage {
        pub struct Then<T>(pub T);
        #[derive(Clone)]
        pub struct Form(u8);
        impl Form { pub fn map<T>(self, value: T) -> Then<T> { Then(value) } }
        impl<T> crate::Parser for Then<T> {}
    }
    pub use stage::Form;
    pub trait Parser { fn shape(&self) {} }
    impl Parser for Form {}
    pub fn text(_: impl AsRef<str>) {}
";

fn sample_listing(source: &str) -> String {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR"));
    std::fs::write(folder.join("sample.rs"), source).unwrap();
    let mut rustdoc = Command::new("rustdoc");
    rustdoc.current_dir(folder).env("RUSTC_BOOTSTRAP", "1").args(["sample.rs", "--edition=2021", "--out-dir=."]);
    assert!(rustdoc.args(AS_JSON).status().unwrap().success());
    listing::of("sample", &folder.join("sample.json"))
}

#[test]
fn a_removed_or_narrowed_item_is_a_break_and_a_private_move_is_not() {
    let before = sample_listing(SAMPLE);
    for (old, new) in [("stage", "step"), ("Then", "Mapped")] {
        assert_eq!(sample_listing(&SAMPLE.replace(old, new)), before);
    }
    for (old, new, lost) in [
        ("pub fn text", "fn text", "pub fn sample::text(impl AsRef<str>)"),
        ("impl AsRef<str>", "&str", "pub fn sample::text(impl AsRef<str>)"),
        ("map<T>", "map<T: Copy>", "pub fn sample::Form::map<T>(self, T) -> _"),
        ("fn shape(&self) {}", "", "pub fn sample::Parser::shape(&self)"),
        ("impl Parser for Form {}", "", "impl sample::Parser for sample::Form"),
        ("#[derive(Clone)]", "", "impl Clone for sample::Form"),
        ("Form(u8)", "Form(std::rc::Rc<u8>)", "impl Send for sample::Form"),
        ("pub use stage::Form", "use stage::Form", "pub struct sample::Form(_)"),
    ] {
        let after = sample_listing(&SAMPLE.replace(old, new));
        assert!(gone(&before, &after).contains(&lost), "{old} became {new}:\n{before}\n{after}");
    }
}
