//! Reads XML into immutable element trees that remember where each part was written.
//!
//! This crate knows nothing about targets or tasks, and never touches the network.
//!
//! ```
//! let document = rant_xml::parse_str("<project default='jar'/>", "build.xml")?;
//! assert_eq!(document.root.attribute("default"), Some("jar"));
//! # Ok::<(), rant_xml::Error>(())
//! ```

mod decode;
mod doctype;
mod entities;
mod error;
mod external;
mod location;
mod node;
mod parser;
mod recover;
mod tag;
mod tree;

use std::fs;
use std::path::{Path, PathBuf};
use std::sync::Arc;

pub use decode::decode;
pub use error::{Error, Fault};
pub use location::{Location, Source, Span};
pub use node::{Attribute, Name, Node};
pub use recover::{Recovered, recover};

/// How deep elements may nest.
pub const MAX_DEPTH: usize = 1_000;

/// How much text the entities of one document may produce, in bytes.
pub const MAX_ENTITY_TEXT: usize = 64 << 20;

/// A parsed file.
#[derive(Debug)]
#[non_exhaustive]
pub struct Document {
    /// The outermost element.
    pub root: Arc<Node>,
    /// The other files that were read for entities.
    pub external_files: Vec<ExternalFile>,
}

/// A file that a document pulled in with a `SYSTEM` identifier.
#[derive(Debug)]
#[non_exhaustive]
pub struct ExternalFile {
    /// The identifier as written.
    pub system_id: String,
    /// The file that it named.
    pub path: PathBuf,
}

/// Parses a file. Its `SYSTEM` entities are looked for beside it.
pub fn parse_file(path: &Path) -> Result<Document, Error> {
    let name = path.to_string_lossy();
    let bytes =
        fs::read(path).map_err(|cause| Fault::Unreadable { path: path.to_owned(), cause })?;
    parse_bytes(&bytes, &name, path.parent())
}

/// Parses bytes in the encoding that they declare. `name` stands for them in locations, and
/// relative `SYSTEM` entities are looked for in `directory`.
pub fn parse_bytes(bytes: &[u8], name: &str, directory: Option<&Path>) -> Result<Document, Error> {
    parser::parse(&decode::decode(bytes, name)?, Some(directory.unwrap_or(Path::new(""))))
}

/// Like [`parse_bytes`], but no other file is read, whatever the document names.
pub fn parse_standalone(bytes: &[u8], name: &str) -> Result<Document, Error> {
    parser::parse(&decode::decode(bytes, name)?, None)
}

/// Parses text that is already decoded.
pub fn parse_str(text: &str, name: &str) -> Result<Document, Error> {
    parser::parse(&Source::new(name, text.to_owned()), Some(Path::new("")))
}
