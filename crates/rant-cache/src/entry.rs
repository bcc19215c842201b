//! The result of one job as it is stored: a line of JSON, then the content of each file.
//!
//! It is one blob, so that a job with thousands of files costs no more requests than one with one.

use std::borrow::Cow;
use std::collections::BTreeMap;

use rant_engine::{Choice, Error, Level, Result};
use rant_fs::Sha256;
use serde::{Deserialize, Serialize};

use crate::timings::without_durations;

#[derive(Serialize, Deserialize, Default)]
pub(crate) struct Entry {
    /// The key that it was stored under.
    pub(crate) key: String,
    /// The checkout that it is valid for alone, because one of its files names that.
    pub(crate) only_for: Option<String>,
    /// The files that were among the outputs already and stayed as they were, with their digests.
    /// The job may have skipped them as up to date, so they must be there for a hit.
    pub(crate) untouched: BTreeMap<Name, String>,
    /// For each of those, how many inputs were newer. With more, the job might not skip it.
    pub(crate) newer_inputs: Vec<usize>,
    /// For a job that may look at its outputs, their digest before it ran and after. What it would
    /// make of anything else is not known.
    pub(crate) states: Option<[String; 2]>,
    pub(crate) removed: Vec<Name>,
    pub(crate) new_dirs: Vec<Name>,
    pub(crate) files: Vec<File>,
    pub(crate) log: Vec<Said>,
}

/// The number of one of the job's outputs, then `/` and the path inside it, which may be empty.
pub(crate) type Name = String;

#[derive(Serialize, Deserialize)]
pub(crate) struct File {
    pub(crate) name: Name,
    /// Its permissions, unless they are those of any new file.
    pub(crate) mode: Option<u32>,
    /// Whether it is a test report with a placeholder for the checkout.
    pub(crate) names_checkout: bool,
    pub(crate) size: usize,
    #[serde(skip)]
    pub(crate) content: Vec<u8>,
}

/// What a job told the build, or asked it.
#[derive(Serialize, Deserialize, PartialEq)]
pub(crate) enum Said {
    Message {
        level: String,
        label: Option<String>,
        text: String,
    },
    Remark(String),
    Property {
        name: String,
        value: String,
        how: Setting,
    },
    /// It looked up a property, whose value had this digest. It must have that for a hit.
    Asked {
        name: String,
        digest: Option<String>,
    },
}

/// What a property that a job sets does to an earlier value.
#[derive(Serialize, Deserialize, PartialEq, Clone, Copy)]
pub(crate) enum Setting {
    IfUnset,
    Replace,
    Force,
    AsUser,
}

impl Entry {
    pub(crate) fn to_bytes(&self) -> Result<Vec<u8>> {
        let mut bytes = serde_json::to_vec(self).map_err(Error::new)?;
        bytes.reserve_exact(1 + self.files.iter().map(|file| file.size).sum::<usize>());
        bytes.push(b'\n');
        self.files.iter().for_each(|file| bytes.extend_from_slice(&file.content));
        Ok(bytes)
    }

    /// Reads the entry for `key`. `None` if the bytes are anything else.
    pub(crate) fn from_bytes(bytes: &[u8], key: Sha256) -> Option<Self> {
        let (head, mut contents) = bytes.split_at(bytes.iter().position(|&it| it == b'\n')? + 1);
        let mut entry: Self = serde_json::from_slice(head).ok()?;
        for file in &mut entry.files {
            file.content = contents.split_off(..file.size)?.to_vec();
        }
        (contents.is_empty() && entry.key == key.to_string()).then_some(entry)
    }

    /// What would be different had this entry been restored in place of `real`, if anything.
    /// Files are compared by the part of their content that is `lasting`.
    pub(crate) fn difference_from(
        &self,
        real: &Self,
        lasting: impl Fn(&File) -> Vec<u8>,
    ) -> Option<String> {
        let [own, others] = [self, real].map(|entry| {
            entry.files.iter().map(|file| (&file.name, file)).collect::<BTreeMap<_, _>>()
        });
        let differs = |name: &&&Name| match (own.get(*name), others.get(*name)) {
            (Some(a), Some(b)) => a.mode != b.mode || lasting(a) != lasting(b),
            _ => true,
        };
        match own.keys().chain(others.keys()).find(differs) {
            Some(name) => Some(match name.split_once('/') {
                Some((_, "")) | None => "its output".to_owned(),
                Some((_, inside)) => inside.to_owned(),
            }),
            None => self.shown().ne(real.shown()).then(|| "its log or properties".to_owned()),
        }
    }

    /// The properties and the usual log, without what changes from run to run.
    fn shown(&self) -> impl Iterator<Item = (&str, Cow<'_, str>)> {
        self.log.iter().filter_map(|said| match said {
            Said::Message { level, text, .. } => (Level::from_word(level) <= Some(Level::Info))
                .then(|| (level.as_str(), without_durations(text))),
            Said::Property { name, value, .. } => Some((name.as_str(), value.into())),
            Said::Remark(_) | Said::Asked { .. } => None,
        })
    }
}
