//! All that a run of `javac` or `javadoc` depends on, and where it writes. No JVM is asked.

mod ages;
mod command;
mod folder;
mod jar;
mod options;
mod outputs;
mod pages;
mod runtime;
mod search;
mod setup;
mod view;

use std::collections::{BTreeSet, HashSet};
use std::env;
use std::path::{Path, PathBuf};

use rant_classfile::PrivateMethods;
use rant_engine::{At, Context, JobOutput, Result, bail, paths};
use rant_fs::Fingerprint;

use self::command::{CommandLine, without_value};
use self::folder::File;
use self::options::Meaning;
use self::search::{Search, Sought};
pub(crate) use self::setup::{Offers, Purpose, Setup, abi_of, settings_of};
use self::view::View;
use crate::Tool;
use crate::environment::variable;

/// The files by which a library offers code for the compiler to run.
const PROCESSORS: &str = "META-INF/services/javax.annotation.processing.Processor";
const PLUGINS: &str = "META-INF/services/com.sun.source.util.Plugin";

/// How many files are worth handing to another thread.
const BATCH: usize = 16;

/// Adds all the content of a class path, with what its jars add to it. A jar counts by its entries,
/// and not by their times. The order of the path is left to the caller.
pub fn describe_class_path(
    entries: &[PathBuf],
    inputs: &mut Fingerprint,
    build: &Context,
) -> Result<()> {
    let entries = entries.iter().map(|entry| (entry.clone(), Sought::Classes)).collect();
    Search::open(entries, View::Content, |_| false, inputs, build)?.describe(inputs, build)
}

/// Where a tool runs.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Process<'a> {
    /// In the build's JVM or the daemon, and so in rant's working directory.
    Shared,
    /// As the JDK's program, in the base directory.
    Forked,
    /// As the program of this name, in the base directory.
    Program(&'a str),
}

/// One run of a tool.
#[derive(Clone, Copy, Debug)]
pub struct ToolRun<'a> {
    tool: Tool,
    process: Process<'a>,
    arguments: &'a [String],
}

impl<'a> ToolRun<'a> {
    /// The run of `tool` with all these arguments.
    pub fn new(tool: Tool, process: Process<'a>, arguments: &'a [String]) -> Self {
        Self { tool, process, arguments }
    }

    /// Does for this run what [`Job::describe`](rant_engine::Job::describe) asks.
    pub fn describe(&self, inputs: &mut Fingerprint, build: &Context) -> Result<Vec<JobOutput>> {
        let dir = match self.process {
            Process::Shared => env::current_dir().at(".")?,
            _ => build.base_dir().to_owned(),
        };
        let line = CommandLine::parse(self.tool, self.arguments, &dir)?;
        runtime::describe(self, &line, inputs, build)?;
        inputs.setting("the command line", line.options.join("\0"));
        inputs.setting("the -J options", line.for_jvm.join("\0"));
        inputs.setting("the list of sources", line.operands.join("\0"));

        let sources = line.operands.iter().filter(|name| name.ends_with(".java"));
        let sources: Vec<_> = sources.map(|name| line.resolve(name)).collect();
        let (search, has_extensions) = self.search(&line, inputs, build)?;
        search.describe(inputs, build)?;
        let found: HashSet<_> = search.source_files().map(|file| &file.path).collect();
        describe_files(sources.iter().filter(|it| !found.contains(it)).cloned(), inputs, build)?;

        let given = sources.iter().map(PathBuf::as_path).collect();
        let modules = line.has(Meaning::ModuleSourcePath);
        ages::describe(&search, &given, modules, inputs, build)?;
        if has_extensions {
            describe_settings_of_extensions(&line, &sources, inputs, build)?;
        }
        match self.tool {
            Tool::Javadoc => Ok(vec![pages::describe(&line, &sources, inputs, build)?]),
            Tool::Javac if has_extensions => outputs::of_extensions(&line, &sources, &search),
            Tool::Javac => outputs::of_compiler(&line, &sources, &search),
        }
    }

    /// What the tool can find, and whether it runs code that is not the JDK's. Such code can read
    /// every file on the paths and in the output folders.
    fn search(
        &self,
        line: &CommandLine<'_>,
        inputs: &mut Fingerprint,
        build: &Context,
    ) -> Result<(Search, bool)> {
        let is_javac = self.tool == Tool::Javac;
        let is_source: fn(&str) -> bool = match is_javac {
            true => |name| name.ends_with(".java"),
            false => |name| name.ends_with(".java") || folder::is_for_pages(name),
        };
        let mut places = self.places(line)?;
        if !line.has(Meaning::Extension) && !line.options.iter().any(|it| is_module_path(it)) {
            let reads_comments = !is_javac || line.has(Meaning::DocLint);
            let private =
                if reads_comments { PrivateMethods::Visible } else { PrivateMethods::Hidden };
            let search =
                Search::open(places.clone(), View::Abi(private), is_source, inputs, build)?;
            let last_choice = line.options.iter().rfind(|it| it.starts_with("-proc:"));
            let processes = last_choice != Some(&"-proc:none") && search.offers(PROCESSORS);
            if !(is_javac && (processes || search.offers(PLUGINS))) {
                return Ok((search, false));
            }
        }
        if is_javac {
            places.extend(outputs::folders(line).map(|folder| (folder, Sought::Classes)));
        }
        Ok((Search::open(places, View::Content, is_source, inputs, build)?, true))
    }

    /// The folders and jars that the command line names or implies.
    fn places(&self, line: &CommandLine<'_>) -> Result<Vec<(PathBuf, Sought)>> {
        let mut places = Vec::new();
        let mut add = |paths: Vec<PathBuf>, sought| {
            places.extend(paths.into_iter().map(|path| (path, sought)));
        };
        let class_path = match line.has(Meaning::ClassPath) {
            true => line.entries(Meaning::ClassPath),
            false => line.split(&paths::to_text(&variable("CLASSPATH").unwrap_or_default())),
        };
        if class_path.iter().any(|entry| entry.ends_with("*")) {
            bail!("its class path has a wildcard");
        }
        // Without a source path, sources are looked for among the classes.
        let sought = if line.has(Meaning::SourcePath) { Sought::Classes } else { Sought::Both };
        add(class_path, sought);
        // An empty source path is a way to say that there is none.
        let source_paths = line.values(Meaning::SourcePath).filter(|path| !path.is_empty());
        add(source_paths.flat_map(|path| line.split(path)).collect(), Sought::Sources);
        for value in line.values(Meaning::ModuleSourcePath) {
            let patterns = line.split(without_module(value));
            add(patterns.iter().map(|it| fixed_part(it)).collect(), Sought::Sources);
        }
        for value in line.values(Meaning::Patch) {
            add(line.split(without_module(value)), Sought::Both);
        }
        add(line.entries(Meaning::Classes), Sought::Classes);
        add(line.entries(Meaning::ProcessorPath), Sought::Classes);
        add(line.entries(Meaning::Libraries), Sought::Libraries);
        if self.tool == Tool::Javac {
            // The classes of a module are read from there, whatever the class path says.
            add(line.files(Meaning::Destination).collect(), Sought::Classes);
        }
        Ok(places)
    }
}

/// A module offers its processors in its `module-info.class`, where they are not looked for.
fn is_module_path(option: &str) -> bool {
    without_value(option) == "--processor-module-path"
}

/// The path in `module=path`.
fn without_module(value: &str) -> &str {
    let is_module = |name: &str| name.chars().all(|it| it.is_alphanumeric() || "._$".contains(it));
    value.split_once('=').filter(|(name, _)| is_module(name)).map_or(value, |(_, path)| path)
}

/// The directory that holds all that an entry of a module source path, such as `src/*/main`, means.
pub fn fixed_part(pattern: &Path) -> PathBuf {
    pattern.iter().take_while(|name| !paths::to_text(name).contains(['*', '{'])).collect()
}

/// Adds those of the files that exist.
fn describe_files(
    files: impl Iterator<Item = PathBuf>,
    inputs: &mut Fingerprint,
    build: &Context,
) -> Result<()> {
    let files: Vec<_> = files.filter_map(|path| File::watch(String::new(), path, inputs)).collect();
    folder::describe_each(&files.iter().collect::<Vec<_>>(), inputs, build)
}

fn describe_settings_of_extensions(
    line: &CommandLine<'_>,
    sources: &[PathBuf],
    inputs: &mut Fingerprint,
    build: &Context,
) -> Result<()> {
    let names_a_file =
        |word: &str| word.contains(['/', '\\']) || !word.is_empty() && line.resolve(word).exists();
    for text in line.values(Meaning::ForExtension).chain(line.values(Meaning::Extension)) {
        if text.split([' ', '=', ':', ',']).skip(1).any(names_a_file) {
            bail!("its argument {} may name a file", without_value(text));
        }
    }
    // Lombok looks for its settings in every folder above a source.
    let folders: BTreeSet<_> = sources.iter().flat_map(|it| it.ancestors().skip(1)).collect();
    describe_files(folders.iter().map(|it| it.join("lombok.config")), inputs, build)
}
