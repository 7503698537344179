use formwork::prelude::*;

fields! { Login { username } }
fields! { Signup { email } }

fn main() {
    let _: Errors<Login> = Errors::new(Signup::email, "Taken.");
}
