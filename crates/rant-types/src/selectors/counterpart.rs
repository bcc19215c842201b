//! `<present>`, `<depend>` and `<different>`: compare a file with its counterpart elsewhere.

use std::path::PathBuf;

use rant_engine::{At, Choice, Context, Effects, Element, Error, HasEffects, Result, paths};

use super::FileSelector;
use crate::comparators::compare_bytes;
use crate::freshness::{GRANULARITY, is_out_of_date};
use crate::mappers::Mapping;
use crate::resource::Resource;

/// Where the counterparts are.
#[derive(Element)]
struct Counterparts {
    /// The directory of the counterparts.
    #[element(missing = "The targetdir attribute is required.")]
    target_dir: PathBuf,
    #[element(flatten)]
    mapping: Mapping,
}

impl Counterparts {
    fn effects(&self) -> Effects {
        Effects::none().reads(self.mapping.targets_from(&self.target_dir))
    }

    /// `None` if the mapper gives the file no name.
    fn of(&self, file: &Resource, build: &Context) -> Result<Option<Resource>> {
        match &self.mapping.map_resource(file, build)?[..] {
            [] => Ok(None),
            [name] => Ok(Some(Resource::from_file(paths::resolve(&self.target_dir, name)))),
            _ => {
                let (dir, name) = (self.target_dir.display(), file.name());
                let message =
                    format!("Invalid destination file results for {dir} with filename {name}");
                Err(Error::new(message).with_help("the mapper may give only one name".to_owned()))
            }
        }
    }
}

/// Selects files by whether they have a counterpart in another directory.
#[derive(Element)]
#[element(overrides_refid)]
pub(super) struct Present {
    #[element(flatten)]
    counterparts: Counterparts,
    /// `both` selects the files that have a counterpart, and `srconly` those that have none.
    #[element(default = "both")]
    present: Presence,
}

#[derive(Choice, Clone, Copy, PartialEq)]
enum Presence {
    SrcOnly,
    Both,
}

impl FileSelector for Present {
    fn selects(&self, file: &Resource, build: &Context) -> Result<bool> {
        let counterpart = self.counterparts.of(file, build)?;
        Ok(counterpart.is_some_and(|it| it.exists() == (self.present == Presence::Both)))
    }
}

/// Selects files that are newer than their counterpart in another directory, or have none.
#[derive(Element)]
#[element(overrides_refid)]
pub(super) struct Depend {
    #[element(flatten)]
    counterparts: Counterparts,
    /// By how many milliseconds a file must be newer; 1000 if absent.
    granularity: Option<i64>,
}

impl FileSelector for Depend {
    fn selects(&self, file: &Resource, build: &Context) -> Result<bool> {
        let granularity = self.granularity.unwrap_or(GRANULARITY);
        Ok(self
            .counterparts
            .of(file, build)?
            .is_some_and(|it| is_out_of_date(file, &it, granularity)))
    }
}

/// Selects files that differ from their counterpart in another directory, or have none.
#[derive(Element)]
#[element(overrides_refid)]
pub(super) struct Different {
    #[element(flatten)]
    counterparts: Counterparts,
    /// Whether files may count as the same though their times differ.
    #[element(default = "true")]
    ignore_file_times: bool,
    /// Whether files of one length count as the same without being read.
    ignore_contents: bool,
    /// By how many milliseconds times may differ and still be the same; 1000 if absent.
    granularity: Option<i64>,
}

impl FileSelector for Different {
    fn selects(&self, file: &Resource, build: &Context) -> Result<bool> {
        let Some(other) = self.counterparts.of(file, build)? else { return Ok(false) };
        let gap = file.modified_millis().saturating_sub(other.modified_millis()).saturating_abs();
        if (file.exists(), file.known_size()) != (other.exists(), other.known_size())
            || !self.ignore_file_times && gap > self.granularity.unwrap_or(GRANULARITY)
        {
            return Ok(true);
        }
        if self.ignore_contents || !file.exists() {
            return Ok(false);
        }
        if file.is_dir() || other.is_dir() {
            return Ok(true);
        }
        Ok(compare_bytes(file.open(build)?, other.open(build)?).at(file.to_string())?.is_ne())
    }
}

impl HasEffects for Present {
    fn effects(&self, _: &Context) -> Effects {
        self.counterparts.effects()
    }
}

impl HasEffects for Depend {
    fn effects(&self, _: &Context) -> Effects {
        self.counterparts.effects()
    }
}

impl HasEffects for Different {
    fn effects(&self, _: &Context) -> Effects {
        self.counterparts.effects()
    }
}
