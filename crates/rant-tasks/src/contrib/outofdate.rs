//! `<outofdate>`: runs tasks when targets are older than their sources.

use std::collections::HashSet;
use std::path::{Path as FilePath, PathBuf};
use std::sync::Arc;
use std::time::SystemTime;

use rant_engine::{
    At, Body, Context, Effect, Effects, Element, HasEffects, Node, Result, Task, bail, paths,
};
use rant_types::collections::Path;
use rant_types::conditions::Condition;
use rant_types::mappers::{GenericMapper, Mapper};
use rant_xml::Name;

use crate::wording::detail;

/// Runs tasks when a target file is missing or older than a source file. Also a condition.
#[derive(Element)]
pub(super) struct OutOfDate {
    /// A property to set when something is out of date.
    property: Option<String>,
    /// Its value.
    #[element(default = "true")]
    value: String,
    /// Whether to take everything as out of date.
    force: bool,
    /// Whether to log what is out of date.
    verbose: bool,
    /// A property to set to the sources that are newer than their targets.
    output_sources: Option<String>,
    /// A property to set to the targets that are out of date.
    output_targets: Option<String>,
    /// A property to set to all targets.
    all_targets: Option<String>,
    /// What separates the files in those properties.
    #[element(default = " ")]
    separator: String,
    /// An id for a path of the sources that are newer than their targets.
    output_sources_path: Option<String>,
    /// An id for a path of the targets that are out of date.
    output_targets_path: Option<String>,
    /// An id for a path of all targets.
    all_targets_path: Option<String>,
    /// The sources.
    #[element(child)]
    source_files: Vec<Path>,
    /// Targets that depend on every source.
    #[element(child)]
    target_files: Vec<Path>,
    /// Gives each source targets of its own.
    #[element(child, name = "mapper")]
    mappers: Vec<SourceMapper>,
    /// Deletes the targets that are out of date.
    #[element(child)]
    delete_targets: Option<DeleteTargets>,
    /// One `<sequential>` or `<parallel>`, to run when something is out of date.
    #[element(body)]
    tasks: Body,
    #[element(node)]
    node: Arc<Node>,
}

/// Maps sources to targets.
#[derive(Element)]
struct SourceMapper {
    /// The directory that the sources' names are relative to.
    #[element(beside_refid = Counts)]
    dir: Option<PathBuf>,
    #[element(flatten)]
    mapper: GenericMapper,
}

/// Deletes targets.
#[derive(Element)]
struct DeleteTargets {
    /// Whether to delete all targets when any is out of date.
    all: bool,
    /// Whether to say nothing, and not to fail.
    quiet: bool,
    /// Whether a target that cannot be deleted fails the build.
    #[element(default = true)]
    fail_on_error: bool,
}

/// Files, each once, in the order first seen.
#[derive(Default)]
struct Files {
    in_order: Vec<PathBuf>,
    seen: HashSet<PathBuf>,
}

impl Files {
    /// Whether the file is new here.
    fn add(&mut self, file: &FilePath) -> bool {
        let is_new = !self.seen.contains(file);
        if is_new {
            self.seen.insert(file.to_owned());
            self.in_order.push(file.to_owned());
        }
        is_new
    }
}

/// A file and its time, which is read once however many files it is compared with.
struct Dated {
    file: PathBuf,
    /// `None` if there is no such file.
    modified: Option<SystemTime>,
}

impl Dated {
    fn new(file: PathBuf) -> Self {
        Self { modified: file.metadata().and_then(|it| it.modified()).ok(), file }
    }

    fn all(paths: &[Path], build: &Context) -> Result<Vec<Self>> {
        Ok(Path::concat(paths.to_vec()).files(build)?.into_iter().map(Self::new).collect())
    }
}

#[derive(Default)]
struct Findings {
    newer_sources: Files,
    stale_targets: Files,
    all_targets: Files,
}

impl Task for OutOfDate {
    fn effects(&self, build: &Context) -> Effects {
        HasEffects::effects(self, build).reads_inputs().with(Effect::RunsTasks)
    }

    fn run(&self, build: &Context) -> Result<()> {
        if self.holds(build)? { self.tasks.run(build) } else { Ok(()) }
    }
}

impl HasEffects for OutOfDate {
    fn effects(&self, _: &Context) -> Effects {
        let properties =
            [&self.property, &self.output_sources, &self.output_targets, &self.all_targets];
        let ids = [&self.output_sources_path, &self.output_targets_path, &self.all_targets_path];
        // Only a scan would tell where the targets are.
        let mapped = self.mappers.first().map(|_| Effects::anywhere());
        let deleted = self.delete_targets.as_ref().map(|_| Effects::anywhere());
        Effects::none()
            .reads(mapped)
            .removes(deleted)
            .sets(&properties[..])
            .sets_reference(&ids[..])
    }
}

impl Condition for OutOfDate {
    fn holds(&self, build: &Context) -> Result<bool> {
        let found = self.examine(build)?;
        let outputs = [
            (&found.newer_sources, &self.output_sources, &self.output_sources_path),
            (&found.stale_targets, &self.output_targets, &self.output_targets_path),
            (&found.all_targets, &self.all_targets, &self.all_targets_path),
        ];
        for (Files { in_order: files, .. }, property, id) in outputs {
            property.iter().try_for_each(|name| build.set_property(name, self.joined(files)))?;
            id.iter().try_for_each(|id| self.define_path(id, files, build))?;
        }
        if found.stale_targets.in_order.is_empty() {
            return Ok(false);
        }
        if let Some(delete) = &self.delete_targets {
            let targets = if delete.all { &found.all_targets } else { &found.stale_targets };
            delete.run(&targets.in_order, build)?;
        }
        self.property.iter().try_for_each(|name| build.set_property(name, &self.value))?;
        Ok(true)
    }
}

impl OutOfDate {
    fn examine(&self, build: &Context) -> Result<Findings> {
        if self.source_files.is_empty() {
            bail!("You must specify a <sourcefiles> element.");
        }
        if self.target_files.is_empty() && self.mappers.is_empty() {
            bail!("You must specify a <targetfiles> or <mapper> element.");
        }
        let sources = Dated::all(&self.source_files, build)?;
        if let Some(missing) = sources.iter().find(|source| source.modified.is_none()) {
            bail!("{} not found.", missing.file.display());
        }
        let mut found = Findings::default();
        for target in Dated::all(&self.target_files, build)? {
            found.all_targets.add(&target.file);
            if sources.is_empty() && (self.force || target.modified.is_none()) {
                found.stale_targets.add(&target.file);
            }
            sources.iter().for_each(|source| self.compare(source, &target, &mut found, build));
        }
        for SourceMapper { dir, mapper } in &self.mappers {
            for source in &sources {
                let relative = dir.as_ref().and_then(|dir| source.file.strip_prefix(dir).ok());
                for name in mapper.map(&paths::to_text(relative.unwrap_or(&source.file)), build)? {
                    let target = Dated::new(build.resolve(&name));
                    found.all_targets.add(&target.file);
                    self.compare(source, &target, &mut found, build);
                }
            }
        }
        Ok(found)
    }

    fn compare(&self, source: &Dated, target: &Dated, found: &mut Findings, build: &Context) {
        if !self.force && target.modified >= source.modified {
            return;
        }
        let is_new_source = found.newer_sources.add(&source.file);
        let is_new_target = found.stale_targets.add(&target.file);
        if is_new_source || is_new_target {
            let (source, target) = (source.file.display(), target.file.display());
            build.log(
                detail(self.verbose),
                format_args!("SourceFile {source} outofdate with regard to {target}"),
            );
        }
    }

    fn joined(&self, files: &[PathBuf]) -> String {
        let quoted = |file: &PathBuf| match paths::to_text(file) {
            name if name.contains(&self.separator) => format!("\"{name}\""),
            name => name.into_owned(),
        };
        files.iter().map(quoted).collect::<Vec<_>>().join(&self.separator)
    }

    fn define_path(&self, id: &str, files: &[PathBuf], build: &Context) -> Result<()> {
        let element = |name, attribute, value: &str| {
            Node::new(Name::new(name, None), self.node.location.clone())
                .with_attribute(attribute, &value.replace('$', "$$"))
        };
        let mut path = element("path", "id", id);
        path.children.extend(
            files
                .iter()
                .map(|it| Arc::new(element("pathelement", "location", &paths::to_text(it)))),
        );
        build.run_task(&Arc::new(path))
    }
}

impl DeleteTargets {
    fn run(&self, targets: &[PathBuf], build: &Context) -> Result<()> {
        for target in targets.iter().filter(|target| target.exists()) {
            let level = detail(!self.quiet);
            build.log(level, format_args!("Deleting {}", target.display()));
            let files = build.files();
            let removed =
                if target.is_dir() { files.remove_tree(target) } else { files.remove_file(target) };
            match removed.at(target) {
                Err(error) if self.quiet || !self.fail_on_error => build.log(level, error),
                outcome => outcome?,
            }
        }
        Ok(())
    }
}
