use formwork::prelude::*;

form! { struct Login { username: String } }
form! {
    struct Signup { email: String }
    .rule(Login::username, Signup::email, |_| Err("No."))
}

fn main() {}
