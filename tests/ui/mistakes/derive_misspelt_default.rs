use formwork::prelude::*;

#[derive(FromForm)]
struct Join {
    #[serde(default = "eighteen")]
    age: u8,
}

fn main() {
    let _ = (Join::from_json("{}"), Join::age);
}
