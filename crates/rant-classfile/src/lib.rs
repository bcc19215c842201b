//! Java's class files, without a JVM.

mod outline;
mod package_info;

pub use outline::{Method, Outline};
pub use package_info::empty_package_info;

/// Why a class file cannot be read or written.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The bytes break the format, in the way that the text says.
    #[error("not a valid class file: {0}")]
    Malformed(String),
    /// A name has more bytes than the format allows.
    #[error("a name is too long for a class file")]
    NameTooLong,
}
