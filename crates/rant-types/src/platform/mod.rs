//! What differs between operating systems.

pub mod capacity;
pub(crate) mod identity;
pub(crate) mod pipes;
pub(crate) mod processes;
pub(crate) mod unnamed;
