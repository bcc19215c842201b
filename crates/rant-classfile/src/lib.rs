//! Java's class files, without a JVM.

mod abi;
mod outline;
mod package_info;

pub use abi::{PrivateMethods, abi};
pub use outline::{Method, Outline};
pub use package_info::empty_package_info;

/// Why a class file cannot be read or written.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The bytes break the format, in the way that the text says.
    #[error("not a valid class file: {0}")]
    Malformed(String),
    /// It may be valid, but it has what the text says.
    #[error("cannot read a class file with {0}")]
    Unsupported(String),
    /// A name has more bytes than the format allows.
    #[error("a name is too long for a class file")]
    NameTooLong,
}
