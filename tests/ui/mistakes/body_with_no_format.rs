use formwork::prelude::*;

form! { struct Login { username: String } }

fn main() {
    let _ = Login::from_source("username=ada");
}
