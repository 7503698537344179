use formwork::prelude::*;

#[derive(FromForm)]
#[form(with(least: &u8))]
struct Age(#[form(check = range(*least..))] u8);

#[derive(FromForm)]
struct Join {
    age: Age,
}

fn main() {
    let _ = (Join::from_json("{}"), Join::age);
}
