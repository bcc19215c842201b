//! `#[derive(Element)]`: a struct's fields become a declaration and a binding.

use proc_macro2::TokenStream;
use quote::quote;
use syn::{Data, DeriveInput, Field, GenericArgument, Ident, PathArguments, Type};

use crate::options::{Kind, Options};

const STRUCT_OPTIONS: [&str; 5] =
    ["validate", "unresolved", "also_refers_to", "open", "overrides_refid"];

pub(crate) fn derive(input: &DeriveInput) -> syn::Result<TokenStream> {
    let Data::Struct(data) = &input.data else {
        return Err(syn::Error::new_spanned(input, "an element is a struct"));
    };
    let options = Options::read(&input.attrs)?;
    options.allow_only(&STRUCT_OPTIONS, "a struct")?;
    let Options { help, validate, unresolved, also_refers_to, open, overrides_refid, .. } = options;
    let fields = data.fields.iter().map(field).collect::<syn::Result<Vec<_>>>()?;
    let (declarations, bindings): (Vec<_>, Vec<_>) = fields.into_iter().unzip();
    let name = &input.ident;
    let validate = validate.map(|check| quote!(#check(&element)?;));
    let unresolved = unresolved.map(|make| {
        quote! {
            fn unresolved(error: ::rant_engine::Error) -> ::rant_engine::Result<Self> {
                Ok(#make(error))
            }
        }
    });
    let open = open.then(|| quote!(declaration.open();));
    let overrides_refid = overrides_refid.then(|| quote!(declaration.overrides_refid();));
    Ok(quote! {
        impl ::rant_engine::Element for #name {
            fn declaration() -> &'static ::rant_engine::Declaration {
                static DECLARATION: ::std::sync::LazyLock<::rant_engine::Declaration> =
                    ::std::sync::LazyLock::new(|| {
                        let mut declaration = ::rant_engine::Declaration::new::<#name>(#help);
                        #open
                        #overrides_refid
                        #(declaration.also_refers_to::<#also_refers_to>();)*
                        #(#declarations)*
                        declaration
                    });
                &DECLARATION
            }

            fn bind(binder: &::rant_engine::Binder<'_>) -> ::rant_engine::Result<Self> {
                let element = Self { #(#bindings,)* };
                #validate
                Ok(element)
            }

            #unresolved
        }
    })
}

/// The statement that declares a field, and the initializer that binds it.
fn field(field: &Field) -> syn::Result<(TokenStream, TokenStream)> {
    let Some(ident) = &field.ident else {
        return Err(syn::Error::new_spanned(field, "an element's fields need names"));
    };
    let options = Options::read(&field.attrs)?;
    check_options(&options, &field.ty)?;
    let (ty, help, names) = (&field.ty, &options.help, options.names(ident));
    let is_documented = !help.is_empty();
    let needs_help = !matches!(options.kind, Kind::Flatten | Kind::Node | Kind::Memo | Kind::Skip);
    if needs_help && !is_documented {
        return Err(syn::Error::new_spanned(ident, "needs a doc comment for the task reference"));
    }
    let many = inside("Vec", ty);
    let item = many.or(inside("Option", ty));
    let collect = |all: TokenStream| match (item, many) {
        (None, _) => Err(syn::Error::new_spanned(ty, "expected `Vec<_>` or `Option<_>`")),
        (_, Some(_)) => Ok(quote!(#all?)),
        (_, None) => {
            let name = &names[0];
            Ok(quote!(binder.at_most_one(#all?, #name)?))
        }
    };
    let (declaration, binding) = match options.kind {
        Kind::Attribute => attribute(ident, ty, &options),
        Kind::Child => {
            let name = &names[0];
            let binding = collect(quote!(binder.children(#name)))?;
            (quote!(declaration.child::<#item>(&[#(#names),*], #help);), binding)
        }
        Kind::Nested => (
            quote!(<#item as ::rant_engine::Nested>::declare(&mut declaration, #help);),
            collect(quote!(binder.nested()))?,
        ),
        Kind::Text => (quote!(declaration.text(#help);), quote!(binder.text().to_owned())),
        Kind::RawText => (quote!(declaration.raw_text(#help);), quote!(binder.text().to_owned())),
        Kind::Body => (quote!(declaration.body(#help);), quote!(binder.body())),
        Kind::Flatten => (
            quote!(declaration.flatten(<#ty as ::rant_engine::Element>::declaration());),
            quote!(<#ty as ::rant_engine::Element>::bind(binder)?),
        ),
        Kind::Node => (quote!(), quote!(::std::sync::Arc::clone(binder.node()))),
        Kind::Memo => (quote!(), quote!(binder.memo())),
        Kind::Skip => (quote!(), quote!(::std::default::Default::default())),
    };
    let declaration = match &options.beside_refid {
        None => declaration,
        Some(rule) => quote! {
            let first = declaration.attributes.len();
            #declaration
            declaration.beside_refid(first, ::rant_engine::BesideRefid::#rule);
        },
    };
    Ok((declaration, quote!(#ident: #binding)))
}

/// Refuses the options that mean nothing for this kind of field.
fn check_options(options: &Options, ty: &Type) -> syn::Result<()> {
    let Some(kind) = options.kind.key() else {
        let (own, place): (&[_], _) = if inside("Option", ty).is_some() {
            (&[], "an optional attribute")
        } else if options.default.is_some() || is_flag(ty) {
            (&["default"], "an attribute with a default")
        } else {
            (&["missing"], "an attribute")
        };
        return options.allow_only(&[own, &["name", "alias", "beside_refid"]].concat(), place);
    };
    let others: &[_] = match options.kind {
        Kind::Child => &["name", "alias"],
        // The error for a second child calls it by this name.
        Kind::Nested => &["name"],
        Kind::Flatten => &["beside_refid"],
        _ => &[],
    };
    options.allow_only(&[&[kind], others].concat(), &format!("a `{kind}` field"))
}

fn is_flag(ty: &Type) -> bool {
    matches!(ty, Type::Path(path) if path.path.is_ident("bool"))
}

fn attribute(ident: &Ident, ty: &Type, options: &Options) -> (TokenStream, TokenStream) {
    let names = options.names(ident);
    let (name, help) = (&names[0], &options.help);
    let default = options.default.as_deref().or(is_flag(ty).then_some("false"));
    let (item, presence, binding) = match (inside("Option", ty), default) {
        (Some(item), _) => (item, quote!(Optional), quote!(binder.optional(#name)?)),
        (None, Some(default)) => {
            (ty, quote!(Default(#default)), quote!(binder.or_default(#name, #default)?))
        }
        (None, None) => {
            let general = || format!("{name} attribute is required");
            let missing = options.missing.clone().unwrap_or_else(general);
            (ty, quote!(Required), quote!(binder.required(#name, #missing)?))
        }
    };
    let presence = quote!(::rant_engine::Presence::#presence);
    (quote!(declaration.attribute::<#item>(&[#(#names),*], #help, #presence);), binding)
}

/// `T`, when `ty` is `wrapper<T>`.
fn inside<'a>(wrapper: &str, ty: &'a Type) -> Option<&'a Type> {
    let Type::Path(path) = ty else { return None };
    let last = path.path.segments.last().filter(|segment| segment.ident == wrapper)?;
    let PathArguments::AngleBracketed(arguments) = &last.arguments else { return None };
    match arguments.args.first()? {
        GenericArgument::Type(inner) => Some(inner),
        _ => None,
    }
}
