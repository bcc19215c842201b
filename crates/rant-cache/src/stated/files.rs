//! Adds the content of a task's files and resources to its key.

use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::slice;
use std::sync::Arc;

use rant_engine::{At, Configured, Context, Result, bail};
use rant_fs::{Fingerprint, Sha256};
use rant_jvm::describe_class_path;
use rant_platform::access;
use rant_types::collections::ResourceCollection;
use rant_types::resource::Resource;

use super::element::Named;

/// Files with these extensions count by their entries, since each build gives those new times.
const ARCHIVES: [&str; 4] = ["jar", "war", "ear", "zip"];

pub(super) struct Files<'a> {
    inputs: &'a mut Fingerprint,
    outputs: HashSet<&'a Path>,
    /// The files and trees that are in the key already.
    added: HashSet<PathBuf>,
    build: &'a Context,
}

impl<'a> Files<'a> {
    pub(super) fn new(
        inputs: &'a mut Fingerprint,
        outputs: &'a [PathBuf],
        build: &'a Context,
    ) -> Self {
        let outputs = outputs.iter().map(PathBuf::as_path).collect();
        Self { inputs, outputs, added: HashSet::new(), build }
    }

    /// Adds what the user has stated. A slip there must not pass for an input that never changes.
    pub(super) fn add_stated(
        &mut self,
        paths: &[PathBuf],
        collections: &[Arc<Configured>],
    ) -> Result<()> {
        if let Some(missing) = paths.iter().find(|it| !it.exists()) {
            bail!("its input {} does not exist", missing.display());
        }
        let mut resources = Vec::from_iter(paths.iter().cloned().map(Resource::from_file));
        for collection in collections {
            resources.append(&mut self.resources(collection)?);
        }
        if let Some(file) =
            resources.iter().filter_map(Resource::file).find(|it| self.is_output(it))
        {
            bail!("its input {} is among its outputs", file.display());
        }
        self.add_resources(&resources)
    }

    pub(super) fn add_named(&mut self, all: &[Named]) -> Result<()> {
        let mut loaders = HashSet::new();
        for named in all {
            match named {
                Named::PossibleFile(file) if !file.is_file() || self.is_output(file) => {}
                Named::PossibleFile(path) | Named::Entry(path) => self.add_entry(path)?,
                Named::Code(entries) if !loaders.insert(entries) => {}
                Named::Code(entries) => describe_class_path(entries, self.inputs, self.build)?,
                Named::Collection(collection) => {
                    self.add_resources(&self.resources(collection)?)?
                }
            }
        }
        Ok(())
    }

    fn resources(&self, collection: &Configured) -> Result<Vec<Resource>> {
        collection.bind_role::<dyn ResourceCollection>(self.build)?.resources(self.build)
    }

    fn add_resources(&mut self, resources: &[Resource]) -> Result<()> {
        for resource in resources {
            match resource.file() {
                Some(file) => {
                    // Its name and its place in the order count even if its content is added already.
                    self.inputs.setting(file.display(), resource.name());
                    self.add_entry(file)?;
                }
                None if resource.is_dir() || !resource.exists() => {
                    self.inputs.setting(resource.name(), resource.exists());
                }
                None => {
                    let digest = Sha256::of_stream(resource.open(self.build)?);
                    self.inputs.content(resource.name(), digest.at(resource.name())?);
                }
            }
        }
        Ok(())
    }

    /// Adds a file, or a tree but for the outputs inside it. An entry that is itself among the
    /// outputs counts as it is now, since the task may change its files in place.
    fn add_entry(&mut self, path: &Path) -> Result<()> {
        // On a class path, `lib/*` stands for the jars in `lib`.
        let path = path.parent().filter(|_| path.ends_with("*")).unwrap_or(path);
        let is_output = self.is_output(path);
        let covering = if is_output { 1 } else { usize::MAX };
        if path.ancestors().take(covering).any(|it| self.added.contains(it)) {
            return Ok(());
        }
        for file in self.inputs.list(path).at(path)? {
            if (is_output || !self.is_output(&file)) && self.added.insert(file.clone()) {
                self.add_file(&file)?;
            }
        }
        self.added.insert(path.to_owned());
        Ok(())
    }

    fn add_file(&mut self, file: &PathBuf) -> Result<()> {
        if file.is_dir() {
            // One that leads to an output is empty only until the task has run.
            if !self.outputs.iter().any(|output| output.starts_with(file)) {
                self.inputs.setting(file.display(), "an empty folder");
            }
            return Ok(());
        }
        let extension = file.extension().unwrap_or_default();
        match ARCHIVES.iter().any(|it| extension.eq_ignore_ascii_case(it)) {
            true => describe_class_path(slice::from_ref(file), self.inputs, self.build)?,
            false => self.inputs.file(file).at(file)?,
        }
        if access::permissions(&file.metadata().at(file)?).is_some_and(|mode| mode & 0o100 != 0) {
            self.inputs.setting(format_args!("the mode of {}", file.display()), "executable");
        }
        Ok(())
    }

    fn is_output(&self, path: &Path) -> bool {
        path.ancestors().any(|it| self.outputs.contains(it))
    }
}
