//! Gathers the sources, by the directory that their names start from.

use std::borrow::Cow;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use rant_engine::{Context, Error, Result, paths};
use rant_types::collections::{FileSet, Scan};
use rant_types::resource::Resource;

use super::Transfer;

/// What the collections hold, whether it is due or not.
#[derive(Default)]
pub(crate) struct Sources {
    pub(super) groups: Vec<Group>,
    pub(super) others: Vec<Resource>,
    pub(super) whole_dirs: Vec<PathBuf>,
}

/// The sources whose names are relative to one directory.
#[derive(Default)]
pub(super) struct Group {
    pub(super) base: Option<Arc<Path>>,
    pub(super) files: Vec<Resource>,
    pub(super) dirs: Vec<Resource>,
}

impl Transfer {
    pub(crate) fn sources(&self, build: &Context) -> Result<Sources> {
        let mut sources = Sources::default();
        for collection in &self.collections {
            if let Some(set) = collection.as_file_set() {
                self.add_file_set(set, &mut sources, build)?;
                continue;
            }
            for resource in collection.resources(build)? {
                if resource.exists() {
                    sources.add(resource);
                } else if !self.skips_missing {
                    let resource = resource.to_long_string();
                    let message = format!("Warning: Could not find resource {resource} to copy.");
                    self.missing(Error::new(message), build)?;
                }
            }
        }
        Ok(sources)
    }

    fn add_file_set(&self, set: &FileSet, sources: &mut Sources, build: &Context) -> Result<()> {
        let dir = set.dir()?;
        let Scan { mut files, mut dirs, is_everything, .. } = match set.scan(build) {
            Err(error) if !dir.exists() => return self.missing(error, build),
            scan => scan?,
        };
        if is_everything
            && !self.flatten
            && !self.mapping.is_set()
            && set.selection().patterns.is_empty()
        {
            sources.whole_dirs.push(dir.to_owned());
        }
        let group = sources.group(Some(&dir.into()));
        if group.files.is_empty() {
            group.files = files;
        } else {
            group.files.append(&mut files);
        }
        group.dirs.append(&mut dirs);
        Ok(())
    }
}

impl Sources {
    fn group(&mut self, base: Option<&Arc<Path>>) -> &mut Group {
        let known = self.groups.iter().rposition(|group| group.base.as_ref() == base);
        let index = known.unwrap_or_else(|| {
            self.groups.push(Group { base: base.cloned(), ..Group::default() });
            self.groups.len() - 1
        });
        &mut self.groups[index]
    }

    fn add(&mut self, resource: Resource) {
        if resource.is_unmapped() {
            return;
        }
        let name = paths::from_text(resource.name());
        let resource = match (resource.file(), resource.base()) {
            (Some(file), Some(base)) if paths::normalize(&base.join(&name)) == file => resource,
            (Some(file), None) if file == name || file.file_name() == Some(name.as_os_str()) => {
                let name = paths::to_text(file).into_owned();
                resource.renamed(name)
            }
            _ => return self.others.push(resource),
        };
        let group = self.group(resource.base());
        if resource.is_dir() { &mut group.dirs } else { &mut group.files }.push(resource);
    }

    /// The names that they have in the destination, if no mapper changes them.
    pub(crate) fn names(&self) -> impl Iterator<Item = Cow<'_, str>> {
        let grouped = self.groups.iter().flat_map(|group| group.files.iter().chain(&group.dirs));
        let others = self.others.iter().map(|it| it.name().replace('\\', "/").into());
        grouped.map(|it| it.name().into()).chain(others)
    }
}
