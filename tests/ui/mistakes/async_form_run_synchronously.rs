use formwork::prelude::*;

form! { async struct Signup { name: String = text().then_async(|name| async { Ok(name) }) } }

fn main() {
    let _ = Signup::form().parse_json("{}");
    let _ = Signup::from_json("{}");
}
