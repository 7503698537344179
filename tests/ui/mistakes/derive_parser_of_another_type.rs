use formwork::prelude::*;

#[derive(FromForm)]
struct Join {
    #[form(parser = integer::<u8>())]
    age: Option<u8>,
}

fn main() {
    let _ = (Join::from_json("{}"), Join::age);
}
