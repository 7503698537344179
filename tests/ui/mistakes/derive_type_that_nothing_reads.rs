use formwork::prelude::*;

struct Age;

#[derive(FromForm)]
struct Join {
    age: Option<Vec<Age>>,
}

fn main() {
    let _ = (Join::from_json("{}"), Join::age);
}
