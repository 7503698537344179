//! The example's page in headless Chromium. The tests themselves are in `signup.test.js`.

use std::path::Path;
use std::process::Command;

use crate::example::Example;

#[test]
#[ignore = "needs Chromium and Node"]
fn the_page_works_with_and_without_javascript() {
    let directory = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/web/browser");
    assert!(directory.join("node_modules").is_dir(), "run `npm ci` in {}", directory.display());

    let example = Example::start();
    let mut node = Command::new("node");
    node.args(["--test", "signup.test.js"]).current_dir(directory).env("ORIGIN", format!("http://{}", example.address));
    let run = node.output().expect("Node is not on PATH");
    assert!(run.status.success(), "{}{}", String::from_utf8_lossy(&run.stdout), String::from_utf8_lossy(&run.stderr));
}
