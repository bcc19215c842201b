//! The `.properties` files of [`rant_text::property_file`], as a build reads and writes them.

mod layout;
mod resolve;

use std::fmt::Display;

use rant_engine::{Context, Result, bail, java_order};
use rant_text::property_file as java;
pub use rant_text::property_file::{Entry, store as store_in_order};

pub use self::layout::Layout;
pub use self::resolve::resolve;
use crate::text::to_error;

/// The entries of `text`, which errors call `name`. Of a repeated key, the last value counts.
pub fn parse(text: &str, name: &str) -> Result<Vec<Entry>> {
    java::parse(text, name).map_err(to_error)
}

/// Reads a file's bytes as Java does, as Latin-1, unless they show another encoding.
pub fn read(bytes: &[u8], name: impl Display, build: &Context) -> Result<Vec<Entry>> {
    let name = name.to_string();
    parse(&decode(bytes, &name, build), &name)
}

fn decode(bytes: &[u8], name: &str, build: &Context) -> String {
    if let Some(number) = java::first_misread_line(bytes) {
        build.remark(format_args!(
            "{name}:{number}: this looks like UTF-8, but property files are read as Latin-1, as in \
             Ant; write \\uXXXX escapes, or use <loadproperties encoding=\"UTF-8\">"
        ));
    }
    java::decode(bytes)
}

/// Reads the XML form: `<properties><entry key="name">value</entry></properties>`.
pub fn read_xml(bytes: &[u8], name: impl Display) -> Result<Vec<Entry>> {
    let root = rant_xml::parse_standalone(bytes, &name.to_string())?.root;
    if root.name.written() != "properties" {
        bail!("{name} is not a property file: its outermost element is not <properties>");
    }
    let entries = root.children.iter().filter(|node| node.name.written() == "entry").map(|node| {
        let Some(key) = node.attribute("key") else {
            bail!("{}: <entry> has no key", node.location)
        };
        let mut entry = Entry::new(key.to_owned(), node.text.clone());
        entry.line = node.location.line();
        Ok(entry)
    });
    entries.collect::<Result<_>>().map(java::last_of_each_key)
}

/// What `java.util.Properties` stores: the comments, then the entries in the order of its table.
/// Encode it as Latin-1.
pub fn store(comments: &[&str], mut entries: Vec<(String, String)>) -> String {
    java_order::as_properties(&mut entries, |(key, _)| key);
    store_in_order(comments, &entries)
}
