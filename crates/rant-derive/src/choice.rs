//! `#[derive(Choice)]`: an enum's variants become the words that an attribute accepts.

use proc_macro2::TokenStream;
use quote::quote;
use syn::{Data, DeriveInput};

use crate::options::Options;

pub(crate) fn derive(input: &DeriveInput) -> syn::Result<TokenStream> {
    let Data::Enum(data) = &input.data else {
        return Err(syn::Error::new_spanned(input, "`Choice` is for enums"));
    };
    Options::read(&input.attrs)?.allow_only(&[], "an enum")?;
    let (mut words, mut parse, mut print) = (Vec::new(), Vec::new(), Vec::new());
    for variant in &data.variants {
        let ident = &variant.ident;
        if !variant.fields.is_empty() {
            return Err(syn::Error::new_spanned(&variant.fields, "a word has no fields"));
        }
        let options = Options::read(&variant.attrs)?;
        options.allow_only(&["name", "alias"], "a word")?;
        let names = options.names(ident);
        let name = &names[0];
        parse.push(quote!(#(#names)|* => Some(Self::#ident),));
        print.push(quote!(Self::#ident => #name,));
        words.extend(names);
    }
    let name = &input.ident;
    Ok(quote! {
        impl ::rant_engine::Choice for #name {
            fn from_word(word: &str) -> ::std::option::Option<Self> {
                match word { #(#parse)* _ => None }
            }

            fn word(&self) -> &'static str {
                match self { #(#print)* }
            }
        }

        impl ::rant_engine::FromAttribute for #name {
            const KIND: ::rant_engine::ValueKind = ::rant_engine::ValueKind::Choice(&[#(#words),*]);

            fn from_attribute(value: &::rant_engine::AttributeValue<'_>) -> ::rant_engine::Result<Self> {
                value.choice()
            }
        }
    })
}
