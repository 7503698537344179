use formwork::prelude::*;

form! {
    struct Address {
        zip: String,
        post_code as "zip": String,
    }
}

fn main() {}
