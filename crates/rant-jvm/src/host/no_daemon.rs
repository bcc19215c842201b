//! Stands in for the daemon on systems that have no Unix sockets.

use std::io;
use std::sync::Arc;

use super::connection::Connection;
use super::launch::Launch;

pub(super) fn connect(_: &Launch) -> io::Result<Arc<Connection>> {
    Err(io::ErrorKind::Unsupported.into())
}

pub(super) fn stop_all() -> usize {
    0
}

pub(super) fn serve_if_asked() -> Option<io::Result<()>> {
    None
}
