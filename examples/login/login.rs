//! A login endpoint's whole round trip: `cargo run --example login`.

use formwork::Report;
use formwork::prelude::*;

form! {
    struct Login {
        username: String = text().check(length(3..=32)),
        password: String = text().check(non_empty()).secret(),
        remember_me: bool = checkbox(),
    }
}

/// Runs only on a valid form, and can still blame a field.
fn log_in(login: Login) -> Result<String, Errors<Login>> {
    if login.password != "open sesame" {
        return Err(Errors::new(Login::password, "Wrong password."));
    }
    let length = if login.remember_me { "30 days" } else { "this visit" };
    Ok(format!("{} is logged in for {length}.", login.username))
}

fn main() {
    let requests = [
        ("A success", r#"{"username": "ada", "password": "open sesame", "remember_me": true}"#),
        ("Every field error at once", r#"{"username": "a", "remember_me": "maybe"}"#),
        ("The handler's own error", r#"{"username": "ada", "password": "guess"}"#),
    ];
    for (title, body) in requests {
        let reply = Report::Forma.respond(Login::form(), source::json(body), &Options::new(), log_in);
        println!("{title}\n  -> {body}\n  <- {} {reply}\n", reply.status());
    }
}
