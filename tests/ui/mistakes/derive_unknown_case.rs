use formwork::prelude::*;

#[derive(FromForm)]
#[serde(rename_all = "camelcase")]
struct Join {
    age: u8,
}

fn main() {
    let _ = (Join::from_json("{}"), Join::age);
}
