use formwork::prelude::*;

#[derive(FromForm)]
struct Join {
    age: u8,
    #[serde(alias = "age")]
    years: u8,
}

fn main() {
    let _ = (Join::from_json("{}"), Join::age);
}
