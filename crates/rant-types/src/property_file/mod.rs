//! Java's `.properties` files.

mod layout;
mod resolve;
mod syntax;
mod write;

use std::fmt::Display;

use rant_engine::{Context, Result, bail};

pub use layout::Layout;
pub use resolve::resolve;
pub use syntax::{Entry, parse};
pub use write::store;

use crate::charset::Charset;
use syntax::Line;

/// Reads a file's bytes as Java does, as Latin-1, unless they show another encoding.
pub fn read(bytes: &[u8], name: impl Display, build: &Context) -> Result<Vec<Entry>> {
    let name = name.to_string();
    parse(&decode(bytes, &name, build), &name)
}

fn decode(bytes: &[u8], name: &str, build: &Context) -> String {
    let text = Charset::LATIN_1.decode_saved(bytes);
    let looks_like_utf8 =
        !bytes.is_ascii() && Charset::shown_by(bytes).is_none() && str::from_utf8(bytes).is_ok();
    // A comment that is misread does no harm.
    let is_misread = |line: &Line<'_>| matches!(line, Line::Entry(entry) if !entry.is_ascii());
    if looks_like_utf8 && let Some((number, _)) = syntax::lines(&text).find(|it| is_misread(&it.1))
    {
        build.remark(format_args!(
            "{name}:{number}: this looks like UTF-8, but property files are read as Latin-1, as in \
             Ant; write \\uXXXX escapes, or use <loadproperties encoding=\"UTF-8\">"
        ));
    }
    text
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
        Ok(Entry { key: key.to_owned(), value: node.text.clone(), line: node.location.line() })
    });
    entries.collect::<Result<_>>().map(syntax::last_of_each_key)
}
