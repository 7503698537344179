use formwork::prelude::*;

form! {
    struct Signup {
        age: Option<u8> = integer(),
    }
}

fn main() {}
