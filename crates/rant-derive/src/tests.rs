//! Each misuse of a derive gets an error that says what is wrong.

use proc_macro2::TokenStream;
use syn::DeriveInput;

use crate::{choice, element, nested};

type Derive = fn(&DeriveInput) -> syn::Result<TokenStream>;

#[track_caller]
fn assert_refused(derive: Derive, item: &str, message: &str) {
    let error = derive(&syn::parse_str(item).expect(item)).expect_err(item);
    assert_eq!(error.to_string(), message, "{item}");
}

#[test]
fn misuses_of_element() {
    for (item, message) in [
        ("enum E {}", "an element is a struct"),
        ("struct S(String);", "an element's fields need names"),
        ("struct S { a: String }", "needs a doc comment for the task reference"),
        ("#[element(name = \"s\")] struct S;", "`name` does not apply to a struct"),
        ("#[element(text)] struct S;", "`text` does not apply to a struct"),
    ] {
        assert_refused(element::derive, item, message);
    }
}

#[test]
fn misuses_of_a_field() {
    for (options, ty, message) in [
        ("defualt = 1", "u32", "unknown option `defualt`"),
        ("default = 1.5", "f32", "expected a string, boolean or integer"),
        ("name = b", "u32", "expected string literal"),
        ("name = \"b\", name = \"c\"", "u32", "`name` is given twice"),
        ("open", "u32", "`open` does not apply to an attribute"),
        ("default = 1", "Option<u32>", "`default` does not apply to an optional attribute"),
        ("missing = \"m\"", "Option<u32>", "`missing` does not apply to an optional attribute"),
        ("missing = \"m\"", "bool", "`missing` does not apply to an attribute with a default"),
        ("child", "Part", "expected `Vec<_>` or `Option<_>`"),
        ("nested", "Parts", "expected `Vec<_>` or `Option<_>`"),
        ("child, nested", "Vec<Part>", "`child` does not apply to a `nested` field"),
        ("child, default = 1", "Vec<Part>", "`default` does not apply to a `child` field"),
        ("nested, alias = \"b\"", "Vec<Parts>", "`alias` does not apply to a `nested` field"),
        ("text, name = \"b\"", "String", "`name` does not apply to a `text` field"),
    ] {
        let item = format!("struct S {{ /** Help. */ #[element({options})] a: {ty} }}");
        assert_refused(element::derive, &item, message);
    }
}

#[test]
fn misuses_of_nested() {
    let one_field = "expected one unnamed field: the child's type";
    for (item, message) in [
        ("struct S;", "`Nested` is for enums"),
        ("enum E { A }", one_field),
        ("enum E { A(B, C) }", one_field),
        ("enum E { A { b: B } }", one_field),
        ("#[element(open)] enum E {}", "`open` does not apply to an enum"),
        ("enum E { #[element(text)] A(B) }", "`text` does not apply to a variant"),
        (
            "enum E { #[element(nested, name = \"b\")] A(B) }",
            "`name` does not apply to a `nested` variant",
        ),
    ] {
        assert_refused(nested::derive, item, message);
    }
}

#[test]
fn misuses_of_choice() {
    for (item, message) in [
        ("struct S;", "`Choice` is for enums"),
        ("enum E { A(u32) }", "a word has no fields"),
        ("#[element(default = \"a\")] enum E { A }", "`default` does not apply to an enum"),
        ("enum E { #[element(skip)] A }", "`skip` does not apply to a word"),
    ] {
        assert_refused(choice::derive, item, message);
    }
}
