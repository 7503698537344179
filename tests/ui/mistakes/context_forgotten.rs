use formwork::prelude::*;

form! { struct Bid with (least: &u32) { amount: u32 = integer().check(range(*least..)) } }

fn main() {
    let _ = Bid::from_json("{}");
}
