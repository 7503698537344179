//! Writes the page's side of the form: the glue for the module at the given path, and its types.

use formwork::describe::Description;
use formwork::prelude::*;
use signup::{NoAccounts, Signup};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let module = std::env::args().nth(1).ok_or("give the path of signup.wasm")?;
    wasm_bindgen_cli_support::Bindgen::new()
        .input_path(module)
        .web(true)?
        .typescript(true)
        .remove_name_section(true)
        .generate("page/form")?;
    let types = Description::of(&Signup::form_with(&NoAccounts)).typescript_with_schema("Signup");
    Ok(std::fs::write("page/form/types.ts", types)?)
}
