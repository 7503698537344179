use formwork::prelude::*;

form! { struct Item { sku: String } }
form! { struct Customer { name: String } }
form! { struct Order { items: Vec<Item> } }

fn main() {
    let _ = Order::items.at(0).field(Customer::name);
}
