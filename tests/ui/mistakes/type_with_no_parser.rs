use formwork::prelude::*;

struct Colour;

form! {
    struct Theme {
        accent: Colour,
    }
}

fn main() {}
