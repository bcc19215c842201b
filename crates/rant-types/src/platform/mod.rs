//! What differs between operating systems.

pub(crate) mod access;
pub mod capacity;
pub mod files;
pub(crate) mod identity;
pub(crate) mod pipes;
pub(crate) mod processes;
pub(crate) mod unnamed;
