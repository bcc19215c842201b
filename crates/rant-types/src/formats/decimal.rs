//! Number patterns.

use rant_engine::Result;
use rant_text::formats as java;

use crate::text::to_error;

/// A number pattern such as `0000` or `#,##0`. The default groups thousands.
#[derive(Clone, Debug, Default)]
pub struct DecimalFormat(java::DecimalFormat);

impl DecimalFormat {
    /// Reads a pattern.
    pub fn new(pattern: &str) -> Result<Self> {
        java::DecimalFormat::new(pattern).map(Self).map_err(to_error)
    }

    /// Shows `number`.
    pub fn format(&self, number: i64) -> String {
        self.0.format(number)
    }

    /// The whole part of the number that `text` starts with.
    pub fn parse(&self, text: &str) -> Option<i64> {
        self.0.parse(text)
    }
}
