//! Archives: reading and writing their formats, and their entries as resources.

pub mod zip;

pub use zip::ZipIndex;
