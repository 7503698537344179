use formwork::refined::{Refined, SizeEqual};

fn main() {
    let _ = formwork::refined!(Refined<SizeEqual<2>, String>, "NOR");
}
