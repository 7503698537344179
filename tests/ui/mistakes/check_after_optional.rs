use formwork::prelude::*;

fn polite(_: &String) -> Result<(), &'static str> {
    Ok(())
}

form! {
    struct Signup {
        bio: Option<String> = text().optional().check(polite),
    }
}

fn main() {}
