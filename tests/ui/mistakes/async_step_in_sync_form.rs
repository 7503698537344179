use formwork::prelude::*;

form! {
    struct Signup {
        name: String = text().then_async(|name| async { Ok(name) }),
    }
}

fn main() {}
