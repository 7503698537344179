//! The debug build of a program that parses one form of 100 fields, with each of formwork's front ends and with serde
//! and garde.

use std::fmt::Write;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;

use crate::Fallible;
use crate::table::Table;

const FIELDS: usize = 100;
const CLEAN_BUILDS: usize = 6;
const REBUILDS: usize = 7;

/// The fields take these in turn: a type, its parser, the derive's attribute, and its rule for garde.
const KINDS: [(&str, &str, &str, &str); 6] = [
    ("String", "text().check(length(1..=64))", "check = length(1..=64)", "length(chars, min = 1, max = 64)"),
    ("u32", "integer().check(range(1..=999))", "check = range(1..=999)", "range(min = 1, max = 999)"),
    ("Option<String>", "text().check(length(..=200)).optional()", "check = length(..=200)", "length(chars, max = 200)"),
    ("bool", "boolean()", "", "skip"),
    ("f64", "float().check(range(0.0..))", "check = range(0.0..)", "range(min = 0.0)"),
    ("String", "email()", "parser = email()", "email"),
];

const WITH_FORMWORK: &str = r#"use formwork::prelude::*;

DECLARATION

fn main() {
    match Wide::from_json(std::env::args().nth(1).unwrap_or_default()) {
        Ok(wide) => drop(std::hint::black_box(wide)),
        Err(rejection) => eprintln!("{rejection}"),
    }
}
"#;

const WITH_GARDE: &str = r#"use garde::Validate;

#[derive(serde::Deserialize, Validate)]
pub struct Wide {
FIELDS}

fn main() {
    match serde_json::from_str::<Wide>(&std::env::args().nth(1).unwrap_or_default()) {
        Ok(wide) => match wide.validate() {
            Ok(()) => drop(std::hint::black_box(wide)),
            Err(report) => eprintln!("{report}"),
        },
        Err(error) => eprintln!("{error}"),
    }
}
"#;

const GARDE_DEPENDENCIES: &str = r#"garde = { version = "*", features = ["derive", "email"] }
serde = { version = "*", features = ["derive"] }
serde_json = "*""#;

pub fn measure() -> Fallible<Table> {
    let [mut declared, mut derived, mut checked] = [const { String::new() }; 3];
    for (nth, (kind, parser, attribute, rule)) in KINDS.iter().cycle().take(FIELDS).enumerate() {
        writeln!(declared, "    pub field_{nth}: {kind} = {parser},")?;
        writeln!(derived, "    #[form({attribute})]\n    pub field_{nth}: {kind},")?;
        writeln!(checked, "    #[garde({rule})]\n    pub field_{nth}: {kind},")?;
    }
    let with_formwork = |name, features: &str, declaration: String| {
        let dependency = format!(r#"formwork = {{ path = "../../../..", features = [{features}] }}"#);
        Program::new(name, &dependency, WITH_FORMWORK.replace("DECLARATION", &declaration))
    };
    let programs = [
        with_formwork("with-formwork", "", format!("form! {{ pub struct Wide {{\n{declared}}} }}"))?,
        with_formwork("with-derive", r#""derive""#, format!("#[derive(FromForm)]\npub struct Wide {{\n{derived}}}"))?,
        Program::new("with-garde", GARDE_DEPENDENCIES, WITH_GARDE.replace("FIELDS", &checked))?,
    ];

    let mut table = Table::new(["Debug build", "`form!`", "the derive", "serde + garde"]);
    let builds = [
        ("clean, with dependencies", &["clean"][..], CLEAN_BUILDS),
        ("the crate alone", &["clean", "--package", "wide"], REBUILDS),
    ];
    for (name, clean, times) in builds {
        let mut fastest = [f64::INFINITY; 3];
        for _ in 0..times {
            for (program, fastest) in programs.iter().zip(&mut fastest) {
                program.cargo(clean)?;
                *fastest = fastest.min(program.cargo(&["build", "--offline"])?);
            }
        }
        let [declared, derived, theirs] = fastest;
        let beside = |ours: f64| format!("{ours:.2} s ({:.2})", ours / theirs);
        table.row([name, &beside(declared), &beside(derived), &format!("{theirs:.2} s")]);
    }
    Ok(table)
}

/// The folder of a generated package.
struct Program(PathBuf);

impl Program {
    fn new(name: &str, dependencies: &str, main: String) -> Fallible<Self> {
        let benches = Path::new(env!("CARGO_MANIFEST_DIR"));
        let folder = benches.join("target/build-time").join(name);
        fs::create_dir_all(folder.join("src"))?;
        let package = "[package]\nname = \"wide\"\nedition = \"2024\"\n\n[workspace]\n\n[dependencies]";
        fs::write(folder.join("Cargo.toml"), format!("{package}\n{dependencies}\n"))?;
        // With this lock file the versions are those that the other benchmarks use.
        fs::copy(benches.join("Cargo.lock"), folder.join("Cargo.lock"))?;
        fs::write(folder.join("src/main.rs"), main)?;
        Ok(Self(folder))
    }

    /// Runs cargo with no compiler cache, and gives the seconds that it took.
    fn cargo(&self, arguments: &[&str]) -> Fallible<f64> {
        let mut cargo = Command::new(env!("CARGO"));
        cargo.args(arguments).args(["--quiet", "--target-dir", "target"]).env("RUSTC_WRAPPER", "").current_dir(&self.0);
        // As a path dependency formwork would be built incrementally, which no crate from a registry is.
        cargo.env("CARGO_INCREMENTAL", "0");
        let start = Instant::now();
        if !cargo.status()?.success() {
            return Err(format!("`cargo {}` failed in {}", arguments.join(" "), self.0.display()).into());
        }
        Ok(start.elapsed().as_secs_f64())
    }
}
