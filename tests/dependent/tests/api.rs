//! Compares the public API with `api.txt`. `UPDATE_API=1` rewrites the listing.

use std::collections::BTreeSet;
use std::path::Path;
use std::process::Command;

fn listing(here: &Path) -> String {
    let target = here.join("../../target/api");
    // Rustdoc's JSON output is unstable, and the variable lets a stable toolchain write it for this one crate.
    let status = Command::new(env!("CARGO"))
        .current_dir(here.join("../.."))
        .env("RUSTC_BOOTSTRAP", "formwork")
        .args(["rustdoc", "--quiet", "--lib", "--all-features", "--target-dir"])
        .arg(&target)
        .args(["--", "-Zunstable-options", "--output-format=json"])
        .status()
        .unwrap();
    assert!(status.success());
    let api = public_api::Builder::from_rustdoc_json(target.join("doc/formwork.json"))
        .omit_blanket_impls(true)
        .build()
        .unwrap();
    // The prelude lists each item again, so its names are enough.
    let brief = |line: String| match line.split_once("formwork::prelude::") {
        Some((kind, rest)) if kind.starts_with("pub") => {
            format!("prelude {}", rest.split(|c: char| !c.is_alphanumeric() && c != '_').next().unwrap())
        }
        _ => line,
    };
    let mut seen = BTreeSet::new();
    let lines = api.items().map(|item| brief(item.to_string()) + "\n");
    lines
        .filter(|line| !line.contains("Freeze for") && !line.contains("UnsafeUnpin for") && seen.insert(line.clone()))
        .collect()
}

#[test]
fn the_public_api_is_as_listed() {
    let here = Path::new(env!("CARGO_MANIFEST_DIR"));
    let (path, current) = (here.join("api.txt"), listing(here));
    if std::env::var_os("UPDATE_API").is_some() {
        std::fs::write(&path, &current).unwrap();
    }
    let listed = std::fs::read_to_string(path).unwrap();
    let (listed, current): (BTreeSet<_>, BTreeSet<_>) = (listed.lines().collect(), current.lines().collect());
    let (gone, added): (Vec<_>, Vec<_>) =
        (listed.difference(&current).collect(), current.difference(&listed).collect());
    assert!(gone.is_empty() && added.is_empty(), "gone, which may break programs: {gone:#?}\nadded: {added:#?}");
}
