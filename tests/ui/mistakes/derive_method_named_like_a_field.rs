use formwork::prelude::*;

#[derive(FromForm)]
struct User {
    name: String,
}

impl User {
    fn name(&self) -> &str {
        &self.name
    }
}

fn main() {}
