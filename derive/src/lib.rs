//! The derive macro of formwork. Use it through that crate, with its feature `derive`.
//!
//! Attributes are read into a plain model, all their mistakes are collected, and only then is code written.
#![forbid(unsafe_code)]

mod mistakes;
mod model;
mod outline;
mod read;
mod write;

use proc_macro::TokenStream;
use syn::{DeriveInput, parse_macro_input};

use crate::mistakes::Mistakes;

#[proc_macro_derive(FromForm, attributes(form, serde))]
pub fn derive_from_form(input: TokenStream) -> TokenStream {
    let (input, mistakes) = (parse_macro_input!(input as DeriveInput), Mistakes::default());
    let container = read::container(&input, &mistakes);
    match mistakes.into_errors() {
        None => write::implement(&container).into(),
        // With no impl at all, each use of the type would be one more error.
        Some(errors) => [errors, write::stub(&container)].into_iter().map(TokenStream::from).collect(),
    }
}

#[doc(hidden)]
#[proc_macro]
pub fn outline(input: TokenStream) -> TokenStream {
    outline::expand(input.into()).into()
}
