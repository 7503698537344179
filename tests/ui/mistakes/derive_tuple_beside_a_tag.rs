use formwork::prelude::*;

#[derive(FromForm)]
#[serde(tag = "kind")]
enum Shape {
    Point(u8, u8),
}

fn main() {
    let _ = (Shape::from_json("{}"), Shape::kind);
}
