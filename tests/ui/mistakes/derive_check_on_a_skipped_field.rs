use formwork::prelude::*;

#[derive(FromForm)]
struct Join {
    #[serde(skip)]
    #[form(check = range(13..))]
    age: u8,
}

fn main() {
    let _ = Join::from_json("{}");
}
