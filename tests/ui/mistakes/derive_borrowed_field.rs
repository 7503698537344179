use formwork::prelude::*;

#[derive(FromForm)]
struct Join<'a> {
    age: &'a str,
}

fn main() {
    let _ = (Join::from_json("{}"), Join::age);
}
