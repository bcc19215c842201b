//! Java's `.properties` files.

mod layout;
mod resolve;
mod syntax;
mod write;

use std::borrow::Cow;
use std::fmt::Display;

use encoding_rs::Encoding;
use rant_engine::{Context, Result, bail};

pub use layout::Layout;
pub use resolve::resolve;
pub use syntax::{Entry, parse};
pub use write::store;

/// Reads a file's bytes as Java does, as Latin-1, unless a byte-order mark says otherwise.
pub fn read(bytes: &[u8], name: impl Display, build: &Context) -> Result<Vec<Entry>> {
    let text = decode(bytes);
    let name = name.to_string();
    let entries = parse(&text, &name)?;
    let is_misread =
        Encoding::for_bom(bytes).is_none() && !bytes.is_ascii() && str::from_utf8(bytes).is_ok();
    // Only a comment may be affected, and `\u` escapes are read rightly.
    let has_raw_bytes =
        |entry: &&Entry| text.lines().nth(entry.line - 1).is_some_and(|it| !it.is_ascii());
    if is_misread
        && let Some(entry) = entries.iter().filter(|it| !it.value.is_ascii()).find(has_raw_bytes)
    {
        build.remark(format_args!(
            "{name}:{}: this looks like UTF-8, but property files are read as Latin-1, as in Ant; \
             write \\uXXXX escapes, or use <loadproperties encoding=\"UTF-8\">",
            entry.line
        ));
    }
    Ok(entries)
}

fn decode(bytes: &[u8]) -> Cow<'_, str> {
    match Encoding::for_bom(bytes) {
        Some((encoding, mark)) => encoding.decode_without_bom_handling(&bytes[mark..]).0,
        None => encoding_rs::mem::decode_latin1(bytes),
    }
}

/// Reads the XML form: `<properties><entry key="name">value</entry></properties>`.
pub fn read_xml(bytes: &[u8], name: impl Display) -> Result<Vec<Entry>> {
    let root = rant_xml::parse_bytes(bytes, &name.to_string(), None)?.root;
    if root.name.written() != "properties" {
        bail!("{name} is not a property file: its outermost element is not <properties>");
    }
    let entries = root.children.iter().filter(|node| node.name.written() == "entry").map(|node| {
        let Some(key) = node.attribute("key") else {
            bail!("{}: <entry> has no key", node.location)
        };
        Ok(Entry { key: key.to_owned(), value: node.text.clone(), line: node.location.line() })
    });
    entries.collect::<Result<_>>().map(syntax::last_of_each_key)
}
