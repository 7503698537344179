use formwork::prelude::*;

fields! { Login { password } }

fn main() {
    let _ = Errors::<Login>::new("password", "Wrong password.");
}
