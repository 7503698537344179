//! The command-line examples, run as a user runs them.

use std::path::PathBuf;
use std::process::Command;

/// The exit code, and all that was printed. `file` is a name and its content, and goes after the arguments.
fn run(example: &str, arguments: &[&str], file: Option<(&str, &[u8])>) -> (i32, String) {
    let mut command = Command::new(env!("CARGO"));
    command.args(["run", "--quiet", "--all-features", "--example", example, "--"]).args(arguments);
    if let Some((name, content)) = file {
        let path = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join(name);
        std::fs::write(&path, content).unwrap();
        command.arg(path);
    }
    let output = command.output().unwrap();
    (output.status.code().unwrap(), String::from_utf8([output.stdout, output.stderr].concat()).unwrap())
}

#[track_caller]
fn assert_says((code, output): (i32, String), expected_code: i32, phrases: &[&str]) {
    assert!(
        code == expected_code && phrases.iter().all(|phrase| output.contains(phrase)),
        "exit code {code}:\n{output}"
    );
}

#[test]
fn login_shows_its_three_outcomes() {
    assert_says(
        run("login", &[], None),
        0,
        &["is logged in", "This field is required.", r#""password":"Wrong password.""#],
    );
}

#[test]
fn config_reports_every_fault_by_line() {
    assert_says(
        run("config", &[], None),
        1,
        &["line 1: name", "line 5: server.port", "line 8: database.ulr", "warning: line 9"],
    );
    let good = b"name = 'shop'\nserver.host = '::1'\ndatabase.url = 'sqlite:shop'";
    assert_says(run("config", &[], Some(("good.toml", good))), 0, &["::1:8080"]);
}

#[test]
fn check_goes_by_the_ending_and_exits_by_the_outcome() {
    assert_says(run("check", &["connection"], Some(("a.form", b"url=db&port=1\n"))), 0, &[r#""attempts":3"#]);
    assert_says(
        run("check", &["connection", "--report=problem"], Some(("a.toml", b"url = 1"))),
        1,
        &["#/url", "#/port"],
    );
    assert_says(run("check", &["order", "--schema"], None), 0, &["draft/2020-12", "unit_price"]);
    assert_says(run("check", &["login", "--strategy", "lax"], None), 2, &["no such strategy", "usage"]);
}

#[test]
fn import_reads_a_sheet_as_spreadsheets_save_it() {
    let sheet =
        "\u{feff} NAME ;E-mail;Seats\r\n\r\n;;\r\n\"Zoë;\r\nZ\";z@example.com;2\r\nBo;nobody;1\r\nA;a@b;1;extra\r\n";
    let utf16: Vec<u8> = sheet.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for content in [sheet.as_bytes(), &utf16] {
        let phrases = [
            "line 6: error: email",
            "line 7: error: The row has more cells",
            r#"imported "Zoë;\nZ""#,
            "1 imported, 2 refused",
        ];
        assert_says(run("import", &[], Some(("guests.csv", content))), 1, &phrases);
    }
    assert_says(run("import", &[], None), 1, &["line 4: warning: age", "line 5: error: name"]);
    assert_says(run("import", &[], Some(("typo.csv", b"name,email,Seat\nA,a@b,2"))), 0, &["Did you mean \"seats\"?"]);
}

#[test]
fn import_says_what_is_in_the_way() {
    for (content, obstacle) in [
        (&b"name,email\nZo\xeb,a@b"[..], "not valid UTF-8"),
        (b"PK\x03\x04", "workbook"),
        (b"name,mail address\nA,a@b", "no column \"email\""),
        (b"name,email,email\nA,a@b,c@d", "column 3"),
        (b"name,email,E-Mail\nA,a@b,c@d", "two columns are named \"email\""),
        (b"name,email\n\"A,a@b\nB,b@c\n", "quote that opens on line 2"),
        (b"", "no rows"),
    ] {
        assert_says(run("import", &[], Some(("obstacle.csv", content))), 2, &[obstacle]);
    }
}
