//! Where entries are kept: on this machine, and perhaps on a server as well.

mod action_result;
mod address;
mod local;
mod patience;
mod server;
mod uploads;

use std::io;
use std::path::PathBuf;
use std::sync::Arc;

use rant_engine::Context;
use rant_fs::Sha256;

pub use self::local::Usage;
use self::local::{Kind, Local};
pub use self::server::{Server, ServerOptions};
use self::uploads::Uploads;

/// Nothing larger is read, from a disk or a server. No job leaves an entry of this size.
const LARGEST_ENTRY: u64 = 1 << 30;

/// Keeps entries by their keys. No failure of a store fails the build.
pub struct Store {
    local: Arc<Local>,
    server: Option<Arc<Server>>,
    /// `None` unless the server is written to.
    uploads: Option<Uploads>,
}

/// An entry whose bytes are as they were stored.
pub(crate) struct Found {
    pub(crate) bytes: Vec<u8>,
    /// `local` or `shared`.
    pub(crate) place: &'static str,
}

impl Store {
    /// How many bytes a store may take on this machine, unless it is given another limit.
    pub const DEFAULT_LIMIT: u64 = 5 << 30;

    /// The store in `folder`, which is made when it is first written to.
    pub fn new(folder: PathBuf) -> Self {
        Self::with_limit(folder, Self::DEFAULT_LIMIT)
    }

    /// The store in `folder`. Beyond `limit` bytes, it drops what was used least recently.
    pub fn with_limit(folder: PathBuf, limit: u64) -> Self {
        Self { local: Arc::new(Local::new(folder, limit)), server: None, uploads: None }
    }

    /// Asks `server` for what this machine lacks.
    #[must_use]
    pub fn reading_from(self, server: Server) -> Self {
        Self { server: Some(Arc::new(server)), uploads: None, ..self }
    }

    /// Asks `server` for what this machine lacks, and gives it the results of this build.
    #[must_use]
    pub fn sharing_with(self, server: Server) -> Self {
        let server = Arc::new(server);
        let uploads = Uploads::new(Arc::clone(&server), Arc::clone(&self.local));
        Self { server: Some(server), uploads: Some(uploads), ..self }
    }

    /// What the store holds on this machine.
    pub fn usage(&self) -> io::Result<Usage> {
        self.local.usage()
    }

    /// Empties the store on this machine, and says what it held.
    pub fn clear(&self) -> io::Result<Usage> {
        self.local.clear()
    }

    pub(crate) fn get(&self, key: Sha256, _: &Context) -> Option<Found> {
        if let Some(bytes) = self.local.read(Kind::Entry, key) {
            self.uploads.as_ref().inspect(|uploads| uploads.add_if_missing(key));
            return Some(Found { bytes, place: "local" });
        }
        let bytes = self.server.as_ref()?.fetch(key)?;
        self.local.write(Kind::Entry, key, &bytes);
        Some(Found { bytes, place: "shared" })
    }

    pub(crate) fn put(&self, key: Sha256, entry: Vec<u8>, _: &Context) {
        self.local.write(Kind::Entry, key, &entry);
        if let Some(uploads) = &self.uploads {
            uploads.add(key, entry);
        }
    }

    /// What this machine last noted under `name`. Notes are never shared.
    pub(crate) fn note(&self, name: Sha256) -> Option<Vec<u8>> {
        self.local.read(Kind::Note, name)
    }

    pub(crate) fn set_note(&self, name: Sha256, note: &[u8]) {
        self.local.write(Kind::Note, name, note);
    }

    /// Completes what is still being stored, and remarks on the first failure of each place.
    ///
    /// A remark that came sooner could be recorded as a part of some task's result.
    pub(crate) fn finish(&self, build: &Context) {
        self.uploads.as_ref().inspect(|uploads| uploads.finish());
        self.local.finish();
        let of_server = self.server.as_ref().and_then(|server| server.failure());
        self.local.failure().into_iter().chain(of_server).for_each(|it| build.remark(it));
    }
}
