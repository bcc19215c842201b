//! What earlier builds made, and from what, so that the next one leaves what a clean build would.
//!
//! [`install`] gives a build its history. A task then opens its [`Record`], or uses one of the ready
//! kinds: [`Copies`], [`Archive`], [`Extraction`] and [`have_sources_changed`]. In any other build
//! these do nothing. No task is known here by name. `docs/edit-loop.md` is the manual.

mod archive;
mod copies;
mod extraction;
mod guard;
mod history;
mod index;
mod origin;
mod outputs;
mod record;
mod sources;
mod storage;
mod version;

pub use archive::Archive;
pub use copies::{Copies, Copying};
pub use extraction::Extraction;
pub use guard::have_sources_changed;
pub use history::install;
pub use record::Record;
pub use sources::Verdict;
pub use version::{Digest, Version};
