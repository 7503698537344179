use formwork::prelude::*;

#[derive(FromForm)]
#[serde(remote = "Other")]
struct Join {
    age: u8,
}

fn main() {
    let _ = (Join::from_json("{}"), Join::age);
}
