//! The digests of [`rant_fs::digest`], with Ant's error for a name that is not known.

use rant_engine::{Error, Result};
use rant_fs::digest;
pub use rant_fs::digest::{Digester, from_hex, hex};

/// A kind of digest.
#[derive(Clone, Copy, Debug)]
pub struct Algorithm(pub(crate) digest::Algorithm);

impl Algorithm {
    /// The algorithm of this name, in any letter case.
    pub fn named(name: &str) -> Result<Self> {
        digest::Algorithm::named(name).map(Self).ok_or_else(|| {
            let known: Vec<_> = digest::Algorithm::names().collect();
            Error::new(format_args!(
                "java.security.NoSuchAlgorithmException: {name} MessageDigest not available"
            ))
            .with_help(format!("the algorithms are: {}", known.join(", ")))
        })
    }

    /// Starts on a digest.
    pub fn start(self) -> Digester {
        self.0.start()
    }
}
