//! Any bytes give a located error, or a tree that survives being written and read again.

#![no_main]

use std::collections::BTreeMap;

use rant_xml::{Location, Node, parse_standalone};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    match parse_standalone(bytes, "input") {
        Err(error) => check_location(&error.location.expect("an error has a place")),
        Ok(document) => {
            let mut written = String::new();
            write(&document.root, &mut written);
            let again = parse_standalone(written.as_bytes(), "written").expect(&written);
            assert!(document.root.same_content(&again.root), "{written}");
        }
    }
});

fn check_location(location: &Location) {
    assert!(location.source().text().get(location.span()).is_some(), "{:?}", location.span());
}

fn write(node: &Node, xml: &mut String) {
    check_location(&node.location);
    check_location(&node.name_location());
    *xml += &format!("<{}", node.name);
    let mut declarations = BTreeMap::from([("xmlns".to_owned(), node.name.namespace())]);
    for name in node.attributes.iter().map(|it| &it.name).chain([&node.name]) {
        if let Some((prefix, _)) = name.written().split_once(':') {
            declarations.insert(format!("xmlns:{prefix}"), name.namespace());
        }
    }
    for (name, uri) in declarations {
        *xml += &format!(" {name}='{}'", escape(uri));
    }
    for attribute in &node.attributes {
        check_location(&attribute.location);
        *xml += &format!(" {}='{}'", attribute.name, escape(&attribute.value));
    }
    *xml += &format!(">{}", escape(&node.text));
    node.children.iter().for_each(|child| write(child, xml));
    *xml += &format!("</{}>", node.name);
}

fn escape(text: &str) -> String {
    let mut escaped = String::new();
    for character in text.chars() {
        match character {
            '&' | '<' | '>' | '\'' | '\t' | '\n' | '\r' => {
                escaped += &format!("&#{};", u32::from(character));
            }
            _ => escaped.push(character),
        }
    }
    escaped
}
