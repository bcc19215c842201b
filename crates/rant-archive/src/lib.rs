//! Zip and tar files, compressed streams, and the manifests of jars.
//!
//! Everything is read and written through [`Read`](std::io::Read), [`Write`](std::io::Write) and
//! [`Seek`](std::io::Seek). This crate opens no file.
//!
//! ```
//! use rant_archive::{Utf8, tar};
//!
//! let empty = tar::TarWriter::new(Vec::new(), Utf8, tar::LongNames::Posix).finish()?;
//! assert!(tar::list(std::io::Cursor::new(empty), Utf8)?.is_empty());
//! # Ok::<(), std::io::Error>(())
//! ```

mod compression;
mod deflate;
mod error;
mod exact;
pub mod manifest;
mod names;
pub mod tar;
mod time;
pub mod zip;

pub use compression::{Compression, Encoder};
pub use error::Error;
pub use names::{NameCodec, Utf8};

/// A stream of bytes.
pub type Reader = Box<dyn std::io::Read + Send>;
