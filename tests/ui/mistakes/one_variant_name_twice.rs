use formwork::prelude::*;

form! { enum Size { Small as "s", Short as "s" } }

fn main() {}
