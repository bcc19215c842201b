//! What differs between operating systems.

pub(crate) mod identity;
pub(crate) mod unnamed;
