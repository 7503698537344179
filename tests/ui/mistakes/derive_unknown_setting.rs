use formwork::prelude::*;

#[derive(FromForm)]
struct Join {
    #[form(chek = range(13..))]
    age: u8,
}

fn main() {
    let _ = (Join::from_json("{}"), Join::age);
}
