//! `<apply>`: runs a program on files.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use rant_engine::{
    Context, Effects, Element, JobOutput, Nested, Result, Reusable, Task, bail, paths,
};
use rant_fs::Fingerprint;
use rant_platform::conventions::slashes;
use rant_types::collections::{Collection, DirSet, FileSet, Wanted};
use rant_types::freshness::{self, Derivation, GRANULARITY};
use rant_types::mappers::Mapping;
use rant_types::process::{Arg, Captured, Execution};
use rant_types::resource::Resource;

use super::exec::{Program, explain};
use crate::wording::{counted, detail};

/// Runs a program on each file, or on all at once. With a mapper, only on those out of date.
#[derive(Element)]
pub(super) struct Apply {
    #[element(flatten)]
    program: Program,
    /// The directory that the mapper's names are relative to.
    dest: Option<PathBuf>,
    /// Whether the program is run once, with all the files.
    parallel: bool,
    /// The most files for one such run.
    max_parallel: Option<i32>,
    /// Whether names are given as their collection or the mapper has them, and not in full.
    relative: bool,
    /// Whether names are written with `/` on every system.
    forward_slash: bool,
    /// What is taken from a collection. A `<dirset>` always gives directories.
    #[element(default = "file")]
    r#type: Wanted,
    /// Whether the names of the sources are among the arguments.
    #[element(default = "true")]
    add_source_file: bool,
    /// Whether nothing is run when there are no files.
    skip_empty_filesets: bool,
    /// Whether files that do not exist are left out.
    #[element(default = "true")]
    ignore_missing: bool,
    /// Whether files that are up to date are taken too.
    force: bool,
    /// Whether the files are counted in the log.
    verbose: bool,
    /// The command line.
    #[element(nested)]
    words: Vec<Word>,
    #[element(flatten)]
    mapping: Mapping,
    /// The files.
    #[element(nested)]
    collections: Vec<Collection>,
}

#[derive(Nested)]
#[expect(clippy::large_enum_variant, reason = "most words are arguments")]
enum Word {
    /// An argument for the program.
    Arg(Arg),
    /// Where the sources stand, if not at the end.
    SrcFile(Marker),
    /// Where the mapper's targets stand.
    TargetFile(Marker),
}

/// A place on the command line for names of files.
#[derive(Element, Default)]
struct Marker {
    /// Text to put before each name.
    #[element(default = "")]
    prefix: String,
    /// Text to put after each name.
    #[element(default = "")]
    suffix: String,
}

impl Task for Apply {
    fn effects(&self, build: &Context) -> Effects {
        self.program.effects(build)
    }

    fn run(&self, build: &Context) -> Result<()> {
        let task = build.task().map_or("apply", |task| task.name.local());
        self.program.warn_of_deprecated(build);
        if task == "execon" {
            build.info("!! execon is deprecated. Use apply instead. !!");
        }
        if !self.program.suits_system(build)? {
            return Ok(());
        }
        self.check(task)?;
        let execution = self.program.prepare(build)?;
        let mut runs =
            Runs { task: self, execution, captured: Captured::default(), count: 0, build };
        let outcome = runs.run_all();
        self.program.redirection.set_properties(&runs.captured, build)?;
        outcome
    }
}

/// File times decide which sources are due, so the list of those is part of the key.
impl Reusable for Apply {
    fn describe(&self, inputs: &mut Fingerprint, build: &Context) -> Result<Vec<JobOutput>> {
        self.program.describe(inputs, build)?;
        let redirection = &self.program.redirection;
        let mut outputs = redirection.describe(None, inputs, build)?;
        for collection in &self.collections {
            let due = match self.in_set(collection, build)? {
                Some((_, sources)) => self.due(sources, build)?,
                None => self.listed(collection, build)?,
            };
            for source in due {
                inputs.setting(format_args!("the need to process {}", source.name()), &source);
                if !self.parallel && redirection.has_redirector() {
                    outputs.extend(redirection.describe(
                        Some(&source.native_name()),
                        inputs,
                        build,
                    )?);
                }
                if self.mapping.is_set() {
                    let names = self.mapping.map_resource(&source, build)?;
                    let targets = names.iter().map(|name| self.target_argument(name, build));
                    outputs.extend(targets.map(|file| JobOutput::new(file, "")));
                }
            }
        }
        Ok(outputs)
    }
}

impl Apply {
    fn check(&self, task: &str) -> Result<()> {
        let sources = self.words.iter().filter(|it| matches!(it, Word::SrcFile(_))).count();
        let targets = self.words.iter().filter(|it| matches!(it, Word::TargetFile(_))).count();
        match (self.mapping.is_set(), &self.dest) {
            _ if sources > 1 => bail!("{task} doesn't support multiple srcfile elements."),
            _ if targets > 1 => bail!("{task} doesn't support multiple targetfile elements."),
            _ if self.collections.is_empty() => bail!("no resources specified"),
            (false, _) if targets > 0 => bail!("targetfile specified without mapper"),
            (false, Some(_)) => bail!("dest specified without mapper"),
            _ => Ok(()),
        }
    }

    /// The directory of a `<fileset>` or `<dirset>` and its sources: first the files, then the
    /// directories.
    fn in_set(
        &self,
        set: &Collection,
        build: &Context,
    ) -> Result<Option<(PathBuf, Vec<Resource>)>> {
        let (dir, scan, kind) = if let Some(set) = set.downcast::<FileSet>() {
            (set.dir()?, set.scan(build)?, self.r#type)
        } else if let Some(set) = set.downcast::<DirSet>() {
            (set.dir()?, set.scan(build)?, Wanted::Dir)
        } else {
            return Ok(None);
        };
        Ok(Some((dir.to_path_buf(), kind.of(scan))))
    }

    /// The sources in such a set that are due.
    fn scanned(&self, set: &Collection, build: &Context) -> Result<Option<Vec<Resource>>> {
        let Some((dir, sources)) = self.in_set(set, build)? else { return Ok(None) };
        let state = if sources.is_empty() { "empty" } else { "up to date" };
        let sources = self.due(sources, build)?;
        if sources.is_empty() && self.skip_empty_filesets {
            let dir = dir.display();
            let message = format!("Skipping fileset for directory {dir}. It is {state}.");
            build.log(detail(self.verbose), message);
        }
        Ok(Some(sources))
    }

    /// The sources in any other collection.
    fn listed(&self, collection: &Collection, build: &Context) -> Result<Vec<Resource>> {
        let is_wanted = |source: &Resource| {
            if source.exists() { self.r#type.admits(source) } else { !self.ignore_missing }
        };
        let with_base = |source: Resource| match (source.file(), source.base()) {
            (Some(file), None) => {
                let name = paths::to_text(file).into_owned();
                source.renamed(name)
            }
            _ => source,
        };
        let sources = collection.resources(build)?.into_iter();
        let sources = sources.filter(|it| !it.is_unmapped() && is_wanted(it));
        self.due(sources.map(with_base).collect(), build)
    }

    /// Those of `sources` whose targets are out of date.
    fn due(&self, sources: Vec<Resource>, build: &Context) -> Result<Vec<Resource>> {
        if !self.mapping.is_set() || self.force {
            return Ok(sources);
        }
        let derivation = |source: Resource| {
            let names = self.mapping.map_resource(&source, build)?;
            let targets = names.iter().map(|it| Resource::from_file(self.target(it, build)));
            Ok(Derivation { targets: targets.collect(), source })
        };
        let all = sources.into_iter().map(derivation).collect::<Result<_>>()?;
        Ok(freshness::out_of_date(all, GRANULARITY, build)
            .into_iter()
            .map(|it| it.source)
            .collect())
    }

    fn target(&self, name: &str, build: &Context) -> PathBuf {
        match &self.dest {
            Some(dest) => paths::resolve(dest, name.trim_start_matches('/')),
            None => build.resolve(name),
        }
    }

    /// Ant reads a `\` as a separator when it looks for the target, but not when it passes it on.
    fn target_argument(&self, name: &str, build: &Context) -> PathBuf {
        let name = slashes(name.to_owned());
        match &self.dest {
            Some(dest) if name.contains('\\') => paths::join(dest, name.trim_start_matches('/')),
            _ => self.target(&name, build),
        }
    }

    fn arguments(&self, sources: &[Resource], build: &Context) -> Result<Vec<String>> {
        let source_names = |marker: &Marker| -> Vec<_> {
            let named = |it: &Resource| {
                let file = it.file().map_or_else(|| build.resolve(it.name()), Path::to_owned);
                self.spell(marker, &it.native_name(), &file)
            };
            sources.iter().filter(|_| self.add_source_file).map(named).collect()
        };
        let mut arguments = Vec::new();
        for word in &self.words {
            match word {
                Word::Arg(arg) => arguments.extend(arg.parts(build)?),
                Word::SrcFile(marker) => arguments.extend(source_names(marker)),
                Word::TargetFile(marker) => {
                    let mut seen = HashSet::new();
                    for source in sources {
                        let names = self.mapping.map(&source.native_name(), build)?;
                        let names = names
                            .iter()
                            .map(|it| self.spell(marker, it, &self.target_argument(it, build)));
                        arguments.extend(names.filter(|name| seen.insert(name.clone())));
                    }
                }
            }
        }
        if !self.words.iter().any(|word| matches!(word, Word::SrcFile(_))) {
            arguments.extend(source_names(&Marker::default()));
        }
        Ok(arguments)
    }

    fn spell(&self, Marker { prefix, suffix }: &Marker, name: &str, file: &Path) -> String {
        let name = if self.relative { name.into() } else { paths::to_text(file) };
        let name = if self.forward_slash { slashes(name.into_owned()).into() } else { name };
        format!("{prefix}{name}{suffix}")
    }
}

/// The runs of one task.
struct Runs<'a> {
    task: &'a Apply,
    execution: Execution,
    captured: Captured,
    count: usize,
    build: &'a Context,
}

impl Runs<'_> {
    fn run_all(&mut self) -> Result<()> {
        let Self { task, build, .. } = *self;
        let mut collections = Vec::from_iter(&task.collections);
        // Ant takes the sets first.
        collections.sort_by_key(|it| {
            it.downcast::<FileSet>().is_none() && it.downcast::<DirSet>().is_none()
        });
        let (mut all, mut listed) = (Vec::new(), HashSet::new());
        for collection in collections {
            let sources = match task.scanned(collection, build)? {
                Some(sources) => sources,
                None => {
                    let sources = task.listed(collection, build)?.into_iter();
                    sources
                        .filter(|it| listed.insert((it.name().to_owned(), it.to_string())))
                        .collect()
                }
            };
            if !task.parallel {
                for source in &sources {
                    self.run(std::slice::from_ref(source), Some(&source.native_name()))?;
                }
            }
            all.extend(sources);
        }
        if task.parallel && all.is_empty() && !task.skip_empty_filesets {
            self.run(&[], None)?;
        } else if task.parallel {
            let most = task.max_parallel.and_then(|it| usize::try_from(it).ok());
            let most = most.filter(|&it| it > 0).unwrap_or(usize::MAX);
            all.chunks(most).try_for_each(|batch| self.run(batch, None))?;
        }
        self.summarize(&all);
        Ok(())
    }

    fn run(&mut self, sources: &[Resource], name: Option<&str>) -> Result<()> {
        let (program, build) = (&self.task.program, self.build);
        let execution = self.execution.clone().args(self.task.arguments(sources, build)?);
        self.count += 1;
        if program.spawn {
            return program.spawn(&execution, build).map_err(explain);
        }
        let is_kept = self.count == 1 || program.redirection.appends();
        let captured = if is_kept { &mut self.captured } else { &mut Captured::default() };
        let exit = program.redirection.run_on(name, &execution, captured, build);
        program.judge(exit.map_err(explain)?, build)
    }

    fn summarize(&self, sources: &[Resource]) {
        if self.count == 0 {
            return;
        }
        let dirs = sources.iter().filter(|source| source.is_dir()).count();
        let files = sources.len() - dirs;
        let (files, dirs) = (counted(files, "file"), counted(dirs, "directory"));
        let program = self.task.program.name();
        self.build.log(
            detail(self.task.verbose),
            format_args!("Applied {program} to {files} and {dirs}."),
        );
    }
}
