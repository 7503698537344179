use formwork::prelude::*;

form! { struct Order { coupon: String } }

fn main() {
    let _ = Order::coupon.at(0);
}
