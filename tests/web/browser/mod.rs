//! The example's pages in headless Chromium, and under Precognition's own client. The tests are in the `.test.js`
//! files.

use std::path::{Path, PathBuf};
use std::process::Command;

use crate::example::{Example, command};

fn directory() -> PathBuf {
    let directory = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/web/browser");
    assert!(directory.join("node_modules").is_dir(), "run `npm ci` in {}", directory.display());
    directory
}

fn run(tests: &str, example: &Example) {
    run_with(Command::new("node"), tests, example);
}

fn run_with(mut node: Command, tests: &str, example: &Example) {
    node.args(["--test", tests]).current_dir(directory()).env("ORIGIN", format!("http://{}", example.address));
    let run = node.output().expect("Node is not on PATH");
    assert!(run.status.success(), "{}{}", String::from_utf8_lossy(&run.stdout), String::from_utf8_lossy(&run.stderr));
}

#[test]
#[ignore = "needs Chromium and Node"]
fn the_signup_page_works_with_and_without_javascript() {
    run("signup.test.js", &Example::start());
}

#[test]
#[ignore = "needs Chromium and Node"]
fn the_order_editor_works_with_and_without_javascript() {
    run("orders.test.js", &Example::start());
}

#[test]
#[ignore = "needs Chromium and Node"]
fn htmx_checks_one_field_at_a_time() {
    run(
        "htmx.test.js",
        &Example::start_from(command().env("HTMX", directory().join("node_modules/htmx.org/dist/htmx.min.js"))),
    );
}

#[tokio::test(flavor = "multi_thread")]
#[ignore = "needs Node"]
async fn laravels_client_checks_a_signup_and_the_route_of_the_manual() {
    use formwork::prelude::*;
    use formwork::web::{Config, Received};

    form! {
        struct Address { city: String }
        struct Person { name: String, _age as "age" | "years": u8, address: Address }
    }
    let show = |person: Person| format!("{} {}", person.address.city, person.name);
    let handler = async move |received: Received| received.run(&Person::form()).map(|person| show(person.into_value()));
    let config = Config::new().report(formwork::Report::Messages).options(Options::new().coerce(true)).precognition();
    let listener = tokio::net::TcpListener::bind("127.0.0.1:0").await.unwrap();
    let mut node = Command::new("node");
    node.env("MANUAL", format!("http://{}/", listener.local_addr().unwrap()));
    tokio::spawn(
        axum::serve(listener, axum::Router::new().route("/", axum::routing::any(handler)).layer(config)).into_future(),
    );
    run_with(node, "precognition.test.js", &Example::start());
}
