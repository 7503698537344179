use formwork::refined::{Between, Refined};

type Port = Refined<Between<1, 65535>, u32>;

fn main() {
    let _ = formwork::refined!(Port, 70000);
}
