//! `#[derive(Nested)]`: an enum's variants become child elements whose order is kept.

use proc_macro2::TokenStream;
use quote::quote;
use syn::{Data, DeriveInput, Field, Variant};

use crate::options::{Kind, Options};

pub(crate) fn derive(input: &DeriveInput) -> syn::Result<TokenStream> {
    let Data::Enum(data) = &input.data else {
        return Err(syn::Error::new_spanned(input, "`Nested` is for enums"));
    };
    Options::read(&input.attrs)?.allow_only(&[], "an enum")?;
    let variants = data.variants.iter().map(variant).collect::<syn::Result<Vec<_>>>()?;
    let (declarations, bindings): (Vec<_>, Vec<_>) = variants.into_iter().unzip();
    let name = &input.ident;
    Ok(quote! {
        impl ::rant_engine::Nested for #name {
            fn declare(declaration: &mut ::rant_engine::Declaration, _: &'static str) {
                #(#declarations)*
            }

            fn bind_child(
                child: &::rant_engine::Binder<'_>,
            ) -> ::rant_engine::Result<::std::option::Option<Self>> {
                #(#bindings)*
                Ok(None)
            }
        }
    })
}

fn variant(variant: &Variant) -> syn::Result<(TokenStream, TokenStream)> {
    let [field @ Field { ident: None, .. }] = Vec::from_iter(&variant.fields)[..] else {
        return Err(syn::Error::new_spanned(
            variant,
            "expected one unnamed field: the child's type",
        ));
    };
    let options = Options::read(&variant.attrs)?;
    let (ident, ty, help) = (&variant.ident, &field.ty, &options.help);
    let names = options.names(ident);
    let name = &names[0];
    let (declaration, bound) = if options.kind == Kind::Nested {
        options.allow_only(&["nested"], "a `nested` variant")?;
        let nested = quote!(<#ty as ::rant_engine::Nested>);
        (quote!(#nested::declare(declaration, #help);), quote!(#nested::bind_child(child)))
    } else {
        options.allow_only(&["child", "name", "alias"], "a variant")?;
        (quote!(declaration.child::<#ty>(&[#(#names),*], #help);), quote!(child.as_child(#name)))
    };
    let binding = quote! {
        if let Some(bound) = #bound? {
            return Ok(Some(Self::#ident(bound)));
        }
    };
    Ok((declaration, binding))
}
