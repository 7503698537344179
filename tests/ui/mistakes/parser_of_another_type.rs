use formwork::prelude::*;

form! {
    struct Signup {
        name: String = text(),
        age: u8 = text(),
    }
}

fn main() {}
