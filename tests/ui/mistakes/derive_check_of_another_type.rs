use formwork::prelude::*;

#[derive(FromForm)]
struct Join {
    #[form(check = length(1..))]
    age: Option<u8>,
}

fn main() {
    let _ = (Join::from_json("{}"), Join::age);
}
