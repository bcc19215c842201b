//! The derive macros behind `rant_engine::{Element, Nested, Choice}`, which document them.

mod choice;
mod element;
mod nested;
mod options;
#[cfg(test)]
mod tests;

use proc_macro::TokenStream;
use syn::{DeriveInput, parse_macro_input};

/// Derives `rant_engine::Element` for a struct.
#[proc_macro_derive(Element, attributes(element))]
pub fn derive_element(input: TokenStream) -> TokenStream {
    finish(element::derive(&parse_macro_input!(input as DeriveInput)))
}

/// Derives `rant_engine::Nested` for an enum.
#[proc_macro_derive(Nested, attributes(element))]
pub fn derive_nested(input: TokenStream) -> TokenStream {
    finish(nested::derive(&parse_macro_input!(input as DeriveInput)))
}

/// Derives `rant_engine::Choice` and `rant_engine::FromAttribute` for an enum.
#[proc_macro_derive(Choice, attributes(element))]
pub fn derive_choice(input: TokenStream) -> TokenStream {
    finish(choice::derive(&parse_macro_input!(input as DeriveInput)))
}

fn finish(derived: syn::Result<proc_macro2::TokenStream>) -> TokenStream {
    derived.unwrap_or_else(syn::Error::into_compile_error).into()
}
