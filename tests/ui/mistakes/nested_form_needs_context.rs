use formwork::prelude::*;

form! { struct Bid with (least: &u32) { amount: u32 = integer().check(range(*least..)) } }
form! {
    struct Auction {
        bids: Vec<Bid>,
    }
}

fn main() {}
