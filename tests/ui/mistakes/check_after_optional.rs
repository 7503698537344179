use formwork::prelude::*;

form! {
    struct Signup {
        bio: Option<String> = text().optional().check(length(..=500)),
    }
}

fn main() {}
