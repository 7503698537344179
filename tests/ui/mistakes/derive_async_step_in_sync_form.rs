use formwork::prelude::*;

#[derive(FromForm)]
struct Join {
    #[form(parser = integer().ensure_async(async |_: u8| Ok(true), "Taken."))]
    age: u8,
}

fn main() {
    let _ = (Join::from_json("{}"), Join::age);
}
