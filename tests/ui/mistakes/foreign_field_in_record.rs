use formwork::prelude::*;

fields! { Login { username } }
fields! { Signup { email } }

fn main() {
    let _ = record(hlist![field(Login::username, text()), field(Signup::email, text())]);
}
