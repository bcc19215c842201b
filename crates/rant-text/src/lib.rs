//! Text as Java treats it: character sets, regular expressions, dates, numbers and property files.

pub mod charset;
mod error;
pub mod formats;
mod lines;
pub mod property_file;
pub mod regex;
pub mod xml;

pub use error::{Error, Result};
pub use lines::split_lines;
