use formwork::prelude::*;

form! { struct Bid with (least: u32) { amount: u32 } }

fn main() {}
