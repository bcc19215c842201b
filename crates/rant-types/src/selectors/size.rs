//! `<size>`: selects by length.

use rant_engine::{Choice, Context, Element, Result, bail};

use super::{FileSelector, ResourceSelector};
use crate::comparators::Comparison;
use crate::resource::Resource;

/// Selects files by their length. Directories are always selected.
#[derive(Element)]
#[element(overrides_refid)]
pub(super) struct FileSize {
    /// The length to compare with.
    #[element(missing = "The value attribute is required, and must be positive")]
    value: i64,
    /// What `value` counts, if not bytes: `k` is 1000 of them, and `Ki` 1024.
    units: Option<Unit>,
    /// How a file's length must compare.
    #[element(default = "equal")]
    when: Comparison,
}

#[derive(Choice, Clone, Copy)]
enum Unit {
    #[element(alias = "K", alias = "kilo", alias = "KILO")]
    K,
    #[element(name = "Ki", alias = "KI", alias = "ki", alias = "kibi", alias = "KIBI")]
    Ki,
    #[element(name = "M", alias = "m", alias = "mega", alias = "MEGA")]
    M,
    #[element(name = "Mi", alias = "MI", alias = "mi", alias = "mebi", alias = "MEBI")]
    Mi,
    #[element(name = "G", alias = "g", alias = "giga", alias = "GIGA")]
    G,
    #[element(name = "Gi", alias = "GI", alias = "gi", alias = "gibi", alias = "GIBI")]
    Gi,
    #[element(name = "T", alias = "t", alias = "tera", alias = "TERA")]
    T,
    #[element(name = "Ti", alias = "TI", alias = "ti", alias = "tebi", alias = "TEBI")]
    Ti,
}

impl Unit {
    fn bytes(self) -> u64 {
        match self {
            Self::K => 1_000,
            Self::M => 1_000_000,
            Self::G => 1_000_000_000,
            Self::T => 1_000_000_000_000,
            Self::Ki => 1 << 10,
            Self::Mi => 1 << 20,
            Self::Gi => 1 << 30,
            Self::Ti => 1 << 40,
        }
    }
}

impl FileSelector for FileSize {
    fn selects(&self, file: &Resource, _: &Context) -> Result<bool> {
        let Ok(value) = u64::try_from(self.value) else {
            bail!("The value attribute is required, and must be positive");
        };
        let limit = value.saturating_mul(self.units.map_or(1, Unit::bytes));
        Ok(file.is_dir() || self.when.holds(file.known_size().cmp(&Some(limit))))
    }
}

/// Selects resources by their length.
#[derive(Element)]
pub(super) struct ResourceSize {
    /// The length to compare with. An unknown length counts as -1.
    #[element(default = "-1")]
    size: i64,
    /// How a resource's length must compare.
    #[element(default = "equal")]
    when: Comparison,
}

impl ResourceSelector for ResourceSize {
    fn selects(&self, resource: &Resource, _: &Context) -> Result<bool> {
        let size = resource.known_size().map_or(-1, i128::from);
        Ok(self.when.holds(size.cmp(&self.size.into())))
    }
}
