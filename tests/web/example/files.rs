//! `POST /files`, and the example's memory.
#![cfg(target_os = "linux")]

use std::fs;
use std::io::Write;
use std::process::Command;

use super::{Example, PROGRAM, command};
use crate::client::{JSON, MULTIPART, Response, multipart};

#[test]
fn half_a_gibibyte_passes_in_little_memory() {
    const MEBIBYTES: usize = 512;
    let folder = tempfile::tempdir_in(env!("CARGO_TARGET_TMPDIR")).unwrap();
    let example = Example::start_from(command().env("TMPDIR", folder.path()));

    let frame = multipart(&[("file", "a/b", b"")]);
    let (head, tail) = frame.split_at(frame.len() - b"\r\n--X--\r\n".len());
    let client = example
        .header("content-type", MULTIPART)
        .header("content-length", (frame.len() + (MEBIBYTES << 20)).to_string());
    let (mut stream, mebibyte) = (client.send("POST", "/files", head), vec![7; 1 << 20]);
    (0..MEBIBYTES).for_each(|_| stream.write_all(&mebibyte).unwrap());
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
    stream.write_all(tail).unwrap();
    assert_eq!(Response::read(stream).text(), (200, r#"{"size":536870912}"#));

    assert!(peak_kibibytes(&example) < 64 << 10);
}

#[test]
fn a_write_that_fails_is_a_server_error() {
    // A limit on the size of files makes a write fail as a full disk does.
    let mut limited = Command::new("sh");
    limited.args(["-c", "trap '' XFSZ; ulimit -f 100; exec \"$0\""]).arg(&*PROGRAM).env("PORT", "0");
    let example = Example::start_from(limited.env_remove("DATABASE"));
    assert_eq!(example.post("/files", MULTIPART, multipart(&[("file", "a/b", &[7; 270_000])])).problems(), "500");
}

#[test]
fn a_burst_of_signups_hashes_few_passwords_at_once() {
    let example = Example::start();
    std::thread::scope(|scope| {
        for nth in 0..24 {
            let (example, body) = (&example, super::signup(serde_json::json!({"username": format!("ada{nth}")})));
            scope.spawn(move || assert_eq!(example.post("/signup", JSON, body).status, 201));
        }
    });
    assert!(peak_kibibytes(&example) < 200 << 10);
}

fn peak_kibibytes(example: &Example) -> u32 {
    let status = fs::read_to_string(format!("/proc/{}/status", example.process.id())).unwrap();
    let peak = status.lines().find_map(|line| line.strip_prefix("VmHWM:")).unwrap();
    peak.trim_end_matches("kB").trim().parse().unwrap()
}
