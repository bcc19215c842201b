//! A language server for Ant's buildfiles.
//!
//! It has no model of Ant of its own: `rant-check` surveys the build on a read-only engine that
//! sees the editor's unsaved text, and all help comes from the elements' declarations. Only the
//! module `protocol` knows the Language Server Protocol.
//!
//! ```no_run
//! let was_shut_down = rant_lsp::serve(rant_lsp::Settings::default())?;
//! # Ok::<(), std::io::Error>(())
//! ```

mod analysis;
mod cursor;
mod discovery;
mod elements;
mod features;
mod index;
mod protocol;
mod roles;
mod settings;
mod text;
mod vocabulary;
mod worker;
mod workspace;

pub use crate::protocol::serve;
pub use crate::settings::Settings;
