use formwork::prelude::*;

form! { struct Login { password: String } }

fn main() {
    let _ = Errors::<Login>::new(Login::pasword, "Wrong password.");
}
